package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;

/**
 * Measures how much of each pixel a polygon covers, by signed area.
 *
 * <p>An edge adds to each cell that it crosses the change in coverage from the pixel before, so a
 * running sum along a row gives the coverage. A bit marks each cell touched, and the pixels between
 * marks are handed on as one run without being looked at. Rows are taken in bands that fit the
 * cache.
 */
final class Cells {
  /** Cells in a band. With very many edges bands are higher, since each band looks at them all. */
  private static final int BAND = 1 << 14;

  private static final int LARGEST_BAND = 1 << 20;

  /** An edge on the window's right side touches this many cells beyond it. */
  private static final int OVERHANG = 3;

  private static final int THIN = 12;

  private final Work work;
  private final Edges edges;
  private int[] cells = new int[0];
  private long[] marks = new long[0];

  /** Words of marks in a row. A row has 64 times as many cells. */
  private int words;

  private long painted;

  Cells(Work work) {
    this.work = work;
    edges = new Edges(work);
  }

  /**
   * Hands on the coverage, within a window of whole pixels, of polygons that lie within {@code
   * bounds}.
   */
  void cover(Polygons polygons, Affine transform, Box bounds, Box window, Spans spans) {
    edges.list(polygons, transform, bounds, window);
    int width = (int) window.width();
    int height = (int) window.height();
    // An odd number, so that the cells of a column do not all compete for the same cache lines.
    words = ((width + OVERHANG + 63) >> 6) | 1;
    int wanted = (int) Math.min(LARGEST_BAND, Math.max(BAND, Long.highestOneBit(16L * edges.end)));
    int rows = Math.max(1, wanted / (64 * words));
    if (marks.length <= rows * words) {
      marks = new long[Math.max(wanted / 64, words) + 1];
      cells = new int[64 * marks.length];
    }
    work.spend(
        2 * edges.crossings + (long) height * words + (long) (height / rows) * (edges.end / 16));
    for (int top = 0; top < height; top += rows) {
      int bottom = Math.min(height, top + rows);
      accumulate(top << 8, bottom << 8);
      painted = 0;
      int left = (int) window.left;
      int firstRow = (int) window.top + top;
      for (int row = 0; row < bottom - top; row++) {
        if (words == 1 && sweepThin(row, left, firstRow + row, width, spans)) {
          continue;
        }
        if (spans instanceof Brush brush && brush.isLevel()) {
          painted += brush.row(left, firstRow + row, width, cells, marks, row * words, words);
        } else {
          sweep(row * words, left, firstRow + row, width, spans);
        }
      }
      // Only here, with the cells clear again, may the frame be refused.
      work.spend(painted / spans.pixelsPerUnit());
    }
  }

  private void accumulate(int top, int bottom) {
    int[] e = edges.fields;
    for (int at = 0; at < edges.end; at += Edges.FIELDS) {
      int y0 = e[at + Edges.TOP];
      int y1 = e[at + Edges.BOTTOM];
      if (y0 < bottom && y1 > top) {
        int run = e[at + Edges.BOTTOM_X] - e[at + Edges.TOP_X];
        // x has 24 more fractional bits as it steps.
        long slope = (long) ((double) run * 0x1p24 / (y1 - y0));
        int from = Math.max(y0, top);
        long x = ((long) e[at + Edges.TOP_X] << 24) + (1 << 23) + slope * (from - y0);
        // How far the edge drops for each step sideways, with 20 fractional bits.
        long rise = run == 0 ? 0 : (long) ((y1 - y0) * 0x1p20 / Math.abs(run));
        int to = Math.min(y1, bottom) - top;
        if (Math.abs(run) <= y1 - y0) {
          steep(x, slope, from - top, to, e[at + Edges.SIGN], (int) Math.min(rise >> 8, 1 << 20));
        } else {
          shallow(x, slope, from - top, to, e[at + Edges.SIGN], (int) rise);
        }
      }
    }
  }

  /** In each row a steep edge crosses one cell or two. */
  private void steep(long start, long slope, int top, int bottom, int sign, int rise) {
    int stride = words << 6;
    int row = (top >> 8) * stride;
    long size = Math.abs(slope);
    long back = Math.min(slope, 0);
    int tall = Math.min((top | 255) + 1, bottom) - top;
    step(row, start + back * tall, size * tall, tall, sign, rise);
    int rest = bottom - top - tall;
    long x = start + slope * tall;
    for (; rest >= 256; rest -= 256) {
      row += stride;
      step(row, x + (back << 8), size << 8, 256, sign, rise);
      x += slope << 8;
    }
    if (rest > 0) {
      step(row + stride, x + back * rest, size * rest, rest, sign, rise);
    }
  }

  private void step(int row, long x, long wide, int tall, int sign, int rise) {
    int from = (int) (x >> 24);
    int left = from & 255;
    int right = left + (int) (wide >> 24);
    int cell = row + (from >> 8);
    int[] c = cells;
    if (right <= 256) {
      int area = tall * sign * (left + right);
      c[cell + 1] += area;
      c[cell] += ((tall * sign) << 9) - area;
      mark(cell, 3);
    } else {
      int second = Math.min(tall, ((right - 256) * rise + 2048) >> 12) * sign;
      int first = tall * sign - second;
      int firstArea = first * (left + 256);
      int secondArea = second * (right - 256);
      c[cell + 2] += secondArea;
      c[cell + 1] += firstArea + (second << 9) - secondArea;
      c[cell] += (first << 9) - firstArea;
      mark(cell, 7);
    }
  }

  private void mark(int cell, long bits) {
    marks[cell >> 6] |= bits << cell;
    if ((cell & 63) > 61) {
      marks[(cell >> 6) + 1] |= bits >>> -cell;
    }
  }

  private void shallow(long start, long slope, int top, int bottom, int sign, int rise) {
    int stride = words << 6;
    int row = (top >> 8) * stride;
    long x = start;
    for (int y = top; y < bottom; row += stride) {
      int tall = Math.min((y | 255) + 1, bottom) - y;
      y += tall;
      long next = x + slope * tall;
      cross(
          row,
          (int) ((slope < 0 ? next : x) >> 24),
          (int) ((slope < 0 ? x : next) >> 24),
          tall,
          sign,
          rise);
      x = next;
    }
  }

  /** Adds the part of an edge within one row. Which end is the upper makes no difference. */
  private void cross(int row, int from, int to, int tall, int sign, int rise) {
    int[] c = cells;
    int first = row + (from >> 8);
    int cell = first;
    int left = from & 255;
    int right = to - from + left;
    int carry = 0;
    int done = 0;
    for (int drop = (256 - left) * rise + (1 << 19); right > 256; drop += rise << 8, right -= 256) {
      int upTo = Math.min(tall, drop >> 20);
      int cover = (upTo - done) * sign;
      int area = cover * (left + 256);
      c[cell++] += (cover << 9) - area + carry;
      carry = area;
      done = upTo;
      left = 0;
    }
    int cover = (tall - done) * sign;
    int area = cover * (left + right);
    c[cell + 1] += area;
    c[cell] += (cover << 9) - area + carry;
    int word = first >> 6;
    long bits = -1L << first;
    for (; word < (cell + 1) >> 6; word++) {
      marks[word] |= bits;
      bits = -1L;
    }
    marks[word] |= bits & (-1L >>> ~(cell + 1));
  }

  /** Hands on a row of a narrow window in one piece, if its marks are close together. */
  private boolean sweepThin(int row, int left, int y, int width, Spans spans) {
    long bits = marks[row];
    int from = Long.numberOfTrailingZeros(bits);
    int last = 63 - Long.numberOfLeadingZeros(bits);
    if (bits == 0 || last - from > THIN || last > width) {
      return bits == 0;
    }
    // The last mark brings the sum back to zero, so its pixel is not painted.
    marks[row] = 0;
    cells[(row << 6) + last] = 0;
    spans.edge(left + from, y, last - from, cells, (row << 6) + from, 0);
    return true;
  }

  /** Hands on one row, and leaves its cells clear. */
  private void sweep(int firstWord, int left, int y, int width, Spans spans) {
    int row = firstWord << 6;
    int sum = 0;
    int done = 0;
    for (int group = 0; group < words; group += 64) {
      for (long used = usedWords(firstWord + group, Math.min(64, words - group));
          used != 0;
          used &= used - 1) {
        int word = group + Long.numberOfTrailingZeros(used);
        long bits = marks[firstWord + word];
        marks[firstWord + word] = 0;
        // A gap of a few pixels costs less as part of its neighbours than as a run of its own.
        bits |= ((bits << 1) | (bits << 2)) & ((bits >>> 1) | (bits >>> 2));
        do {
          long after = bits + (bits & -bits);
          int from = Math.min(width, (word << 6) + Long.numberOfTrailingZeros(bits));
          int last = Math.min(width, (word << 6) + Long.numberOfTrailingZeros(after) - 1);
          bits &= after;
          if (sum != 0 && from > done) {
            spans.run(left + done, y, from - done, Spans.coverage(sum));
            painted += from - done;
          }
          if (last > from) {
            sum = spans.edge(left + from, y, last - from, cells, row + from, sum);
          }
          // The last mark has the coverage of the run that follows, and so begins it.
          sum += cells[row + last];
          cells[row + last] = 0;
          done = last;
        } while (bits != 0);
      }
    }
    cells[row + width + 2] = 0;
    cells[row + width + 1] = 0;
    cells[row + width] = 0;
  }

  /** A bit for each of some words that has a mark, found without a branch to mispredict. */
  private long usedWords(int first, int count) {
    long used = 0;
    for (int word = first + count - 1; word >= first; word--) {
      used = (used << 1) | ((marks[word] | -marks[word]) >>> 63);
    }
    return used;
  }
}
