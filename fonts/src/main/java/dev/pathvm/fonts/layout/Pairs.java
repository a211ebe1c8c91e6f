package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.FontTable;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.text.StoredFont;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A font's kerning and standard ligatures for two glyphs alone, as text that is not shaped uses
 * them. Safe to share; allocates nothing once it is made.
 */
public final class Pairs {
  private static final List<String> SCRIPTS =
      List.of("latn", "cyrl", "grek", "armn", "geor", "kana");
  private static final int MOST_STEPS = 1 << 20;

  /** A pair is looked for in each, in every frame; the largest fonts have a few hundred. */
  private static final int MOST_SUBTABLES = 1 << 12;

  private final Face face;

  /** For each script that kerns in its own way, its lookups of pairs. */
  private final Lookup[][] kerns;

  private final int[] ligaturePairs;
  private final int[] ligatures;

  public Pairs(Face face) {
    this.face = face;
    Set<BitSet> kerning = new LinkedHashSet<>();
    BitSet joining = new BitSet();
    for (String script : SCRIPTS) {
      kerning.add(face.positions.features(List.of(script), "").getOrDefault("kern", new BitSet()));
      joining.or(
          face.substitutions.features(List.of(script), "").getOrDefault("liga", new BitSet()));
    }
    kerning.remove(new BitSet());
    kerns = kerning.stream().map(this::pairLookups).toArray(Lookup[][]::new);
    Map<Integer, Integer> pairs = chain(soundSequences(joining));
    ligaturePairs = pairs.keySet().stream().mapToInt(key -> key).toArray();
    ligatures = pairs.values().stream().mapToInt(value -> value).toArray();
  }

  private Lookup[] pairLookups(BitSet indices) {
    Lookup[] found =
        indices.stream()
            .mapToObj(face.positions::get)
            .filter(lookup -> lookup.type() == Positioning.PAIR)
            .toArray(Lookup[]::new);
    TableBudget budget = new TableBudget(MOST_SUBTABLES);
    for (Lookup lookup : found) {
      budget.spend(lookup.table(), 1 + lookup.subtables().length);
    }
    return found;
  }

  /** Large icon fonts overflow the 16-bit offsets of their ligatures, and are otherwise sound. */
  private Map<List<Integer>, Integer> soundSequences(BitSet indices) {
    try {
      return sequences(indices);
    } catch (PathVmException damaged) {
      return Map.of();
    }
  }

  /** The glyphs that make each ligature. */
  private Map<List<Integer>, Integer> sequences(BitSet indices) {
    Map<List<Integer>, Integer> found = new LinkedHashMap<>();
    TableBudget budget = new TableBudget(MOST_STEPS);
    for (int index : indices.stream().toArray()) {
      Lookup lookup = face.substitutions.get(index);
      if (lookup.type() == Substitution.LIGATURE) {
        for (int subtable : lookup.subtables()) {
          Closure.forEachLigature(lookup.table(), subtable, budget, found::putIfAbsent);
        }
      }
    }
    return found;
  }

  /** Reaches a ligature of three or more through that of its beginning, as ffi through ff. */
  private Map<Integer, Integer> chain(Map<List<Integer>, Integer> sequences) {
    TreeMap<Integer, Integer> pairs = new TreeMap<>();
    sequences.forEach(
        (parts, ligature) -> {
          int last = parts.size() - 1;
          Integer head = last == 1 ? parts.get(0) : sequences.get(parts.subList(0, last));
          if (head != null && ligature < face.glyphCount) {
            pairs.putIfAbsent(StoredFont.pair(head, parts.get(last)), ligature);
          }
        });
    return pairs;
  }

  /** The ligature, or 0. */
  public int ligature(int first, int second) {
    int at = Arrays.binarySearch(ligaturePairs, StoredFont.pair(first, second));
    return at < 0 ? 0 : ligatures[at];
  }

  /** In font units, by the first script that kerns the pair. */
  public int kerning(int left, int right) {
    int sum = kerns.length == 0 ? face.legacyKerning(left, right) : 0;
    for (int script = 0; sum == 0 && script < kerns.length; script++) {
      for (Lookup lookup : kerns[script]) {
        sum += kerning(lookup, left, right);
      }
    }
    return sum;
  }

  private static int kerning(Lookup lookup, int left, int right) {
    FontTable t = lookup.table();
    for (int subtable : lookup.subtables()) {
      int index = GlyphRanges.covered(t, t.follow(subtable, 2), left);
      int records = index < 0 ? -1 : Positioning.pairRecords(t, subtable, index, left, right);
      if (records >= 0) {
        int first = t.u16(subtable + 4);
        return Positioning.field(t, records, first, 2)
            + Positioning.field(t, records + Positioning.size(first), t.u16(subtable + 6), 0);
      }
    }
    return 0;
  }
}
