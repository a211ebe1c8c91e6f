package dev.pathvm.runtime;

import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import java.util.List;
import java.util.Optional;

/**
 * A value that callers bind. Immutable, and safe to share between threads. It works with the shape
 * that it came from, and with that shape's {@linkplain ParametricShape#withEngine other engines}.
 */
public final class Parameter {
  /** How the machine holds a parameter. {@link Parameter#type} tells more. */
  public enum Kind {
    /** One float, in the x lane: also an angle, a switch or a choice. */
    NUMBER,
    /** Two floats. */
    POINT,
    /** Two pairs: see {@link Parameter#redGreen} and {@link Parameter#blueAlpha}. */
    COLOUR
  }

  /**
   * The span for a slider or a sweep. Binding never clamps to it.
   *
   * @param min the low end
   * @param max the high end, above {@code min}
   */
  public record Range(float min, float max) {}

  final Signature owner;

  /** The slot of a number's or a point's x; otherwise −1. */
  final int slot;

  /** Its bit in masks of dependencies. */
  final long bit;

  private final Declaration.Parameter declared;
  private final String name;
  private final ValueType type;
  private final Program.Argument argument;
  private final List<Parameter> halves;

  Parameter(
      Signature owner,
      Declaration.Parameter declared,
      Program.Argument argument,
      long bit,
      List<Parameter> halves) {
    this.owner = owner;
    this.declared = declared;
    this.argument = argument;
    this.bit = bit;
    this.halves = List.copyOf(halves);
    name = declared.name();
    type = ValueType.of(declared.type());
    slot = declared.arguments().size() == 1 ? 2 * declared.arguments().get(0) : -1;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /**
   * Returns the kind. In plain FMT a parameter is a number if x has a range, and y is 0 and has
   * none.
   *
   * @throws IllegalArgumentException for a text or an image, which the machine does not hold
   */
  public Kind kind() {
    if (!isNumeric()) {
      throw mismatch("a number, a point or a colour");
    }
    return type == ValueType.COLOUR
        ? Kind.COLOUR
        : type == ValueType.POINT ? Kind.POINT : Kind.NUMBER;
  }

  /** Returns what it holds, and so which control suits it. */
  public ValueType type() {
    return type;
  }

  /**
   * Returns the distance between the values that controls and sweeps offer, from the range's low
   * end; 0 for any. Binding never rounds to it.
   */
  public float step() {
    return type == ValueType.SWITCH || type == ValueType.CHOICE ? 1 : declared.step();
  }

  /** Returns the names of a choice's values, by index; for other types, none. */
  public List<String> choices() {
    return declared.choices();
  }

  /** Returns what to call it in front of people: its name, unless it has a label. */
  public String label() {
    return declared.notes().label().isEmpty() ? name : declared.notes().label();
  }

  /** Returns a sentence about it, or an empty string. */
  public String description() {
    return declared.notes().description();
  }

  /** Returns the heading to show it under, or an empty string. */
  public String group() {
    return declared.notes().group();
  }

  /** Returns the default of a text, or the name of a choice's. */
  public String defaultText() {
    if (type == ValueType.CHOICE) {
      return choice(argument.x());
    }
    if (type != ValueType.TEXT) {
      throw mismatch("a text or a choice");
    }
    return declared.text();
  }

  /** The choice that is nearest to an index. */
  String choice(float index) {
    return choices().get(Math.max(0, Math.min(choices().size() - 1, Math.round(index))));
  }

  boolean isNumeric() {
    return !declared.arguments().isEmpty();
  }

  IllegalArgumentException mismatch(String wanted) {
    return new IllegalArgumentException(
        Names.quote(name) + " is " + type.described() + ", not " + wanted);
  }

  /** Returns the default of a number, or of a point's x. */
  public float defaultX() {
    return pair().argument.x();
  }

  /** Returns the default of a point's y. */
  public float defaultY() {
    return pair().argument.y();
  }

  /** Returns a colour's default as {@code 0xAARRGGBB}, with straight alpha. */
  public int defaultColour() {
    return Argb.pack(
        redGreen().defaultX(),
        redGreen().defaultY(),
        blueAlpha().defaultX(),
        blueAlpha().defaultY());
  }

  /** Returns the declared range of a number, or of a point's x. */
  public Optional<Range> rangeX() {
    return range(argument.minX(), argument.maxX());
  }

  /** Returns the declared range of a point's y. */
  public Optional<Range> rangeY() {
    return range(argument.minY(), argument.maxY());
  }

  /** Returns the pair that holds a colour's red and green, from 0 to 1. */
  public Parameter redGreen() {
    return half(0);
  }

  /** Returns the pair that holds a colour's blue and straight alpha, from 0 to 1. */
  public Parameter blueAlpha() {
    return half(1);
  }

  @Override
  public String toString() {
    return name;
  }

  private Parameter pair() {
    if (slot < 0) {
      throw mismatch("a number or a point");
    }
    return this;
  }

  private Parameter half(int index) {
    if (halves.isEmpty()) {
      throw new IllegalArgumentException(Names.quote(name) + " is not a colour");
    }
    return halves.get(index);
  }

  private Optional<Range> range(float min, float max) {
    return halves.isEmpty() && min < max ? Optional.of(new Range(min, max)) : Optional.empty();
  }
}
