package dev.pathvm.runtime.raster;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Several triangles of a paint, gathered into a window before a path shows them.
 *
 * <p>Triangles come in the order in which they paint, and each takes what it covers of a pixel from
 * what the earlier ones left. Two that share an edge thus add up to the whole pixel, with no seam.
 */
final class Mosaic implements RunSink {
  /** Takes the runs of one triangle. */
  private final RunSink gatherer = this::gather;

  private final Cells cells;
  private final Blitter blitter;

  /** For each pixel, four sums of a channel times a weight. The weights total at most 256. */
  private long[] sums = new long[0];

  private int[] taken = new int[0];
  private Surface target = new Surface();
  private @Nullable Shader shader;
  private int left;
  private int top;
  private int width;
  private int fade;

  Mosaic(Cells cells, Blitter blitter) {
    this.cells = cells;
    this.blitter = blitter;
  }

  /** Paints a mesh item within a window that lies inside its bounds. */
  void paint(
      Item[] items,
      Item mesh,
      Surface onto,
      int x,
      int y,
      int right,
      int bottom,
      Runnable checkpoint) {
    target = onto;
    left = x;
    top = y;
    width = right - x;
    fade = mesh.weight;
    int area = width * (bottom - y);
    if (sums.length < area) {
      sums = new long[area + area / 2];
      taken = new int[sums.length];
    }
    Arrays.fill(sums, 0, area, 0);
    Arrays.fill(taken, 0, area, 0);
    blitter.cost += 2L * area + mesh.end - mesh.content;
    for (int i = mesh.content; i < mesh.end; i++) {
      Item t = items[i];
      if (t.left < right && t.right > x && t.top < bottom && t.bottom > y) {
        shader = t.shader;
        cells.cover(
            t,
            Math.max(x, t.left),
            Math.max(y, t.top),
            Math.min(right, t.right),
            Math.min(bottom, t.bottom),
            gatherer);
        checkpoint.run();
      }
    }
    cells.cover(mesh, x, y, right, bottom, this);
  }

  private void gather(int y, int[] runs, int end) {
    int origin = (y - top) * width - left;
    int[] colours = blitter.scratch.colours;
    for (int run = 0; run < end; run += 2) {
      int coverage = runs[run + 1];
      int from = runs[run];
      int to = coverage == 0 ? from : runs[run + 2];
      blitter.cost += (long) Blitter.SHADED_COST * (to - from);
      // A last triangle that lies behind all the others often finds nothing left.
      while (from < to && taken[origin + from] == FULL) {
        from++;
      }
      for (; from < to; from += Shader.SPAN) {
        int count = Math.min(Shader.SPAN, to - from);
        requireNonNull(shader).shade(from, y, count, blitter.scratch);
        for (int i = 0, at = origin + from; i < count; i++, at++) {
          int before = taken[at];
          taken[at] = Math.min(FULL, before + coverage);
          sums[at] += Argb.widen(colours[i]) * (RunSink.weight(taken[at]) - RunSink.weight(before));
        }
      }
    }
  }

  /** Shows the gathered colours through the path. */
  @Override
  public void row(int y, int[] runs, int end) {
    int[] pixels = target.pixels;
    int to = target.index(0, y);
    int origin = (y - top) * width - left;
    for (int run = 0; run < end; run += 2) {
      // As finely as coverage is kept, so that a kept one paints the same.
      int coverage = RunSink.weight(runs[run + 1]) * (FULL / 256);
      for (int x = runs[run]; coverage != 0 && x < runs[run + 2]; x++) {
        int source = Argb.narrow(sums[origin + x]);
        int all = taken[origin + x];
        // The lesser coverage, not the product: a path often follows its triangles' edge.
        pixels[to + x] =
            Argb.mix(
                source, coverage < all ? (coverage * fade + all / 2) / all : fade, pixels[to + x]);
      }
    }
  }
}
