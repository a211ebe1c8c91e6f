package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.text.FontMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code text}, or an element inside one. Spans are equal only to themselves. */
final class Span {
  final SvgElement element;
  final Style style;
  final @Nullable Span parent;
  final Faces.Face face;

  /** The {@code textPath} that it is or lies in. */
  final @Nullable Span path;

  /** The em, in pixels. */
  final double size;

  /** How far {@code baseline-shift} raises it, with the shifts around it. */
  final double shift;

  /** Its letters, with those of the spans inside it. */
  int start;

  int end;

  Span(SvgElement element, Style style, @Nullable Span parent, Faces.Face face) {
    this.element = element;
    this.style = style;
    this.parent = parent;
    this.face = face;
    path = element.is("textPath") ? this : parent == null ? null : parent.path;
    size = style.units().em();
    shift =
        parent == null
            ? 0
            : parent.shift
                + switch (style.get(Property.BASELINE_SHIFT)) {
                  case "sub" -> -size * metrics().subscript();
                  case "super" -> size * metrics().superscript();
                  default ->
                      Objects.requireNonNullElse(
                              Length.parse(style.get(Property.BASELINE_SHIFT)), Length.ZERO)
                          .resolve(style.units(), size);
                };
  }

  FontMetrics metrics() {
    return face.typeface().fonts().get(0).metrics();
  }

  /** This and those around it, from the inside out. */
  List<Span> lineage() {
    List<Span> spans = new ArrayList<>();
    for (Span at = this; at != null; at = at.parent) {
      spans.add(at);
    }
    return spans;
  }

  double spacing(Property<Length> property) {
    return style.length(property, size);
  }

  /** How far below the line its alphabetic baseline lies. */
  double drop(boolean vertical) {
    String aligned = style.get(Property.ALIGNMENT_BASELINE);
    FontMetrics m = metrics();
    double centre = (m.ascent() - m.descent()) / 2;
    return -shift
        + size
            * switch (aligned.equals("auto") || aligned.equals("baseline")
                ? style.get(Property.DOMINANT_BASELINE)
                : aligned) {
              case "before-edge", "text-before-edge", "text-top", "top" -> m.ascent();
              case "after-edge", "text-after-edge", "text-bottom", "bottom", "ideographic" ->
                  -m.descent();
              case "hanging" -> 0.8 * m.ascent();
              case "mathematical" -> 0.5 * m.ascent();
              case "middle" -> m.xHeight() / 2;
              case "central", "center" -> centre;
              case "alphabetic" -> 0;
              default -> vertical ? centre : 0;
            };
  }
}
