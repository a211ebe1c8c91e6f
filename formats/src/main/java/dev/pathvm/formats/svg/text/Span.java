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

  /** OpenType's tags. */
  final List<String> features;

  final String language;

  /** The em of its glyphs, in pixels. */
  final double size;

  /** How far {@code baseline-shift} raises it, with the shifts around it. */
  final double shift;

  private final String dominantBaseline;

  /** Its letters, with those of the spans inside it. */
  int start;

  int end;

  Span(SvgElement element, Style style, @Nullable Span parent, Faces.Face face) {
    this.element = element;
    this.style = style;
    this.parent = parent;
    this.face = face;
    path = element.is("textPath") ? this : parent == null ? null : parent.path;
    String baseline = style.get(Property.DOMINANT_BASELINE);
    dominantBaseline =
        parent != null && List.of("auto", "no-change", "reset-size").contains(baseline)
            ? parent.dominantBaseline
            : baseline;
    features = Features.of(style);
    language = Features.language(style);
    double adjust = style.get(Property.FONT_SIZE_ADJUST);
    size = style.units().em() * (adjust > 0 ? adjust / metrics().xHeight() : 1);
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

  /** Whether its letters can be shaped together with another's. */
  @SuppressWarnings("ReferenceEquality") // Each request has one face.
  boolean isSetAs(Span other) {
    return this == other
        || (face == other.face
            && features.equals(other.features)
            && language.equals(other.language)
            && (spacing(Property.LETTER_SPACING) == 0)
                == (other.spacing(Property.LETTER_SPACING) == 0));
  }

  /** How its letters stand in a vertical line, in the words of {@code text-orientation}. */
  String orientation() {
    return switch (style.get(Property.GLYPH_ORIENTATION)) {
      case "0", "0deg" -> "upright";
      case "90", "90deg" -> "sideways";
      default -> style.get(Property.ORIENTATION);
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
                ? dominantBaseline
                : aligned) {
              case "before-edge", "text-before-edge", "text-top", "top" -> m.ascent();
              case "after-edge", "text-after-edge", "text-bottom", "bottom", "ideographic" ->
                  -m.descent();
              case "hanging" -> 0.8 * m.ascent();
              case "mathematical" -> 0.5 * m.ascent();
              case "middle" -> m.xHeight() / 2;
              case "central", "center" -> centre;
              case "alphabetic" -> 0;
              default -> vertical && !orientation().equals("sideways") ? centre : 0;
            };
  }
}
