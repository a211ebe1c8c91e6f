package dev.pathvm.cli;

import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.PathVmException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them in options and cells. */
public final class Literals {
  private static final Pattern ANGLE =
      Pattern.compile("([-+]?+[0-9.]++(?:e[-+]?+[0-9]++)?+) ?+(?:deg|°)");
  private static final Pattern ARITHMETIC = Pattern.compile("(?:[-+*/(). 0-9eE°]|deg|pi|tau)++");

  /** From the full-width form of an ASCII character to the character. */
  private static final int FULL_WIDTH = '！' - '!';

  private Literals() {}

  /**
   * Reads a decimal number in the digits of any script, an angle in degrees, pi, tau, NaN or an
   * infinity.
   *
   * @throws NumberFormatException otherwise
   */
  public static float number(String text) {
    try {
      return decimal(text);
    } catch (NumberFormatException e) {
      String plain = ascii(text).toLowerCase(Locale.ROOT);
      Matcher angle = ANGLE.matcher(plain);
      if (angle.matches()) {
        return (float) Math.toRadians(Double.parseDouble(angle.group(1)));
      }
      float sign = plain.startsWith("-") ? -1 : 1;
      return switch (plain.replaceFirst("^[-+](?=[ipt])", "")) {
        case "nan" -> Float.NaN;
        case "inf", "infinity" -> sign * Float.POSITIVE_INFINITY;
        case "pi" -> sign * (float) Math.PI;
        case "tau" -> sign * (float) (2 * Math.PI);
        default -> decimal(plain);
      };
    }
  }

  /**
   * Also works out arithmetic, such as {@code tau / 3}, as the language does. That is for options:
   * in a cell, {@code 1/2} is more likely a date.
   *
   * @throws NumberFormatException if it is neither a number nor arithmetic
   */
  public static float constant(String text) {
    try {
      return number(text);
    } catch (NumberFormatException e) {
      String plain = ascii(text);
      if (!ARITHMETIC.matcher(plain).matches() || plain.contains("//")) {
        throw e;
      }
      try {
        ParametricShape sum = ParametricShape.parse("output value = " + plain);
        return sum.newInstance().x(sum.output("value"));
      } catch (PathVmException malformed) {
        throw e;
      }
    }
  }

  private static float decimal(String text) {
    char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    // Java's own forms, 1f and 0x1p3, are more likely slips than numbers.
    if (((last >= '0' && last <= '9') || last == '.')
        && text.indexOf('x') < 0
        && text.indexOf('X') < 0) {
      return JavaFloatParser.parseFloat(text);
    }
    throw new NumberFormatException();
  }

  /**
   * Writes the digits, signs and separators of other scripts in ASCII. Unicode's own folding would
   * also make 102 of 10².
   */
  public static String ascii(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (Character.isDigit(c)) {
        chars[i] = Character.forDigit(Character.digit(c, 10), 10);
      } else if (c >= '！' && c <= '～') {
        chars[i] = (char) (c - FULL_WIDTH);
      } else {
        int place = "−٫٬٪".indexOf(c);
        chars[i] = place < 0 ? c : "-.'%".charAt(place);
      }
    }
    return new String(chars);
  }
}
