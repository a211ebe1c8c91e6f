package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Layout;

/**
 * Recognises open strokes. FMT closes every path, so an open one is stored as a way out and the
 * same way back. Stroking that once or twice paints the same points, unless there are dashes; so a
 * dashed path counts as open only if it marks its turn with a line from an address to itself.
 */
public final class Retracing {
  private Retracing() {}

  /** Returns the number of steps in the way out, or 0 if the path is not open. */
  public static int wayOut(Scene scene, Range path, float[] values, boolean dashed) {
    int half = path.length() / 2;
    int middle = path.first() + half;
    if (path.length() % 2 == 0 ? dashed : !isMark(scene, middle)) {
      return 0;
    }
    for (int i = 0; i < half; i++) {
      if (!mirrors(scene, values, path.first() + i, path.end() - 1 - i)) {
        return 0;
      }
    }
    return half == 0 || path.length() % 2 == 0 ? half : half + 1;
  }

  private static boolean isMark(Scene scene, int step) {
    return scene.kinds[step] == Step.Kind.LINE
        && scene.stepSlots[4 * step] == scene.stepSlots[4 * step + 1];
  }

  private static boolean mirrors(Scene scene, float[] v, int out, int back) {
    Step.Kind kind = scene.kinds[out];
    if (kind != scene.kinds[back]) {
      return false;
    }
    int[] slots = scene.stepSlots;
    int a = 4 * out;
    int b = 4 * back;
    if (kind == Step.Kind.ARC) {
      return scene.layout == Layout.ONE
          ? same(v, slots[a], slots[b])
              && swapped(v, slots[a + 1], slots[b + 1])
              && swapped(v, slots[a + 2], slots[b + 2])
          : same(v, slots[a + 1], slots[b + 1])
              && undoes(v, slots[a], slots[a + 1], slots[a + 2], slots[b], slots[b + 2]);
    }
    int last = kind == Step.Kind.LINE ? 1 : kind == Step.Kind.QUADRATIC ? 2 : 3;
    for (int i = 0; i <= last; i++) {
      if (!same(v, slots[a + i], slots[b + last - i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a layout 2 arc has the opposite changes, and starts where the other ends, to rounding.
   */
  private static boolean undoes(
      float[] v, int start, int centre, int change, int backStart, int backChange) {
    double x = v[start] - v[centre];
    double y = v[start + 1] - v[centre + 1];
    double radius = Angles.length(x, y) + v[change + 1];
    double angle = Angles.atan2(y, x) - v[change];
    double miss =
        Angles.length(
            v[centre] + radius * Angles.cos(angle) - v[backStart],
            v[centre + 1] + radius * Angles.sin(angle) - v[backStart + 1]);
    double rounding = 1e-5 * (Math.abs(radius) + Angles.length(v[centre], v[centre + 1]));
    // At or through the centre, the start of the way back no longer tells its angle.
    return v[change] == -v[backChange]
        && v[change + 1] == -v[backChange + 1]
        && miss <= rounding
        && radius > rounding;
  }

  private static boolean same(float[] v, int a, int b) {
    return v[a] == v[b] && v[a + 1] == v[b + 1];
  }

  private static boolean swapped(float[] v, int a, int b) {
    return v[a] == v[b + 1] && v[a + 1] == v[b];
  }
}
