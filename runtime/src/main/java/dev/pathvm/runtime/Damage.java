package dev.pathvm.runtime;

import dev.pathvm.runtime.frame.Region;

/**
 * The pixels that {@link Renderer#redraw} has repainted, as a few rectangles that do not overlap.
 * It belongs to the renderer, and is good until that next redraws.
 */
public final class Damage {
  final Region region = new Region();

  Damage() {}

  /** Returns the number of rectangles: 0 if no pixel has changed, and at most 16. */
  public int count() {
    return region.count();
  }

  /** Returns a rectangle's first column. */
  public int x(int index) {
    return (int) region.box(index).left;
  }

  /** Returns a rectangle's first row. */
  public int y(int index) {
    return (int) region.box(index).top;
  }

  /** Returns a rectangle's width. */
  public int width(int index) {
    return (int) region.box(index).width();
  }

  /** Returns a rectangle's height. */
  public int height(int index) {
    return (int) region.box(index).height();
  }
}
