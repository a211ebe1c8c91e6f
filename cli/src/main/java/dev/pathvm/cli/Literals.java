package dev.pathvm.cli;

import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import dev.pathvm.vm.internal.ColourText;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Numbers and colours as people write them in options and cells. */
public final class Literals {
  private static final Pattern COLOUR =
      Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");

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

  /**
   * Reads {@code #rgb}, {@code #rgba}, {@code #rrggbb} or {@code #rrggbbaa} as {@code 0xAARRGGBB}.
   */
  public static OptionalInt colour(String text) {
    return COLOUR.matcher(text).matches()
        ? OptionalInt.of(ColourText.parse(text.substring(1)))
        : OptionalInt.empty();
  }
}
