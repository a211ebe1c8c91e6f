package dev.pathvm.runtime.geometry;

/**
 * Outlines the points within a radius of a polyline, to be filled by the non-zero rule.
 *
 * <p>The outline is the sum of a rectangle for each segment and a wedge outside each corner, all
 * wound the same way, so it is right however wide the pen is. Inside a corner the two sides are cut
 * where they cross if both are long enough, and otherwise go by way of the corner itself.
 */
final class OldStroker {
  private final Polygons out;
  private double radius;

  /** The cosine and sine of the angle between points of a round join. */
  private double stepCos;

  private double stepSin;

  OldStroker(Polygons out) {
    this.out = out;
  }

  void begin(double newRadius, double tolerance) {
    radius = newRadius;
    double halfCos = 1 - Math.max(1e-9, Math.min(tolerance / radius, 0.05));
    stepCos = 2 * halfCos * halfCos - 1;
    stepSin = Math.sqrt(1 - stepCos * stepCos);
  }

  /** Strokes a loop of three or more points. */
  void closed(OldPolyline line) {
    int last = line.size - 1;
    side(line, last, 0, 1, line.size);
    out.close();
    side(line, 0, last, -1, line.size);
    out.close();
  }

  /** Strokes a line with round or square ends. One point with round ends is a disc. */
  void open(OldPolyline line, boolean round) {
    int last = line.size - 1;
    if (last > 0) {
      end(line, 1, 0, round);
      side(line, 0, 1, 1, last - 1);
      end(line, last - 1, last, round);
      side(line, last, last - 1, -1, last - 1);
    } else if (last == 0 && round) {
      arc(line.xs[0], line.ys[0], 1, 0, -1, 0);
      arc(line.xs[0], line.ys[0], -1, 0, 1, 0);
    }
    out.close();
  }

  private void end(OldPolyline line, int from, int to, boolean round) {
    double x = line.xs[to];
    double y = line.ys[to];
    double length = Angles.length(x - line.xs[from], y - line.ys[from]);
    double nx = (y - line.ys[from]) / length;
    double ny = (line.xs[from] - x) / length;
    if (round) {
      arc(x, y, nx, ny, -nx, -ny);
    } else {
      offset(x, y, nx, ny);
    }
    offset(x, y, -nx, -ny);
  }

  /**
   * Follows the left side through {@code corners} points, arriving at {@code at} from {@code
   * before}.
   */
  private void side(OldPolyline line, int before, int at, int direction, int corners) {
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
      join(xs[here], ys[here], ax, ay, bx, by, Math.min(lengthIn, lengthOut) / 2);
      ax = bx;
      ay = by;
      lengthIn = lengthOut;
      here = next;
    }
  }

  /** Turns from the unit normal a to b. The inside may be cut back by up to {@code room}. */
  private void join(double x, double y, double ax, double ay, double bx, double by, double room) {
    double sin = ax * by - ay * bx;
    double cos = ax * bx + ay * by;
    boolean outside = sin >= 0;
    if (outside ? cos >= stepCos : radius * -sin < room * Math.min(1, 1 + cos)) {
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
