package dev.pathvm.runtime.geometry;

/** A line, cubic or arc with its present values, as a function of t from 0 to 1. Reused. */
public final class Segment {
  /** A quadratic is held as the cubic that it equals. */
  public enum Kind {
    LINE,
    CUBIC,
    ARC
  }

  public Kind kind = Kind.LINE;

  /** The start. */
  public double x0;

  public double y0;

  /** A cubic's first control point, or an arc's centre. */
  public double x1;

  public double y1;

  /** A cubic's second control point. */
  public double x2;

  public double y2;

  /** The end. */
  public double x3;

  public double y3;

  /**
   * An arc's axes: its point is centre + radius·(u·cos + v·sin). They are (1, 0) and (0, 1) until
   * it is transformed.
   */
  public double ux;

  public double uy;
  public double vx;
  public double vy;

  /** An arc's first angle and its change. */
  public double angle;

  public double sweep;

  /** An arc's first radius and its change. */
  public double radius;

  public double growth;

  /** The result of {@link #point} or {@link #velocity}. */
  public double x;

  public double y;

  Segment() {}

  void set(Segment s) {
    kind = s.kind;
    x0 = s.x0;
    y0 = s.y0;
    x1 = s.x1;
    y1 = s.y1;
    x2 = s.x2;
    y2 = s.y2;
    x3 = s.x3;
    y3 = s.y3;
    ux = s.ux;
    uy = s.uy;
    vx = s.vx;
    vy = s.vy;
    angle = s.angle;
    sweep = s.sweep;
    radius = s.radius;
    growth = s.growth;
  }

  /** Sets {@link #x} and {@link #y} to a point. */
  public void point(double t) {
    double u = 1 - t;
    if (kind == Kind.CUBIC) {
      x = u * u * (u * x0 + 3 * t * x1) + t * t * (3 * u * x2 + t * x3);
      y = u * u * (u * y0 + 3 * t * y1) + t * t * (3 * u * y2 + t * y3);
    } else if (kind == Kind.ARC) {
      double cos = (radius + t * growth) * Angles.cos(angle + t * sweep);
      double sin = (radius + t * growth) * Angles.sin(angle + t * sweep);
      x = x1 + ux * cos + vx * sin;
      y = y1 + uy * cos + vy * sin;
    } else {
      x = u * x0 + t * x3;
      y = u * y0 + t * y3;
    }
  }

  /** Sets {@link #x} and {@link #y} to the derivative. */
  public void velocity(double t) {
    double u = 1 - t;
    if (kind == Kind.CUBIC) {
      x = 3 * (u * u * (x1 - x0) + 2 * u * t * (x2 - x1) + t * t * (x3 - x2));
      y = 3 * (u * u * (y1 - y0) + 2 * u * t * (y2 - y1) + t * t * (y3 - y2));
    } else if (kind == Kind.ARC) {
      double cos = Angles.cos(angle + t * sweep);
      double sin = Angles.sin(angle + t * sweep);
      double round = (radius + t * growth) * sweep;
      x = ux * (growth * cos - round * sin) + vx * (growth * sin + round * cos);
      y = uy * (growth * cos - round * sin) + vy * (growth * sin + round * cos);
    } else {
      x = x3 - x0;
      y = y3 - y0;
    }
  }

  /**
   * Sets {@link #x} and {@link #y} along the direction at an end. A control point within {@code
   * grain} of the end tells no direction, so the next one does.
   */
  void heading(boolean atEnd, double grain) {
    velocity(atEnd ? 1 : 0);
    if (kind == Kind.CUBIC && Math.abs(x) + Math.abs(y) <= grain) {
      x = atEnd ? x3 - x1 : x2 - x0;
      y = atEnd ? y3 - y1 : y2 - y0;
    }
    if (Math.abs(x) + Math.abs(y) <= grain) {
      x = x3 - x0;
      y = y3 - y0;
    }
  }

  /** Whether it is an arc whose axes are square to each other and equally long. */
  public boolean isRound() {
    return kind == Kind.ARC && ((ux == vy && uy == -vx) || (ux == -vy && uy == vx));
  }

  /** The length between two near values of t, by two-point Gaussian quadrature. */
  double length(double from, double to) {
    double middle = (from + to) / 2;
    double offset = (to - from) * 0.28867513459481287;
    return (speed(middle - offset) + speed(middle + offset)) * (to - from) / 2;
  }

  double speed(double t) {
    if (isRound()) {
      return Angles.length(growth, (radius + t * growth) * sweep) * Angles.length(ux, uy);
    }
    velocity(t);
    return Angles.length(x, y);
  }

  /** A bound on the second derivative: a piece of width w strays bend·w²/8 from its chord. */
  double bend() {
    if (kind == Kind.ARC) {
      return Math.abs(sweep)
          * (growth == 0 ? Math.abs(radius * sweep) : Angles.length(reach() * sweep, 2 * growth))
          * stretch();
    }
    double ax = x0 - 2 * x1 + x2;
    double ay = y0 - 2 * y1 + y2;
    double bx = x1 - 2 * x2 + x3;
    double by = y1 - 2 * y2 + y3;
    return 6 * Math.sqrt(Math.max(ax * ax + ay * ay, bx * bx + by * by));
  }

  /** Roughly the angle through which the direction turns. */
  double turning() {
    return kind == Kind.ARC
        ? Math.abs(sweep)
        : corner(x1 - x0, y1 - y0, x2 - x1, y2 - y1)
            + corner(x2 - x1, y2 - y1, x3 - x2, y3 - y2)
            + corner(x1 - x0, y1 - y0, x3 - x2, y3 - y2) / 4;
  }

  private static double corner(double ax, double ay, double bx, double by) {
    return Math.abs(Angles.atan2(ax * by - ay * bx, ax * bx + ay * by));
  }

  /** An arc's greatest radius. */
  double reach() {
    return growth == 0 ? Math.abs(radius) : Math.max(Math.abs(radius), Math.abs(radius + growth));
  }

  /** The most that an arc's axes lengthen a radius. */
  double stretch() {
    if (uy == 0 && vx == 0 && ux == vy) {
      return Math.abs(ux);
    }
    return (Angles.length(ux + vy, uy - vx) + Angles.length(ux - vy, uy + vx)) / 2;
  }

  /** Grows a box to hold the segment, and perhaps more. */
  void bound(Box box) {
    box.add(x0, y0);
    box.add(x3, y3);
    if (kind == Kind.CUBIC) {
      box.add(x1, y1);
      box.add(x2, y2);
    } else if (kind == Kind.ARC) {
      double across = reach() * (Math.abs(ux) + Math.abs(vx));
      double down = reach() * (Math.abs(uy) + Math.abs(vy));
      box.add(x1 - across, y1 - down);
      box.add(x1 + across, y1 + down);
    }
  }

  void transform(Affine m) {
    double t = m.x(x0, y0);
    y0 = m.y(x0, y0);
    x0 = t;
    t = m.x(x1, y1);
    y1 = m.y(x1, y1);
    x1 = t;
    t = m.x(x2, y2);
    y2 = m.y(x2, y2);
    x2 = t;
    t = m.x(x3, y3);
    y3 = m.y(x3, y3);
    x3 = t;
    if (kind == Kind.ARC) {
      t = m.xx * ux + m.xy * uy;
      uy = m.yx * ux + m.yy * uy;
      ux = t;
      t = m.xx * vx + m.xy * vy;
      vy = m.yx * vx + m.yy * vy;
      vx = t;
    }
  }

  /** Becomes the part of another segment between two values of t. */
  void setPart(Segment whole, double from, double to) {
    set(whole);
    whole.point(from);
    x0 = whole.x;
    y0 = whole.y;
    whole.point(to);
    x3 = whole.x;
    y3 = whole.y;
    if (kind == Kind.ARC) {
      angle += from * sweep;
      radius += from * growth;
      sweep *= to - from;
      growth *= to - from;
    } else if (kind == Kind.CUBIC) {
      whole.velocity(from);
      x1 = x0 + whole.x * (to - from) / 3;
      y1 = y0 + whole.y * (to - from) / 3;
      whole.velocity(to);
      x2 = x3 - whole.x * (to - from) / 3;
      y2 = y3 - whole.y * (to - from) / 3;
    }
  }
}
