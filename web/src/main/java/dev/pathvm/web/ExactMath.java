package dev.pathvm.web;

/**
 * Stands in for the methods of {@link Math} that TeaVM lacks, or to which it gives other results
 * than Java specifies: it rounds halves away from zero, for one.
 */
public final class ExactMath {
  /** From here on every double is whole, so adding it rounds to the nearest, and a tie to even. */
  private static final double WHOLE = 0x1p52;

  private ExactMath() {}

  public static double rint(double x) {
    double size = Math.abs(x);
    return size < WHOLE ? copySign(size + WHOLE - WHOLE, x) : x;
  }

  public static long round(double x) {
    double below = Math.floor(x);
    return (long) (x - below >= 0.5 ? below + 1 : below);
  }

  public static int round(float x) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, round((double) x)));
  }

  public static double copySign(double size, double sign) {
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(size) & Long.MAX_VALUE)
            | (Double.doubleToRawLongBits(sign) & Long.MIN_VALUE));
  }

  public static float copySign(float size, float sign) {
    return Float.intBitsToFloat(
        (Float.floatToRawIntBits(size) & Integer.MAX_VALUE)
            | (Float.floatToRawIntBits(sign) & Integer.MIN_VALUE));
  }

  /** The odd part of the power goes first, so that only one product can be rounded. */
  public static double scalb(double x, int twos) {
    int left = Math.max(-2560, Math.min(2560, twos));
    double result = x * power(left % 512);
    for (int steps = Math.abs(left / 512); steps > 0; steps--) {
      result *= power(left < 0 ? -512 : 512);
    }
    return result;
  }

  private static double power(int twos) {
    return Double.longBitsToDouble((twos + 1023L) << 52);
  }
}
