package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Work;
import java.util.Arrays;

/**
 * A background of several triangles, gathered into a window before a path shows it.
 *
 * <p>Triangles come in the order in which they paint, and each takes what it covers of a pixel from
 * what the earlier ones left. Two that share an edge thus add up to the whole pixel, with no seam.
 */
final class Mosaic implements Spans {

  /** Takes the runs of the triangle that {@link #shader} is loaded with. */
  final Spans triangle = new Gatherer();

  private final Surface surface;
  private final Shader shader;
  private final Work work;

  /** For each pixel, four sums of a channel times a weight. The weights total at most 256. */
  private long[] sums = new long[0];

  private int[] taken = new int[0];
  private int left;
  private int top;
  private int width;

  Mosaic(Surface surface, Shader shader, Work work) {
    this.surface = surface;
    this.shader = shader;
    this.work = work;
  }

  void reserve(int pixels) {
    if (sums.length < pixels) {
      sums = new long[pixels];
      taken = new int[pixels];
    }
  }

  void begin(int x, int y, int columns, int rows) {
    left = x;
    top = y;
    width = columns;
    work.spend(columns * rows / 4);
    Arrays.fill(sums, 0, columns * rows, 0);
    Arrays.fill(taken, 0, columns * rows, 0);
  }

  private final class Gatherer implements Spans {
    @Override
    public void run(int x, int y, int count, int coverage) {
      int at = (y - top) * width + x - left;
      int first = 0;
      int end = count;
      // A last triangle that lies behind all the others often finds nothing left.
      while (first < end && taken[at + first] == FULL) {
        first++;
      }
      while (first < end && taken[at + end - 1] == FULL) {
        end--;
      }
      if (first < end) {
        shader.shade(x + first, y, end - first);
      }
      for (int i = first; i < end; i++) {
        take(at + i, shader.row[i - first], coverage);
      }
    }

    @Override
    public int edge(int x, int y, int count, int[] cells, int from, int sum) {
      shader.shade(x, y, count);
      int at = (y - top) * width + x - left;
      int running = sum;
      for (int i = 0; i < count; i++) {
        running += cells[from + i];
        cells[from + i] = 0;
        take(at + i, shader.row[i], Spans.coverage(running));
      }
      return running;
    }

    private void take(int at, int colour, int coverage) {
      int before = taken[at];
      int after = Math.min(FULL, before + coverage);
      taken[at] = after;
      sums[at] += Argb.widen(colour) * (Surface.weight(after) - Surface.weight(before));
    }
  }

  /** Shows the gathered colours through a run of the path. */
  @Override
  public void run(int x, int y, int count, int coverage) {
    int[] pixels = surface.pixels;
    int to = surface.index(x, y);
    int at = (y - top) * width + x - left;
    for (int i = 0; i < count; i++) {
      int source = Argb.narrow(sums[at + i]);
      if (coverage < taken[at + i]) {
        // The lesser coverage, not the product: a path often follows its background's edge.
        source = Argb.scale(source, (coverage * 255 + taken[at + i] / 2) / taken[at + i]);
      }
      pixels[to + i] = source >>> 24 == 255 ? source : Argb.over(source, pixels[to + i]);
    }
  }
}
