package dev.pathvm.vm.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

/**
 * Writes floats in a short form that reads back to the same bits.
 *
 * <p>{@link Float#toString} changed its digits between JDK 17 and 19, and allocates. This scales a
 * float so that its rounding interval is from 1 to 10 wide, which doubles can measure. A multiple
 * of ten safely inside it then has the fewest digits; failing that, the nearest whole number has.
 */
public final class FloatText {
  /** The bytes that {@link #write} needs. It may change those that follow the text. */
  public static final int ROOM = 24;

  private static final int LEAST_POWER = -32;
  private static final double[] POWERS = new double[80];
  private static final int[] TENS = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  /** More than the error of a scaled bound, and far less than the interval's width. */
  private static final double MARGIN = 1e-6;

  private static final long ZEROS = 0x3030303030303030L;

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] = Double.parseDouble("1e".concat(Integer.toString(i + LEAST_POWER)));
    }
  }

  private FloatText() {}

  /** Returns text such as {@code 12}, {@code -0.5}, {@code 1.5e-7}, {@code NaN}. */
  public static String of(float value) {
    byte[] text = new byte[ROOM];
    return new String(text, 0, write(value, text, 0), US_ASCII);
  }

  /** Writes the same as ASCII at {@code at}, and returns the index after it. */
  public static int write(float value, byte[] out, int at) {
    int bits = Float.floatToRawIntBits(value);
    int biased = (bits >> 23) & 255;
    int fraction = bits & 0x7fffff;
    if (biased == 255) {
      return word(fraction != 0 ? "NaN" : bits < 0 ? "-Infinity" : "Infinity", out, at);
    }
    if (bits << 1 == 0) {
      return word(bits < 0 ? "-0.0" : "0", out, at);
    }
    // The size is whole × 2^twos. Below a power of two, floats lie twice as close.
    int whole = biased == 0 ? fraction : fraction | 0x800000;
    int twos = Math.max(biased, 1) - 150;
    boolean lopsided = fraction == 0 && biased > 1;
    int places = -((twos * 315_653 - (lopsided ? 131_008 : 0)) >> 20);
    double unit = Double.longBitsToDouble((twos + 1023L) << 52) * POWERS[places - LEAST_POWER];
    double scaled = whole * unit;
    int low = (int) (scaled - (lopsided ? 0.25 : 0.5) * unit + MARGIN);
    int round = (int) (scaled + 0.5 * unit - MARGIN) / 10 * 10;
    int nearest = Math.max(low + 1, (int) (scaled + 0.5));
    int rounds = (low - round) >> 31;
    out[at] = '-';
    return decimal((round & rounds) | (nearest & ~rounds), places, out, at + (bits >>> 31));
  }

  /** Writes number × 10^−places. */
  private static int decimal(int number, int places, byte[] out, int at) {
    int estimate = ((32 - Integer.numberOfLeadingZeros(number)) * 1233) >> 12;
    int count = estimate + ((TENS[estimate] - 1 - number) >>> 31);
    int nine = number * TENS[9 - count];
    int point = count - places;
    if (point > 0 && point <= 9) {
      return digits(nine, point, out, at);
    }
    if (point <= 0 && point >= -3) {
      eight(ZEROS - (('0' - '.') << 8), out, at);
      return digits(nine, 0, out, at + 2 - point);
    }
    int end = word(point < 1 ? "e-" : "e", out, digits(nine, 1, out, at));
    int exponent = Math.abs(point - 1);
    if (exponent >= 10) {
      out[end++] = (byte) ('0' + exponent / 10);
    }
    out[end] = (byte) ('0' + exponent % 10);
    return end + 1;
  }

  /**
   * Writes nine digits less their last zeros, with a point after the first few unless that is 0.
   */
  private static int digits(int nine, int point, byte[] out, int at) {
    int first = nine / 100_000_000;
    long rest = spread(nine - first * 100_000_000);
    int count = 9 - (Long.numberOfLeadingZeros(rest) >> 3);
    out[at] = (byte) ('0' + first);
    eight(rest | ZEROS, out, at + 1);
    if (point == 0) {
      return at + count;
    }
    out[at + point] = '.';
    eight((rest | ZEROS) >>> (8 * point - 8), out, at + point + 1);
    return at + (point < count ? count + 1 : point);
  }

  /** Eight digits, a byte each and the first lowest, found by halving all groups at once. */
  private static long spread(int number) {
    int upper = number / 10_000;
    long fours = upper | ((long) (number - upper * 10_000) << 32);
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007f0000007fL;
    long twos = hundreds | ((fours - hundreds * 100) << 16);
    long tens = ((twos * 103) >>> 10) & 0x000f000f000f000fL;
    return tens | ((twos - tens * 10) << 8);
  }

  private static void eight(long bytes, byte[] out, int at) {
    out[at + 7] = (byte) (bytes >>> 56);
    out[at] = (byte) bytes;
    out[at + 1] = (byte) (bytes >>> 8);
    out[at + 2] = (byte) (bytes >>> 16);
    out[at + 3] = (byte) (bytes >>> 24);
    out[at + 4] = (byte) (bytes >>> 32);
    out[at + 5] = (byte) (bytes >>> 40);
    out[at + 6] = (byte) (bytes >>> 48);
  }

  private static int word(String word, byte[] out, int at) {
    for (int i = 0; i < word.length(); i++) {
      out[at + i] = (byte) word.charAt(i);
    }
    return at + word.length();
  }
}
