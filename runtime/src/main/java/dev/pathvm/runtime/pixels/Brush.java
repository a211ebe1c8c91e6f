package dev.pathvm.runtime.pixels;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Work;

/** Paints runs in one flat or linear colour. */
final class Brush implements Spans {
  private final Surface surface;
  private final Shader shader;
  private final Work work;
  private boolean flat;
  private int colour;

  Brush(Surface surface, Shader shader, Work work) {
    this.surface = surface;
    this.shader = shader;
    this.work = work;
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
  public void run(int x, int y, int count, int coverage) {
    if (flat || shader.isLevel()) {
      surface.fill(x, y, count, flat ? colour : shader.colourOfRow(y), coverage);
    } else {
      gradient(x, y, count, Surface.factor(coverage));
    }
  }

  private void gradient(int x, int y, int count, int factor) {
    work.spend(count / 2 + 2);
    shader.shade(x, y, count);
    int[] row = shader.row;
    int[] pixels = surface.pixels;
    int at = surface.index(x, y);
    for (int i = 0; i < count; i++) {
      int source = factor == 255 ? row[i] : Argb.scale(row[i], factor);
      pixels[at + i] = source >>> 24 == 255 ? source : Argb.over(source, pixels[at + i]);
    }
  }
}
