package dev.pathvm.cli;

import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import java.util.Locale;

/** Numbers as people write them in options and cells. */
public final class Literals {

  private Literals() {}

  /**
   * Reads a decimal number, NaN or an infinity.
   *
   * @throws NumberFormatException otherwise
   */
  public static float number(String text) {
    char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    // Java's own forms, 1f and 0x1p3, are more likely slips than numbers.
    if (((last >= '0' && last <= '9') || last == '.')
        && text.indexOf('x') < 0
        && text.indexOf('X') < 0) {
      return JavaFloatParser.parseFloat(text.charAt(0) == '−' ? "-" + text.substring(1) : text);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan" -> Float.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Float.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Float.NEGATIVE_INFINITY;
      default -> throw new NumberFormatException(text);
    };
  }
}
