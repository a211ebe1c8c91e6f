package dev.pathvm.runtime.raster;

/** Receives a polygon's coverage, a row at a time. */
interface RunSink {
  /**
   * The coverage of a pixel that is wholly inside: twice its area, in 256ths of a pixel each way.
   */
  int FULL = 1 << 17;

  /**
   * Takes runs of pixels from left to right.
   *
   * @param runs for each run its first x and its coverage, from 0 to {@link #FULL}, and then the x
   *     after the last
   * @param end the index of that last x
   */
  void row(int y, int[] runs, int end);

  /** The coverage of a sum of signed areas. */
  static int coverage(int sum, boolean evenOdd) {
    if (evenOdd) {
      return FULL - Math.abs((sum & (2 * FULL - 1)) - FULL);
    }
    // The shifts keep the sign off when 16,384 windings reach the least int.
    return Math.min(Math.abs(sum) >>> 1, FULL / 2) << 1;
  }

  /** A coverage from 0 to 256. */
  static int weight(int coverage) {
    return (coverage + 256) >> 9;
  }
}
