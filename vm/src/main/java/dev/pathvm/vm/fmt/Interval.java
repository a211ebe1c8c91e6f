package dev.pathvm.vm.fmt;

/**
 * The values that a lane can have, apart from NaN, and whether it can be that too. A sum or product
 * of finite values is taken to be finite.
 */
record Interval(double low, double high, boolean nan) {
  /** Stands for any finite value; it is above every float, so that no constant is taken for it. */
  private static final double HUGE = 1e39;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static final Interval FINITE = new Interval(-HUGE, HUGE, false);
  static final Interval ANYTHING = new Interval(-INFINITY, INFINITY, true);

  static Interval of(float value) {
    return Float.isNaN(value) ? ANYTHING : new Interval(value, value, false);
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

  Interval or(Interval b) {
    return equals(b)
        ? this
        : new Interval(Math.min(low, b.low), Math.max(high, b.high), nan || b.nan);
  }

  Interval negated() {
    return new Interval(-high, -low, nan);
  }

  Interval withoutNan() {
    return new Interval(low, high, false);
  }

  Interval squared() {
    return hull(nan, low * low, high * high, hasZero() ? 0 : low * low);
  }

  /** For a value that is known not to be below zero. */
  Interval positive() {
    return new Interval(Math.max(0, low), high, nan);
  }

  Interval plus(Interval b) {
    boolean opposed =
        (high == INFINITY && b.low == -INFINITY) || (low == -INFINITY && b.high == INFINITY);
    return opposed ? ANYTHING : hull(nan || b.nan, low + b.low, high + b.high);
  }

  Interval times(Interval b) {
    if ((hasZero() && b.hasInfinity()) || (hasInfinity() && b.hasZero())) {
      return ANYTHING;
    }
    return hull(nan || b.nan, low * b.low, low * b.high, high * b.low, high * b.high);
  }

  Interval over(Interval b) {
    if ((hasZero() && b.hasZero()) || (hasInfinity() && b.hasInfinity())) {
      return ANYTHING;
    }
    return b.hasZero()
        ? new Interval(-INFINITY, INFINITY, nan || b.nan)
        : hull(nan || b.nan, low / b.low, low / b.high, high / b.low, high / b.high);
  }

  /** A bound that is NaN does nothing, here and in {@link #atMost}. */
  Interval atLeast(Interval b) {
    return new Interval(b.nan ? low : Math.max(low, b.low), Math.max(high, b.high), nan);
  }

  Interval atMost(Interval b) {
    return negated().atLeast(b.negated()).negated();
  }

  /** The angle of a point with this x. */
  Interval angle(Interval y) {
    return new Interval(-4, 4, nan || y.nan);
  }

  /** The length of a point with this x. */
  Interval length(Interval y) {
    return new Interval(0, hasInfinity() || y.hasInfinity() ? INFINITY : HUGE, nan || y.nan);
  }

  Interval sineOrCosine() {
    return new Interval(-1, 1, nan || hasInfinity());
  }

  /** Rounding never changes an order, so bounds that are rounded as the values are still hold. */
  private static Interval hull(boolean nan, double... corners) {
    double low = INFINITY;
    double high = -INFINITY;
    for (double corner : corners) {
      boolean huge = Double.isFinite(corner) && Math.abs(corner) > Float.MAX_VALUE;
      double rounded = huge ? Math.copySign(HUGE, corner) : (float) corner;
      low = Math.min(low, rounded);
      high = Math.max(high, rounded);
    }
    return new Interval(low, high, nan);
  }
}
