package dev.pathvm.formats.svg.effect;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.css.Syntax;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.PaintValue;
import dev.pathvm.formats.svg.value.PathData;
import dev.pathvm.formats.svg.value.Position;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.value.Segments;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.FillRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads the shapes that CSS allows in {@code clip-path}: {@code inset}, {@code circle}, {@code
 * ellipse}, {@code polygon} and {@code path}.
 */
final class ClipShapes {
  /** A path whose origin is the corner of its reference box, and what puts it there. */
  record Shape(Segments path, FillRule rule, SvgMatrix placing) {}

  private final Scanner in;
  private final Length.Units units;
  private final Bounds box;
  private FillRule rule = FillRule.NON_ZERO;

  private ClipShapes(String text, Length.Units units, Bounds box) {
    in = new Scanner(text);
    this.units = units;
    this.box = box;
  }

  /** Null if the text is not valid. */
  static @Nullable Shape parse(
      String text, Bounds geometry, Style style, ElementScope scope, Limits limits) {
    boolean stroked = style.get(Property.STROKE) != PaintValue.Keyword.NONE;
    Bounds box =
        geometry.grown(
            stroked ? style.length(Property.STROKE_WIDTH, scope.viewport().diagonal()) / 2 : 0);
    StringBuilder function = new StringBuilder();
    for (String part : Syntax.split(text, " \t\r\n")) {
      switch (part) {
        case "fill-box", "content-box", "padding-box" -> box = geometry;
        case "view-box" ->
            box = Bounds.of(0, 0, scope.viewport().width(), scope.viewport().height());
        case "stroke-box", "border-box", "margin-box" -> {}
        default -> function.append(part);
      }
    }
    ClipShapes reader =
        new ClipShapes(function.isEmpty() ? "inset(0)" : function.toString(), style.units(), box);
    Segments path = reader.shape(limits);
    return path == null || !reader.in.take(')') || !reader.in.atEnd()
        ? null
        : new Shape(path, reader.rule, SvgMatrix.translation(box.left(), box.top()));
  }

  private @Nullable Segments shape(Limits limits) {
    String name = in.function();
    if (!in.take("nonzero") && in.take("evenodd")) {
      rule = FillRule.EVEN_ODD;
    }
    in.take(',');
    return switch (name) {
      case "inset" -> inset();
      case "circle" -> ellipse(true);
      case "ellipse" -> ellipse(false);
      case "polygon" -> polygon();
      case "path" -> {
        String data = in.string();
        yield data == null ? null : PathData.path(data, limits).path();
      }
      default -> null;
    };
  }

  private List<Length> lengths() {
    List<Length> lengths = new ArrayList<>();
    for (Length length = Length.read(in); length != null; length = Length.read(in)) {
      lengths.add(length);
      in.take(',');
    }
    return lengths;
  }

  private double x(Length length) {
    return length.resolve(units, box.width());
  }

  private double y(Length length) {
    return length.resolve(units, box.height());
  }

  private @Nullable Segments inset() {
    List<Length> sides = lengths();
    List<Length> radii = in.take("round") ? lengths() : List.of(Length.ZERO);
    if (sides.isEmpty() || sides.size() > 4 || radii.size() != 1) {
      return null;
    }
    Length right = sides.get(sides.size() > 1 ? 1 : 0);
    Bounds left =
        new Bounds(
            x(sides.size() > 3 ? sides.get(3) : right),
            y(sides.get(0)),
            box.width() - x(right),
            box.height() - y(sides.get(sides.size() > 2 ? 2 : 0)));
    return left.hasArea()
        ? Segments.rectangle(left, x(radii.get(0)), y(radii.get(0)))
        : new Segments();
  }

  private @Nullable Segments ellipse(boolean circle) {
    List<Length> radii = lengths();
    boolean farthest = !in.take("closest-side") && in.take("farthest-side");
    Position centre = in.take("at") ? Position.read(in) : Position.CENTRE;
    if (centre == null || (!radii.isEmpty() && radii.size() != (circle ? 1 : 2))) {
      return null;
    }
    double cx = x(centre.x());
    double cy = y(centre.y());
    DoubleBinaryOperator pick = farthest ? Math::max : Math::min;
    double rx = pick.applyAsDouble(Math.abs(cx), Math.abs(box.width() - cx));
    double ry = pick.applyAsDouble(Math.abs(cy), Math.abs(box.height() - cy));
    if (circle) {
      double radius =
          radii.isEmpty()
              ? pick.applyAsDouble(rx, ry)
              : radii.get(0).resolve(units, box.diagonal());
      return Segments.ellipse(cx, cy, radius, radius);
    }
    return radii.isEmpty()
        ? Segments.ellipse(cx, cy, rx, ry)
        : Segments.ellipse(cx, cy, x(radii.get(0)), y(radii.get(1)));
  }

  private @Nullable Segments polygon() {
    List<Length> lengths = lengths();
    if (lengths.isEmpty() || lengths.size() % 2 != 0) {
      return null;
    }
    Segments path = new Segments();
    path.moveTo(x(lengths.get(0)), y(lengths.get(1)));
    for (int i = 2; i < lengths.size(); i += 2) {
      path.lineTo(x(lengths.get(i)), y(lengths.get(i + 1)));
    }
    path.close();
    return path;
  }
}
