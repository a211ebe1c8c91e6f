package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.PropertyParsers;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.Position;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.value.TransformList;
import dev.pathvm.formats.svg.xml.SvgElement;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the lengths of an element in pixels. Percentages refer to the viewport. */
public record Geometry(SvgElement element, Style style, ElementScope scope) {
  /** An attribute, or what CSS gives in its place. */
  public double length(String name, double otherwise) {
    Length length = specified(name, Length::parse);
    return length == null ? otherwise : length.resolve(style.units(), scope.whole(name));
  }

  /** The same for one that cannot be negative. */
  public double size(String name, double otherwise) {
    Length length = specified(name, PropertyParsers::size);
    return length == null ? otherwise : length.resolve(style.units(), scope.whole(name));
  }

  /** The attributes {@code x}, {@code y}, {@code width} and {@code height}. */
  public Bounds box(double width, double height) {
    return Bounds.of(length("x", 0), length("y", 0), size("width", width), size("height", height));
  }

  private @Nullable Length specified(String name, Function<String, @Nullable Length> parser) {
    // A rule that sizes every svg is meant for a web page, and gives way to the picture's own size.
    String css = element.is("svg") || element.is("symbol") ? "" : style.geometry(name);
    Length length = css.isEmpty() ? null : parser.apply(css);
    return length != null || element.get(name).equals("auto") ? length : element.get(name, parser);
  }

  /** The element's transform about its origin, where {@code box} is its bounding box. */
  public SvgMatrix transform(Bounds box) {
    TransformList list = style.get(Property.TRANSFORM);
    if (list.steps().isEmpty()) {
      return SvgMatrix.IDENTITY;
    }
    Bounds reference =
        needsBox() && box.exists()
            ? box
            : Bounds.of(0, 0, scope.viewport().width(), scope.viewport().height());
    Position origin = style.get(Property.TRANSFORM_ORIGIN);
    return list.resolve(style.units(), reference)
        .about(
            reference.left() + origin.x().resolve(style.units(), reference.width()),
            reference.top() + origin.y().resolve(style.units(), reference.height()));
  }

  /** Whether the transform depends on the bounding box. */
  public boolean needsBox() {
    return !style.is(Property.TRANSFORM_BOX, "view-box");
  }
}
