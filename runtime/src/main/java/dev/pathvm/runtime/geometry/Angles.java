package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.code.Trig;

/** Double-precision trigonometry that allocates nothing and is the same on every JVM. */
public final class Angles {
  public static final double TURN = 2 * Math.PI;

  private Angles() {}

  /** Within about 1e-16 times the greater of 1 and the angle. */
  public static double sin(double angle) {
    return wave(angle, 0);
  }

  /** Within about 1e-16 times the greater of 1 and the angle. */
  public static double cos(double angle) {
    return wave(angle, 0.5);
  }

  public static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** The direction of (x, y), with one step of Newton's method from the float result. */
  public static double atan2(double y, double x) {
    double size = length(x, y);
    if (size == 0) {
      return 0;
    }
    double rough = Trig.atan2((float) (y / size), (float) (x / size));
    return rough + (y * cos(rough) - x * sin(rough)) / size;
  }

  /** Taylor's series for the sine of an angle and some half turns. */
  private static double wave(double angle, double shift) {
    double halves = angle * (1 / Math.PI) + shift;
    double whole = Math.rint(halves);
    double r = (halves - whole) * Math.PI;
    double s = r * r;
    double q = s * s;
    double low = 1 + s * (-1 / 6.0) + q * (1 / 120.0 + s * (-1 / 5040.0));
    double middle =
        1 / 362880.0 + s * (-1 / 39916800.0) + q * (1 / 6227020800.0 + s * (-1 / 1307674368000.0));
    double high = 1 / 355687428096000.0 + s * (-1 / 121645100408832000.0);
    double sine = r * (low + q * q * (middle + q * q * high));
    return ((long) whole & 1) == 0 ? sine : -sine;
  }
}
