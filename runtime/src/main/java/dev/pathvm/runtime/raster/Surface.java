package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Box;
import java.util.Arrays;

/** A window of premultiplied pixels, somewhere on the plane. Reused. */
public final class Surface {
  private static final int[] NONE = new int[0];

  public int[] pixels = NONE;
  public int left;
  public int top;
  public int right;
  public int bottom;

  /** The index that (0, 0) would have. It may wrap round, as may the sums that start from it. */
  private int origin;

  private int stride;

  public Surface() {}

  /** Takes an array whose pixel at {@code offset} is the window's first. */
  public Surface attach(
      int[] array, int offset, int newStride, int x, int y, int width, int height) {
    pixels = array;
    stride = newStride;
    left = x;
    top = y;
    right = x + width;
    bottom = y + height;
    origin = offset - y * stride - x;
    return this;
  }

  /** Lets go of the array. */
  public void detach() {
    attach(NONE, 0, 0, 0, 0, 0, 0);
  }

  public int index(int x, int y) {
    return origin + y * stride + x;
  }

  public int stride() {
    return stride;
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  public Box bounds(Box into) {
    return right > left && bottom > top ? into.set(left, top, right, bottom) : into.clear();
  }

  /** Makes a part of the window transparent. */
  public void clear(int fromX, int fromY, int toX, int toY) {
    for (int y = fromY; y < toY; y++) {
      Arrays.fill(pixels, index(fromX, y), index(toX, y), 0);
    }
  }

  /** Copies part of a row to the start of an array. Outside the window all is transparent. */
  public void read(int x, int y, int count, int[] into) {
    int from = Math.max(x, left);
    int to = Math.min(x + count, right);
    if (y < top || y >= bottom || from >= to) {
      Arrays.fill(into, 0, count, 0);
      return;
    }
    Arrays.fill(into, 0, from - x, 0);
    System.arraycopy(pixels, index(from, y), into, from - x, to - from);
    Arrays.fill(into, to - x, count, 0);
  }

  /** Replaces a whole row with the start of an array. */
  public void write(int y, int[] row) {
    System.arraycopy(row, 0, pixels, index(left, y), width());
  }
}
