package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.FontTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Replaces glyphs by the lookups of {@code GSUB}. */
public final class Substitution extends Pass {
  static final int SINGLE = 1;
  static final int MULTIPLE = 2;
  static final int ALTERNATE = 3;
  static final int LIGATURE = 4;
  static final int CONTEXT = 5;
  static final int CHAIN = 6;
  static final int REVERSE_CHAIN = 8;

  /** How many glyphs one may become. */
  private static final int GROWTH = 16;

  private final int mostGlyphs;

  /** Works on {@code glyphs} in place, with the features of one script. */
  public Substitution(
      Face face, Map<String, BitSet> features, List<Glyph> glyphs, TableBudget budget) {
    super(face, face.substitutions, features, glyphs, budget);
    mostGlyphs = GROWTH * (glyphs.size() + 2);
  }

  @Override
  int apply(Lookup lookup, int subtable, int at) {
    FontTable t = lookup.table();
    if (lookup.type() == CONTEXT || lookup.type() == CHAIN) {
      return context(lookup, subtable, at, lookup.type() == CHAIN);
    }
    int index = covered(t, subtable, at);
    if (index < 0) {
      return NO_MATCH;
    }
    return switch (lookup.type()) {
      case SINGLE -> replace(t, at, single(t, subtable, glyphs.get(at).id, index));
      case MULTIPLE -> multiply(t, set(t, subtable, index), at);
      case ALTERNATE -> replace(t, at, t.u16(set(t, subtable, index) + 2));
      case LIGATURE -> ligate(lookup, set(t, subtable, index), at);
      case REVERSE_CHAIN -> reverse(lookup, subtable, at, index);
      default -> NO_MATCH;
    };
  }

  /** What a single substitution makes of a covered glyph. */
  static int single(FontTable t, int subtable, int glyph, int index) {
    return t.u16(subtable) == 1
        ? (glyph + t.u16(subtable + 4)) & 0xFFFF
        : t.u16(subtable + 6 + 2 * index);
  }

  /** The sequence, the alternates or the ligatures of a covered glyph. */
  static int set(FontTable t, int subtable, int index) {
    return t.follow(subtable, 6 + 2 * index);
  }

  private int replace(FontTable t, int at, int id) {
    if (id >= face.glyphCount) {
      throw t.damaged("leads to a glyph that does not exist");
    }
    Glyph glyph = glyphs.get(at);
    glyph.id = id;
    glyph.kind = face.kind(id, glyph.kind);
    glyph.substituted = true;
    glyph.invisible = false;
    return at + 1;
  }

  private int multiply(FontTable t, int sequence, int at) {
    int count = t.u16(sequence);
    if (glyphs.size() + count > mostGlyphs) {
      throw t.damaged("multiplies glyphs without end");
    }
    Glyph first = glyphs.remove(at);
    for (int i = 0; i < count; i++) {
      glyphs.add(at + i, first.copy());
      glyphs.get(at + i).multiplied = i > 0;
      replace(t, at + i, t.u16(sequence + 2 + 2 * i));
    }
    return at + count;
  }

  private int ligate(Lookup lookup, int ligatures, int at) {
    FontTable t = lookup.table();
    List<Integer> parts = new ArrayList<>();
    for (int i = 0; i < t.u16(ligatures); i++) {
      budget.spend(t, 1);
      int ligature = t.follow(ligatures, 2 + 2 * i);
      parts.clear();
      int last = match(lookup, ligature + 4, t.u16(ligature + 2) - 1, SAME_GLYPH, at, 1, parts);
      if (last >= 0) {
        join(t, at, parts, last);
        replace(t, at, t.u16(ligature));
        return last + 1 - parts.size();
      }
    }
    return NO_MATCH;
  }

  /** Removes a ligature's further parts, and tells the marks between them whose they were. */
  private void join(FontTable t, int at, List<Integer> parts, int last) {
    Glyph first = glyphs.get(at);
    first.ligated |= !parts.isEmpty();
    boolean ofLetters = parts.stream().anyMatch(part -> !glyphs.get(part).isMark());
    int lastCluster = glyphs.get(last).cluster;
    int before = 0;
    for (int i = at + 1, part = 0; i < glyphs.size(); i++) {
      Glyph glyph = glyphs.get(i);
      if (i > last && glyph.cluster != lastCluster) {
        break;
      }
      budget.spend(t, 1);
      glyph.cluster = first.cluster;
      if (part < parts.size() && parts.get(part) == i) {
        part++;
        before = first.components;
        first.components += ofLetters ? glyph.components : 0;
      } else if (ofLetters && glyph.isMark()) {
        glyph.component = glyph.component == 0 ? first.components : before + glyph.component;
      }
    }
    for (int i = parts.size() - 1; i >= 0; i--) {
      glyphs.remove((int) parts.get(i));
    }
    if (ofLetters) {
      first.kind = Glyph.LIGATURE;
    }
  }

  private int reverse(Lookup lookup, int subtable, int at, int index) {
    FontTable t = lookup.table();
    int ahead = subtable + 6 + 2 * t.u16(subtable + 4);
    Matcher covers = coverages(t, subtable);
    boolean matches =
        match(lookup, subtable + 6, t.u16(subtable + 4), covers, at, -1, null) >= 0
            && match(lookup, ahead + 2, t.u16(ahead), covers, at, 1, null) >= 0;
    return matches ? replace(t, at, reversed(t, subtable, index)) : NO_MATCH;
  }

  /** What a reverse chain makes of a covered glyph. */
  static int reversed(FontTable t, int subtable, int index) {
    int ahead = subtable + 6 + 2 * t.u16(subtable + 4);
    return t.u16(ahead + 4 + 2 * t.u16(ahead) + 2 * index);
  }
}
