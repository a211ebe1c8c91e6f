package dev.pathvm.runtime.paint;

import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.scene.Paint;
import java.util.List;

/**
 * Finds out whether one flat or linear colour serves for all of some triangles that a path shows.
 * In plain FMT nearly always it does: most backgrounds are one triangle or rectangle that holds the
 * path.
 */
public final class SingleFacet {
  /** Colours this close are the same in eight bits. */
  private static final double SAME = 1e-4;

  /** The colour, after {@link #serves} has returned true. */
  public final Facet facet = new Facet();

  private final Facet second = new Facet();

  public SingleFacet() {}

  /** Whether {@link #facet} gives the colour everywhere in an area. */
  public boolean serves(Paint.Triangles paint, float[] values, Box area) {
    List<Drawing.Triangle> triangles = paint.triangles();
    if (triangles.isEmpty() || !facet.load(triangles.get(0), values)) {
      return false;
    }
    int crossed = -1;
    for (int edge = 0; edge < 3; edge++) {
      if (!facet.hasInside(edge, area)) {
        if (crossed >= 0) {
          return false;
        }
        crossed = edge;
      }
    }
    return crossed < 0
        || (triangles.size() > 1
            && second.load(triangles.get(1), values)
            && continues(crossed, area));
  }

  /**
   * Whether the second triangle shares an edge, holds the rest, and goes on with the same colours.
   */
  private boolean continues(int edge, Box area) {
    int end = (edge + 1) % 3;
    for (int shared = 0; shared < 3; shared++) {
      int next = (shared + 1) % 3;
      int far = (shared + 2) % 3;
      if (coincide(end, shared) && coincide(edge, next)) {
        return second.hasInside(next, area) && second.hasInside(far, area) && hasSameColours();
      }
    }
    return false;
  }

  private boolean coincide(int corner, int secondCorner) {
    return facet.xs[corner] == second.xs[secondCorner]
        && facet.ys[corner] == second.ys[secondCorner];
  }

  private boolean hasSameColours() {
    for (int i = 0; i < 12; i++) {
      if (Math.abs(facet.colourAt(i & 3, second.xs[i >> 2], second.ys[i >> 2]) - second.colours[i])
          > SAME) {
        return false;
      }
    }
    return true;
  }
}
