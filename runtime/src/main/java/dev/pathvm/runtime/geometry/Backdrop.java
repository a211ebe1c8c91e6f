package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.Drawing;

/**
 * Finds out whether one flat or linear colour serves a whole rendering step. Nearly always it does:
 * a pen has one colour, and most backgrounds are one triangle or rectangle that holds the path.
 */
public final class Backdrop {
  /** Colours this close are the same in eight bits. */
  private static final double SAME = 1e-4;

  /** The colour, after {@link #isSimple} has returned true. */
  public final Facet facet = new Facet();

  private final Facet second = new Facet();
  private final Box area = new Box();

  /** Creates the scratch space. */
  public Backdrop() {}

  /** Whether {@link #facet} gives the colour of all of a step's outline that is in view. */
  public boolean isSimple(Scene scene, int index, float[] values, Polygons outline, Box view) {
    Drawing.RenderStep step = scene.step(index);
    if (step.stroke()) {
      facet.load(scene.drawing.strokers().get(step.paint()), values, outline.density);
      return true;
    }
    Drawing.Range background = scene.drawing.backgrounds().get(step.paint());
    if (background.length() == 0 || !facet.load(scene, background, 0, values)) {
      return false;
    }
    area.set(outline.bounds).intersect(view);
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
        || (background.length() > 1
            && second.load(scene, background, 1, values)
            && continues(crossed));
  }

  /**
   * Whether the second triangle shares an edge, holds the rest, and goes on with the same colours.
   */
  private boolean continues(int edge) {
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
