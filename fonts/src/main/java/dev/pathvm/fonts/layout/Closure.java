package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.FontTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;

/** Finds every glyph that substitutions can make of some glyphs, whatever their context. */
public final class Closure {
  private static final int MOST_STEPS = 1 << 24;

  private Closure() {}

  /** Adds them to {@code glyphs}. */
  public static void close(Face face, BitSet glyphs) {
    TableBudget budget = new TableBudget(MOST_STEPS);
    int before;
    do {
      before = glyphs.cardinality();
      for (int i = 0; i < face.substitutions.size(); i++) {
        Lookup lookup = face.substitutions.get(i);
        for (int subtable : lookup.subtables()) {
          budget.spend(lookup.table(), 1);
          add(lookup, subtable, glyphs, budget);
        }
      }
    } while (glyphs.cardinality() > before);
    glyphs.clear(face.glyphCount, 1 << 16);
  }

  private static void add(Lookup lookup, int subtable, BitSet glyphs, TableBudget budget) {
    FontTable t = lookup.table();
    int type = lookup.type();
    if (type == Substitution.LIGATURE) {
      forEachLigature(
          t,
          subtable,
          budget,
          (parts, ligature) -> {
            if (parts.stream().allMatch(glyphs::get)) {
              glyphs.set(ligature);
            }
          });
    } else if (type != Substitution.CONTEXT && type != Substitution.CHAIN) {
      GlyphRanges.forEach(
          t,
          t.follow(subtable, 2),
          budget,
          (glyph, index) -> {
            if (!glyphs.get(glyph)) {
              return;
            } else if (type == Substitution.SINGLE) {
              glyphs.set(Substitution.single(t, subtable, glyph, index));
            } else if (type == Substitution.REVERSE_CHAIN) {
              glyphs.set(Substitution.reversed(t, subtable, index));
            } else {
              items(t, Substitution.set(t, subtable, index), 0, budget).forEach(glyphs::set);
            }
          });
    }
  }

  /** Passes on the parts of each ligature in a subtable, and its glyph. */
  static void forEachLigature(
      FontTable t, int subtable, TableBudget budget, BiConsumer<List<Integer>, Integer> action) {
    GlyphRanges.forEach(
        t,
        t.follow(subtable, 2),
        budget,
        (first, index) -> {
          int set = Substitution.set(t, subtable, index);
          for (int offset : items(t, set, 0, budget)) {
            List<Integer> parts = items(t, set + offset + 2, 1, budget);
            parts.add(0, first);
            action.accept(parts, t.u16(set + offset));
          }
        });
  }

  /** The 16-bit items that follow their count, which includes {@code unlisted} more. */
  private static List<Integer> items(FontTable t, int at, int unlisted, TableBudget budget) {
    budget.spend(t, t.u16(at));
    List<Integer> items = new ArrayList<>();
    for (int i = 0; i < t.u16(at) - unlisted; i++) {
      items.add(t.u16(at + 2 + 2 * i));
    }
    return items;
  }
}
