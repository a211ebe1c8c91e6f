package dev.pathvm.runtime.raster;

import static java.util.Objects.requireNonNull;

/**
 * Measures how much of each pixel a polygon covers, by signed area, as FreeType's smooth rasteriser
 * does.
 *
 * <p>Where an edge drops by h within a pixel, between the fractions a and b of its width, it covers
 * h·(1 − (a + b)/2) of that pixel and h of all those to its right. With h, a and b in 256ths, that
 * is h·(512 − a − b) and h·512, where 2¹⁷ is a whole pixel. The pixel's cell gathers the first in
 * its low half and the second in its high half, both by one multiplication, and a running sum along
 * the row gives the coverage. A bit marks each cell touched, and the pixels between marks are
 * handed on as one run without being looked at. Rows are taken in strips that fit the cache.
 */
final class Cells {
  /** Cells in a strip. With very many edges strips are higher, since each looks at them all. */
  private static final int STRIP = 1 << 14;

  private static final int LARGEST_STRIP = 1 << 20;

  /** An edge on the window's right side touches this many cells beyond it. */
  private static final int OVERHANG = 2;

  /** What a cell gains for each 256th that an edge drops along its left side. */
  private static final long SIDE = (512L << 32) + 512;

  private long[] cells = new long[0];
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
    Coverage kept = item.coverage;
    if (kept != null) {
      if (sink instanceof Blitter blitter && blitter.isFlat()) {
        blitter.replay(kept, item, left, top, right, bottom);
      } else {
        kept.replay(item, left, top, right, bottom, runs(right - left), sink);
      }
      return;
    }
    words = words(item.edgeWidth);
    int rows = stripRows(words, (item.endEdge - item.firstEdge) / Edges.FIELDS);
    if (marks.length <= rows * words) {
      marks = new long[Math.max(STRIP / 64, rows * words) + 1];
      cells = new long[64 * marks.length];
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

  /** Room for the runs of a row. */
  private int[] runs(int width) {
    if (runs.length < 2 * width + 4) {
      runs = new int[4 * width + 4];
    }
    return runs;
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

  /** What a cell adds to the coverage of its own pixel. */
  static int own(long cell) {
    return (int) cell;
  }

  /** What a cell adds to the coverage of the pixels to its right. */
  static int beyond(long cell) {
    return (int) ((cell + (1L << 31)) >> 32);
  }

  /** In each row a steep edge crosses one cell or two. */
  private void steep(long start, long slope, int top, int bottom, int sign, int rise) {
    long[] c = cells;
    long[] m = marks;
    int stride = words << 6;
    int row = (top >> 8) * stride;
    long size = Math.abs(slope);
    long back = Math.min(slope, 0);
    int tall = Math.min((top | 255) + 1, bottom) - top;
    step(
        c,
        m,
        row,
        (int) ((start + back * tall) >> 24),
        (int) ((size * tall) >> 24),
        tall,
        sign,
        rise);
    int rest = bottom - top - tall;
    long x = start + slope * tall;
    if (rest >= 256) {
      int wide = (int) (size >> 16);
      long left = x + (back << 8);
      do {
        row += stride;
        step(c, m, row, (int) (left >> 24), wide, 256, sign, rise);
        left += slope << 8;
        rest -= 256;
      } while (rest >> 8 != 0);
      x = left - (back << 8);
    }
    if (rest > 0) {
      step(
          c,
          m,
          row + stride,
          (int) ((x + back * rest) >> 24),
          (int) ((size * rest) >> 24),
          rest,
          sign,
          rise);
    }
  }

  private static void step(
      long[] c, long[] m, int row, int from, int wide, int tall, int sign, int rise) {
    int left = from & 255;
    int right = left + wide;
    int cell = row + (from >> 8);
    m[cell >> 6] |= 1L << cell;
    if (right <= 256) {
      c[cell] += (SIDE - (left + right)) * tall * sign;
    } else {
      int second = Math.min(tall, ((right - 256) * rise + 2048) >> 12) * sign;
      c[cell] += (SIDE - 256 - left) * (tall * sign - second);
      c[++cell] += (SIDE + 256 - right) * second;
      m[cell >> 6] |= 1L << cell;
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
    long[] c = cells;
    int first = row + (from >> 8);
    int cell = first;
    int left = from & 255;
    int right = to - from + left;
    int done = 0;
    // Testing by a shift keeps HotSpot from making three loops of this, for a handful of pixels.
    for (int drop = (256 - left) * rise + (1 << 19);
        (256 - right) >> 31 != 0;
        drop += rise << 8, right -= 256) {
      int upTo = Math.min(tall, drop >> 20);
      c[cell++] += (SIDE - 256 - left) * (upTo - done) * sign;
      done = upTo;
      left = 0;
    }
    c[cell] += (SIDE - (left + right)) * (tall - done) * sign;
    int word = first >> 6;
    long bits = -1L << first;
    for (; word != cell >> 6; word++) {
      marks[word] |= bits;
      bits = -1L;
    }
    marks[word] |= bits & (-1L >>> ~cell);
  }

  /** Hands on the part of one row between two columns, and leaves all its cells clear. */
  private void sweep(Item item, int firstWord, int y, int left, int right, RunSink sink) {
    long[] c = cells;
    int[] out = runs(right - left);
    int row = (firstWord << 6) - item.edgeLeft;
    int end = 0;
    int sum = 0;
    out[0] = left;
    for (int word = 0; word < words; word++) {
      long bits = marks[firstWord + word];
      if (bits != 0) {
        marks[firstWord + word] = 0;
        for (int first = item.edgeLeft + (word << 6); bits != 0; bits &= bits - 1) {
          int x = first + Long.numberOfTrailingZeros(bits);
          long cell = c[row + x];
          c[row + x] = 0;
          if (x >= left && out[end] < right) {
            if (x > out[end]) {
              out[end + 1] = RunSink.coverage(sum, item.evenOdd);
              out[end += 2] = Math.min(x, right);
            }
            if (x < right) {
              out[end + 1] = RunSink.coverage(sum + own(cell), item.evenOdd);
              out[end += 2] = x + 1;
            }
          }
          sum += beyond(cell);
        }
      }
    }
    if (end > 0) {
      sink.row(y, out, end);
    }
  }
}
