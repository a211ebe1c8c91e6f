package dev.pathvm.runtime.effect;

import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.raster.Surface;

/**
 * The greatest or least of each channel within a rectangle, in a number of passes that is the
 * logarithm of its size.
 */
final class Morphology {
  private Morphology() {}

  /** Gives each pixel the extreme of the {@code length} that start at it, along x or along y. */
  static void spread(Surface s, int length, boolean alongX, boolean dilate, Work work) {
    for (int covered = 1; covered < length; covered += Math.min(covered, length - covered)) {
      int step = Math.min(covered, length - covered);
      work.spend(2L * s.width() * s.height());
      int other = alongX ? step : step * s.stride();
      for (int y = s.top; y < s.bottom - (alongX ? 0 : step); y++) {
        for (int i = s.index(s.left, y), end = i + s.width() - (alongX ? step : 0); i < end; i++) {
          s.pixels[i] = extreme(s.pixels[i], s.pixels[i + other], dilate);
        }
      }
    }
  }

  private static int extreme(int p, int q, boolean dilate) {
    if (p == q) {
      return p;
    }
    int result = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int a = (p >>> shift) & 255;
      int b = (q >>> shift) & 255;
      result |= (dilate ? Math.max(a, b) : Math.min(a, b)) << shift;
    }
    return result;
  }
}
