package dev.pathvm.runtime;

import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.Names;
import java.util.List;
import java.util.Optional;

/**
 * A value that callers bind. Immutable, and safe to share between threads. It works with the shape
 * that it came from, and with that shape's {@linkplain ParametricShape#withEngine other engines}.
 */
public final class Parameter {
  /** How a parameter is meant to be shown and set. */
  public enum Kind {
    /** One float, in the x lane. */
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

  /** The argument's address; for a colour, that of its first half. */
  final int address;

  private final String name;
  private final Program.Argument argument;
  private final List<Parameter> halves;

  Parameter(Signature owner, int address, Program.Argument argument) {
    this(owner, address, argument.name(), argument, List.of());
  }

  Parameter(String name, Parameter redGreen, Parameter blueAlpha) {
    this(redGreen.owner, redGreen.address, name, redGreen.argument, List.of(redGreen, blueAlpha));
  }

  private Parameter(
      Signature owner,
      int address,
      String name,
      Program.Argument argument,
      List<Parameter> halves) {
    this.owner = owner;
    this.address = address;
    this.name = name;
    this.argument = argument;
    this.halves = halves;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the kind. A parameter is a number if x has a range, and y is 0 and has none. */
  public Kind kind() {
    if (!halves.isEmpty()) {
      return Kind.COLOUR;
    }
    boolean number =
        argument.minX() < argument.maxX()
            && argument.y() == 0
            && !(argument.minY() < argument.maxY());
    return number ? Kind.NUMBER : Kind.POINT;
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

  /** Returns this, unless it is a colour. */
  Parameter pair() {
    if (!halves.isEmpty()) {
      throw new IllegalArgumentException(
          Names.quote(name) + " is a colour, not a number or a point");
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
