package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.scene.Pen.Cap;
import dev.pathvm.vm.scene.Pen.Join;

/**
 * Outlines what a pen covers along a polyline, to be filled by the non-zero rule.
 *
 * <p>The outline is the sum of a rectangle for each segment and a wedge outside each corner, all
 * wound the same way, so it is right however wide the pen is. Inside a corner the two sides are cut
 * where they cross if both are long enough, and otherwise go by way of the corner itself. Within a
 * curve every join is round; the pen's own join and ends are laid square to the true directions,
 * not the chords'.
 */
final class Stroker {
  private final Polygons out;
  private double radius;
  private Join join = Join.ROUND;

  /** The least cosine of a turn whose mitre is within the limit. */
  private double mitreCos;

  /** The cosine and sine of the angle between points of a round join. */
  private double stepCos;

  private double stepSin;

  Stroker(Polygons out) {
    this.out = out;
  }

  void begin(double newRadius, double tolerance, Join newJoin, double mitreLimit) {
    radius = newRadius;
    join = newJoin;
    mitreCos = newJoin == Join.MITRE ? 2 / (mitreLimit * mitreLimit) - 1 : 2;
    double halfCos = 1 - Math.max(1e-9, Math.min(tolerance / radius, 0.05));

    stepCos = 2 * halfCos * halfCos - 1;
    stepSin = Math.sqrt(1 - stepCos * stepCos);
  }

  /** Strokes a line whose last point repeats its first. If it has no length, the cap shows. */
  void closed(Polyline line, Cap cap) {
    line.dropClosingPoint();
    if (join == Join.ROUND ? line.dropWayBack() : line.size < 3) {
      open(line, line.size == 1 ? cap : join == Join.ROUND ? Cap.ROUND : Cap.FLAT);
      return;
    }
    int last = line.size - 1;
    side(line, last, 0, 1, line.size);
    out.close();
    side(line, 0, last, -1, line.size);
    out.close();
  }

  /** Strokes a line with two ends. One point is a disc or a square, or with flat ends nothing. */
  void open(Polyline line, Cap cap) {
    int last = line.size - 1;
    if (last > 0) {
      end(line, 1, 0, cap);
      side(line, 0, 1, 1, last - 1);
      end(line, last - 1, last, cap);
      side(line, last, last - 1, -1, last - 1);
    } else if (last == 0 && cap != Cap.FLAT) {
      int heading = Polyline.heading(0, true);
      double dx = line.hasHeading(heading) ? line.headings[heading] : 1;
      double dy = line.hasHeading(heading) ? line.headings[heading + 1] : 0;
      cap(line.xs[0], line.ys[0], dy, -dx, cap);
      cap(line.xs[0], line.ys[0], -dy, dx, cap);
    }
    out.close();
  }

  private void end(Polyline line, int from, int to, Cap cap) {
    double x = line.xs[to];
    double y = line.ys[to];
    int heading = Polyline.heading(to, to < from);
    if (cap != Cap.ROUND && line.hasHeading(heading)) {
      int sign = to - from;
      cap(x, y, sign * line.headings[heading + 1], -sign * line.headings[heading], cap);
    } else {
      double inverse = 1 / Angles.length(x - line.xs[from], y - line.ys[from]);
      cap(x, y, (y - line.ys[from]) * inverse, (line.xs[from] - x) * inverse, cap);
    }
  }

  /** Goes round an end, from the unit normal n to its opposite. */
  private void cap(double x, double y, double nx, double ny, Cap cap) {
    if (cap == Cap.ROUND) {
      arc(x, y, nx, ny, -nx, -ny);
    } else {
      offset(x, y, nx, ny);
    }
    if (cap == Cap.SQUARE) {
      offset(x, y, nx - ny, ny + nx);
      offset(x, y, -nx - ny, nx - ny);
    }
    offset(x, y, -nx, -ny);
  }

  /**
   * Follows the left side through {@code corners} points, arriving at {@code at} from {@code
   * before}.
   */
  private void side(Polyline line, int before, int at, int direction, int corners) {
    if (corners == 0) {
      return;
    }
    double[] xs = line.xs;
    double[] ys = line.ys;
    double lengthIn = Angles.length(xs[at] - xs[before], ys[at] - ys[before]);
    double ax = (ys[at] - ys[before]) / lengthIn;
    double ay = (xs[before] - xs[at]) / lengthIn;
    for (int i = 0, here = at; i < corners; i++) {
      int next = here + direction;
      next = next == line.size ? 0 : next < 0 ? line.size - 1 : next;
      double lengthOut = Angles.length(xs[next] - xs[here], ys[next] - ys[here]);
      double inverse = 1 / lengthOut;
      double bx = (ys[next] - ys[here]) * inverse;
      double by = (xs[here] - xs[next]) * inverse;
      double room = Math.min(lengthIn, lengthOut) / 2;
      if (join == Join.ROUND
          || !corner(line, here, direction, isCut(ax * by - ay * bx, ax * bx + ay * by, room))) {
        round(xs[here], ys[here], ax, ay, bx, by, room);
      }
      ax = bx;
      ay = by;
      lengthIn = lengthOut;
      here = next;
    }
  }

  /** Whether this is the inside of a turn, whose sides cross within {@code room} of the corner. */
  private boolean isCut(double sin, double cos, double room) {
    return sin < 0 && radius * -sin < room * (1 + cos);
  }

  /** Turns from the unit normal a to b. */
  private void round(double x, double y, double ax, double ay, double bx, double by, double room) {
    double sin = ax * by - ay * bx;
    double cos = ax * bx + ay * by;
    boolean outside = sin >= 0;
    if (outside ? cos >= stepCos : isCut(sin, cos, room)) {
      double mitre = 1 / (1 + cos);
      offset(x, y, (ax + bx) * mitre, (ay + by) * mitre);
      return;
    }
    if (outside) {
      arc(x, y, ax, ay, bx, by);
    } else {
      offset(x, y, ax, ay);
      out.add(x, y);
    }
    offset(x, y, bx, by);
  }

  /**
   * Makes a mitre or a bevel, and returns true, if the path has a true corner here that needs one.
   */
  private boolean corner(Polyline line, int point, int direction, boolean cut) {
    int in = Polyline.heading(point, direction < 0);
    int on = Polyline.heading(point, direction > 0);
    if (!line.hasHeading(in) || !line.hasHeading(on)) {
      return false;
    }
    double ax = direction * line.headings[in + 1];
    double ay = -direction * line.headings[in];
    double bx = direction * line.headings[on + 1];
    double by = -direction * line.headings[on];
    double cos = ax * bx + ay * by;
    boolean inside = ax * by - ay * bx < 0;
    if (cos >= stepCos || (inside && cut)) {
      return false;
    }
    double x = line.xs[point];
    double y = line.ys[point];
    offset(x, y, ax, ay);
    if (inside) {
      out.add(x, y);
    } else if (cos >= mitreCos && cos > -1) {
      offset(x, y, (ax + bx) / (1 + cos), (ay + by) / (1 + cos));
    }
    offset(x, y, bx, by);
    return true;
  }

  /** Adds the points from the normal a up to, but without, b, at most half a turn on. */
  private void arc(double x, double y, double ax, double ay, double bx, double by) {
    double nx = ax;
    double ny = ay;
    offset(x, y, nx, ny);
    while (nx * bx + ny * by < stepCos) {
      double turned = nx * stepCos - ny * stepSin;
      ny = nx * stepSin + ny * stepCos;
      nx = turned;
      offset(x, y, nx, ny);
    }
  }

  private void offset(double x, double y, double nx, double ny) {
    out.add(x + radius * nx, y + radius * ny);
  }
}
