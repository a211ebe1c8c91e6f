package dev.pathvm.cli;

import dev.pathvm.runtime.Measure;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Part;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.internal.Names;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One number that is measured of a picture.
 *
 * @param name its column
 * @param part null for all that is painted
 */
public record Measurement(String name, @Nullable Part part, Quantity quantity) {
  /** What is measured, in the shape's units. */
  public enum Quantity {
    AREA,
    LENGTH,
    WIDTH,
    HEIGHT,
    LEFT,
    TOP,
    RIGHT,
    BOTTOM
  }

  private static final Pattern FORM =
      Pattern.compile(
          "(?s)(?:(.*?)\\.)??(area|length|width|height|bounds|(?:bounds\\.)?(?:left|top|right|bottom))");

  static boolean recognises(String text) {
    return FORM.matcher(text).matches();
  }

  /** Reads {@code PART.area} and its like. {@code PART.bounds} stands for its four sides. */
  public static List<Measurement> parse(List<String> texts, ParametricShape shape) {
    return texts.stream().flatMap(text -> parse(text.strip(), shape)).distinct().toList();
  }

  private static Stream<Measurement> parse(String text, ParametricShape shape) {
    Matcher match = FORM.matcher(text);
    if (!match.matches()) {
      throw new UsageException(
          "--measure takes PART.area, .length, .bounds, .width or .height, not "
              + Names.quote(text));
    }
    if (match.group(2).equals("bounds")) {
      return Stream.of(".left", ".top", ".right", ".bottom")
          .flatMap(side -> parse(text + side, shape));
    }
    String part = match.group(1);
    return Stream.of(
        new Measurement(
            text,
            part == null || part.isEmpty() ? null : shape.part(part),
            Quantity.valueOf(match.group(2).replace("bounds.", "").toUpperCase(Locale.ROOT))));
  }

  /** Measures them all. Neighbours of one part share the work. */
  public static float[] take(List<Measurement> all, ShapeInstance instance, Measure measure) {
    float[] values = new float[all.size()];
    for (int i = 0; i < values.length; i++) {
      Part part = all.get(i).part;
      if (i == 0 || !Objects.equals(part, all.get(i - 1).part)) {
        measure = part == null ? measure.of(instance) : measure.of(instance, part);
      }
      values[i] = (float) all.get(i).read(measure);
    }
    return values;
  }

  double of(ShapeInstance instance, Measure measure) {
    return read(part == null ? measure.of(instance) : measure.of(instance, part));
  }

  private double read(Measure measure) {
    return switch (quantity) {
      case AREA -> measure.area();
      case LENGTH -> measure.length();
      case WIDTH -> measure.isEmpty() ? 0 : measure.right() - measure.left();
      case HEIGHT -> measure.isEmpty() ? 0 : measure.bottom() - measure.top();
      case LEFT -> measure.left();
      case TOP -> measure.top();
      case RIGHT -> measure.right();
      case BOTTOM -> measure.bottom();
    };
  }
}
