package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Facet;

/** Paints in one flat or linear colour. */
final class Brush implements Spans {
  private final Surface surface;
  private final Shader shader;
  private boolean flat;
  private int colour;

  Brush(Surface surface, Shader shader) {
    this.surface = surface;
    this.shader = shader;
  }

  void load(Facet facet, Affine inverse) {
    flat = facet.flat;
    if (flat) {
      colour =
          Argb.premultiply(
              Argb.pack(facet.colours[0], facet.colours[1], facet.colours[2], facet.colours[3]));
    } else {
      shader.load(facet, inverse, false);
    }
  }

  @Override
  public int pixelsPerUnit() {
    return isLevel() ? 8 : 1;
  }

  @Override
  public void run(int x, int y, int count, int coverage) {
    if (isLevel()) {
      surface.fill(x, y, count, flat ? colour : shader.colourOfRow(y), coverage);
    } else {
      shader.shade(x, y, count);
      surface.blend(x, y, count, shader.row, coverage);
    }
  }

  @Override
  public int edge(int x, int y, int count, int[] cells, int at, int sum) {
    if (isLevel()) {
      return surface.edge(x, y, count, flat ? colour : shader.colourOfRow(y), cells, at, sum);
    }
    return Spans.super.edge(x, y, count, cells, at, sum);
  }

  /** Whether each row has one colour. */
  boolean isLevel() {
    return flat || shader.isLevel();
  }

  /**
   * Paints a row of one colour straight from its marks and cells, and returns the pixels in its
   * runs.
   */
  long row(int x, int y, int width, int[] cells, long[] marks, int firstWord, int words) {
    return surface.row(
        x, y, width, flat ? colour : shader.colourOfRow(y), cells, marks, firstWord, words);
  }
}
