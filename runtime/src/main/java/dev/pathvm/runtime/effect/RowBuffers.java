package dev.pathvm.runtime.effect;

import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.raster.Surface;

/**
 * Rows of pixels to work in. They all start at index 0, which lets HotSpot vectorise loops over
 * them.
 */
final class RowBuffers {
  int[] a = new int[0];
  int[] b = a;
  int[] c = a;
  int[] d = a;

  void reserve(int width) {
    if (a.length < width) {
      a = new int[2 * width];
      b = new int[2 * width];
      c = new int[2 * width];
      d = new int[2 * width];
    }
  }

  /** Moves each pixel of a row {@code weight}/256 of the way to another's. */
  static void mix(int[] row, int[] other, int count, int weight) {
    for (int i = 0; i < count; i++) {
      row[i] = Argb.between(row[i], other[i], weight);
    }
  }

  /**
   * Reads into {@link #a} a row of a surface that is moved by any distance. It uses {@link #c} and
   * {@link #d}.
   */
  void readMoved(Surface from, int x, int y, int count, double moveX, double moveY) {
    int left = (int) Math.floor(x - moveX);
    int top = (int) Math.floor(y - moveY);
    int across = (int) ((x - moveX - left) * 256);
    int down = (int) ((y - moveY - top) * 256);
    readBetween(from, left, top, count, across, a);
    if (down != 0) {
      readBetween(from, left, top + 1, count, across, c);
      mix(a, c, count, down);
    }
  }

  private void readBetween(Surface from, int x, int y, int count, int weight, int[] into) {
    from.read(x, y, count, into);
    if (weight != 0) {
      from.read(x + 1, y, count, d);
      mix(into, d, count, weight);
    }
  }
}
