package dev.pathvm.vm.text;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Fields;

/**
 * Characters turned into glyphs. The glyphs are in the order of the characters, so that lines can
 * be broken between them; {@link #reorder} gives the order in which a line shows them. Each array
 * has an entry for each glyph, and must not be changed.
 *
 * @param ligatures whether optional ligatures were formed
 * @param fonts the index of the glyph's font in the list that it was shaped with
 * @param glyphs {@link Font#MISSING} where no font has the character, or {@link #INVISIBLE}
 * @param clusters the index in {@code text} of the first character of the glyph's cluster, which
 *     reaches to the next higher one; never decreasing
 * @param levels the bidirectional level: odd is right to left
 * @param advances how far the pen moves right after the glyph, kerning included
 * @param xOffsets where the glyph's origin lies from the pen
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by identity, and read in every frame.
public record ShapedText(
    String text,
    boolean ligatures,
    int[] fonts,
    int[] glyphs,
    int[] clusters,
    int[] levels,
    float[] advances,
    float[] xOffsets,
    float[] yOffsets) {
  /** The glyph of a line break or another control, which has neither outline nor width. */
  public static final int INVISIBLE = -1;

  public static final ShapedText EMPTY =
      new ShapedText(
          "",
          true,
          new int[0],
          new int[0],
          new int[0],
          new int[0],
          new float[0],
          new float[0],
          new float[0]);

  /** Unicode allows 125 levels of embedding, and one more for a number. */
  private static final int DEEPEST_LEVEL = 126;

  public ShapedText {
    int n = glyphs.length;
    boolean sound =
        fonts.length == n
            && clusters.length == n
            && levels.length == n
            && advances.length == n
            && xOffsets.length == n
            && yOffsets.length == n;
    for (int i = 0; sound && i < n; i++) {
      sound =
          clusters[i] >= (i == 0 ? 0 : clusters[i - 1])
              && clusters[i] < text.length()
              && levels[i] >= 0
              && levels[i] <= DEEPEST_LEVEL
              && Float.isFinite(advances[i] + xOffsets[i] + yOffsets[i]);
    }
    if (!sound) {
      throw new PathVmException("a shaped text is damaged");
    }
  }

  /** The number of glyphs. */
  public int size() {
    return glyphs.length;
  }

  /** The indices of all glyphs from left to right, as one line. */
  public int[] visualOrder() {
    int[] order = new int[size()];
    reorder(levels, 0, order.length, order);
    return order;
  }

  /**
   * Fills {@code order}, between {@code from} and {@code to}, with those indices from left to
   * right, by rule L2 of Unicode's bidirectional algorithm.
   */
  public static void reorder(int[] levels, int from, int to, int[] order) {
    int highest = 0;
    for (int i = from; i < to; i++) {
      order[i] = i;
      highest = Math.max(highest, levels[i]);
    }
    for (int level = highest; level > 0; level--) {
      int start = from;
      while (start < to) {
        int end = start;
        while (end < to && levels[order[end]] >= level) {
          end++;
        }
        for (int i = start, j = end - 1; i < j; i++, j--) {
          int swapped = order[i];
          order[i] = order[j];
          order[j] = swapped;
        }
        start = end + 1;
      }
    }
  }

  /** Passes each field through {@code f}. */
  public ShapedText map(Fields f) {
    return new ShapedText(
        f.text(text),
        f.flag(ligatures),
        f.integers(fonts),
        f.integers(glyphs),
        f.integers(clusters),
        f.integers(levels),
        f.constants(advances),
        f.constants(xOffsets),
        f.constants(yOffsets));
  }
}
