package dev.pathvm.fonts.sfnt;

/** From characters to glyphs, by the best subtable of {@code cmap}. Allocates nothing. */
public final class Cmap {
  /** Where a symbol font keeps its first 256 characters. */
  private static final int SYMBOL_PAGE = 0xF000;

  private final FontTable table;
  private final int glyphCount;
  private final int subtable;
  private final boolean symbols;

  public Cmap(FontTable table, int glyphCount) {
    this.table = table;
    this.glyphCount = glyphCount;
    int best = 0;
    int bestRank = 0;
    for (int i = 0; i < table.u16(2); i++) {
      int record = 4 + 8 * i;
      int rank = rank(table.u16(record), table.u16(record + 2), table.u16(table.s32(record + 4)));
      if (rank > bestRank) {
        bestRank = rank;
        best = record;
      }
    }
    if (bestRank == 0) {
      throw table.damaged("maps no Unicode characters");
    }
    subtable = table.s32(best + 4);
    symbols = table.u16(best) == 3 && table.u16(best + 2) == 0;
  }

  private static int rank(int platform, int encoding, int format) {
    if (format != 0 && format != 4 && format != 6 && format != 12) {
      return 0;
    } else if (platform == 0 || (platform == 3 && (encoding == 1 || encoding == 10))) {
      return format == 12 ? 4 : 3;
    }
    return encoding != 0 ? 0 : platform == 3 ? 2 : 1;
  }

  /** A character's glyph, or 0. */
  public int glyph(int c) {
    int glyph = find(c);
    if (glyph == 0 && symbols && c < 256) {
      glyph = find(SYMBOL_PAGE + c);
    }
    return glyph > 0 && glyph < glyphCount ? glyph : 0;
  }

  private int find(int c) {
    return switch (table.u16(subtable)) {
      case 0 -> c < 128 ? table.u8(subtable + 6 + c) : 0; // Mac Roman, which is ASCII so far.
      case 4 -> inSegments(c);
      case 6 -> {
        int index = c - table.u16(subtable + 6);
        yield index >= 0 && index < table.u16(subtable + 8)
            ? table.u16(subtable + 10 + 2 * index)
            : 0;
      }
      default -> inGroups(c);
    };
  }

  private int inSegments(int c) {
    int count = table.u16(subtable + 6) / 2;
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (table.u16(subtable + 14 + 2 * middle) < c) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int start = subtable + 16 + 2 * count + 2 * low;
    if (low == count || c == 0xFFFF || table.u16(start) > c) {
      return 0;
    }
    int delta = table.u16(start + 2 * count);
    int range = start + 4 * count;
    if (table.u16(range) == 0) {
      return (c + delta) & 0xFFFF;
    }
    int glyph = table.u16(range + table.u16(range) + 2 * (c - table.u16(start)));
    return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
  }

  private int inGroups(int c) {
    int low = 0;
    for (int high = table.s32(subtable + 12); low < high; ) {
      int middle = (low + high) >>> 1;
      int group = subtable + 16 + 12 * middle;
      if (c < table.s32(group)) {
        high = middle;
      } else if (c > table.s32(group + 4)) {
        low = middle + 1;
      } else {
        return table.s32(group + 8) + c - table.s32(group);
      }
    }
    return 0;
  }
}
