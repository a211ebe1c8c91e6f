package dev.pathvm.vm.code;

/**
 * Sine, cosine and atan2 with the same bits on every JVM and processor.
 *
 * <p>Up to {@link #NEAR}, sine and cosine use only float addition, multiplication and absolute
 * value, with no branch and no integer. That looks roundabout, but it lets the very same arithmetic
 * run in vector lanes. They are within 2⁻²² of the true value, and atan2 within 2⁻²¹.
 */
public final class Trig {
  /** The greatest angle whose count of quarter turns times each part of π/2 is exact. */
  public static final float NEAR = 65536;

  /** Adding and taking away 1.5·2²³ rounds to a whole number. */
  private static final float ROUND = 0x1.8p23f;

  private static final float PI = (float) Math.PI;

  /** What the float π lacks. */
  private static final float PI_REST = (float) (Math.PI - PI);

  /** The binary digits of 1/2π, after 64 zeros. */
  private static final long[] TURNS_PER_RADIAN = {
    0, 0x28be60db9391054aL, 0x7f09d5f47d4d3770L, 0x36d8a5664f10e410L
  };

  private Trig() {}

  /** The sine of an angle in radians. */
  public static float sin(float angle) {
    return nearSin(near(angle));
  }

  /** The cosine of an angle in radians. */
  public static float cos(float angle) {
    return nearCos(near(angle));
  }

  /** The angle itself up to {@link #NEAR}; beyond, the same direction within ±π. */
  public static float near(float angle) {
    return Math.abs(angle) <= NEAR ? angle : reduce(angle);
  }

  /** The sine of an angle within {@link #NEAR}. */
  public static float nearSin(float angle) {
    float quarters = quarters(angle);
    return sinOf(rest(angle, quarters), back(quarters));
  }

  /** The cosine of an angle within {@link #NEAR}. */
  public static float nearCos(float angle) {
    float quarters = quarters(angle);
    return cosOf(rest(angle, quarters), back(quarters));
  }

  /** The nearest whole number of quarter turns. */
  public static float quarters(float angle) {
    return (angle * 0.63661975f + ROUND) - ROUND;
  }

  /** The angle less its quarter turns. π/2 is in three positive parts, so that −0 stays −0. */
  public static float rest(float angle, float quarters) {
    return ((angle - quarters * 0x1.92p0f) - quarters * 0x1.fap-12f) - quarters * 1.2675908e-6f;
  }

  /** The quarter turns, from −2 to 2, that lead back to a whole turn. */
  public static float back(float quarters) {
    return ((quarters + 4 * ROUND) - 4 * ROUND) - quarters;
  }

  /** The sine of {@code rest} less {@code back} quarter turns. */
  public static float sinOf(float rest, float back) {
    float along = 1 - Math.abs(back);
    return smallSin(rest) * along - smallCos(rest) * (back * (along + 1));
  }

  /** The cosine of {@code rest} less {@code back} quarter turns. */
  public static float cosOf(float rest, float back) {
    float along = 1 - Math.abs(back);
    return smallCos(rest) * along + smallSin(rest) * (back * (along + 1));
  }

  private static float smallSin(float r) {
    float s = r * r;
    return r * (1 + s * (-0.1666665f + s * (0.008331912f + s * -1.9487205e-4f)));
  }

  private static float smallCos(float r) {
    float s = r * r;
    return 1 + s * (-0.49999887f + s * (0.04165578f + s * -0.0013590733f));
  }

  /** Multiplies by the 64 digits of 1/2π that decide the fraction of a turn. */
  private static float reduce(float angle) {
    if (!Float.isFinite(angle)) {
      return Float.NaN;
    }
    long digits = (Float.floatToRawIntBits(angle) & 0x7fffff) | 0x800000;
    int start = 64 + Math.getExponent(angle) - 23;
    int word = start >> 6;
    int shift = start & 63;
    long window =
        (TURNS_PER_RADIAN[word] << shift) | ((TURNS_PER_RADIAN[word + 1] >>> 1) >>> (63 - shift));
    long turn = digits * window;
    float reduced = (float) ((double) turn * (0x1p-63 * Math.PI));
    return angle < 0 ? -reduced : reduced;
  }

  /** The angle of the point (x, y), from −π to π, with IEEE 754's special cases. */
  public static float atan2(float y, float x) {
    return unfold(firstOctant(y, x), y, x);
  }

  /**
   * The half of {@link #atan2} that vectorises: the angle of the point mirrored into the first
   * eighth of a turn.
   */
  public static float firstOctant(float y, float x) {
    return smallAtan(Math.min(Math.abs(x), Math.abs(y)) / Math.max(Math.abs(x), Math.abs(y)));
  }

  /** The other half, which undoes the mirroring without a branch that could be mispredicted. */
  public static float unfold(float firstOctant, float y, float x) {
    float across = Math.abs(x);
    float up = Math.abs(y);
    float angle = firstOctant;
    if (Float.isNaN(angle) && up == across) {
      angle = up == 0 ? 0 : PI / 4;
    }
    int steep = (Float.floatToRawIntBits(across) - Float.floatToRawIntBits(up)) >>> 31;
    int behind = Float.floatToRawIntBits(x) >>> 31;
    angle = steep * (PI / 2) + (1 - 2 * steep) * (angle - steep * (PI_REST / 2));
    angle = behind * PI + (1 - 2 * behind) * (angle - behind * PI_REST);
    return Math.copySign(angle, y);
  }

  private static float smallAtan(float t) {
    float s = t * t;
    float high = -0.07366706f + s * (0.041121863f + s * (-0.015132537f + s * 0.0026222449f));
    return t
        + t
            * s
            * (-0.33332986f
                + s * (0.19990396f + s * (-0.14185975f + s * (0.105739325f + s * high))));
  }
}
