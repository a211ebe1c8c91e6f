package dev.pathvm.formats.svg.value;

import dev.pathvm.vm.scene.Command;

/**
 * One step of a path. Each has four points, as a cubic does: a line's controls lie on its ends, and
 * a quadratic has its one control twice.
 *
 * @param vertex whether the author put a point at its end, which is not so inside an arc
 */
public record PathCommand(
    Command.Verb verb,
    double x0,
    double y0,
    double x1,
    double y1,
    double x2,
    double y2,
    double x3,
    double y3,
    boolean vertex) {
  /** The x at a parameter from 0 to 1. */
  public double x(double t) {
    return at(x0, x1, x2, x3, t);
  }

  public double y(double t) {
    return at(y0, y1, y2, y3, t);
  }

  private double at(double p0, double p1, double p2, double p3, double t) {
    double s = 1 - t;
    return switch (verb) {
      case CUBIC -> s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3);
      case QUADRATIC -> s * s * p0 + 2 * s * t * p1 + t * t * p3;
      default -> s * p0 + t * p3;
    };
  }

  public boolean isCurve() {
    return verb == Command.Verb.CUBIC || verb == Command.Verb.QUADRATIC;
  }

  /** In degrees, or NaN if it has no length. */
  public double startDirection() {
    return direction(x1 - x0, y1 - y0, x2 - x0, y2 - y0);
  }

  public double endDirection() {
    return direction(x3 - x2, y3 - y2, x3 - x1, y3 - y1);
  }

  private double direction(double x, double y, double nextX, double nextY) {
    double[] tries = {x, y, nextX, nextY, x3 - x0, y3 - y0};
    for (int i = 0; i < tries.length; i += 2) {
      if (tries[i] != 0 || tries[i + 1] != 0) {
        return Math.toDegrees(StrictMath.atan2(tries[i + 1], tries[i]));
      }
    }
    return Double.NaN;
  }

  /** The tight box around it and {@code others}. */
  Bounds extend(Bounds others) {
    Bounds box = others.with(x0, y0).with(x3, y3);
    return isCurve() ? withTurns(withTurns(box, x0, x1, x2, x3), y0, y1, y2, y3) : box;
  }

  /** Adds the points where one coordinate's derivative, a·t² + b·t + c, is zero. */
  private Bounds withTurns(Bounds box, double p0, double p1, double p2, double p3) {
    boolean cubic = verb == Command.Verb.CUBIC;
    double a = cubic ? p3 - p0 + 3 * (p1 - p2) : 0;
    double b = cubic ? 2 * (p0 - 2 * p1 + p2) : p0 - 2 * p1 + p3;
    double c = p1 - p0;
    // This form of the roots does not cancel, and gives the one root where a is zero.
    double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
    return withPoint(withPoint(box, q / a), c / q);
  }

  private Bounds withPoint(Bounds box, double t) {
    return t > 0 && t < 1 ? box.with(x(t), y(t)) : box;
  }
}
