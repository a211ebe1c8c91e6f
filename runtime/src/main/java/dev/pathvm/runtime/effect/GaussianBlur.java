package dev.pathvm.runtime.effect;

import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.raster.Surface;
import java.util.Arrays;

/**
 * Blurs by a true Gaussian, along x and then along y.
 *
 * <p>A wide blur is done on a grid k times coarser, so that its deviation there is below 4 and its
 * cost does not grow. Averaging into cells adds a variance of 1/12 of a cell squared, and mixing
 * back from them 1/6, so the kernel has that much less.
 */
public final class GaussianBlur {
  private static final int PAIR = Argb.PAIR;

  /** Beyond this many deviations lies less than a 256th of the weight. */
  private static final double TAIL = 2.75;

  private final Work work;
  private final SurfacePool pool;
  private final RowBuffers rows = new RowBuffers();
  private final Box box = new Box();
  private final Box coarse = new Box();
  private final int[] weights = new int[16];
  private long[] sums = new long[0];

  public GaussianBlur(Work work, SurfacePool pool) {
    this.work = work;
    this.pool = pool;
  }

  private static int cell(double deviation) {
    return Math.max(1, (int) (deviation / 2));
  }

  /** The furthest that a blur moves anything, in whole pixels. */
  static double reach(double deviation) {
    int cell = cell(deviation);
    return (Math.ceil(TAIL * deviation / cell) + (cell > 1 ? 2 : 0)) * cell;
  }

  /** Returns a box of a surface, blurred. */
  Surface blur(Surface in, double deviationX, double deviationY, Box wanted) {
    int cellX = cell(deviationX);
    int cellY = cell(deviationY);
    if (!wanted.hasArea() || (cellX == 1 && cellY == 1)) {
      return convolve(in, deviationX, deviationY, wanted);
    }
    in.bounds(box);
    Surface small = reduce(in, cellX, cellY, box.isEmpty() ? box : cells(box, cellX, cellY, box));
    cells(wanted, cellX, cellY, coarse).grow(1);
    Surface blurred = convolve(small, rest(deviationX, cellX), rest(deviationY, cellY), coarse);
    pool.give(small);
    Surface out = enlarge(blurred, cellX, cellY, wanted);
    pool.give(blurred);
    return out;
  }

  private static double rest(double deviation, int cell) {
    double inCells = deviation / cell;
    return cell == 1 ? deviation : Math.sqrt(inCells * inCells - 1 / 12.0 - 1 / 6.0);
  }

  private static Box cells(Box pixels, int cellX, int cellY, Box into) {
    return into.set(
        Math.floor(pixels.left / cellX),
        Math.floor(pixels.top / cellY),
        Math.ceil(pixels.right / cellX),
        Math.ceil(pixels.bottom / cellY));
  }

  /** Returns the means of a box of cells, each of which spans so many pixels, but at least one. */
  public Surface reduce(Surface in, double cellX, double cellY, Box cells) {
    Surface out = pool.take(cells);
    work.spend((long) in.width() * in.height());
    int width = out.width();
    if (sums.length < 4 * width) {
      sums = new long[8 * width];
    }
    rows.reserve(in.width());
    for (int row = out.top; row < out.bottom; row++) {
      int top = (int) Math.rint(row * cellY);
      int bottom = (int) Math.rint((row + 1) * cellY);
      Arrays.fill(sums, 0, 4 * width, 0);
      // A 16-bit lane holds the sum of 256 rows.
      for (int y = Math.max(top, in.top), end = Math.min(bottom, in.bottom); y < end; y += 256) {
        addRows(in, y, Math.min(end, y + 256));
        addColumns(in, out, cellX);
      }
      for (int i = 0, at = out.index(out.left, row); i < width; i++) {
        double share =
            1
                / ((Math.rint((out.left + i + 1) * cellX) - Math.rint((out.left + i) * cellX))
                    * (bottom - top));
        out.pixels[at + i] =
            (mean(4 * i, share) << 24)
                | (mean(4 * i + 1, share) << 16)
                | (mean(4 * i + 2, share) << 8)
                | mean(4 * i + 3, share);
      }
    }
    return out;
  }

  private int mean(int index, double share) {
    return (int) (sums[index] * share + 0.5);
  }

  private void addRows(Surface in, int top, int bottom) {
    Arrays.fill(rows.c, 0, in.width(), 0);
    Arrays.fill(rows.d, 0, in.width(), 0);
    for (int y = top; y < bottom; y++) {
      in.read(in.left, y, in.width(), rows.a);
      add(rows.a, rows.c, rows.d, in.width(), 1);
    }
  }

  private void addColumns(Surface in, Surface out, double cellX) {
    int x = 0;
    for (int i = 0; i < out.width(); i++) {
      for (int end = Math.min(in.right, (int) Math.rint((out.left + i + 1) * cellX)) - in.left;
          x < end;
          x++) {
        sums[4 * i] += rows.d[x] >>> 16;
        sums[4 * i + 1] += rows.c[x] >>> 16;
        sums[4 * i + 2] += rows.d[x] & 0xffff;
        sums[4 * i + 3] += rows.c[x] & 0xffff;
      }
    }
  }

  private Surface convolve(Surface in, double deviationX, double deviationY, Box wanted) {
    double reachY = Math.ceil(TAIL * deviationY);
    Surface across =
        pool.take(
            box.set(
                wanted.left,
                Math.max(in.top, wanted.top - reachY),
                wanted.right,
                Math.min(in.bottom, wanted.bottom + reachY)));
    pass(in, across, kernel(deviationX), 1, 0);
    Surface out = pool.take(wanted);
    pass(across, out, kernel(deviationY), 0, 1);
    pool.give(across);
    return out;
  }

  /**
   * Sets weights, from the middle outwards, that add up to 256, and returns the last one's index.
   */
  private int kernel(double deviation) {
    int radius = (int) Math.ceil(TAIL * deviation);
    double total = 1;
    for (int i = 1; i <= radius; i++) {
      total += 2 * bell(i / deviation);
    }
    // Rounding the running sum, rather than each weight, keeps the tails.
    double tail = 0;
    int given = 0;
    for (int i = radius; i > 0; i--) {
      tail += 256 * bell(i / deviation) / total;
      weights[i] = (int) (tail + 0.5) - given;
      given += weights[i];
    }
    weights[0] = 256 - 2 * given;
    return radius;
  }

  /** e^(−t²/2), as the 1,024th power of a short series, so that it is the same on every JVM. */
  private static double bell(double t) {
    double x = Math.min(t * t / 2048, 1);
    double value = 1 - x + x * x / 2;
    for (int i = 0; i < 10; i++) {
      value *= value;
    }
    return value;
  }

  private void pass(Surface in, Surface out, int radius, int stepX, int stepY) {
    int width = out.width();
    work.spend((long) width * out.height() * (radius + 2) / 8);
    rows.reserve(width);
    for (int y = out.top; y < out.bottom; y++) {
      Arrays.fill(rows.c, 0, width, Argb.HALVES);
      Arrays.fill(rows.d, 0, width, Argb.HALVES);
      in.read(out.left, y, width, rows.a);
      add(rows.a, rows.c, rows.d, width, weights[0]);
      for (int i = 1; i <= radius; i++) {
        if (weights[i] != 0) {
          in.read(out.left - i * stepX, y - i * stepY, width, rows.a);
          in.read(out.left + i * stepX, y + i * stepY, width, rows.b);
          addBoth(rows.a, rows.b, rows.c, width, 0, weights[i]);
          addBoth(rows.a, rows.b, rows.d, width, 8, weights[i]);
        }
      }
      join(rows.c, rows.d, width);
      out.write(y, rows.c);
    }
  }

  private static void add(int[] row, int[] low, int[] high, int count, int weight) {
    add(row, low, count, 0, weight);
    add(row, high, count, 8, weight);
  }

  /** HotSpot vectorises a loop that stores to one array, but not to two. */
  private static void add(int[] row, int[] sums, int count, int shift, int weight) {
    for (int i = 0; i < count; i++) {
      sums[i] += ((row[i] >>> shift) & PAIR) * weight;
    }
  }

  private static void addBoth(
      int[] row, int[] other, int[] sums, int count, int shift, int weight) {
    for (int i = 0; i < count; i++) {
      sums[i] += (((row[i] >>> shift) & PAIR) + ((other[i] >>> shift) & PAIR)) * weight;
    }
  }

  private static void join(int[] low, int[] high, int count) {
    for (int i = 0; i < count; i++) {
      low[i] = ((low[i] >>> 8) & PAIR) | (high[i] & ~PAIR);
    }
  }

  /**
   * Mixes between the middles of cells: first along each row of them, and then between those rows.
   */
  private Surface enlarge(Surface small, int cellX, int cellY, Box wanted) {
    Surface wide = pool.take(box.set(wanted.left, small.top, wanted.right, small.bottom));
    Surface out = pool.take(wanted);
    int width = out.width();
    work.spend((long) width * (wide.height() + out.height() / 4));
    rows.reserve(width);
    for (int i = 0; i < width; i++) {
      rows.c[i] = place(out.left + i, cellX, small.left);
    }
    for (int y = small.top; y < small.bottom; y++) {
      int from = small.index(small.left, y);
      for (int i = 0, to = wide.index(wide.left, y); i < width; i++) {
        int at = from + (rows.c[i] >> 8);
        wide.pixels[to + i] = Argb.between(small.pixels[at], small.pixels[at + 1], rows.c[i] & 255);
      }
    }
    for (int y = out.top; y < out.bottom; y++) {
      int place = place(y, cellY, small.top);
      wide.read(out.left, small.top + (place >> 8), width, rows.a);
      wide.read(out.left, small.top + (place >> 8) + 1, width, rows.b);
      RowBuffers.mix(rows.a, rows.b, width, place & 255);
      out.write(y, rows.a);
    }
    pool.give(wide);
    return out;
  }

  /** A pixel's middle, in 256ths of a cell from the middle of the first. */
  private static int place(int pixel, int cell, int first) {
    return (int) (Math.floorDiv(256L * pixel + 128, (long) cell) - 128 - 256L * first);
  }
}
