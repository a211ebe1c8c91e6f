package dev.pathvm.fonts.shape;

import dev.pathvm.fonts.layout.Feature;
import dev.pathvm.fonts.layout.Glyph;
import java.util.Arrays;
import java.util.List;

/** Chooses the form of each letter of a cursive script, by Unicode's joining types. */
final class Joining {
  private static final int ISOLATED = 2;
  private static final int FINAL = 4;
  private static final int MEDIAL = 8;
  private static final int INITIAL = 16;

  /** In the order in which they are applied. */
  static final List<Feature> FORMS =
      List.of(
          new Feature("isol", ISOLATED, true, false),
          new Feature("fina", FINAL, true, false),
          new Feature("medi", MEDIAL, true, false),
          new Feature("init", INITIAL, true, false));

  /** First and last of each range of letters that join the one before them, but not the next. */
  private static final int[] RIGHT_JOINING = {
    0x622, 0x625, 0x627, 0x627, 0x629, 0x629, 0x62F, 0x632, 0x648, 0x648, 0x671, 0x673, 0x675,
        0x677,
    0x688, 0x699, 0x6C0, 0x6C0, 0x6C3, 0x6CB, 0x6CD, 0x6CD, 0x6CF, 0x6CF, 0x6D2, 0x6D3, 0x6D5,
        0x6D5,
    0x6EE, 0x6EF, 0x759, 0x75B, 0x76B, 0x76C, 0x771, 0x771, 0x773, 0x774, 0x778, 0x779, 0x870,
        0x882,
    0x8AA, 0x8AC, 0x8AE, 0x8AE, 0x8B1, 0x8B2, 0x8B9, 0x8B9
  };

  /** The same for all that join at all. */
  private static final int[] JOINING = {
    0x620, 0x620, 0x622, 0x64A, 0x66E, 0x66F, 0x671, 0x673, 0x675, 0x6D3, 0x6D5, 0x6D5, 0x6EE,
        0x6EF,
    0x6FA, 0x6FC, 0x6FF, 0x6FF, 0x750, 0x77F, 0x7CA, 0x7EA, 0x7FA, 0x7FA, 0x870, 0x886, 0x8A0,
        0x8AC,
    0x8AE, 0x8C8, Glyph.ZWJ, Glyph.ZWJ
  };

  private Joining() {}

  /** Adds the bit of its form to each letter's mask. */
  static void mark(List<Glyph> glyphs) {
    Glyph open = null;
    for (Glyph glyph : glyphs) {
      int c = glyph.character;
      if (Clusters.isMark(c) || (glyph.invisible && c != Glyph.ZWJ && c != Glyph.ZWNJ)) {
        continue;
      }
      boolean joins = within(JOINING, c);
      if (joins && open != null) {
        open.mask ^= (open.mask & FINAL) != 0 ? FINAL | MEDIAL : ISOLATED | INITIAL;
        glyph.mask |= FINAL;
      } else if (joins) {
        glyph.mask |= ISOLATED;
      }
      open = joins && !within(RIGHT_JOINING, c) ? glyph : null;
    }
  }

  private static boolean within(int[] ranges, int c) {
    int at = Arrays.binarySearch(ranges, c);
    return at >= 0 || (-at - 1) % 2 == 1;
  }
}
