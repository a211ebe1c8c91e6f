package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import java.util.Arrays;

/**
 * The edges of a display list's polygons, clipped and pointing down, in 256ths of a pixel from the
 * corner of each item's window.
 */
public final class Edges {
  /** The fields of an edge. */
  static final int TOP = 0;

  static final int BOTTOM = 1;
  static final int TOP_X = 2;
  static final int BOTTOM_X = 3;
  static final int SIGN = 4;
  static final int FIELDS = 5;

  int end;

  private final Work work;
  private int[] fields = new int[0];

  /** The rows and columns that one item's edges cross. */
  private long crossings;

  /** The clip, from the window's corner. */
  private double minX;

  private double minY;
  private double maxX;
  private double maxY;

  Edges(Work work) {
    this.work = work;
  }

  /**
   * Gives an item the edges of some polygons.
   *
   * @param bounds holds their image under {@code m}
   * @param clip cuts them; its sides need not be whole
   * @param window the whole pixels of the bounds within the clip
   */
  public void list(Item item, Polygons polygons, Affine m, Box bounds, Box clip, Box window) {
    minX = Math.max(0, clip.left - window.left);
    minY = Math.max(0, clip.top - window.top);
    maxX = Math.min(window.right, clip.right) - window.left;
    maxY = Math.min(window.bottom, clip.bottom) - window.top;
    int first = end;
    crossings = 0;
    work.spend(2L * polygons.points);
    if (clip.holds(bounds)) {
      listWhole(polygons, m, window);
    } else {
      listClipped(polygons, m, window);
    }
    item.edges = fields;
    item.firstEdge = first;
    item.endEdge = end;
    item.evenOdd = polygons.evenOdd;
    item.edgeLeft = (int) window.left;
    item.edgeTop = (int) window.top;
    item.edgeWidth = (int) window.width();
    work.spend(
        2 * crossings + Cells.cost(item.edgeWidth, (int) window.height(), (end - first) / FIELDS));
  }

  private void listWhole(Polygons polygons, Affine m, Box window) {
    reserve(polygons.points);
    double[] xy = polygons.xy;
    double xx = 256 * m.xx;
    double xByY = 256 * m.xy;
    double yByX = 256 * m.yx;
    double yy = 256 * m.yy;
    double dx = 256 * (m.dx - window.left) + 0.5;
    double dy = 256 * (m.dy - window.top) + 0.5;
    int width = (int) window.width() << 8;
    int height = (int) window.height() << 8;
    for (int loop = 0; loop < polygons.loops; loop++) {
      int last = 2 * polygons.ends[loop] - 2;
      // Far from the origin, rounding can take a point outside its bounds.
      int ax = hold((int) (xx * xy[last] + xByY * xy[last + 1] + dx), width);
      int ay = hold((int) (yByX * xy[last] + yy * xy[last + 1] + dy), height);
      for (int i = 2 * polygons.start(loop); i <= last; i += 2) {
        int bx = hold((int) (xx * xy[i] + xByY * xy[i + 1] + dx), width);
        int by = hold((int) (yByX * xy[i] + yy * xy[i + 1] + dy), height);
        // Always downwards, so that an edge and its reverse cancel exactly.
        if (ay < by) {
          put(ax, ay, bx, by, 1);
        } else {
          put(bx, by, ax, ay, -1);
        }
        ax = bx;
        ay = by;
      }
    }
  }

  private static int hold(int value, int most) {
    return Math.max(0, Math.min(value, most));
  }

  private void listClipped(Polygons polygons, Affine m, Box window) {
    double[] xy = polygons.xy;
    for (int loop = 0; loop < polygons.loops; loop++) {
      int last = 2 * polygons.ends[loop] - 2;
      double ax = m.x(xy[last], xy[last + 1]) - window.left;
      double ay = m.y(xy[last], xy[last + 1]) - window.top;
      for (int i = 2 * polygons.start(loop); i <= last; i += 2) {
        double bx = m.x(xy[i], xy[i + 1]) - window.left;
        double by = m.y(xy[i], xy[i + 1]) - window.top;
        if (ay < by) {
          add(ax, ay, bx, by, 1);
        } else {
          add(bx, by, ax, ay, -1);
        }
        ax = bx;
        ay = by;
      }
    }
  }

  private void add(double x0, double y0, double x1, double y1, int sign) {
    reserve(3);
    if (y0 >= minY && y1 <= maxY && x0 >= minX && x1 >= minX && x0 <= maxX && x1 <= maxX) {
      put(fixed(x0), fixed(y0), fixed(x1), fixed(y1), sign);
    } else if (y1 > minY && y0 < maxY && y0 != y1) {
      clip(x0, y0, x1, y1, sign);
    }
  }

  private static int fixed(double value) {
    return (int) (value * 256 + 0.5);
  }

  /** The parts of an edge beside the clip move onto its sides. */
  private void clip(double x0, double y0, double x1, double y1, int sign) {
    double ay = Math.max(y0, minY);
    double by = Math.min(y1, maxY);
    double ax = ay == y0 ? x0 : cross(y0, x0, y1, x1, ay);
    double bx = by == y1 ? x1 : cross(y0, x0, y1, x1, by);
    double inA = ax > minX ? Math.min(ax, maxX) : minX;
    double inB = bx > minX ? Math.min(bx, maxX) : minX;
    int from = fixed(ay);
    int to = fixed(by);
    int enter = from;
    int leave = to;
    if (inA != inB) {
      enter = inA == ax ? from : Math.max(from, Math.min(to, fixed(cross(ax, ay, bx, by, inA))));
      leave = inB == bx ? to : Math.max(enter, Math.min(to, fixed(cross(ax, ay, bx, by, inB))));
    }
    put(fixed(inA), from, fixed(inA), enter, sign);
    put(fixed(inA), enter, fixed(inB), leave, sign);
    put(fixed(inB), leave, fixed(inB), to, sign);
  }

  /** The v at which a line has the given u, measured from its nearer end to keep the digits. */
  private static double cross(double u0, double v0, double u1, double v1, double u) {
    double slope = (v1 - v0) / (u1 - u0);
    return Math.abs(u - u0) < Math.abs(u - u1) ? v0 + (u - u0) * slope : v1 + (u - u1) * slope;
  }

  /**
   * Items keep the array that they were listed in, so other threads can read it while this one
   * grows.
   */
  private void reserve(int count) {
    if (end + FIELDS * count > fields.length) {
      fields = Arrays.copyOf(fields, 4 * FIELDS * work.room((end / FIELDS + count) / 4 + 1));
    }
  }

  private void put(int x0, int y0, int x1, int y1, int sign) {
    if (y0 != y1) {
      int[] f = fields;
      int at = end;
      f[at + SIGN] = sign;
      f[at + TOP] = y0;
      f[at + BOTTOM] = y1;
      f[at + TOP_X] = x0;
      f[at + BOTTOM_X] = x1;
      end = at + FIELDS;
      crossings += ((y1 - y0 + Math.abs(x1 - x0)) >> 8) + 1;
    }
  }
}
