package dev.pathvm.formats.svg.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a {@code fill} or a {@code stroke} says. */
public sealed interface PaintValue {
  /** A paint that is one word. */
  enum Keyword implements PaintValue {
    NONE,
    CONTEXT_FILL,
    CONTEXT_STROKE
  }

  /** One colour. */
  record Plain(CssColour colour) implements PaintValue {}

  /** A gradient or a pattern, and what to use if that cannot be. */
  record Link(String url, @Nullable PaintValue fallback) implements PaintValue {}

  static @Nullable PaintValue parse(String text) {
    Scanner in = new Scanner(text);
    String url = in.url();
    if (url == null) {
      return plain(text);
    }
    PaintValue fallback = plain(in.rest());
    return in.atEnd() || fallback != null ? new Link(url, fallback) : null;
  }

  private static @Nullable PaintValue plain(String text) {
    CssColour colour = CssColour.parse(text);
    return colour != null
        ? new Plain(colour)
        : switch (text.toLowerCase(Locale.ROOT)) {
          case "none" -> Keyword.NONE;
          case "context-fill" -> Keyword.CONTEXT_FILL;
          case "context-stroke" -> Keyword.CONTEXT_STROKE;
          default -> null;
        };
  }
}
