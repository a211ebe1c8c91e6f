package dev.pathvm.fonts.sfnt;

import dev.pathvm.vm.text.GlyphOutline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The Compact Font Format's cubic outlines, keyed by name or by CID. */
final class Cff implements Outlines {
  // Keys of dictionaries. One of two bytes is 256 plus its second.
  private static final int CHARSTRINGS = 17;
  private static final int PRIVATE = 18;
  private static final int SUBROUTINES = 19;
  private static final int FONT_DICTIONARIES = 256 + 36;
  private static final int FONT_SELECTOR = 256 + 37;

  /** Real dictionaries have a few hundred bytes. */
  private static final int LONGEST_DICTIONARY = 8192;

  /** A list of byte strings. */
  record Index(FontTable table, int at) {
    int count() {
      return at == 0 ? 0 : table.u16(at);
    }

    /** Where an item starts, which is where the one before it ends. */
    int start(int item) {
      int size = table.u8(at + 2);
      if (item < 0 || item > count() || size > 4) {
        throw table.damaged("refers to an item that does not exist");
      }
      int offset = 0;
      for (int i = 0; i < size; i++) {
        offset = offset << 8 | table.u8(at + 3 + item * size + i);
      }
      return at + 2 + (count() + 1) * size + offset;
    }

    Index following() {
      return new Index(table, count() == 0 ? at + 2 : start(count()));
    }
  }

  private final FontTable table;
  private final int unitsPerEm;
  private final Index charstrings;
  private final Index global;
  private final List<Index> locals = new ArrayList<>();
  private final int selector;

  Cff(FontTable table, int glyphCount, int unitsPerEm) {
    this.table = table;
    this.unitsPerEm = unitsPerEm;
    Index tops = new Index(table, table.u8(2)).following();
    global = tops.following().following();
    Map<Integer, int[]> top = dictionary(tops.start(0), tops.start(1));
    charstrings = new Index(table, last(top, CHARSTRINGS));
    if (charstrings.count() < glyphCount) {
      throw table.damaged("has too few glyphs");
    }
    selector = last(top, FONT_SELECTOR);
    if (selector == 0) {
      locals.add(subroutines(top));
    } else {
      Index fonts = new Index(table, last(top, FONT_DICTIONARIES));
      for (int i = 0; i < Math.min(fonts.count(), 256); i++) {
        locals.add(subroutines(dictionary(fonts.start(i), fonts.start(i + 1))));
      }
    }
  }

  private Index subroutines(Map<Integer, int[]> font) {
    int[] place = font.getOrDefault(PRIVATE, new int[2]);
    int offset = last(dictionary(place[1], place[1] + place[0]), SUBROUTINES);
    return new Index(table, offset == 0 ? 0 : place[1] + offset);
  }

  private static int last(Map<Integer, int[]> dictionary, int key) {
    return dictionary.getOrDefault(key, new int[2])[1];
  }

  /** The last two whole operands of each key, which is all that outlines need. */
  private Map<Integer, int[]> dictionary(int from, int to) {
    if ((long) to - from > LONGEST_DICTIONARY) {
      throw table.damaged("has a dictionary of an impossible length");
    }
    Map<Integer, int[]> entries = new HashMap<>();
    int[] operands = new int[2];
    for (int at = from; at < to; ) {
      int code = table.u8(at);
      if (code < 28) {
        entries.put(code == 12 ? 256 + table.u8(at + 1) : code, operands);
        operands = new int[2];
        at += code == 12 ? 2 : 1;
      } else if (code == 30) {
        // A real number is a string of nibbles that ends in 15.
        do {
          at++;
        } while (at < to && (table.u8(at) & 15) != 15);
        at++;
      } else {
        operands[0] = operands[1];
        operands[1] = code == 29 ? table.s32(at + 1) : integer(table, at);
        at += code == 29 ? 5 : integerLength(code);
      }
    }
    return entries;
  }

  /** A number in one of the encodings that dictionaries and charstrings share. */
  static int integer(FontTable table, int at) {
    int code = table.u8(at);
    if (code == 28) {
      return table.s16(at + 1);
    } else if (code <= 246) {
      return code - 139;
    }
    int size = (code - (code <= 250 ? 247 : 251)) * 256 + table.u8(at + 1) + 108;
    return code <= 250 ? size : -size;
  }

  static int integerLength(int code) {
    return code == 28 ? 3 : code <= 246 ? 1 : 2;
  }

  @Override
  public GlyphOutline read(int glyph) {
    int font = selector == 0 ? 0 : fontOf(glyph);
    if (font >= locals.size()) {
      throw table.damaged("puts a glyph in a font that does not exist");
    }
    OutlineBuilder out = new OutlineBuilder(unitsPerEm);
    new Charstring(table, global, locals.get(font), out).run(charstrings, glyph, 0);
    return out.build();
  }

  private int fontOf(int glyph) {
    if (table.u8(selector) == 0) {
      return table.u8(selector + 1 + glyph);
    }
    int range = 0;
    while (range + 1 < table.u16(selector + 1) && table.u16(selector + 6 + 3 * range) <= glyph) {
      range++;
    }
    return table.u8(selector + 5 + 3 * range);
  }
}
