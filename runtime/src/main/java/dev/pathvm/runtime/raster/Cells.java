package dev.pathvm.runtime.raster;

import static java.util.Objects.requireNonNull;

/**
 * Measures how much of each pixel a polygon covers, by signed area, as libart and FreeType's smooth
 * rasteriser do.
 *
 * <p>Where an edge drops by h within a pixel, between the fractions a and b of its width, it covers
 * h·(1 − (a + b)/2) of that pixel and h of all those to its right. With h, a and b in 256ths, the
 * pixel's cell gains h·(512 − a − b) and the next one h·(a + b), so a running sum along the row
 * gives the coverage, with 2¹⁷ for a whole pixel. A bit marks each cell touched, and the pixels
 * between marks are handed on as one run without being looked at. Rows are taken in strips that fit
 * the cache.
 */
final class Cells {
  /** Cells in a strip. With very many edges strips are higher, since each looks at them all. */
  private static final int STRIP = 1 << 14;

  private static final int LARGEST_STRIP = 1 << 20;

  /** An edge on the window's right side touches this many cells beyond it. */
  private static final int OVERHANG = 3;

  private int[] cells = new int[0];
  private long[] marks = new long[0];
  private int[] runs = new int[0];

  /** Words of marks in a row. A row has 64 times as many cells. */
  private int words;

  /** An odd number, so that the cells of a column do not all compete for the same cache lines. */
  private static int words(int width) {
    return ((width + OVERHANG + 63) >> 6) | 1;
  }

  private static int stripRows(int words, int edges) {
    return Math.max(
        1,
        (int) Math.min(LARGEST_STRIP, Math.max(STRIP, Long.highestOneBit(64L * edges)))
            / (64 * words));
  }

  /** The work of a window beside that of the pixels which its edges cross. */
  static long cost(int width, int height, int edges) {
    int rows = Math.min(stripRows(words(width), edges), Bands.LEAST_ROWS);
    return (long) height * words(width) + (long) (height / rows) * (edges / 4);
  }

  /** Hands on the coverage of an item's edges within a window that lies inside its bounds. */
  void cover(Item item, int left, int top, int right, int bottom, RunSink sink) {
    words = words(item.edgeWidth);
    int rows = stripRows(words, (item.endEdge - item.firstEdge) / Edges.FIELDS);
    if (marks.length <= rows * words) {
      marks = new long[Math.max(STRIP / 64, rows * words) + 1];
      cells = new int[64 * marks.length];
    }
    if (runs.length < 128 * words + 4) {
      runs = new int[256 * words + 4];
    }
    boolean whole = left == item.edgeLeft && right - left == item.edgeWidth;
    for (int y = top; y < bottom; y += rows) {
      int count = Math.min(bottom - y, rows);
      accumulate(item, (y - item.edgeTop) << 8, (y + count - item.edgeTop) << 8);
      if (whole && sink instanceof Blitter blitter && blitter.isPlain()) {
        blitter.rows(left, y, item.edgeWidth, count, cells, marks, words);
      } else {
        for (int row = 0; row < count; row++) {
          sweep(item, row * words, y + row, left, right, sink);
        }
      }
    }
  }

  private void accumulate(Item item, int top, int bottom) {
    int[] e = requireNonNull(item.edges);
    for (int at = item.firstEdge, end = item.endEdge; at < end; at += Edges.FIELDS) {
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

  /** Hands on the part of one row between two columns, and leaves all its cells clear. */
  private void sweep(Item item, int firstWord, int y, int left, int right, RunSink sink) {
    int[] c = cells;
    int[] out = runs;
    int row = (firstWord << 6) - item.edgeLeft;
    int end = 0;
    int sum = 0;
    out[0] = left;
    out[1] = 0;
    for (int word = 0; word < words; word++) {
      long bits = marks[firstWord + word];
      if (bits != 0) {
        marks[firstWord + word] = 0;
        for (int first = item.edgeLeft + (word << 6); bits != 0; bits &= bits - 1) {
          int x = first + Long.numberOfTrailingZeros(bits);
          sum += c[row + x];
          c[row + x] = 0;
          if (x < right) {
            // A mark before the window only gives the coverage with which it starts.
            end += x > left ? 2 : 0;
            out[end] = Math.max(x, left);
            out[end + 1] = RunSink.coverage(sum, item.evenOdd);
          }
        }
      }
    }
    if (out[end + 1] != 0) {
      end += 2;
      out[end] = right;
    }
    if (end > 0) {
      sink.row(y, out, end);
    }
  }
}
