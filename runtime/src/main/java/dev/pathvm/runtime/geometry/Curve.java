package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.code.Trig;

/** One step of a path with its present values, as a function of t from 0 to 1. Reused. */
public final class Curve {
  public Step.Kind kind = Step.Kind.LINE;

  /**
   * The control points; a line or quadratic repeats its last. For an arc, x0 and y0 are the centre.
   */
  public double x0;

  public double y0;
  public double x1;
  public double y1;
  public double x2;
  public double y2;
  public double x3;
  public double y3;

  /** An arc's first angle and its change, clockwise on screen. */
  public double angle;

  public double sweep;

  /** An arc's first radius and its change. */
  public double radius;

  public double growth;

  /** The point found by {@link #moveTo}. */
  public double x;

  public double y;

  /** Creates a curve to be loaded. */
  public Curve() {}

  public void load(Scene scene, int step, float[] values) {
    kind = scene.kinds[step];
    int[] slots = scene.stepSlots;
    x0 = values[slots[4 * step]];
    y0 = values[slots[4 * step] + 1];
    x1 = values[slots[4 * step + 1]];
    y1 = values[slots[4 * step + 1] + 1];
    x2 = values[slots[4 * step + 2]];
    y2 = values[slots[4 * step + 2] + 1];
    x3 = values[slots[4 * step + 3]];
    y3 = values[slots[4 * step + 3] + 1];
    if (kind != Step.Kind.ARC) {
      return;
    }
    if (scene.layout == Layout.ONE) {
      angle = Trig.near((float) x1);
      sweep = y1 - x1;
      radius = x2;
      growth = y2 - x2;
    } else {
      angle = Angles.atan2(y0 - y1, x0 - x1);
      sweep = -x2;
      radius = Angles.length(x0 - x1, y0 - y1);
      growth = y2;
      x0 = x1;
      y0 = y1;
    }
  }

  public boolean isFinite() {
    double sum = x0 + y0 + x1 + y1 + x2 + y2 + x3 + y3;
    return Double.isFinite(kind == Step.Kind.ARC ? sum + radius : sum);
  }

  /** Grows a box to hold the curve, and perhaps more. */
  public void bound(Box box) {
    if (kind == Step.Kind.ARC) {
      double reach = reach();
      box.add(x0 - reach, y0 - reach);
      box.add(x0 + reach, y0 + reach);
    } else {
      box.add(x0, y0);
      box.add(x1, y1);
      if (kind != Step.Kind.LINE) {
        box.add(x2, y2);
        box.add(x3, y3);
      }
    }
  }

  /** Sets {@link #x} and {@link #y}. */
  public void moveTo(double t) {
    double u = 1 - t;
    if (kind == Step.Kind.QUADRATIC) {
      x = u * (u * x0 + 2 * t * x1) + t * t * x2;
      y = u * (u * y0 + 2 * t * y1) + t * t * y2;
    } else if (kind == Step.Kind.CUBIC) {
      x = u * u * (u * x0 + 3 * t * x1) + t * t * (3 * u * x2 + t * x3);
      y = u * u * (u * y0 + 3 * t * y1) + t * t * (3 * u * y2 + t * y3);
    } else if (kind == Step.Kind.ARC) {
      x = x0 + (radius + t * growth) * Angles.cos(angle + t * sweep);
      y = y0 + (radius + t * growth) * Angles.sin(angle + t * sweep);
    } else {
      x = u * x0 + t * x1;
      y = u * y0 + t * y1;
    }
  }

  /** The length between two near values of t, by two-point Gaussian quadrature. */
  double length(double from, double to) {
    double middle = (from + to) / 2;
    double offset = (to - from) * 0.28867513459481287;
    return (speed(middle - offset) + speed(middle + offset)) * (to - from) / 2;
  }

  private double speed(double t) {
    double u = 1 - t;
    return switch (kind) {
      case LINE -> Angles.length(x1 - x0, y1 - y0);
      case QUADRATIC ->
          2 * Angles.length(u * (x1 - x0) + t * (x2 - x1), u * (y1 - y0) + t * (y2 - y1));
      case CUBIC ->
          3
              * Angles.length(
                  u * u * (x1 - x0) + 2 * u * t * (x2 - x1) + t * t * (x3 - x2),
                  u * u * (y1 - y0) + 2 * u * t * (y2 - y1) + t * t * (y3 - y2));
      case ARC -> Angles.length(growth, (radius + t * growth) * sweep);
    };
  }

  /** A bound on the second derivative: a piece of width w strays bend·w²/8 from its chord. */
  double bend() {
    if (kind == Step.Kind.ARC) {
      return Math.abs(sweep) * Angles.length(reach() * sweep, 2 * growth);
    }
    double first = Angles.length(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2);
    return kind == Step.Kind.QUADRATIC
        ? 2 * first
        : 6 * Math.max(first, Angles.length(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3));
  }

  /** Roughly the angle through which the direction turns. */
  double turning() {
    return kind == Step.Kind.ARC
        ? Math.abs(sweep)
        : corner(x1 - x0, y1 - y0, x2 - x1, y2 - y1) + corner(x2 - x1, y2 - y1, x3 - x2, y3 - y2);
  }

  private static double corner(double ax, double ay, double bx, double by) {
    return Math.abs(Angles.atan2(ax * by - ay * bx, ax * bx + ay * by));
  }

  /** An arc's greatest distance from its centre. */
  public double reach() {
    return Math.max(Math.abs(radius), Math.abs(radius + growth));
  }
}
