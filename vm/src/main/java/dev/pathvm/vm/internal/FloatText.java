package dev.pathvm.vm.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

/**
 * Writes floats in a short form that reads back to the same bits.
 *
 * <p>{@link Float#toString} changed its digits between JDK 17 and 19, and allocates. This takes the
 * fewest digits that lie safely inside the float's rounding interval, which doubles can measure.
 */
public final class FloatText {
  /** No float takes more bytes than this. */
  public static final int MAX_LENGTH = 16;

  private static final int LEAST_POWER = -32;
  private static final double[] POWERS = new double[88];

  /** More than the error of a scaled bound, and far less than the interval's width. */
  private static final double MARGIN = 1e-5;

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] = Double.parseDouble("1e".concat(Integer.toString(i + LEAST_POWER)));
    }
  }

  private FloatText() {}

  /** Returns text such as {@code 12}, {@code -0.5}, {@code 1.5e-7}, {@code NaN}. */
  public static String of(float value) {
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, write(value, text, 0), US_ASCII);
  }

  /** Writes the same as ASCII at {@code at}, and returns the index after it. */
  public static int write(float value, byte[] out, int at) {
    if (Float.isNaN(value)) {
      return word("NaN", out, at);
    }
    if (value == 0) {
      return word(1 / value < 0 ? "-0.0" : "0", out, at);
    }
    if (value < 0) {
      out[at++] = '-';
    }
    float size = Math.abs(value);
    if (size == Float.POSITIVE_INFINITY) {
      return word("Infinity", out, at);
    }
    double exact = size;
    int power = 8 - ((Math.getExponent(exact) * 78913) >> 18);
    double scale = POWERS[power - LEAST_POWER];
    long low = (long) ((exact + Math.nextDown(size)) * 0.5 * scale + MARGIN);
    long high = (long) ((exact + 0.5 * Math.ulp(size)) * scale - MARGIN);
    while (low / 10 < high / 10) {
      low /= 10;
      high /= 10;
      power--;
    }
    long nearest = (long) (exact * POWERS[Math.max(power - LEAST_POWER, 0)] + 0.5);
    if (power < LEAST_POWER) {
      nearest = Math.round(exact / POWERS[-power - LEAST_POWER]);
    }
    return decimal((int) Math.max(low + 1, Math.min(high, nearest)), power, out, at);
  }

  /** Writes digits × 10^−places. */
  private static int decimal(int digits, int places, byte[] out, int at) {
    int estimate = ((32 - Integer.numberOfLeadingZeros(digits)) * 1233) >> 12;
    int count = estimate + (digits >= POWERS[estimate - LEAST_POWER] ? 1 : 0);
    int point = count - places;
    if (point > 9 || point < -3) {
      int end = digits(digits, count, 1, out, at);
      out[end++] = 'e';
      if (point < 1) {
        out[end++] = '-';
      }
      int exponent = Math.abs(point - 1);
      return digits(exponent, exponent < 10 ? 1 : 2, 2, out, end);
    }
    if (point <= 0) {
      return digits(digits, places + 1, 1, out, at);
    }
    int end = digits(digits, count, point, out, at);
    for (int zeros = places; zeros < 0; zeros++) {
      out[end++] = '0';
    }
    return end;
  }

  /** Writes {@code count} digits, with a point after the first {@code point} if more follow. */
  private static int digits(int digits, int count, int point, byte[] out, int at) {
    int first = point < count ? at + 1 : at;
    int next = first + count;
    int rest = digits;
    while (next - first > 1) {
      int pair = rest % 100;
      rest /= 100;
      int tens = (pair * 103) >> 10;
      out[--next] = (byte) ('0' + pair - 10 * tens);
      out[--next] = (byte) ('0' + tens);
    }
    if (next > first) {
      out[first] = (byte) ('0' + rest);
    }
    if (first > at) {
      byte carried = '.';
      for (int i = at + point; i >= at; i--) {
        byte displaced = out[i];
        out[i] = carried;
        carried = displaced;
      }
    }
    return first + count;
  }

  private static int word(String word, byte[] out, int at) {
    for (int i = 0; i < word.length(); i++) {
      out[at + i] = (byte) word.charAt(i);
    }
    return at + word.length();
  }
}
