package dev.pathvm.vm.fmt;

/**
 * The values that a lane can have, apart from NaN, and whether it can be that too. A sum or product
 * of finite values is taken to be finite.
 */
record LaneBounds(double low, double high, boolean nan) {
  /** Stands for any finite value; it is above every float, so that no constant is taken for it. */
  private static final double HUGE = 1e39;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static final LaneBounds FINITE = new LaneBounds(-HUGE, HUGE, false);
  static final LaneBounds ANYTHING = new LaneBounds(-INFINITY, INFINITY, true);

  static LaneBounds of(float value) {
    return Float.isNaN(value) ? ANYTHING : new LaneBounds(value, value, false);
  }

  boolean hasZero() {
    return low <= 0 && high >= 0;
  }

  boolean hasInfinity() {
    return low == -INFINITY || high == INFINITY;
  }

  boolean isInfinity() {
    return low == INFINITY || high == -INFINITY;
  }

  LaneBounds or(LaneBounds b) {
    return equals(b)
        ? this
        : new LaneBounds(Math.min(low, b.low), Math.max(high, b.high), nan || b.nan);
  }

  LaneBounds negated() {
    return new LaneBounds(-high, -low, nan);
  }

  LaneBounds withoutNan() {
    return new LaneBounds(low, high, false);
  }

  LaneBounds squared() {
    return hull(nan, low * low, high * high, hasZero() ? 0 : low * low);
  }

  /** For a value that is known not to be below zero. */
  LaneBounds positive() {
    return new LaneBounds(Math.max(0, low), high, nan);
  }

  LaneBounds plus(LaneBounds b) {
    boolean opposed =
        (high == INFINITY && b.low == -INFINITY) || (low == -INFINITY && b.high == INFINITY);
    return opposed ? ANYTHING : hull(nan || b.nan, low + b.low, high + b.high);
  }

  LaneBounds times(LaneBounds b) {
    if ((hasZero() && b.hasInfinity()) || (hasInfinity() && b.hasZero())) {
      return ANYTHING;
    }
    return hull(nan || b.nan, low * b.low, low * b.high, high * b.low, high * b.high);
  }

  LaneBounds over(LaneBounds b) {
    if ((hasZero() && b.hasZero()) || (hasInfinity() && b.hasInfinity())) {
      return ANYTHING;
    }
    return b.hasZero()
        ? new LaneBounds(-INFINITY, INFINITY, nan || b.nan)
        : hull(nan || b.nan, low / b.low, low / b.high, high / b.low, high / b.high);
  }

  /** A bound that is NaN does nothing, here and in {@link #atMost}. */
  LaneBounds atLeast(LaneBounds b) {
    return new LaneBounds(b.nan ? low : Math.max(low, b.low), Math.max(high, b.high), nan);
  }

  LaneBounds atMost(LaneBounds b) {
    return negated().atLeast(b.negated()).negated();
  }

  /** The angle of a point with this x. */
  LaneBounds angle(LaneBounds y) {
    return new LaneBounds(-4, 4, nan || y.nan);
  }

  /** The length of a point with this x. */
  LaneBounds length(LaneBounds y) {
    return new LaneBounds(0, hasInfinity() || y.hasInfinity() ? INFINITY : HUGE, nan || y.nan);
  }

  LaneBounds sineOrCosine() {
    return new LaneBounds(-1, 1, nan || hasInfinity());
  }

  /** Rounding never changes an order, so bounds that are rounded as the values are still hold. */
  private static LaneBounds hull(boolean nan, double... corners) {
    double low = INFINITY;
    double high = -INFINITY;
    for (double corner : corners) {
      boolean huge = Double.isFinite(corner) && Math.abs(corner) > Float.MAX_VALUE;
      double rounded = huge ? Math.copySign(HUGE, corner) : (float) corner;
      low = Math.min(low, rounded);
      high = Math.max(high, rounded);
    }
    return new LaneBounds(low, high, nan);
  }
}
