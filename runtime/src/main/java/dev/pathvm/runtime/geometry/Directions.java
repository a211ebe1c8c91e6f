package dev.pathvm.runtime.geometry;

import java.util.Arrays;

/**
 * The cosines and sines of angles, remembered: a shape's arcs mostly start and end at the same few.
 */
final class Directions {
  private static final int BITS = 6;

  /** The result of {@link #find}. */
  double cos;

  double sin;

  /** An angle, its cosine and its sine for each slot. */
  private final double[] known = new double[3 << BITS];

  Directions() {
    Arrays.fill(known, Double.NaN);
  }

  void find(double angle) {
    int at =
        3
            * (int)
                ((Double.doubleToRawLongBits(angle) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - BITS));
    if (known[at] != angle) {
      known[at] = angle;
      known[at + 1] = Angles.cos(angle);
      known[at + 2] = Angles.sin(angle);
    }
    cos = known[at + 1];
    sin = known[at + 2];
  }
}
