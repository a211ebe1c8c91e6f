package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import java.util.Arrays;

/** A polygon's edges, clipped to a window and pointing down, with eight fractional bits. */
final class Edges {
  /** The fields of an edge. */
  static final int TOP = 0;

  static final int BOTTOM = 1;
  static final int TOP_X = 2;
  static final int BOTTOM_X = 3;
  static final int SIGN = 4;
  static final int FIELDS = 5;

  int[] fields = new int[0];
  int end;

  /** The rows and columns that all edges cross. */
  long crossings;

  private final Work work;
  private int width;
  private int height;

  Edges(Work work) {
    this.work = work;
  }

  /** Lists the edges of all loops, whose image under {@code m} lies within {@code bounds}. */
  void list(Polygons polygons, Affine m, Box bounds, Box window) {
    width = (int) window.width();
    height = (int) window.height();
    end = 0;
    crossings = 0;
    boolean within = window.holds(bounds);
    double[] xy = polygons.xy;
    work.spend(2L * polygons.points);
    for (int loop = 0; loop < polygons.loops; loop++) {
      int last = 2 * polygons.ends[loop] - 2;
      double ax = m.x(xy[last], xy[last + 1]) - window.left;
      double ay = m.y(xy[last], xy[last + 1]) - window.top;
      for (int i = 2 * polygons.start(loop); i <= last; i += 2) {
        double bx = m.x(xy[i], xy[i + 1]) - window.left;
        double by = m.y(xy[i], xy[i + 1]) - window.top;
        // Always downwards, so that an edge and its reverse cancel exactly.
        if (ay < by) {
          add(ax, ay, bx, by, 1, within);
        } else {
          add(bx, by, ax, ay, -1, within);
        }
        ax = bx;
        ay = by;
      }
    }
  }

  private void add(double x0, double y0, double x1, double y1, int sign, boolean within) {
    if (within || (y0 >= 0 && y1 <= height && x0 >= 0 && x1 >= 0 && x0 <= width && x1 <= width)) {
      put(fixed(x0), fixed(y0), fixed(x1), fixed(y1), sign);
    } else if (y1 > 0 && y0 < height && y0 != y1) {
      clip(x0, y0, x1, y1, sign);
    }
  }

  private static int fixed(double value) {
    return (int) (value * 256 + 0.5);
  }

  /** The parts of an edge beside the window move onto the window's sides. */
  private void clip(double x0, double y0, double x1, double y1, int sign) {
    double ay = Math.max(y0, 0);
    double by = Math.min(y1, height);
    double ax = ay == y0 ? x0 : cross(y0, x0, y1, x1, ay);
    double bx = by == y1 ? x1 : cross(y0, x0, y1, x1, by);
    double inA = ax > 0 ? Math.min(ax, width) : 0;
    double inB = bx > 0 ? Math.min(bx, width) : 0;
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

  private void put(int x0, int y0, int x1, int y1, int sign) {
    if (y0 == y1) {
      return;
    }
    if (end == fields.length) {
      fields = Arrays.copyOf(fields, 3 * FIELDS * work.room(end / FIELDS / 3 + 1));
    }
    fields[end + TOP] = y0;
    fields[end + BOTTOM] = y1;
    fields[end + TOP_X] = x0;
    fields[end + BOTTOM_X] = x1;
    fields[end + SIGN] = sign;
    end += FIELDS;
    crossings += ((y1 - y0 + Math.abs(x1 - x0)) >> 8) + 1;
  }
}
