package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.plan.SceneState;
import dev.pathvm.runtime.probe.Faults;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.text.Typesetter;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Lanes;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One set of parameter values for a shape, and the values that follow from them. Mutable, and for
 * one thread at a time.
 *
 * <p>Setting, evaluating and reading allocate nothing, except that an instance grows once when its
 * shape moves to compiled code. An instance that is drawn also keeps the outlines of its paths.
 */
public final class ShapeInstance {
  private final ParametricShape shape;
  private float[] values;
  private boolean due;
  private long revision;

  /** The parameters that the picture depends on, and those changed since it was last asked for. */
  private final long pictureMask;

  private long changed;

  /**
   * These are made when they are first needed, so an instance that is only evaluated stays small.
   */
  private @Nullable Bindings bindings;

  private @Nullable SceneState state;

  ShapeInstance(ParametricShape shape) {
    this.shape = shape;
    values = Arrays.copyOf(shape.defaults, shape.tiering.length());
    pictureMask = shape.contents.plan.root().wholeMask;
  }

  /** Returns the shape that this is an instance of. */
  public ParametricShape shape() {
    return shape;
  }

  /** Sets a number, or a point's x. Values outside the declared range are used as they are. */
  public void set(Parameter parameter, float x) {
    put(parameter, shape.signature.slot(parameter), x);
  }

  /** Sets both lanes of a point or a number. */
  public void set(Parameter parameter, float x, float y) {
    int slot = shape.signature.slot(parameter);
    put(parameter, slot, x);
    put(parameter, slot + 1, y);
  }

  /** Turns a switch on or off. */
  public void setSwitch(Parameter parameter, boolean on) {
    set(require(parameter, ValueType.SWITCH), on ? 1 : 0);
  }

  /**
   * Sets a text, or picks a choice by its name in any letter case. Nothing in a text is
   * interpreted.
   *
   * @throws PathVmException if a text is too long, or listing the choices if there is no such one
   */
  public void setText(Parameter parameter, String text) {
    if (parameter.type() == ValueType.CHOICE) {
      set(parameter, indexOf(parameter, text));
    } else if (text.length() > Text.LONGEST) {
      throw new PathVmException(
          Names.quote(parameter.name())
              + " cannot take "
              + text.length()
              + " characters: a text has at most "
              + Text.LONGEST);
    } else if (bindings().setText(require(parameter, ValueType.TEXT).name(), text)) {
      note(parameter);
    }
  }

  private static int indexOf(Parameter parameter, String choice) {
    List<String> choices = parameter.choices();
    int found = choices.indexOf(choice);
    for (int i = 0; found < 0 && i < choices.size(); i++) {
      found = choices.get(i).equalsIgnoreCase(choice) ? i : -1;
    }
    if (found < 0) {
      throw new PathVmException(
          Names.quote(choice)
              + " is not a choice of "
              + Names.quote(parameter.name())
              + "; there are "
              + Names.list(choices));
    }
    return found;
  }

  /**
   * Sets an image to a copy of a raster's pixels, which allocates; or with null, back to the
   * shape's own.
   */
  public void setImage(Parameter parameter, @Nullable Raster image) {
    require(parameter, ValueType.IMAGE);
    if (bindings().setImage(parameter.name(), image == null ? null : copy(image))) {
      note(parameter);
    }
  }

  private static Bitmap copy(Raster image) {
    int[] pixels = new int[image.width() * image.height()];
    for (int y = 0; y < image.height(); y++) {
      System.arraycopy(
          image.pixels(),
          image.offset() + y * image.stride(),
          pixels,
          y * image.width(),
          image.width());
    }
    return new Bitmap(image.width(), image.height(), pixels);
  }

  private Parameter require(Parameter parameter, ValueType type) {
    shape.signature.own(parameter.owner, parameter);
    if (parameter.type() != type) {
      throw parameter.mismatch(type.described());
    }
    return parameter;
  }

  /** Sets a colour from sRGB channels and straight alpha, each from 0 to 1. */
  public void setColour(Parameter parameter, float red, float green, float blue, float alpha) {
    set(parameter.redGreen(), red, green);
    set(parameter.blueAlpha(), blue, alpha);
  }

  /** Sets a colour from {@code 0xAARRGGBB}, with straight alpha. */
  public void setColour(Parameter parameter, int argb) {
    setColour(
        parameter,
        ((argb >> 16) & 255) / 255f,
        ((argb >> 8) & 255) / 255f,
        (argb & 255) / 255f,
        (argb >>> 24) / 255f);
  }

  /** Puts every parameter back to its default. */
  public void reset() {
    List<Parameter> parameters = shape.allParameters();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.type() == ValueType.COLOUR) {
        reset(parameter.redGreen());
        reset(parameter.blueAlpha());
      } else if (parameter.type() == ValueType.TEXT) {
        setText(parameter, parameter.defaultText());
      } else if (parameter.type() == ValueType.IMAGE) {
        setImage(parameter, null);
      } else {
        reset(parameter);
      }
    }
  }

  private void reset(Parameter pair) {
    set(pair, pair.defaultX(), pair.defaultY());
  }

  private void put(Parameter parameter, int slot, float value) {
    if (Float.floatToRawIntBits(values[slot]) != Float.floatToRawIntBits(value)) {
      values[slot] = value;
      due = true;
      note(parameter);
    }
  }

  private void note(Parameter parameter) {
    changed |= parameter.bit;
    revision += (parameter.bit & pictureMask) == 0 ? 0 : 1;
  }

  /**
   * Computes every value that outputs and drawing need, if a parameter has changed. Readers call
   * this themselves, so use it only to choose when the work is done.
   */
  public void evaluate() {
    if (due) {
      float[] result = shape.tiering.run(values);
      if (result != values) {
        values = result;
      }
      due = false;
    }
  }

  /** Returns an output's x. */
  public float x(Output output) {
    return Lanes.canonical(values()[shape.signature.slot(output)]);
  }

  /** Returns an output's y. */
  public float y(Output output) {
    return Lanes.canonical(values()[shape.signature.slot(output) + 1]);
  }

  /** Returns a colour output as {@code 0xAARRGGBB}, with straight alpha. */
  public int colour(Output output) {
    return Argb.pack(
        x(output.redGreen()), y(output.redGreen()), x(output.blueAlpha()), y(output.blueAlpha()));
  }

  /** Returns whether an output that is a truth holds. */
  public boolean isOn(Output output) {
    return x(output) > 0.5f;
  }

  /** Returns whether a switch is on. */
  public boolean isOn(Parameter parameter) {
    return x(require(parameter, ValueType.SWITCH)) > 0.5f;
  }

  /** Returns a text, or the name of a choice. */
  public String text(Parameter parameter) {
    return parameter.type() == ValueType.CHOICE
        ? parameter.choice(x(parameter))
        : bindings().text(require(parameter, ValueType.TEXT).name());
  }

  /** Returns a number, or a point's x. */
  public float x(Parameter parameter) {
    return values[shape.signature.slot(parameter)];
  }

  /** Returns a point's y. */
  public float y(Parameter parameter) {
    return values[shape.signature.slot(parameter) + 1];
  }

  /** Returns a colour as {@code 0xAARRGGBB}, with straight alpha. */
  public int colour(Parameter parameter) {
    return Argb.pack(
        x(parameter.redGreen()),
        y(parameter.redGreen()),
        x(parameter.blueAlpha()),
        y(parameter.blueAlpha()));
  }

  /**
   * Returns a number that grows whenever the picture may have changed. While it stays the same, a
   * texture or mesh made earlier is still right.
   */
  public long revision() {
    return revision;
  }

  /**
   * Returns {@link ParametricShape#program} with the present values as its defaults. This
   * allocates.
   */
  public Program toProgram() {
    return shape.contents.program(bindings(), loss -> {});
  }

  /**
   * Describes each fill or stroke that is skipped or wrongly painted because a value is NaN or
   * infinite, with the source line or instruction where that began, and each character that no font
   * has. This allocates.
   */
  public List<String> warnings() {
    evaluate();
    Contents contents = shape.contents;
    List<String> warnings =
        new ArrayList<>(
            Faults.describe(contents.model, contents.plan, bindings(), contents.liveSlots));
    if (contents.hasText) {
      warnings.addAll(Typesetter.warnings(contents.model.scene(), bindings()));
    }
    return List.copyOf(warnings);
  }

  float[] values() {
    evaluate();
    return values;
  }

  /** The parameters as they are now; other values are those of the last evaluation. */
  Bindings bindings() {
    if (bindings == null) {
      bindings = new Bindings(shape.contents.model, values);
    }
    if (bindings.values != values) {
      bindings.values = values;
    }
    return bindings;
  }

  /** The scene, evaluated and up to date. */
  SceneState state() {
    evaluate();
    Bindings present = bindings();
    if (state == null) {
      shape.contents.drawable();
      state = new SceneState(shape.contents.plan, present, shape.limits());
    }
    state.advance(changed);
    changed = 0;
    return state;
  }
}
