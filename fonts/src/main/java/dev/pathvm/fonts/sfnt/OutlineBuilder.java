package dev.pathvm.fonts.sfnt;

import dev.pathvm.vm.text.GlyphOutline;
import java.util.Arrays;

/** Gathers a {@link GlyphOutline} from points in font units, with y up. */
final class OutlineBuilder {
  /** Half units hold the points that TrueType implies between two control points. */
  private static final int PARTS = 2;

  private final int unitsPerEm;
  private int[] steps = new int[128];
  private int size;
  private int lastX;
  private int lastY;

  OutlineBuilder(int unitsPerEm) {
    this.unitsPerEm = unitsPerEm;
  }

  /** Adds a step with the x and y of each of its points. */
  void add(int verb, double... points) {
    if (size + 1 + points.length > steps.length) {
      steps = Arrays.copyOf(steps, 2 * steps.length);
    }
    steps[size++] = verb;
    for (int i = 0; i < points.length; i += 2) {
      int x = (int) Math.round(points[i] * PARTS);
      int y = (int) Math.round(-points[i + 1] * PARTS);
      steps[size++] = x - lastX;
      steps[size++] = y - lastY;
      lastX = x;
      lastY = y;
    }
  }

  GlyphOutline build() {
    return new GlyphOutline(PARTS * unitsPerEm, Arrays.copyOf(steps, size));
  }
}
