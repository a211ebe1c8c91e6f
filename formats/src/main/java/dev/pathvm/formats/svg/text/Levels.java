package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.runtime.geometry.Work;
import java.text.Bidi;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the bidirectional levels of letters, with what {@code unicode-bidi} asks of their spans.
 */
final class Levels {
  private static final String LEFT_OVERRIDE = "\u202d";
  private static final String RIGHT_OVERRIDE = "\u202e";
  private static final String END_OF_EMBEDDING = "\u202c";
  private static final String END_OF_ISOLATE = "\u2069";

  private Levels() {}

  /** The level of each letter of one paragraph. */
  static int[] of(List<Letters.Letter> letters, Style text, Work work) {
    StringBuilder marked = new StringBuilder();
    int[] places = new int[letters.size()];
    List<Span> open = List.of();
    for (int i = 0; i < places.length; i++) {
      Span span = letters.get(i).span;
      if (open.isEmpty() || open.get(0) != span) {
        List<Span> next = span.lineage();
        work.spend(16L * next.size());
        cross(open, next, marked);
        open = next;
      }
      places[i] = marked.length();
      marked.appendCodePoint(letters.get(i).codePoint);
    }
    int direction =
        text.is(Property.UNICODE_BIDI, "plaintext")
            ? Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT
            : text.is(Property.DIRECTION, "rtl")
                ? Bidi.DIRECTION_RIGHT_TO_LEFT
                : Bidi.DIRECTION_LEFT_TO_RIGHT;
    return Arrays.stream(places).map(new Bidi(marked.toString(), direction)::getLevelAt).toArray();
  }

  /** The control that makes all after it run one way. */
  static String override(boolean rightToLeft) {
    return rightToLeft ? RIGHT_OVERRIDE : LEFT_OVERRIDE;
  }

  /** Closes the spans of one lineage and opens those of the next, but for those that they share. */
  private static void cross(List<Span> from, List<Span> to, StringBuilder marked) {
    int left = from.size();
    int entered = to.size();
    while (left > 0 && entered > 0 && from.get(left - 1) == to.get(entered - 1)) {
      left--;
      entered--;
    }
    from.subList(0, left).forEach(span -> marked.append(closing(span)));
    while (entered > 0) {
      marked.append(opening(to.get(--entered)));
    }
  }

  /** The {@code text} itself is a paragraph, which needs no embedding. */
  private static String kind(Span span) {
    String kind = span.style.get(Property.UNICODE_BIDI);
    return span.parent != null ? kind : kind.endsWith("override") ? "bidi-override" : "normal";
  }

  /** The controls of CSS Writing Modes, section 2.4.2. */
  private static String opening(Span span) {
    boolean rightToLeft = span.style.is(Property.DIRECTION, "rtl");
    return switch (kind(span)) {
      case "embed" -> rightToLeft ? "\u202b" : "\u202a";
      case "isolate" -> rightToLeft ? "\u2067" : "\u2066";
      case "plaintext" -> "\u2068";
      case "bidi-override" -> override(rightToLeft);
      case "isolate-override" -> "\u2068" + override(rightToLeft);
      default -> "";
    };
  }

  private static String closing(Span span) {
    return switch (kind(span)) {
      case "embed", "bidi-override" -> END_OF_EMBEDDING;
      case "isolate", "plaintext" -> END_OF_ISOLATE;
      case "isolate-override" -> END_OF_EMBEDDING + END_OF_ISOLATE;
      default -> "";
    };
  }
}
