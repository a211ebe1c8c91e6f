package dev.pathvm.formats.table;

import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One float that can be bound: a lane of a number, of a point, or of half a colour.
 *
 * @param y false for the x lane
 */
public record Lane(Parameter pair, boolean y) {
  /**
   * The lanes that a name stands for, as in {@code NAME} or {@code NAME.x}; none if it is unknown,
   * or a text or an image.
   */
  public static List<Lane> named(ParametricShape shape, String name) {
    Optional<Parameter> whole = shape.findParameter(name);
    if (whole.isPresent()) {
      return of(whole.get());
    }
    boolean y = name.endsWith(".y");
    Optional<Parameter> pair =
        y || name.endsWith(".x")
            ? shape.findParameter(name.substring(0, name.length() - 2))
            : whole;
    return pair.filter(p -> !isContent(p) && p.kind() != Parameter.Kind.COLOUR)
        .map(p -> List.of(new Lane(p, y)))
        .orElse(List.of());
  }

  /** The same, where an unknown name is an error that suggests the nearest. */
  public static List<Lane> require(ParametricShape shape, String name) {
    List<Lane> lanes = named(shape, name);
    if (lanes.isEmpty()) {
      String stem = name.replaceFirst("\\.[xy]$", "");
      Parameter whole = shape.parameter(stem);
      throw new PathVmException(
          Names.quote(whole.name())
              + (!isContent(whole)
                  ? " is a colour, which has no x or y"
                  : whole.type() == ValueType.TEXT
                      ? " is a text, not a number"
                      : " is an image, not a number"));
    }
    return lanes;
  }

  /** Whether a parameter is a text or an image, which no lane holds. */
  public static boolean isContent(Parameter parameter) {
    return parameter.type() == ValueType.TEXT || parameter.type() == ValueType.IMAGE;
  }

  /** One lane for a number, two for a point, four for a colour. */
  public static List<Lane> of(Parameter parameter) {
    if (isContent(parameter)) {
      return List.of();
    }
    return switch (parameter.kind()) {
      case NUMBER -> List.of(new Lane(parameter, false));
      case POINT -> both(parameter);
      case COLOUR ->
          Stream.of(parameter.redGreen(), parameter.blueAlpha())
              .flatMap(half -> both(half).stream())
              .toList();
    };
  }

  /** Both lanes of every pair of the shape. */
  public static List<Lane> all(ParametricShape shape) {
    return shape.parameters().stream()
        .flatMap(p -> (p.kind() == Parameter.Kind.COLOUR ? of(p) : both(p)).stream())
        .toList();
  }

  /** Whether these are a point that is probably meant as a number: real files declare no ranges. */
  public static boolean isNumberLike(List<Lane> lanes) {
    return lanes.size() == 2 && lanes.get(1).defaultValue() == 0 && lanes.get(1).range().isEmpty();
  }

  /** The lane of a name that must stand for one number. Real files' numbers look like points. */
  public static Lane single(String name, List<Lane> lanes) {
    if (lanes.size() == 1 || isNumberLike(lanes)) {
      return lanes.get(0);
    }
    throw new PathVmException(
        Names.quote(name)
            + (lanes.size() == 4
                ? " is a colour, not a number"
                : " is a point; use "
                    + Names.quote(name + ".x")
                    + " and "
                    + Names.quote(name + ".y")));
  }

  public static List<Lane> both(Parameter pair) {
    return List.of(new Lane(pair, false), new Lane(pair, true));
  }

  /** Red, green, blue or alpha of {@code 0xAARRGGBB}, in the order of a colour's lanes. */
  public static float channel(int argb, int index) {
    return (Integer.rotateLeft(argb, 16 + 8 * index) & 255) / 255f;
  }

  public String name() {
    return pair.kind() == Parameter.Kind.NUMBER && !y
        ? pair.name()
        : pair.name() + (y ? ".y" : ".x");
  }

  /** A switch, a choice, or else a number. */
  public ValueType type() {
    boolean worded = !y && (pair.type() == ValueType.SWITCH || pair.type() == ValueType.CHOICE);
    return worded ? pair.type() : ValueType.NUMBER;
  }

  /**
   * Reads a number, or the word for a switch or a choice.
   *
   * @throws PathVmException if it is not one of the words
   */
  public float read(String text, Column.Numbers numbers) {
    return type() == ValueType.NUMBER ? numbers.read(text) : CellWords.read(pair, text);
  }

  /** The distance between the values that sweeps offer, or 0 for any. */
  public double step() {
    return y && pair.kind() == Parameter.Kind.NUMBER ? 0 : decimal(pair.step());
  }

  /** How many values the range and the step offer; 0 if either is missing. */
  public long stepCount() {
    return step() > 0
        ? range()
            .map(
                r -> (long) Math.min(1e15, (decimal(r.max()) - decimal(r.min())) / step() + 1.0001))
            .orElse(0L)
        : 0;
  }

  /** The value so many steps from the low end of the range. */
  public double atStep(double index) {
    return decimal(range().map(Parameter.Range::min).orElse(0f)) + index * step();
  }

  /** The decimal that a float was written as, so that 0.1 times 3 is 0.3 and not a neighbour. */
  public static double decimal(float value) {
    return Float.isFinite(value) ? Double.parseDouble(FloatText.of(value)) : value;
  }

  public float defaultValue() {
    return y ? pair.defaultY() : pair.defaultX();
  }

  public Optional<Parameter.Range> range() {
    return y ? pair.rangeY() : pair.rangeX();
  }

  public float get(ShapeInstance instance) {
    return y ? instance.y(pair) : instance.x(pair);
  }

  /** The lane's column in a batch. */
  public float[] in(Batch batch) {
    return y ? batch.ys(pair) : batch.xs(pair);
  }

  public void set(ShapeInstance instance, float value) {
    instance.set(pair, y ? instance.x(pair) : value, y ? value : instance.y(pair));
  }

  /** Says so if a value lies outside the declared range. */
  public Optional<String> outOfRange(float value) {
    return range()
        .filter(range -> !(value >= range.min() && value <= range.max()))
        .map(
            range ->
                Names.quote(name())
                    + " is "
                    + FloatText.of(value)
                    + ", outside its range "
                    + text(range));
  }

  public static String text(Parameter.Range range) {
    return FloatText.of(range.min()) + ".." + FloatText.of(range.max());
  }
}
