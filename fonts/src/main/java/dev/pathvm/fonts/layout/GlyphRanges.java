package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.FontTable;

/** Coverages and class definitions, which are sorted glyphs or ranges of them. */
final class GlyphRanges {
  private GlyphRanges() {}

  /** A glyph's index in a coverage, or −1. */
  static int covered(FontTable t, int coverage, int glyph) {
    if (t.u16(coverage) == 1) {
      return search(t, coverage + 4, t.u16(coverage + 2), 2, glyph);
    }
    int range = range(t, coverage, glyph);
    return range < 0 ? -1 : t.u16(range + 4) + glyph - t.u16(range);
  }

  static int classOf(FontTable t, int classes, int glyph) {
    if (t.u16(classes) == 1) {
      int index = glyph - t.u16(classes + 2);
      return index >= 0 && index < t.u16(classes + 4) ? t.u16(classes + 6 + 2 * index) : 0;
    }
    int range = range(t, classes, glyph);
    return range < 0 ? 0 : t.u16(range + 4);
  }

  /** A glyph's class by the definition that a subtable's field leads to, which may be absent. */
  static int classBy(FontTable t, int subtable, int field, int glyph) {
    return t.u16(subtable + field) == 0 ? 0 : classOf(t, t.follow(subtable, field), glyph);
  }

  /** The index of the record, of {@code size} bytes, that starts with a glyph; or −1. */
  static int search(FontTable t, int records, int count, int size, int glyph) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      int found = t.u16(records + size * middle);
      if (found == glyph) {
        return middle;
      } else if (found < glyph) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  private static int range(FontTable t, int list, int glyph) {
    int low = 0;
    for (int high = t.u16(list + 2); low < high; ) {
      int middle = (low + high) >>> 1;
      int range = list + 4 + 6 * middle;
      if (glyph < t.u16(range)) {
        high = middle;
      } else if (glyph > t.u16(range + 2)) {
        low = middle + 1;
      } else {
        return range;
      }
    }
    return -1;
  }

  /** Takes a glyph and its index in a coverage. */
  interface Visitor {
    void visit(int glyph, int index);
  }

  static void forEach(FontTable t, int coverage, TableBudget budget, Visitor visitor) {
    boolean ranges = t.u16(coverage) != 1;
    for (int i = 0; i < t.u16(coverage + 2); i++) {
      int at = coverage + 4 + (ranges ? 6 : 2) * i;
      int more = ranges ? t.u16(at + 2) - t.u16(at) : 0;
      budget.spend(t, 1 + Math.max(0, more));
      for (int k = 0; k <= more; k++) {
        visitor.visit(t.u16(at) + k, ranges ? t.u16(at + 4) + k : i);
      }
    }
  }
}
