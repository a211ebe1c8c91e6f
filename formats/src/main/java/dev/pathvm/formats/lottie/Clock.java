package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Maths;

/**
 * The time in a composition.
 *
 * @param frame a number: the present frame
 * @param first no frame before this is ever shown, so keyframes and layers before it are left out
 * @param last nor any after this
 */
record Clock(int frame, double first, double last) {
  /** The same clock, for what shows only from one frame until another. */
  Clock during(double in, double out) {
    return new Clock(frame, Math.max(first, in), Math.min(last, out));
  }

  /** The same clock, with nothing left out. */
  Clock unbounded() {
    return new Clock(frame, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /**
   * The truth that {@code in} ≤ frame &lt; {@code out}, which is constant if the bounds settle it.
   */
  int between(Maths maths, double in, double out) {
    if ((float) in >= (float) out || (float) in > last || (float) out <= first) {
      return maths.never;
    }
    return (float) in <= first && (float) out > last
        ? maths.always
        : maths.inside(frame, maths.number(Math.nextDown((float) in)), maths.number(out));
  }
}
