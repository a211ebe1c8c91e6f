package dev.pathvm.runtime.motion;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A preset's values, fitted to one shape's parameters. Immutable. */
public final class PresetValues {
  public final ParametricShape shape;

  /** A message for each name that the shape lacks. */
  public final List<String> unknown = new ArrayList<>();

  private final List<Parameter> parameters = new ArrayList<>();

  /** NaN stands for a lane that the preset leaves as it is. */
  private final Map<Parameter, float[]> lanes = new HashMap<>();

  private final Map<Parameter, String> texts = new HashMap<>();

  /** Throws a {@link PathVmException} if a value does not suit its parameter. */
  public PresetValues(Map<String, Object> values, ParametricShape shape) {
    this.shape = shape;
    ShapeInstance scratch = shape.newInstance();
    values.forEach(
        (name, value) -> {
          try {
            put(scratch, name, value);
          } catch (PathVmException e) {
            throw e.at(Names.quote(name));
          }
        });
  }

  private void put(ShapeInstance scratch, String name, Object value) {
    boolean oneLane =
        shape.findParameter(name).isEmpty() && (name.endsWith(".x") || name.endsWith(".y"));
    Parameter named =
        shape.findParameter(oneLane ? name.substring(0, name.length() - 2) : name).orElse(null);
    if (named == null) {
      List<String> known = shape.allParameters().stream().map(Parameter::name).toList();
      unknown.add(Names.unknown("parameter", name, known));
    } else if (named.type() == ValueType.IMAGE) {
      throw new PathVmException("a preset cannot hold an image");
    } else if (named.type() == ValueType.TEXT) {
      String text = value instanceof Double number ? FloatText.of(number.floatValue()) : "" + value;
      scratch.setText(named, text);
      texts.put(named, text);
      store(named, 0);
    } else if (named.type() == ValueType.CHOICE && value instanceof String choice) {
      scratch.setText(named, choice);
      store(named, 0, scratch.x(named));
    } else if (named.type() == ValueType.COLOUR) {
      int argb = ColourText.require(value.toString());
      for (int lane = 0; lane < 4; lane++) {
        store(named, lane, (argb >> (lane == 3 ? 24 : 16 - 8 * lane) & 255) / 255f);
      }
    } else {
      store(named, oneLane && name.endsWith("y") ? 1 : 0, numbers(value));
    }
  }

  private static float[] numbers(Object value) {
    List<?> items =
        value instanceof List<?> list
            ? list
            : value instanceof String text ? Arrays.asList(text.split(",", -1)) : List.of(value);
    if (items.isEmpty() || items.size() > 2) {
      throw new PathVmException("expected one number or two, but found " + items.size());
    }
    float[] numbers = new float[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number(items.get(i));
    }
    return numbers;
  }

  /** A string is a number as a shape has it, such as {@code 90deg} or {@code tau / 3}. */
  private static float number(Object item) {
    if (item instanceof Double number) {
      return number.floatValue();
    }
    try {
      ParametricShape sum = ParametricShape.parse("output v = (" + item + ")");
      return sum.newInstance().x(sum.output("v"));
    } catch (PathVmException | IllegalArgumentException e) {
      throw new PathVmException(Names.quote(item.toString()) + " is not a number");
    }
  }

  /** Half of a colour goes into the whole, so that a parameter has one tween. */
  private void store(Parameter named, int firstLane, float... values) {
    Parameter whole = named;
    int first = firstLane;
    for (Parameter other : shape.parameters()) {
      if (other.type() == ValueType.COLOUR
          && (named.equals(other.redGreen()) || named.equals(other.blueAlpha()))) {
        whole = other;
        first += named.equals(other.redGreen()) ? 0 : 2;
      }
    }
    float[] stored = lanes.get(whole);
    if (stored == null) {
      stored = new float[Tween.lanes(whole)];
      Arrays.fill(stored, Float.NaN);
      lanes.put(whole, stored);
      parameters.add(whole);
    }
    for (int i = 0; i < values.length; i++) {
      if (first + i < stored.length) {
        stored[first + i] = values[i];
      } else if (values[i] != 0) {
        throw new PathVmException("it takes one number");
      }
    }
  }

  int size() {
    return parameters.size();
  }

  Parameter parameter(int index) {
    return parameters.get(index);
  }

  /** Gives a parameter's tween its next value. */
  void aim(int index, Tween tween) {
    float[] given = requireNonNull(lanes.get(parameters.get(index)));
    tween.read(tween.next);
    for (int lane = 0; lane < given.length; lane++) {
      tween.next[lane] = Float.isNaN(given[lane]) ? tween.next[lane] : given[lane];
    }
    tween.nextText = texts.getOrDefault(parameters.get(index), "");
  }

  public void applyTo(ShapeInstance instance) {
    for (int i = 0; i < size(); i++) {
      Tween tween = new Tween(instance, parameter(i));
      aim(i, tween);
      tween.start(new Pace.Spring(1), 0);
    }
  }
}
