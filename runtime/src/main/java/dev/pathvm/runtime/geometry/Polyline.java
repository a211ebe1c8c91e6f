package dev.pathvm.runtime.geometry;

import java.util.Arrays;

/** Points along one contour, no two neighbours at the same place, in buffers that are reused. */
final class Polyline {
  double[] xs = new double[0];
  double[] ys = new double[0];

  /** The length of the true path up to each point. Kept only for dashes. */
  double[] along = new double[0];

  /**
   * For each point, the true direction that arrives and the one that leaves, as unit vectors. They
   * are kept only for pens that are not round, and are zero within a curve.
   */
  double[] headings = new double[0];

  int size;

  private final Work work;
  private double grain;
  private boolean headed;

  Polyline(Work work) {
    this.work = work;
  }

  /**
   * Empties the line. Points within {@code newGrain} of the last will be dropped: where an arc
   * meets a line, rounding leaves a tiny step in any direction, which would show as a corner.
   */
  void clear(double newGrain, boolean withHeadings) {
    size = 0;
    grain = newGrain;
    headed = withHeadings;
  }

  void add(double x, double y, double distance) {
    if (size > 0 && isAt(size - 1, x, y)) {
      return;
    }
    if (size == xs.length) {
      grow();
    }
    if (headed) {
      Arrays.fill(headings, 4 * size, 4 * size + 4, 0);
    }
    xs[size] = x;
    ys[size] = y;
    along[size++] = distance;
  }

  private void grow() {
    int room = work.room(size + 1);
    xs = Arrays.copyOf(xs, room);
    ys = Arrays.copyOf(ys, room);
    along = Arrays.copyOf(along, room);
    headings = Arrays.copyOf(headings, 4 * room);
  }

  boolean isHeaded() {
    return headed;
  }

  /** The index in {@link #headings} of the x that arrives at a point, or leaves it. */
  static int heading(int point, boolean leaving) {
    return 4 * point + (leaving ? 2 : 0);
  }

  boolean hasHeading(int index) {
    return headed && (headings[index] != 0 || headings[index + 1] != 0);
  }

  void setHeading(int index, double dx, double dy) {
    double length = Angles.length(dx, dy);
    if (headed && length > 0) {
      headings[index] = dx / length;
      headings[index + 1] = dy / length;
    }
  }

  void copyHeading(int index, Polyline from, int fromIndex) {
    if (headed) {
      headings[index] = from.headings[fromIndex];
      headings[index + 1] = from.headings[fromIndex + 1];
    }
  }

  /** Adds the points of a line that starts where this one ends. */
  void append(Polyline other) {
    for (int i = 0; i < other.size; i++) {
      int before = size;
      add(other.xs[i], other.ys[i], 0);
      if (size > before) {
        copyHeading(heading(size - 1, false), other, heading(i, false));
      }
      copyHeading(heading(size - 1, true), other, heading(i, true));
    }
  }

  boolean isAt(int index, double x, double y) {
    return Math.abs(x - xs[index]) + Math.abs(y - ys[index]) <= grain;
  }

  /** Drops a last point that repeats the first. */
  void dropClosingPoint() {
    while (size > 1 && isAt(0, xs[size - 1], ys[size - 1])) {
      copyHeading(heading(0, false), this, heading(--size, false));
    }
  }

  /**
   * If the loop goes out and comes back the same way, keeps the way out and returns true. Stroked
   * twice, its edges would be covered twice, and look jagged.
   */
  boolean dropWayBack() {
    if (size > 2 && straighten()) {
      return true;
    }
    if (size % 2 != 0) {
      return size == 1;
    }
    for (int i = 1; i < size / 2; i++) {
      if (!isAt(i, xs[size - i], ys[size - i])) {
        return false;
      }
    }
    size = Math.min(size, size / 2 + 1);
    return true;
  }

  /** If all points lie on one line, keeps the two outermost and returns true. */
  private boolean straighten() {
    double dx = xs[1] - xs[0];
    double dy = ys[1] - ys[0];
    int least = 0;
    int most = 0;
    for (int i = 1; i < size; i++) {
      if (Math.abs((xs[i] - xs[0]) * dy - (ys[i] - ys[0]) * dx) > grain * Angles.length(dx, dy)) {
        return false;
      }
      least = (xs[i] - xs[least]) * dx + (ys[i] - ys[least]) * dy < 0 ? i : least;
      most = (xs[i] - xs[most]) * dx + (ys[i] - ys[most]) * dy > 0 ? i : most;
    }
    double x = xs[most];
    double y = ys[most];
    xs[0] = xs[least];
    ys[0] = ys[least];
    xs[1] = x;
    ys[1] = y;
    size = 2;
    return true;
  }
}
