package dev.pathvm.runtime.solve;

/**
 * One number that a search may change.
 *
 * @param low may be infinite, as may {@code high}
 * @param scale a large change: the range's width, where there is one
 * @param step the distance between its allowed values, counted from {@code low}; 0 for any
 */
public record Variable(double low, double high, double scale, double step) {
  /** The nearest value that is allowed, and that a float can hold. */
  double hold(double value) {
    double within = value > low ? Math.min(value, high) : low;
    if (step > 0) {
      double origin = Double.isFinite(low) ? low : 0;
      within =
          origin
              + step
                  * Math.min(
                      Math.rint((within - origin) / step),
                      Math.floor((high - origin) / step + 1e-4));
    }
    return (float) within;
  }
}
