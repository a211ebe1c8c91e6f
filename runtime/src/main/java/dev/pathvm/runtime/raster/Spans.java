package dev.pathvm.runtime.raster;

/** Receives a polygon's coverage, row by row and left to right. */
interface Spans {
  /** The coverage of a pixel that is wholly inside. */
  int FULL = 1 << 17;

  /** The coverage of a sum of signed areas, by the non-zero rule. */
  static int coverage(int sum) {
    // The shifts keep the sign off when 16,384 windings reach the least int.
    return Math.min(Math.abs(sum) >>> 1, FULL / 2) << 1;
  }

  /**
   * Takes {@code count} pixels from (x, y) rightwards, each with a coverage from 1 to {@link
   * #FULL}.
   */
  void run(int x, int y, int count, int coverage);

  /** How many pixels of a run make a unit of work. */
  default int pixelsPerUnit() {
    return 1;
  }

  /**
   * Takes from 1 to 64 pixels whose coverage varies, and clears their cells.
   *
   * @param sum the signed area of the pixel before them; that of the last is returned
   */
  default int edge(int x, int y, int count, int[] cells, int at, int sum) {
    int running = sum;
    for (int i = 0; i < count; i++) {
      running += cells[at + i];
      cells[at + i] = 0;
      if (coverage(running) != 0) {
        run(x + i, y, 1, coverage(running));
      }
    }
    return running;
  }
}
