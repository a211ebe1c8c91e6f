package dev.pathvm.runtime.effect;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Node;

/**
 * The grid of pixels in which a filter works. That is the target's own wherever it can be. A filter
 * whose axes matter, but are turned or slanted, gets an upright grid, and a wide blur a coarse one;
 * their results are then resampled. Reused.
 */
public final class FilterSpace {
  /** A lone blur's grid is made coarser until its deviation is below twice this many pixels. */
  private static final double ENOUGH_DEVIATION = 8;

  /** A region's sides stay sharp for any blur narrower than this. */
  private static final double SHARP_REGION = 256;

  /** From the content's units to the grid. */
  public final Affine transform = new Affine();

  /** From the grid to the target's pixels, and back. */
  public final Affine toTarget = new Affine();

  public final Affine fromTarget = new Affine();

  private final Affine inverse = new Affine();
  private final LiveSteps live = new LiveSteps();
  private boolean direct;

  public FilterSpace() {}

  /** Chooses the grid for a filter that is seen under a transform which has an inverse. */
  public FilterSpace choose(Node.Filter filter, Bindings b, Affine m) {
    double scaleX = Angles.length(m.xx, m.yx);
    double scaleY = Angles.length(m.xy, m.yy);
    double coarseX = 1;
    double coarseY = 1;
    int last = filter.steps().size() - 1;
    if (live.find(filter.steps()) == 1
        && filter.steps().get(last).effect() instanceof Effect.Blur blur) {
      double least =
          filter.region() == null && filter.steps().get(last).region() == null ? 0 : SHARP_REGION;
      coarseX = coarseness(b.x(blur.deviation()) * scaleX, least);
      coarseY = coarseness(b.y(blur.deviation()) * scaleY, least);
    }
    direct =
        coarseX == 1
            && coarseY == 1
            && (m.isUpright()
                || (Math.abs(m.stretch() / Math.min(scaleX, scaleY) - 1) < 1e-4
                    && isRound(filter, b)));
    if (direct) {
      transform.set(m);
      toTarget.reset();
      fromTarget.reset();
    } else {
      transform.set(scaleX / coarseX, 0, 0, scaleY / coarseY, 0, 0);
      inverse.invert(transform);
      toTarget.set(m).prepend(inverse.xx, 0, 0, inverse.yy, 0, 0);
      fromTarget.invert(toTarget);
    }
    return this;
  }

  private static double coarseness(double deviation, double least) {
    return deviation > least && deviation > 2 * ENOUGH_DEVIATION
        ? (double) Long.highestOneBit((long) (Math.min(deviation, 1e15) / ENOUGH_DEVIATION))
        : 1;
  }

  /** Whether a filter looks the same however it is turned. */
  private boolean isRound(Node.Filter filter, Bindings b) {
    for (int i = 0; i < filter.steps().size(); i++) {
      if (!live.has(i)) {
        continue;
      }
      Effect.Step step = filter.steps().get(i);
      int deviation =
          step.effect() instanceof Effect.Blur blur
              ? blur.deviation()
              : step.effect() instanceof Effect.Shadow shadow ? shadow.deviation() : Element.NONE;
      if (step.region() != null
          || step.effect() instanceof Effect.Morphology
          || (deviation != Element.NONE && b.x(deviation) != b.y(deviation))) {
        return false;
      }
    }
    return filter.region() == null;
  }

  /** Sets a box to the part of the grid that some of the target's pixels need. */
  public Box cover(Box target, Box into) {
    fromTarget.map(target, into);
    return into.grow(direct ? 0 : 1).snap();
  }

  /** A pair's x as a length in the grid; below zero, and NaN, are nothing. */
  double lengthX(int pair, Bindings b) {
    return length(b.x(pair) * Angles.length(transform.xx, transform.yx));
  }

  double lengthY(int pair, Bindings b) {
    return length(b.y(pair) * Angles.length(transform.xy, transform.yy));
  }

  private static double length(double length) {
    return length > 0 ? Math.min(length, FilterBounds.FAR / 4) : 0;
  }

  /** The x of a point as a move in the grid. */
  double moveX(int point, Bindings b) {
    return move(transform.xx * b.x(point) + transform.xy * b.y(point));
  }

  double moveY(int point, Bindings b) {
    return move(transform.yx * b.x(point) + transform.yy * b.y(point));
  }

  /** To the nearest 256th, which is as finely as pixels are mixed. */
  private static double move(double distance) {
    return Double.isNaN(distance)
        ? 0
        : Math.rint(256 * Math.max(-FilterBounds.FAR, Math.min(FilterBounds.FAR, distance))) / 256;
  }
}
