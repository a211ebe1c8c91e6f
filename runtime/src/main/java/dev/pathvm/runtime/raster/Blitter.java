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

  private int colourOfRow(int y) {
    Shader paint = shader;
    if (paint == null) {
      return colour;
    }
    paint.shade(target.left, y, 1, scratch);
    return Argb.weigh(scratch.colours[0], fade);
  }

  /**
   * Paints rows of one colour each straight from their marks and cells, and clears those. Each mark
   * ends a run that began at the one before: mostly a single pixel, and then there is no loop to
   * start.
   */
  void rows(int x, int y, int width, int count, int[] cells, long[] marks, int words) {
    int[] pixels = target.pixels;
    boolean folded = evenOdd;
    long painted = 0;
    for (int line = 0; line < count; line++) {
      int ink = colourOfRow(y + line);

      int origin = target.index(x, y + line);
      int row = (line * words) << 6;
      int sum = 0;
      int from = 0;
      for (int word = 0; word < words; word++) {
        long bits = marks[line * words + word];
        if (bits == 0) {
          continue;
        }
        marks[line * words + word] = 0;
        do {
          int mark = (word << 6) + Long.numberOfTrailingZeros(bits);
          if (sum != 0 && from < width) {
            int weight =
                folded
                    ? RunSink.weight(RunSink.coverage(sum, true))
                    : Math.min((Math.abs(sum) + 256) >>> 9, 256);
            if (mark == from + 1) {
              pixels[origin + from] = Argb.mix(ink, weight, pixels[origin + from]);
            } else {
              fill(pixels, origin + from, Math.min(mark, width) - from, ink, weight);
              painted += mark - from;
            }
          }
          sum += cells[row + mark];
          cells[row + mark] = 0;
          from = mark;
          bits &= bits - 1;
        } while (bits != 0);
      }
    }
    cost += painted;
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
  private static void fill(int[] pixels, int at, int count, int colour, int weight) {
    int rest = Argb.rest(colour, weight);
    if (rest == 0 && count <= 4) {
      // These four places cover any such run, without the cost of starting a loop.
      pixels[at] = colour;
      pixels[at + ((count - 1) >> 1)] = colour;
      pixels[at + (count >> 1)] = colour;
      pixels[at + count - 1] = colour;
    } else if (rest == 0) {
      Arrays.fill(pixels, at, at + count, colour);
    } else {
      tint(
          pixels,
          at,
          at + count,
          (colour & Argb.PAIR) * weight + Argb.HALVES,
          ((colour >>> 8) & Argb.PAIR) * weight + Argb.HALVES + (Argb.lift(weight) << 16),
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
