package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.FontTable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Moves glyphs by the lookups of {@code GPOS}. */
public final class Positioning extends Pass {
  static final int PAIR = 2;

  private static final int IGNORE_MARKS = 1 << Glyph.MARK;

  private final boolean rightToLeft;

  /** Works on {@code glyphs} in place, and first gives each its own advance. */
  public Positioning(
      Face face,
      Map<String, BitSet> features,
      List<Glyph> glyphs,
      boolean rightToLeft,
      TableBudget budget) {
    super(face, face.positions, features, glyphs, budget);
    this.rightToLeft = rightToLeft;
    for (Glyph glyph : glyphs) {
      glyph.advance = face.advance(glyph.id);
    }
  }

  @Override
  int apply(Lookup lookup, int subtable, int at) {
    FontTable t = lookup.table();
    if (lookup.type() == 7 || lookup.type() == 8) {
      return context(lookup, subtable, at, lookup.type() == 8);
    }
    int index = covered(t, subtable, at);
    if (index < 0) {
      return NO_MATCH;
    }
    return switch (lookup.type()) {
      case 1 -> single(t, subtable, at, index);
      case PAIR -> pair(lookup, subtable, at, index);
      case 3 -> cursive(lookup, subtable, at, index);
      case 4 -> attach(t, subtable, at, index, base(lookup, subtable, at), false);
      case 5 -> attach(t, subtable, at, index, neighbour(lookup, IGNORE_MARKS, at, -1), true);
      case 6 -> attach(t, subtable, at, index, markBefore(lookup, at), false);
      default -> NO_MATCH;
    };
  }

  /** The bytes of a value record. */
  static int size(int format) {
    return 2 * Integer.bitCount(format & 0xFF);
  }

  /** One field of a value record: 0 and 1 place the glyph, and 2 is its advance. */
  static int field(FontTable t, int record, int format, int field) {
    return (format >> field & 1) == 0 ? 0 : t.s16(record + size(format & ((1 << field) - 1)));
  }

  private void adjust(FontTable t, int record, int format, int at) {
    Glyph glyph = glyphs.get(at);
    glyph.xOffset += field(t, record, format, 0);
    glyph.yOffset += field(t, record, format, 1);
    glyph.advance += field(t, record, format, 2);
  }

  private int single(FontTable t, int subtable, int at, int index) {
    int format = t.u16(subtable + 4);
    adjust(
        t, t.u16(subtable) == 1 ? subtable + 6 : subtable + 8 + index * size(format), format, at);
    return at + 1;
  }

  private int pair(Lookup lookup, int subtable, int at, int index) {
    FontTable t = lookup.table();
    int next = neighbour(lookup, lookup.flags(), at, 1);
    int records =
        next < 0 ? -1 : pairRecords(t, subtable, index, glyphs.get(at).id, glyphs.get(next).id);
    if (records < 0) {
      return NO_MATCH;
    }
    adjust(t, records, t.u16(subtable + 4), at);
    adjust(t, records + size(t.u16(subtable + 4)), t.u16(subtable + 6), next);
    return t.u16(subtable + 6) == 0 ? next : next + 1;
  }

  /** The two value records of a pair whose left glyph has this coverage index, or −1. */
  static int pairRecords(FontTable t, int subtable, int index, int left, int right) {
    int size = size(t.u16(subtable + 4)) + size(t.u16(subtable + 6));
    if (t.u16(subtable) == 1) {
      int set = t.follow(subtable, 10 + 2 * index);
      int found = GlyphRanges.search(t, set + 2, t.u16(set), 2 + size, right);
      return found < 0 ? -1 : set + 4 + found * (2 + size);
    }
    int row = GlyphRanges.classBy(t, subtable, 8, left);
    int column = GlyphRanges.classBy(t, subtable, 10, right);
    int columns = t.u16(subtable + 14);
    return row < t.u16(subtable + 12) && column < columns
        ? subtable + 16 + (row * columns + column) * size
        : -1;
  }

  /** Lays this glyph's entry on the exit of the one before it. */
  private int cursive(Lookup lookup, int subtable, int at, int index) {
    FontTable t = lookup.table();
    int before = neighbour(lookup, lookup.flags(), at, -1);
    int indexBefore = before < 0 ? -1 : covered(t, subtable, before);
    int entry = t.follow(subtable, 6 + 4 * index);
    int exit = indexBefore < 0 ? subtable : t.follow(subtable, 8 + 4 * indexBefore);
    if (entry == subtable || exit == subtable) {
      return NO_MATCH;
    }
    Glyph left = glyphs.get(rightToLeft ? at : before);
    Glyph right = glyphs.get(rightToLeft ? before : at);
    left.advance = t.s16((rightToLeft ? entry : exit) + 2) + left.xOffset;
    int shift = t.s16((rightToLeft ? exit : entry) + 2) + right.xOffset;
    right.advance -= shift;
    right.xOffset -= shift;
    int sign = (lookup.flags() & Lookup.RIGHT_TO_LEFT) != 0 ? 1 : -1;
    Glyph child = glyphs.get(sign > 0 ? before : at);
    child.parent = sign * (at - before);
    child.cursive = true;
    child.yOffset = sign * (t.s16(entry + 4) - t.s16(exit + 4));
    return at + 1;
  }

  /**
   * A mark's base. Of a glyph that became several, it is the first unless the font says otherwise.
   */
  private int base(Lookup lookup, int subtable, int at) {
    FontTable t = lookup.table();
    int base = neighbour(lookup, IGNORE_MARKS, at, -1);
    while (base > 0
        && glyphs.get(base).multiplied
        && !glyphs.get(base - 1).isMark()
        && GlyphRanges.covered(t, t.follow(subtable, 4), glyphs.get(base).id) < 0) {
      base = neighbour(lookup, IGNORE_MARKS, base, -1);
    }
    return base;
  }

  private int markBefore(Lookup lookup, int at) {
    int before = neighbour(lookup, lookup.flags() & ~Lookup.IGNORED_CLASSES, at, -1);
    return before >= 0
            && glyphs.get(before).isMark()
            && glyphs.get(before).component == glyphs.get(at).component
        ? before
        : -1;
  }

  /** Lays a mark's anchor on that of a base, of another mark, or of a ligature's component. */
  private int attach(FontTable t, int subtable, int at, int index, int base, boolean toLigature) {
    int row = base < 0 ? -1 : GlyphRanges.covered(t, t.follow(subtable, 4), glyphs.get(base).id);
    if (row < 0) {
      return NO_MATCH;
    }
    Glyph mark = glyphs.get(at);
    int marks = t.follow(subtable, 8);
    int anchors = t.follow(subtable, 10);
    if (toLigature) {
      anchors = t.follow(anchors, 2 + 2 * row);
      row = (mark.component == 0 ? t.u16(anchors) : Math.min(mark.component, t.u16(anchors))) - 1;
    }
    int classes = t.u16(subtable + 6);
    int markClass = t.u16(marks + 2 + 4 * index);
    if (row < 0 || row >= t.u16(anchors) || markClass >= classes) {
      return NO_MATCH;
    }
    int anchor = t.follow(anchors, 2 + 2 * (row * classes + markClass));
    if (anchor == anchors) {
      return NO_MATCH;
    }
    int own = t.follow(marks, 4 + 4 * index);
    mark.xOffset = t.s16(anchor + 2) - t.s16(own + 2);
    mark.yOffset = t.s16(anchor + 4) - t.s16(own + 4);
    mark.parent = base - at;
    mark.cursive = false;
    return at + 1;
  }

  /** Kerns neighbouring letters by the old {@code kern} table. */
  public void kernByLegacyTable() {
    Glyph before = null;
    for (Glyph glyph : glyphs) {
      if (!glyph.isMark() && !glyph.invisible) {
        if (before != null) {
          Glyph left = rightToLeft ? glyph : before;
          left.advance += face.legacyKerning(left.id, (rightToLeft ? before : glyph).id);
        }
        before = glyph;
      }
    }
  }

  /** Makes the offsets of attached glyphs count from the pen, as all others do. */
  public void finish(boolean marksHaveWidth) {
    int[] pen = new int[glyphs.size() + 1];
    for (int i = 0; i < glyphs.size(); i++) {
      Glyph glyph = glyphs.get(i);
      if (glyph.invisible || (glyph.isMark() && !marksHaveWidth)) {
        glyph.advance = 0;
      }
      pen[i + 1] = pen[i] + glyph.advance;
    }
    // A cursive chain may hang from its last glyph; all else hangs from an earlier one.
    for (int i = glyphs.size() - 1; i >= 0; i--) {
      Glyph glyph = glyphs.get(i);
      if (glyph.parent > 0) {
        glyph.yOffset += glyphs.get(i + glyph.parent).yOffset;
      }
    }
    for (int i = 0; i < glyphs.size(); i++) {
      Glyph glyph = glyphs.get(i);
      int base = i + glyph.parent;
      if (base < i) {
        glyph.yOffset += glyphs.get(base).yOffset;
        if (!glyph.cursive) {
          glyph.xOffset +=
              glyphs.get(base).xOffset
                  + (rightToLeft ? pen[i + 1] - pen[base + 1] : pen[base] - pen[i]);
        }
      }
    }
  }
}
