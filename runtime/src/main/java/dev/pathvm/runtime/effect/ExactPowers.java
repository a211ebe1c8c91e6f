package dev.pathvm.runtime.effect;

/**
 * Powers that allocate nothing, and are the same on every JVM, which {@link Math#pow} does not
 * promise.
 */
final class ExactPowers {
  private static final double LN_2 = 0.6931471805599453;

  private ExactPowers() {}

  /** A base from 0 to about 1, to any power, within 1e-9 of its size. */
  static double pow(double base, double exponent) {
    if (exponent == 0 || exponent == 1 || base == 0) {
      return exponent == 0 ? 1 : exponent == 1 || exponent > 0 ? base : Double.POSITIVE_INFINITY;
    }
    int twos = Math.getExponent(base);
    double fraction = Math.scalb(base, -twos);
    // ln f = 2·artanh((f − 1)/(f + 1)).
    double z = (fraction - 1) / (fraction + 1);
    double series = 0;
    for (int k = 21; k > 0; k -= 2) {
      series = series * z * z + 1.0 / k;
    }
    double log = Math.max(-1000, Math.min(1000, exponent * (twos + 2 * z * series / LN_2)));
    double whole = Math.rint(log);
    double power = 1;
    for (int k = 12; k > 0; k--) {
      power = 1 + power * (log - whole) * LN_2 / k;
    }
    return Math.scalb(power, (int) whole);
  }
}
