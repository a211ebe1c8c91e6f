package dev.pathvm.runtime.pixels;

import java.util.Arrays;

/** The pixels being drawn on, and the blending of runs into them. */
final class Surface {
  private static final int[] NONE = new int[0];

  int[] pixels = NONE;
  private int offset;
  private int stride;

  void attach(int[] newPixels, int newOffset, int newStride) {
    pixels = newPixels;
    offset = newOffset;
    stride = newStride;
  }

  /** Lets go of the caller's memory. */
  void detach() {
    pixels = NONE;
  }

  int index(int x, int y) {
    return offset + y * stride + x;
  }

  /** Coverage as a factor from 0 to 255. */
  static int factor(int coverage) {
    return (coverage * 255 + Spans.FULL / 2) >> 17;
  }

  /** Blends one colour over a run. */
  void fill(int x, int y, int count, int colour, int coverage) {
    int at = index(x, y);
    int source = Argb.scale(colour, factor(coverage));
    if (count == 1) {
      pixels[at] = Argb.over(source, pixels[at]);
    } else if (source >>> 24 == 255) {
      Arrays.fill(pixels, at, at + count, source);
    } else {
      blend(pixels, at, at + count, source);
    }
  }

  private static void blend(int[] pixels, int from, int to, int source) {
    for (int i = from; i < to; i++) {
      pixels[i] = Argb.over(source, pixels[i]);
    }
  }
}
