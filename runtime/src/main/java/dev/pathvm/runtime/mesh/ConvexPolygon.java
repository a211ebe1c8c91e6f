package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import java.util.Arrays;

/** A convex polygon, in a buffer that is reused. */
public final class ConvexPolygon {
  /** x and y of each corner in turn. */
  public double[] xy = new double[16];

  public int size;

  /** Creates an empty polygon. */
  public ConvexPolygon() {}

  /** Adds a corner, unless it repeats the last. */
  public void add(double x, double y) {
    if (size > 0 && xy[2 * size - 2] == x && xy[2 * size - 1] == y) {
      return;
    }
    if (2 * size == xy.length) {
      xy = Arrays.copyOf(xy, 4 * size);
    }
    xy[2 * size] = x;
    xy[2 * size++ + 1] = y;
  }

  /** Drops a last corner that repeats the first, and returns whether an area can remain. */
  public boolean finish() {
    if (size > 1 && xy[0] == xy[2 * size - 2] && xy[1] == xy[2 * size - 1]) {
      size--;
    }
    return size > 2;
  }

  /** Becomes the part of {@code whole} where a·x + b·y + c is not negative. */
  public boolean keep(ConvexPolygon whole, double a, double b, double c) {
    size = 0;
    double px = whole.xy[2 * whole.size - 2];
    double py = whole.xy[2 * whole.size - 1];
    double before = a * px + b * py + c;
    for (int i = 0; i < whole.size; i++) {
      double x = whole.xy[2 * i];
      double y = whole.xy[2 * i + 1];
      double here = a * x + b * y + c;
      if ((before < 0 && here > 0) || (before > 0 && here < 0)) {
        // Written alike for both ends, so that neighbours sharing this edge get the same point.
        add((before * x - here * px) / (before - here), (before * y - here * py) / (before - here));
      }
      if (here >= 0) {
        add(x, y);
      }
      px = x;
      py = y;
      before = here;
    }
    return finish();
  }

  /** The greatest value of a·x + b·y + c at a corner. */
  public double most(double a, double b, double c) {
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double here = a * xy[2 * i] + b * xy[2 * i + 1];
      most = here > most ? here : most;
    }
    return most + c;
  }

  /** Twice the area: positive if it runs clockwise on screen. */
  double doubleArea() {
    double sum = 0;
    for (int i = 4; i < 2 * size; i += 2) {
      sum += (xy[i - 2] - xy[0]) * (xy[i + 1] - xy[1]) - (xy[i - 1] - xy[1]) * (xy[i] - xy[0]);
    }
    return sum;
  }

  /** Becomes a rectangle. */
  public ConvexPolygon set(Box box) {
    size = 0;
    add(box.left, box.top);
    add(box.right, box.top);
    add(box.right, box.bottom);
    add(box.left, box.bottom);
    return this;
  }

  /** Takes some corners. */
  public ConvexPolygon set(double[] corners, int count) {
    if (xy.length < 2 * count) {
      xy = new double[4 * count];
    }
    System.arraycopy(corners, 0, xy, 0, 2 * count);
    size = count;
    return this;
  }

  /** Becomes the image of some corners, which may be its own. */
  public ConvexPolygon set(double[] corners, int count, Affine m) {
    set(corners, count);
    for (int i = 0; i < 2 * count; i += 2) {
      double x = xy[i];
      xy[i] = m.x(x, xy[i + 1]);
      xy[i + 1] = m.y(x, xy[i + 1]);
    }
    return this;
  }

  /** Keeps the part within a box, and returns whether there is one. */
  public boolean clip(Box box, ConvexPolygon scratch) {
    return scratch.keep(this, 1, 0, -box.left)
        && keep(scratch, -1, 0, box.right)
        && scratch.keep(this, 0, 1, -box.top)
        && keep(scratch, 0, -1, box.bottom);
  }
}
