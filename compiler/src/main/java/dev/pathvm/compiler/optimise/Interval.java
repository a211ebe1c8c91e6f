package dev.pathvm.compiler.optimise;

import dev.pathvm.vm.code.Lanes;
import dev.pathvm.vm.code.Trig;

/**
 * What is known of a node's value, whatever the parameters. Rounding never reverses an order, so
 * float arithmetic on the ends of the operands' intervals gives the ends of the result's.
 *
 * @param low no value but NaN is below this
 * @param high no value is above this
 * @param least no value but zero is nearer to zero than this
 * @param nan whether it can be NaN
 * @param negativeZero whether it can be −0
 */
public record Interval(float low, float high, float least, boolean nan, boolean negativeZero) {
  public static final Interval ANY =
      new Interval(Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY, 0, true, true);

  /** What sliders and sweeps give: a moderate size, and neither NaN nor −0. */
  public static final Interval ORDINARY = new Interval(-16384, 16384, 0x1p-60f, false, false);

  private static final Interval FLAG = new Interval(0, 1, 1, false, false);

  public static Interval of(float value) {
    return Float.isNaN(value)
        ? ANY
        : new Interval(
            value,
            value,
            Math.abs(value),
            false,
            Float.floatToRawIntBits(value) == Integer.MIN_VALUE);
  }

  /** Whether {@code value} is within {@link #ORDINARY}. */
  public static boolean isOrdinary(float value) {
    float size = Math.abs(value);
    return (size <= ORDINARY.high && size >= ORDINARY.least) || Float.floatToRawIntBits(value) == 0;
  }

  public static Interval of(LaneOp op, Interval a, Interval b) {
    return switch (op) {
      case RAISE -> a.either(b, b.nan ? a.low : Math.max(a.low, b.low), Math.max(a.high, b.high));
      case LOWER -> a.either(b, Math.min(a.low, b.low), b.nan ? a.high : Math.min(a.high, b.high));
      case LESS -> FLAG;
      case SIN, COS -> new Interval(-1.001f, 1.001f, 0, !a.isFinite(), true);
      case ATAN2 -> new Interval(-3.15f, 3.15f, 0, a.nan || b.nan, true);
      case SQRT ->
          new Interval(0, Lanes.sqrt(Math.max(a.high, 0)), 0, a.nan || a.low < 0, a.negativeZero);
      default -> a.isFinite() && b.isFinite() ? arithmetic(op, a, b) : ANY;
    };
  }

  private static Interval arithmetic(LaneOp op, Interval a, Interval b) {
    if (op == LaneOp.DIVIDE && b.reachesZero()) {
      return ANY;
    }
    float p = op.apply(a.low, b.low);
    float q = op.apply(a.low, b.high);
    float r = op.apply(a.high, b.low);
    float s = op.apply(a.high, b.high);
    float least =
        switch (op) {
          case MULTIPLY -> a.least * b.least;
          case DIVIDE -> a.least / Math.max(-b.low, b.high);
          default -> leastOfSum(a, b);
        };
    boolean negativeZero =
        switch (op) {
          case ADD -> a.negativeZero && b.negativeZero;
          case SUBTRACT -> a.negativeZero;
          default ->
              (a.isSigned() || b.isSigned())
                  && (least == 0
                      || a.negativeZero
                      || b.negativeZero
                      || (a.reachesZero() && b.low < 0)
                      || (b.reachesZero() && a.low < 0));
        };
    return new Interval(
        Math.min(Math.min(p, q), Math.min(r, s)),
        Math.max(Math.max(p, q), Math.max(r, s)),
        least,
        false,
        negativeZero);
  }

  /**
   * Two floats cancel only if they are within a factor of two, and then leave a multiple of the
   * smaller one's last place, which is more than 2⁻²⁵ of the larger.
   */
  private static float leastOfSum(Interval a, Interval b) {
    float least = Math.max(a.least, b.least) * 0x1p-26f;
    least = a.reachesZero() ? Math.min(least, b.least) : least;
    return b.reachesZero() ? Math.min(least, a.least) : least;
  }

  private Interval either(Interval other, float newLow, float newHigh) {
    return new Interval(
        newLow, newHigh, Math.min(least, other.least), nan, negativeZero || other.negativeZero);
  }

  public boolean isFinite() {
    return !nan && Float.isFinite(low) && Float.isFinite(high);
  }

  /** Whether sine and cosine can skip the reduction of huge angles. */
  public boolean isNear() {
    return low >= -Trig.NEAR && high <= Trig.NEAR;
  }

  public boolean reachesZero() {
    return low <= 0 && high >= 0;
  }

  /** Whether the sign bit can be set. */
  public boolean isSigned() {
    return low < 0 || negativeZero;
  }
}
