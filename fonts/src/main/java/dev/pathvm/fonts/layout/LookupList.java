package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.FontTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scripts, features and lookups of {@code GSUB} or {@code GPOS}. Safe to share. */
public final class LookupList {
  /** The largest fonts have some thousands of subtables, and of lookups in a script's features. */
  private static final int MOST = 1 << 18;

  private final @Nullable FontTable table;
  private final List<Lookup> lookups = new ArrayList<>();

  /** The offset of each script. */
  private final Map<String, Integer> scripts = new HashMap<>();

  /** For each language system that was asked for, the indices of its features' lookups. */
  private final Map<Integer, Map<String, BitSet>> systems = new ConcurrentHashMap<>();

  LookupList(@Nullable FontTable table, int extensionType) {
    this.table = table;
    if (table == null || table.u16(4) == 0 || table.u16(8) == 0) {
      return;
    }
    int scriptList = table.u16(4);
    for (int i = 0; i < table.u16(scriptList); i++) {
      scripts.put(table.tag(scriptList + 2 + 6 * i), table.follow(scriptList, 6 + 6 * i));
    }
    TableBudget budget = new TableBudget(MOST);
    int list = table.u16(8);
    for (int i = 0; i < table.u16(list); i++) {
      lookups.add(read(table, table.follow(list, 2 + 2 * i), extensionType, budget));
    }
  }

  private static Lookup read(FontTable t, int at, int extensionType, TableBudget budget) {
    int type = t.u16(at);
    int flags = t.u16(at + 2);
    budget.spend(t, t.u16(at + 4));
    int[] subtables = new int[t.u16(at + 4)];
    for (int i = 0; i < subtables.length; i++) {
      subtables[i] = t.follow(at, 6 + 2 * i);
      if (t.u16(at) == extensionType) {
        type = t.u16(subtables[i] + 2);
        subtables[i] += t.s32(subtables[i] + 4);
      }
    }
    int markSet = (flags & Lookup.HAS_MARK_SET) != 0 ? t.u16(at + 6 + 2 * subtables.length) : 0;
    return new Lookup(t, type, flags, markSet, subtables);
  }

  int size() {
    return lookups.size();
  }

  Lookup get(int index) {
    return lookups.get(index);
  }

  /** The first of these scripts that the table has, or else its default one. */
  public String script(List<String> tags) {
    return Stream.concat(tags.stream(), Stream.of("DFLT", "dflt", "latn"))
        .filter(scripts::containsKey)
        .findFirst()
        .orElse("");
  }

  /**
   * The lookups of each feature of a script, which must not be changed. A feature that is required
   * is under the empty tag too.
   */
  public Map<String, BitSet> features(List<String> scriptTags, String language) {
    Integer script = scripts.get(script(scriptTags));
    if (table == null || script == null) {
      return Map.of();
    }
    int system = table.follow(script, 0);
    for (int i = 0; !language.isEmpty() && i < table.u16(script + 2); i++) {
      if (table.tag(script + 4 + 6 * i).trim().equals(language)) {
        system = table.follow(script, 8 + 6 * i);
      }
    }
    return system == script ? Map.of() : systems.computeIfAbsent(system, at -> features(table, at));
  }

  private Map<String, BitSet> features(FontTable t, int system) {
    Map<String, BitSet> features = new HashMap<>();
    TableBudget budget = new TableBudget(MOST);
    int list = t.u16(6);
    for (int i = -1; i < t.u16(system + 4); i++) {
      int index = t.u16(i < 0 ? system + 2 : system + 6 + 2 * i);
      if (index >= t.u16(list)) {
        continue;
      }
      int feature = t.follow(list, 6 + 6 * index);
      BitSet found =
          features.computeIfAbsent(i < 0 ? "" : t.tag(list + 2 + 6 * index), tag -> new BitSet());
      budget.spend(t, t.u16(feature + 2) + lookups.size() / Long.SIZE);
      for (int k = 0; k < t.u16(feature + 2); k++) {
        if (t.u16(feature + 4 + 2 * k) < lookups.size()) {
          found.set(t.u16(feature + 4 + 2 * k));
        }
      }
    }
    return features;
  }
}
