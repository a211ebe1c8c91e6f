package dev.pathvm.runtime.pixels;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;

/**
 * Measures how much of each pixel a polygon covers, by signed area.
 *
 * <p>An edge adds to each cell that it crosses the change in coverage from the pixel before, so a
 * running sum along a row gives the coverage. A bit marks each cell touched, and the pixels between
 * marks are handed on as one run without being looked at. Coordinates have eight fractional bits.
 */
final class Cells {
  private final Work work;
  private int[] cells = new int[0];
  private long[] marks = new long[0];
  private int left;
  private int top;
  private int width;
  private int height;

  /** Words of marks in a row. A row has 64 times as many cells. */
  private int words;

  private boolean dirty;

  Cells(Work work) {
    this.work = work;
  }

  /** Starts on a window of pixels. */
  void begin(int x, int y, int columns, int rows) {
    left = x;
    top = y;
    width = columns;
    height = rows;
    words = (columns + 2 + 63) >> 6;
    if (dirty || marks.length < words * rows) {
      // A refusal in the middle of a polygon leaves cells that were never swept.
      marks = new long[Math.max(marks.length, 2 * words * rows)];
      cells = new int[64 * marks.length];
    }
    work.spend((long) rows * words);
    dirty = true;
  }

  /** Sets memory aside for windows up to this size. */
  void reserve(int columns, int rows) {
    int needed = ((columns + 2 + 63) >> 6) * rows;
    if (marks.length < needed) {
      marks = new long[needed];
      cells = new int[64 * needed];
    }
  }

  /** Adds all loops, whose image under {@code m} lies within {@code bounds}. */
  void add(Polygons polygons, Affine m, Box bounds) {
    boolean within =
        bounds.left >= left
            && bounds.top >= top
            && bounds.right <= left + width
            && bounds.bottom <= top + height;
    double[] xy = polygons.xy;
    work.spend(polygons.points);
    for (int loop = 0; loop < polygons.loops; loop++) {
      int last = 2 * polygons.ends[loop] - 2;
      double ax = m.x(xy[last], xy[last + 1]) - left;
      double ay = m.y(xy[last], xy[last + 1]) - top;
      for (int i = 2 * polygons.start(loop); i <= last; i += 2) {
        double bx = m.x(xy[i], xy[i + 1]) - left;
        double by = m.y(xy[i], xy[i + 1]) - top;
        if (within) {
          edge(fixed(ax), fixed(ay), fixed(bx), fixed(by));
        } else if (ay < by) {
          clip(ax, ay, bx, by, 1);
        } else {
          clip(bx, by, ax, ay, -1);
        }
        ax = bx;
        ay = by;
      }
    }
  }

  private static int fixed(double value) {
    return (int) (value * 256 + 0.5);
  }

  /** Adds a downward edge. Its parts beside the window move onto the window's sides. */
  private void clip(double x0, double y0, double x1, double y1, int sign) {
    if (y1 <= 0 || y0 >= height || y0 == y1) {
      return;
    }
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
    down(fixed(inA), from, fixed(inA), enter, sign);
    down(fixed(inA), enter, fixed(inB), leave, sign);
    down(fixed(inB), leave, fixed(inB), to, sign);
  }

  /** The v at which a line has the given u, measured from its nearer end to keep the digits. */
  private static double cross(double u0, double v0, double u1, double v1, double u) {
    double slope = (v1 - v0) / (u1 - u0);
    return Math.abs(u - u0) < Math.abs(u - u1) ? v0 + (u - u0) * slope : v1 + (u - u1) * slope;
  }

  /** Always walks downwards, so that an edge and its reverse cancel exactly. */
  private void edge(int x0, int y0, int x1, int y1) {
    if (y0 < y1) {
      down(x0, y0, x1, y1, 1);
    } else {
      down(x1, y1, x0, y0, -1);
    }
  }

  private void down(int x0, int y0, int x1, int y1, int sign) {
    if (y0 == y1) {
      return;
    }
    work.spend(((y1 - y0 + Math.abs(x1 - x0)) >> 8) + 1);
    int stride = words << 6;
    int row = (y0 >> 8) * stride;
    int lastRow = ((y1 - 1) >> 8) * stride;
    float rise = (float) (y1 - y0) / (float) Math.abs(x1 - x0);
    if (row == lastRow) {
      cross(row, x0, x1, y1 - y0, sign, rise);
      return;
    }
    // x runs with 24 more fractional bits, stepping a whole row at a time after the first.
    long slope = (long) ((double) (x1 - x0) * 0x1p24 / (y1 - y0));
    int rows = 256 - (y0 & 255);
    long x = ((long) x0 << 24) + (1 << 23) + slope * rows;
    int from = x0;
    for (; row < lastRow; row += stride) {
      int to = (int) (x >> 24);
      cross(row, from, to, rows, sign, rise);
      from = to;
      rows = 256;
      x += slope << 8;
    }
    cross(row, from, x1, ((y1 - 1) & 255) + 1, sign, rise);
  }

  /** Adds the part of an edge within one row. Which end is the upper makes no difference. */
  private void cross(int row, int xa, int xb, int tall, int sign, float rise) {
    int from = Math.min(xa, xb);
    int to = Math.max(xa, xb);
    int cell = row + (from >> 8);
    int start = from & 255;
    int end = to - from + start;
    int[] c = cells;
    int first = cell;
    int carry = 0;
    int rest = tall;
    if (end > 256) {
      int done = 0;
      for (int reach = 256 - start; end > 256; reach += 256, end -= 256) {
        int upTo = Math.min(tall, (int) (reach * rise + 0.5f));
        int cover = (upTo - done) * sign;
        int area = cover * (start + 256);
        c[cell++] += (cover << 9) - area + carry;
        carry = area;
        done = upTo;
        start = 0;
      }
      rest -= done;
    }
    int cover = rest * sign;
    int area = cover * (start + end);
    c[cell] += (cover << 9) - area + carry;
    c[cell + 1] += area;
    mark(first, cell + 1);
  }

  private void mark(int first, int last) {
    int word = first >> 6;
    long bits = -1L << first;
    for (; word < last >> 6; word++) {
      marks[word] |= bits;
      bits = -1L;
    }
    marks[word] |= bits & (-1L >>> ~last);
  }

  /** Hands on the coverage by the non-zero rule, and leaves the cells clear. */
  void sweep(Spans spans) {
    int[] c = cells;
    long painted = 0;
    for (int y = 0; y < height; y++) {
      int row = y * words;
      int sum = 0;
      int from = 0;
      for (int word = 0; word < words; word++) {
        long bits = marks[row + word];
        marks[row + word] = 0;
        for (; bits != 0; bits &= bits - 1) {
          int x = (word << 6) + Long.numberOfTrailingZeros(bits);
          if (sum != 0 && from < width) {
            spans.run(
                left + from,
                top + y,
                Math.min(x, width) - from,
                Math.min(Math.abs(sum), Spans.FULL));
            painted += x - from;
          }
          sum += c[(row << 6) + x];
          c[(row << 6) + x] = 0;
          from = x;
        }
      }
    }
    dirty = false;
    work.spend(painted / 4);
  }
}
