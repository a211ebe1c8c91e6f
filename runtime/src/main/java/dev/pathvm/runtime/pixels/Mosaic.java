package dev.pathvm.runtime.pixels;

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
  final Spans triangle = this::gather;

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

  private void gather(int x, int y, int count, int coverage) {

    shader.shade(x, y, count);
    int[] row = shader.row;
    int at = (y - top) * width + x - left;
    for (int i = 0; i < count; i++) {
      int before = taken[at + i];
      int after = Math.min(FULL, before + coverage);
      taken[at + i] = after;
      sums[at + i] += Argb.widen(row[i]) * (Surface.weight(after) - Surface.weight(before));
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
