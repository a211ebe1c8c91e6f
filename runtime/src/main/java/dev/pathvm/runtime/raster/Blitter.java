package dev.pathvm.runtime.raster;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Blends a colour or a shader onto a surface, source-over. Every way through it uses one formula,
 * so a flat colour is flat however its pixels were reached.
 */
final class Blitter implements RunSink {
  /** A run this short is not worth lining up for a vector loop. */
  private static final int SHORT = 12;

  /** A flat pixel costs an eighth of a unit of work, and a shaded one a whole unit. */
  static final int SHADED_COST = 8;

  final Shader.Scratch scratch = new Shader.Scratch();

  /** The pixels painted, in eighths of a unit of work. */
  long cost;

  private final int[] source = new int[Shader.SPAN];
  private final int[] beneath = new int[Shader.SPAN];

  /** Starts with so many pixels of one colour. */
  private final int[] solid = new int[2048];

  private int solidLength;

  private Surface target = new Surface();
  private @Nullable Shader shader;
  private int colour;
  private int fade;
  private boolean level;
  private boolean evenOdd;

  void begin(Surface newTarget, Item item, @Nullable Shader newShader) {
    target = newTarget;
    shader = newShader;
    colour = item.colour;
    fade = item.weight;
    evenOdd = item.evenOdd;
    level = newShader == null || newShader.isLevel();
  }

  /** Whether {@link #rows} can paint. */
  boolean isPlain() {
    return level;
  }

  /** Whether {@link #replay} can paint. */
  boolean isFlat() {
    return shader == null;
  }

  /** Paints one colour through kept runs, within a window. */
  void replay(Coverage kept, Item item, int left, int top, int right, int bottom) {
    int[] data = kept.data;
    int[] pixels = target.pixels;
    int origin = target.index(item.left, item.top);
    int stride = target.stride();
    int first = left - item.left;
    int last = right - item.left;
    int ink = colour;
    long painted = 0;
    for (int i = data[top - item.top], end = data[bottom - item.top]; i != end; i++) {
      int weight = data[i] & Coverage.WEIGHT;
      if (weight != 0) {
        int row = origin + (data[i] >>> (Coverage.WEIGHT_BITS + Coverage.COLUMN_BITS)) * stride;
        int from = Math.max(first, (data[i] >>> Coverage.WEIGHT_BITS) & Coverage.COLUMN);
        int count = Math.min(last, (data[i + 1] >>> Coverage.WEIGHT_BITS) & Coverage.COLUMN) - from;
        if (count == 1) {
          pixels[row + from] = Argb.mix(ink, weight, pixels[row + from]);
        } else if (count > 1) {
          fill(pixels, row + from, count, ink, weight);
          painted += count;
        }
      }
    }
    cost += painted + (long) SHADED_COST * (data[bottom - item.top] - data[top - item.top]);
  }

  private int colourOfRow(int y) {
    Shader paint = shader;
    if (paint == null) {
      return colour;
    }
    paint.shade(target.left, y, 1, scratch);
    return Argb.weigh(scratch.colours[0], fade);
  }

  /** Paints rows of one colour each straight from their marks and cells, and clears those. */
  void rows(int x, int y, int width, int count, long[] cells, long[] marks, int words) {
    int origin = target.index(x, y);
    int stride = target.stride();
    if (words == 1 && shader == null && !evenOdd && colour >>> 24 != 255) {
      narrowRows(target.pixels, origin, stride, width, count, cells, marks);
      return;
    }
    for (int line = 0; line != count; line++, origin += stride) {
      row(target.pixels, origin, width, colourOfRow(y + line), cells, marks, line * words, words);
    }
  }

  /**
   * Paints a translucent colour where one word holds a row's marks. Its inside must be blended like
   * its edges, so in a short row it is quicker to treat every pixel alike than to find the runs.
   */
  private void narrowRows(
      int[] pixels, int origin, int stride, int width, int count, long[] cells, long[] marks) {
    int ink = colour;
    int between = 0;
    for (int line = 0; line != count; line++, origin += stride) {
      long bits = marks[line];
      int from = Long.numberOfTrailingZeros(bits);
      int to = 64 - Long.numberOfLeadingZeros(bits);
      if (to - from > SHORT || to > width) {
        row(pixels, origin, width, ink, cells, marks, line, 1);
      } else if (bits != 0) {
        marks[line] = 0;
        everyPixel(pixels, origin + from, cells, (line << 6) + from, to - from, ink);
        between += to - from - Long.bitCount(bits);
      }
    }
    cost += between;
  }

  /** {@link Argb#mix} without its lift, which is 0 for a translucent colour but not free. */
  private static void everyPixel(
      int[] pixels, int at, long[] cells, int first, int count, int ink) {
    int sum = 0;
    for (int left = 1 << count, i = first; left != 1; left >>= 1, at++, i++) {
      long cell = cells[i];
      cells[i] = 0;
      int weight = nonZeroWeight(sum + Cells.own(cell));
      pixels[at] =
          Argb.narrow(Argb.widen(ink) * weight + Argb.widen(pixels[at]) * Argb.rest(ink, weight));
      sum += Cells.beyond(cell);
    }
  }

  private void row(
      int[] pixels,
      int origin,
      int width,
      int ink,
      long[] cells,
      long[] marks,
      int firstWord,
      int words) {
    int shift = origin - (firstWord << 6);
    int limit = (firstWord << 6) + width;
    int sum = 0;
    int next = 0;
    int word = firstWord;
    do {
      long bits = marks[word];
      if (bits != 0) {
        marks[word] = 0;
        do {
          int mark = (word << 6) + Long.numberOfTrailingZeros(bits);
          long cell = cells[mark];
          cells[mark] = 0;
          if (mark != next && sum != 0 && next < limit) {
            fill(pixels, shift + next, Math.min(mark, limit) - next, ink, weight(sum));
            cost += mark - next;
          }
          if (mark < limit) {
            pixels[shift + mark] =
                Argb.mix(ink, weight(sum + Cells.own(cell)), pixels[shift + mark]);
          }
          sum += Cells.beyond(cell);
          next = mark + 1;
          bits &= bits - 1;
        } while (bits != 0);
      }
    } while (++word != firstWord + words);
  }

  /** The same as the weight of {@link RunSink#coverage}, in fewer steps. */
  private int weight(int sum) {
    return evenOdd ? RunSink.weight(RunSink.coverage(sum, true)) : nonZeroWeight(sum);
  }

  private static int nonZeroWeight(int sum) {
    return Math.min((Math.abs(sum) + 256) >>> 9, 256);
  }

  @Override
  public void row(int y, int[] runs, int end) {
    int origin = target.index(0, y);
    if (level) {
      int ink = colourOfRow(y);
      for (int i = 0; i < end; i += 2) {
        if (runs[i + 1] != 0) {
          fill(
              target.pixels,
              origin + runs[i],
              runs[i + 2] - runs[i],
              ink,
              RunSink.weight(runs[i + 1]));
          cost += runs[i + 2] - runs[i];
        }
      }
      return;
    }
    // Runs that touch are shaded together.
    for (int first = 0; first < end; first += 2) {
      int last = first;
      while (last < end && runs[last + 1] != 0) {
        last += 2;
      }
      if (last > first) {
        shade(y, origin, runs, first, last);
      }
      first = last;
    }
  }

  private void shade(int y, int origin, int[] runs, int first, int last) {
    Shader paint = requireNonNull(shader);
    int[] pixels = target.pixels;
    int[] colours = scratch.colours;
    boolean opaque = paint.isOpaque();
    int run = first;
    cost += (long) SHADED_COST * (runs[last] - runs[first]);
    for (int start = runs[first]; start < runs[last]; start += Shader.SPAN) {
      int stop = Math.min(runs[last], start + Shader.SPAN);
      paint.shade(start, y, stop - start, scratch);
      for (int x = start; x < stop; ) {
        int to = Math.min(runs[run + 2], stop);
        int weight = (RunSink.weight(runs[run + 1]) * fade + 128) >> 8;
        if (to - x < SHORT) {
          for (; x < to; x++) {
            pixels[origin + x] = Argb.mix(colours[x - start], weight, pixels[origin + x]);
          }
        } else if (opaque && weight == 256) {
          System.arraycopy(colours, x - start, pixels, origin + x, to - x);
        } else {
          blend(colours, x - start, pixels, origin + x, to - x, weight);
        }
        x = to;
        run += to == runs[run + 2] ? 2 : 0;
      }
    }
  }

  /**
   * Blends one row over another. HotSpot vectorises only arrays that share an index, hence the
   * copies.
   */
  void blend(int[] from, int fromAt, int[] to, int toAt, int count, int weight) {
    for (int done = 0; done < count; done += Shader.SPAN) {
      int part = Math.min(Shader.SPAN, count - done);
      System.arraycopy(from, fromAt + done, source, 0, part);
      System.arraycopy(to, toAt + done, beneath, 0, part);
      Compositing.over(source, beneath, part, weight);
      System.arraycopy(beneath, 0, to, toAt + done, part);
    }
  }

  /** Blends one colour over a run. */
  private void fill(int[] pixels, int at, int count, int colour, int weight) {
    int rest = Argb.rest(colour, weight);
    if (rest == 0 && count <= 4) {
      // These four places cover any such run, without the cost of starting a loop.
      pixels[at] = colour;
      pixels[at + ((count - 1) >> 1)] = colour;
      pixels[at + (count >> 1)] = colour;
      pixels[at + count - 1] = colour;
    } else if (rest == 0 && shader == null && count <= solid.length) {
      // A copy has no slow start and end, as a vector loop has.
      if (solidLength < count || solid[0] != colour) {
        solidLength = Math.min(solid.length, 2 * count);
        Arrays.fill(solid, 0, solidLength, colour);
      }
      System.arraycopy(solid, 0, pixels, at, count);
    } else if (rest == 0) {
      Arrays.fill(pixels, at, at + count, colour);
    } else if (count <= 8) {
      long source = Argb.widen(colour) * weight + ((long) Argb.lift(colour, weight) << 48);
      int i = at;
      // Counting by a shift keeps HotSpot from making three loops of this.
      for (int left = 1 << count; left != 1; left >>= 1, i++) {
        pixels[i] = Argb.narrow(source + Argb.widen(pixels[i]) * rest);
      }
    } else {
      tint(
          pixels,
          at,
          at + count,
          (colour & Argb.PAIR) * weight + Argb.HALVES,
          ((colour >>> 8) & Argb.PAIR) * weight + Argb.HALVES + (Argb.lift(colour, weight) << 16),
          rest);
    }
  }

  /** In ints, two channels at a time, which HotSpot vectorises. */
  private static void tint(int[] pixels, int from, int to, int low, int high, int rest) {
    for (int i = from; i < to; i++) {
      int under = pixels[i];
      pixels[i] =
          ((((under & Argb.PAIR) * rest + low) >>> 8) & Argb.PAIR)
              | ((((under >>> 8) & Argb.PAIR) * rest + high) & ~Argb.PAIR);
    }
  }
}
