package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Box;
import java.util.Arrays;

/**
 * The pixels being drawn on, and source-over blending into them. Every method uses one formula, so
 * a flat colour is flat however its pixels were reached.
 */
final class Surface {
  private static final int[] NONE = new int[0];
  private static final int PAIR = 0x00ff00ff;

  private static final int NARROW = 48;

  int[] pixels = NONE;

  /** Keeps the loads of {@link #fetch} from being optimised away. */
  int fetched;

  private int offset;
  private int stride;

  void attach(int[] newPixels, int newOffset, int newStride) {
    pixels = newPixels;
    offset = newOffset;
    stride = newStride;
  }

  /** Lets go of the caller's memory. */
  void detach() {
    pixels = NONE;
  }

  int index(int x, int y) {
    return offset + y * stride + x;
  }

  /**
   * Starts to load a narrow window into the cache. Each of its rows is a miss, which the processor
   * can overlap here but would wait for, one by one, while painting.
   */
  void fetch(Box window) {
    int width = (int) window.width();
    int sum = 0;
    int at = index((int) window.left, (int) window.top);
    for (int rows = width > NARROW ? 0 : (int) window.height(); rows > 0; rows--, at += stride) {
      sum += pixels[at] + pixels[at + width / 2] + pixels[at + width - 1];
    }
    fetched = sum;
  }

  /** Coverage from 0 to 256. */
  static int weight(int coverage) {
    return (coverage + 256) >> 9;
  }

  /** The same as the weight of {@link Spans#coverage}, in fewer steps. */
  private static int weightOfSum(int sum) {
    return Math.min((Math.abs(sum) + 256) >>> 9, 256);
  }

  /** The weight left to what lies beneath: 256 less the rounded {@code weight}·alpha/255. */
  private static long rest(int colour, long weight) {
    return 256 - ((weight * ((colour >>> 24) * 32897L) + (1 << 22)) >>> 23);
  }

  private static int mix(int colour, long weight, int beneath) {
    return Argb.narrow(Argb.widen(colour) * weight + Argb.widen(beneath) * rest(colour, weight));
  }

  /** Blends one colour over a run. */
  void fill(int x, int y, int count, int colour, int coverage) {
    int at = index(x, y);
    int weight = weight(coverage);
    int rest = (int) rest(colour, weight);
    if (rest == 0 && count <= 4) {
      // These four places cover any such run, without the cost of starting a loop.
      pixels[at] = colour;
      pixels[at + ((count - 1) >> 1)] = colour;
      pixels[at + (count >> 1)] = colour;
      pixels[at + count - 1] = colour;
    } else if (rest == 0) {
      Arrays.fill(pixels, at, at + count, colour);
    } else {
      fill(
          pixels,
          at,
          at + count,
          (colour & PAIR) * weight + 0x00800080,
          ((colour >>> 8) & PAIR) * weight + 0x00800080,
          rest);
    }
  }

  /** In ints, two channels at a time, which HotSpot vectorises. */
  private static void fill(int[] pixels, int from, int to, int low, int high, int rest) {
    for (int i = from; i < to; i++) {
      int beneath = pixels[i];
      pixels[i] =
          ((((beneath & PAIR) * rest + low) >>> 8) & PAIR)
              | ((((beneath >>> 8) & PAIR) * rest + high) & ~PAIR);
    }
  }

  /** Blends a colour for each pixel over a run. */
  void blend(int x, int y, int count, int[] colours, int coverage) {
    int at = index(x, y);
    int weight = weight(coverage);
    for (int i = 0; i < count; i++) {
      int colour = colours[i];
      pixels[at + i] =
          weight == 256 && colour >>> 24 == 255 ? colour : mix(colour, weight, pixels[at + i]);
    }
  }

  /** Blends one colour over the pixels of {@link Spans#edge}. */
  int edge(int x, int y, int count, int colour, int[] cells, int at, int sum) {
    int[] target = pixels;
    int shift = index(x, y) - at;
    int cell = at;
    int running = sum;

    // Counting by a shift keeps HotSpot from making three loops of this, for a handful of pixels.
    for (long left = 1L << (count - 1); left != 0; left >>>= 1, cell++) {
      running += cells[cell];
      cells[cell] = 0;
      target[cell + shift] = mix(colour, weightOfSum(running), target[cell + shift]);
    }
    return running;
  }

  /**
   * Paints a whole row in one colour, and clears its marks and cells. Each mark ends a run that
   * began at the one before: mostly a single pixel, and then there is no loop to start.
   */
  long row(
      int x, int y, int width, int colour, int[] cells, long[] marks, int firstWord, int words) {
    int[] target = pixels;
    int origin = index(x, y);
    int row = firstWord << 6;
    long wide = Argb.widen(colour);
    long painted = 0;
    int sum = 0;
    int from = 0;
    for (int word = 0; word < words; word++) {
      long bits = marks[firstWord + word];
      if (bits == 0) {
        continue;
      }
      marks[firstWord + word] = 0;
      do {
        int mark = (word << 6) + Long.numberOfTrailingZeros(bits);
        if (mark == from + 1 && mark <= width) {
          long beneath = Argb.widen(target[origin + from]);
          long weight = weightOfSum(sum);
          target[origin + from] =
              Argb.narrow(
                  wide * weight
                      + beneath * (colour >>> 24 == 255 ? 256 - weight : rest(colour, weight)));
        } else if (sum != 0 && from < width) {
          fill(x + from, y, Math.min(mark, width) - from, colour, Spans.coverage(sum));
          painted += mark - from;
        }
        sum += cells[row + mark];
        cells[row + mark] = 0;
        from = mark;
        bits &= bits - 1;
      } while (bits != 0);
    }
    return painted;
  }
}
