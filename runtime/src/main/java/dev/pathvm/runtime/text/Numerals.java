package dev.pathvm.runtime.text;

/** Writes floats as decimal digits, without allocating and alike on every JVM. */
final class Numerals {
  static final int MOST_DECIMALS = 9;

  /** A sign, the 39 digits of the largest float, a point and the decimals. */
  static final int LONGEST = 41 + MOST_DECIMALS;

  /** The digits that every float keeps. More would show the noise of arithmetic. */
  private static final int SURE_DIGITS = 6;

  private static final int MOST_DIGITS = 9;
  private static final double[] TENS = new double[40];

  static {
    TENS[0] = 1;
    for (int i = 1; i < TENS.length; i++) {
      TENS[i] = 10 * TENS[i - 1];
    }
  }

  private Numerals() {}

  /**
   * Writes a finite number, and returns where it ends. The number is taken as the decimal that a
   * person would have typed for it, and halves of that round away from zero. Zero has no sign.
   *
   * @param decimals how many follow the point; if negative, as many as six digits need, up to six
   */
  static int write(float value, int decimals, char[] to, int start) {
    double size = Math.abs(value);
    int whole = -MOST_DECIMALS - 1;
    while (whole < TENS.length - 1 && size >= scale(1, whole)) {
      whole++;
    }
    // The value is digits × 10^exponent.
    int exponent = whole - SURE_DIGITS;
    long digits = Math.round(scale(size, -exponent));
    while (exponent > whole - MOST_DIGITS
        && (float) scale((double) digits, exponent) != (float) size) {
      exponent--;
      digits = Math.round(scale(size, -exponent));
    }
    int places =
        decimals >= 0
            ? Math.min(decimals, MOST_DECIMALS)
            : Math.max(0, SURE_DIGITS - Math.max(0, whole));
    if (exponent < -places) {
      long unit = (long) TENS[Math.min(-places - exponent, MOST_DIGITS + 2)];
      digits = (digits + unit / 2) / unit;
      exponent = -places;
    }
    while (decimals < 0 && places > 0 && (exponent > -places || digits % 10 == 0)) {
      if (exponent == -places) {
        digits /= 10;
        exponent++;
      }
      places--;
    }
    return spell(value < 0 && digits != 0, digits, digits == 0 ? 0 : exponent, places, to, start);
  }

  private static double scale(double value, int exponent) {
    return exponent < 0 ? value / TENS[-exponent] : value * TENS[exponent];
  }

  private static int spell(
      boolean negative, long digits, int exponent, int places, char[] to, int start) {
    int end = start;
    long rest = digits;
    for (int place = -places; place <= 0 || rest > 0; place++) {
      if (place == 0 && places > 0) {
        to[end++] = '.';
      }
      to[end++] = (char) ('0' + (place < exponent ? 0 : rest % 10));
      rest /= place < exponent ? 1 : 10;
    }
    if (negative) {
      to[end++] = '-';
    }
    for (int i = start, j = end - 1; i < j; i++, j--) {
      char swapped = to[i];
      to[i] = to[j];
      to[j] = swapped;
    }
    return end;
  }
}
