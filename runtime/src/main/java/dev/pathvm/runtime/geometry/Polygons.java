package dev.pathvm.runtime.geometry;

import java.util.Arrays;

/** Closed loops of points, in buffers that are reused. */
public final class Polygons {
  /** Holds all the points. */
  public final Box bounds = new Box();

  /** x and y of each point in turn. */
  public double[] xy = new double[0];

  /** For each loop, the number of points up to its end. */
  public int[] ends = new int[0];

  public int points;
  public int loops;

  /** The share of the inside that is painted: below 1 for dashes too fine to tell apart. */
  public double density = 1;

  /** Whether the inside is by the even-odd rule, rather than the non-zero one. */
  public boolean evenOdd;

  private final Work work;

  /** Whether {@link #convex} is up to date. An outline that is kept is asked in every frame. */
  private boolean examined;

  private boolean convex;

  /** Creates an empty set that charges its growth to {@code work}. */
  public Polygons(Work work) {
    this.work = work;
  }

  public void clear() {
    points = 0;
    loops = 0;
    density = 1;
    evenOdd = false;
    examined = false;
    bounds.clear();
  }

  public void add(double x, double y) {
    if (2 * points == xy.length) {
      xy = Arrays.copyOf(xy, 2 * work.room(points + 1));
    }
    xy[2 * points] = x;
    xy[2 * points + 1] = y;
    points++;
  }

  /**
   * Ends a loop. One with too few points to have an inside, or one that is not finite, is dropped.
   */
  public void close() {
    int start = start(loops);
    double sum = 0;
    double left = bounds.left;
    double top = bounds.top;
    double right = bounds.right;
    double bottom = bounds.bottom;
    for (int i = 2 * start; i != 2 * points; i += 2) {
      double x = xy[i];
      double y = xy[i + 1];
      sum += x + y;
      left = x < left ? x : left;
      right = x > right ? x : right;
      top = y < top ? y : top;
      bottom = y > bottom ? y : bottom;
    }
    if (points - start < 3 || !Double.isFinite(sum)) {
      points = start;
      return;
    }
    work.spend((long) Work.POINT * (points - start));
    work.room(points);
    bounds.set(left, top, right, bottom);
    if (loops == ends.length) {
      ends = Arrays.copyOf(ends, 2 * loops + 4);
    }
    ends[loops++] = points;
    examined = false;
  }

  /** Adds a whole loop. */
  void addLoop(double[] xs, double[] ys, int count) {
    if (2 * (points + count) > xy.length) {
      xy = Arrays.copyOf(xy, 2 * work.room(points + count));
    }
    double[] to = xy;
    for (int i = 0, at = 2 * points; i != count; i++, at += 2) {
      to[at] = xs[i];
      to[at + 1] = ys[i];
    }
    points += count;
    close();
  }

  /** Becomes a rectangle. */
  public Polygons set(Box box) {
    clear();
    add(box.left, box.top);
    add(box.right, box.top);
    add(box.right, box.bottom);
    add(box.left, box.bottom);
    close();
    return this;
  }

  /** The index of a loop's first point. */
  public int start(int loop) {
    return loop == 0 ? 0 : ends[loop - 1];
  }

  /** Whether {@link #copy} would allocate nothing. */
  public boolean hasRoomFor(Polygons other) {
    return 2 * other.points <= xy.length && other.loops <= ends.length;
  }

  public void copy(Polygons other) {
    if (!hasRoomFor(other)) {
      xy = new double[4 * other.points];
      ends = new int[2 * other.loops];
    }
    System.arraycopy(other.xy, 0, xy, 0, 2 * other.points);
    System.arraycopy(other.ends, 0, ends, 0, other.loops);
    points = other.points;
    loops = other.loops;
    density = other.density;
    evenOdd = other.evenOdd;
    examined = false;
    bounds.set(other.bounds);
  }

  /** Whether a point is inside. */
  public boolean contains(double x, double y) {
    int winding = 0;
    for (int loop = 0; loop < loops; loop++) {
      for (int b = start(loop), a = ends[loop] - 1; b < ends[loop]; a = b++) {
        double ay = xy[2 * a + 1] - y;
        double by = xy[2 * b + 1] - y;
        if ((ay <= 0) != (by <= 0)) {
          double side = (xy[2 * a] - x) * by - (xy[2 * b] - x) * ay;
          winding += ay <= 0 ? (side > 0 ? 1 : 0) : (side < 0 ? -1 : 0);
        }
      }
    }
    return (evenOdd ? winding & 1 : winding) != 0;
  }

  /** Whether this is one loop that turns one way, once. */
  public boolean isConvex() {
    if (!examined) {
      convex = loops == 1 && turnsOnce();
      examined = true;
    }
    return convex;
  }

  private boolean turnsOnce() {
    double least = 0;
    double most = 0;
    int reversals = 0;
    int last = 2 * points - 2;
    double x = xy[last];
    double y = xy[last + 1];
    double ax = x - xy[last - 2];
    double ay = y - xy[last - 1];
    for (int i = 0; i <= last; i += 2) {
      double bx = xy[i] - x;
      double by = xy[i + 1] - y;
      double cross = ax * by - ay * bx;
      least = cross < least ? cross : least;
      most = cross > most ? cross : most;
      if ((least < 0 && most > 0) || (!(Math.abs(cross) > 0) && !(ax * bx + ay * by > 0))) {
        return false;
      }
      reversals += (ay > 0) != (by > 0) ? 1 : 0;
      x = xy[i];
      y = xy[i + 1];
      ax = bx;
      ay = by;
    }
    return reversals <= 2;
  }
}
