package dev.pathvm.runtime.pixels;

/** Receives a polygon's coverage as runs of pixels, row by row and left to right. */
interface Spans {
  /** The coverage of a pixel that is wholly inside. */
  int FULL = 1 << 17;

  /**
   * Takes {@code count} pixels from (x, y) rightwards, each with a coverage from 1 to {@link
   * #FULL}.
   */
  void run(int x, int y, int count, int coverage);
}
