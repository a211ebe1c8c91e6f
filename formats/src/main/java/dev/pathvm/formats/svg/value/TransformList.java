package dev.pathvm.formats.svg.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code transform}, in SVG's spelling or CSS's. Its translations may be shares of a
 * box.
 */
public record TransformList(List<Step> steps) {
  public static final TransformList NONE = new TransformList(List.of());

  /** A fixed map, which is applied after a translation. */
  public record Step(SvgMatrix fixed, Length x, Length y) {
    Step(SvgMatrix fixed) {
      this(fixed, Length.ZERO, Length.ZERO);
    }
  }

  public static @Nullable TransformList parse(String text) {
    List<Step> steps =
        text.equalsIgnoreCase("none") ? List.of() : Scanner.list(text, TransformList::step);
    return steps == null ? null : new TransformList(steps);
  }

  private static @Nullable Step step(Scanner in) {
    String name = in.function();
    if (name.startsWith("translate")) {
      List<Length> by = arguments(in, Length::read);
      return switch (name + by.size()) {
        case "translate1", "translatex1" -> new Step(SvgMatrix.IDENTITY, by.get(0), Length.ZERO);
        case "translatey1" -> new Step(SvgMatrix.IDENTITY, Length.ZERO, by.get(0));
        case "translate2", "translate3d3" -> new Step(SvgMatrix.IDENTITY, by.get(0), by.get(1));
        case "translatez1" -> new Step(SvgMatrix.IDENTITY);
        default -> null;
      };
    }
    boolean turns = name.startsWith("rotate") || name.startsWith("skew");
    SvgMatrix fixed =
        fixed(name, arguments(in, s -> Scanner.valid(turns ? s.angle() : s.share(1))));
    return fixed == null ? null : new Step(fixed);
  }

  /** All up to the closing bracket, or none if one is not valid. */
  private static <T> List<T> arguments(Scanner in, Function<Scanner, @Nullable T> reader) {
    List<T> found = new ArrayList<>();
    while (!in.take(')')) {
      T argument = reader.apply(in);
      if (argument == null) {
        return List.of();
      }
      found.add(argument);
      in.take(',');
    }
    return found;
  }

  private static @Nullable SvgMatrix fixed(String name, List<Double> n) {
    return switch (name + n.size()) {
      case "matrix6" -> new SvgMatrix(n.get(0), n.get(1), n.get(2), n.get(3), n.get(4), n.get(5));
      case "scale1" -> SvgMatrix.scaling(n.get(0), n.get(0));
      case "scale2", "scale3d3" -> SvgMatrix.scaling(n.get(0), n.get(1));
      case "scalex1" -> SvgMatrix.scaling(n.get(0), 1);
      case "scaley1" -> SvgMatrix.scaling(1, n.get(0));
      case "rotate1", "rotatez1" -> SvgMatrix.rotation(n.get(0));
      case "rotate3" -> SvgMatrix.rotation(n.get(0)).about(n.get(1), n.get(2));
      case "rotatex1" -> SvgMatrix.scaling(1, SvgMatrix.rotation(n.get(0)).a());
      case "rotatey1" -> SvgMatrix.scaling(SvgMatrix.rotation(n.get(0)).a(), 1);
      case "skewx1", "skew1" -> skew(n.get(0), 0);
      case "skewy1" -> skew(0, n.get(0));
      case "skew2" -> skew(n.get(0), n.get(1));
      default -> null;
    };
  }

  private static SvgMatrix skew(double x, double y) {
    return new SvgMatrix(
        1, StrictMath.tan(Math.toRadians(y)), StrictMath.tan(Math.toRadians(x)), 1, 0, 0);
  }

  public SvgMatrix resolve(Length.Units units, Bounds box) {
    SvgMatrix all = SvgMatrix.IDENTITY;
    for (Step step : steps) {
      all =
          all.times(step.fixed)
              .times(
                  SvgMatrix.translation(
                      step.x.resolve(units, box.width()), step.y.resolve(units, box.height())));
    }
    return all;
  }
}
