package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.FontTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes lookups over a list of glyphs, and matches the contexts that both tables have. */
public abstract sealed class Pass permits Substitution, Positioning {
  private static final int DEEPEST = 16;

  /** What {@link #apply} returns if the subtable has no rule for the glyph. */
  static final int NO_MATCH = -1;

  /** Tells whether a glyph is the one that a rule's 16-bit item stands for. */
  interface Matcher {
    boolean matches(int item, int glyph);
  }

  static final Matcher SAME_GLYPH = (item, glyph) -> item == glyph;

  final Face face;
  final List<Glyph> glyphs;
  final TableBudget budget;
  private final LookupList lookups;
  private final Map<String, BitSet> features;
  private Feature feature = Feature.global("");
  private int depth;

  Pass(
      Face face,
      LookupList lookups,
      Map<String, BitSet> features,
      List<Glyph> glyphs,
      TableBudget budget) {
    this.face = face;
    this.lookups = lookups;
    this.features = features;
    this.glyphs = glyphs;
    this.budget = budget;
  }

  /**
   * Applies a subtable at a glyph, and returns the index at which to go on, or {@link #NO_MATCH}.
   */
  abstract int apply(Lookup lookup, int subtable, int at);

  /** Applies the lookups of these features together, in the order in which the font has them. */
  public final void run(List<Feature> stage) {
    TreeMap<Integer, Feature> chosen = new TreeMap<>();
    for (Feature each : stage) {
      BitSet indices = features.get(each.tag());
      if (indices != null) {
        indices.stream().forEach(index -> chosen.merge(index, each, Feature::and));
      }
    }
    chosen.forEach(
        (index, each) -> {
          feature = each;
          run(lookups.get(index));
        });
  }

  private void run(Lookup lookup) {
    boolean backwards = this instanceof Substitution && lookup.type() == Substitution.REVERSE_CHAIN;
    int at = backwards ? glyphs.size() - 1 : 0;
    while (at >= 0 && at < glyphs.size()) {
      Glyph glyph = glyphs.get(at);
      budget.spend(lookup.table(), 1);
      boolean open = (glyph.mask & feature.mask()) != 0 && !ignores(lookup, lookup.flags(), glyph);
      int next = open ? applyAt(lookup, at) : NO_MATCH;
      at = backwards ? at - 1 : next == NO_MATCH ? at + 1 : next;
    }
  }

  private int applyAt(Lookup lookup, int at) {
    for (int subtable : lookup.subtables()) {
      budget.spend(lookup.table(), 1);
      int next = apply(lookup, subtable, at);
      if (next != NO_MATCH) {
        return next;
      }
    }
    return NO_MATCH;
  }

  private boolean ignores(Lookup lookup, int flags, Glyph glyph) {
    if (glyph.kind <= Glyph.MARK && (flags & Lookup.IGNORED_CLASSES & 1 << glyph.kind) != 0) {
      return true;
    } else if (glyph.isMark() && (flags & Lookup.HAS_MARK_SET) != 0) {
      return !face.inMarkSet(lookup.markSet(), glyph.id);
    }
    return glyph.isMark() && flags >> 8 != 0 && flags >> 8 != face.markClass(glyph.id);
  }

  /** The nearest glyph in a direction that these flags do not pass over, or −1. */
  final int neighbour(Lookup lookup, int flags, int from, int step) {
    for (int at = from + step; at >= 0 && at < glyphs.size(); at += step) {
      budget.spend(lookup.table(), 1);
      if (!glyphs.get(at).invisible && !ignores(lookup, flags, glyphs.get(at))) {
        return at;
      }
    }
    return -1;
  }

  /**
   * Matches {@code count} items at {@code items} with the glyphs that lie beyond {@code from}.
   *
   * @param input where to put their indices, or null if they are only context
   * @return the index of the last, or −1
   */
  final int match(
      Lookup lookup,
      int items,
      int count,
      Matcher matcher,
      int from,
      int step,
      @Nullable List<Integer> input) {
    int syllable = glyphs.get(from).syllable;
    int at = from;
    for (int matched = 0; matched < count; ) {
      at += step;
      if (at < 0 || at >= glyphs.size()) {
        return -1;
      }
      budget.spend(lookup.table(), 1);
      Glyph glyph = glyphs.get(at);
      if (ignores(lookup, lookup.flags(), glyph)) {
        continue;
      }
      if ((input == null || (glyph.mask & feature.mask()) != 0)
          && (!feature.bySyllable() || glyph.syllable == syllable)
          && matcher.matches(lookup.table().u16(items + 2 * matched), glyph.id)) {
        matched++;
        if (input != null) {
          input.add(at);
        }
      } else if (!glyph.invisible || stopsMatch(glyph, input != null)) {
        return -1;
      }
    }
    return at;
  }

  private boolean stopsMatch(Glyph invisible, boolean input) {
    if (invisible.character == Glyph.ZWNJ) {
      return this instanceof Substitution && (input || feature.bySyllable());
    }
    return invisible.character == Glyph.ZWJ && input && feature.seesJoiners();
  }

  /** The index of the glyph at {@code at} in the coverage that most subtables begin with, or −1. */
  final int covered(FontTable t, int subtable, int at) {
    return GlyphRanges.covered(t, t.follow(subtable, 2), glyphs.get(at).id);
  }

  /** Applies a contextual subtable, which if chained also looks behind and ahead of its input. */
  final int context(Lookup lookup, int subtable, int at, boolean chained) {
    FontTable t = lookup.table();
    int format = t.u16(subtable);
    if (format == 3) {
      int first = chained ? subtable + 6 + 2 * t.u16(subtable + 2) : subtable + 6;
      if (GlyphRanges.covered(t, subtable + t.u16(first), glyphs.get(at).id) < 0) {
        return NO_MATCH;
      }
      Matcher covers = coverages(t, subtable);
      return rule(lookup, subtable + 2, at, chained, 1, new Matcher[] {covers, covers, covers});
    }
    int set = covered(t, subtable, at);
    if (set < 0) {
      return NO_MATCH;
    }
    Matcher[] matchers = {SAME_GLYPH, SAME_GLYPH, SAME_GLYPH};
    int sets = 4;
    if (format == 2) {
      for (int i = 0; i < 3; i++) {
        int field = chained ? 4 + 2 * i : 4;
        matchers[i] = (item, glyph) -> GlyphRanges.classBy(t, subtable, field, glyph) == item;
      }
      set = GlyphRanges.classBy(t, subtable, chained ? 6 : 4, glyphs.get(at).id);
      sets = chained ? 10 : 6;
    }
    if (set >= t.u16(subtable + sets) || t.u16(subtable + sets + 2 + 2 * set) == 0) {
      return NO_MATCH;
    }
    int rules = t.follow(subtable, sets + 2 + 2 * set);
    int next = NO_MATCH;
    for (int i = 0; next == NO_MATCH && i < t.u16(rules); i++) {
      next = rule(lookup, t.follow(rules, 2 + 2 * i), at, chained, 0, matchers);
    }
    return next;
  }

  /** For items that are offsets of coverages. */
  static Matcher coverages(FontTable t, int subtable) {
    return (item, glyph) -> GlyphRanges.covered(t, subtable + item, glyph) >= 0;
  }

  /**
   * Matches one rule and applies its lookups.
   *
   * @param listedFirst 1 if the input's items include the glyph at {@code at}, and otherwise 0
   * @param matchers for what lies behind, the input, and what lies ahead
   */
  private int rule(
      Lookup lookup, int rule, int at, boolean chained, int listedFirst, Matcher[] matchers) {
    FontTable t = lookup.table();
    budget.spend(t, 1);
    int counted = chained ? rule + 2 + 2 * t.u16(rule) : rule;
    int further = Math.max(0, t.u16(counted) - 1);
    int items = counted + (chained ? 2 : 4) + 2 * listedFirst;
    int after = items + 2 * further;
    List<Integer> input = new ArrayList<>();
    int last = match(lookup, items, further, matchers[1], at, 1, input);
    if (last < 0) {
      return NO_MATCH;
    }
    input.add(0, at);
    if (!chained) {
      return nested(t, after, t.u16(rule + 2), input);
    } else if (match(lookup, rule + 2, t.u16(rule), matchers[0], at, -1, null) < 0
        || match(lookup, after + 2, t.u16(after), matchers[2], last, 1, null) < 0) {
      return NO_MATCH;
    }
    int records = after + 2 + 2 * t.u16(after);
    return nested(t, records + 2, t.u16(records), input);
  }

  /** Applies lookups at places in the input, which moves as they add and remove glyphs. */
  private int nested(FontTable t, int records, int count, List<Integer> input) {
    int end = input.get(input.size() - 1) + 1;
    for (int i = 0; i < count && depth < DEEPEST; i++) {
      budget.spend(t, input.size());
      int place = t.u16(records + 4 * i);
      int index = t.u16(records + 4 * i + 2);
      if (place >= input.size() || index >= lookups.size() || input.get(place) >= glyphs.size()) {
        continue;
      }
      int at = input.get(place);
      int before = glyphs.size();
      depth++;
      applyAt(lookups.get(index), at);
      depth--;
      int grown = glyphs.size() - before;
      end = Math.max(at, end + grown);
      input.subList(place + 1, Math.min(input.size(), place + 1 - Math.min(0, grown))).clear();
      for (int k = place + 1; k < input.size(); k++) {
        input.set(k, input.get(k) + grown);
      }
      for (int k = 1; k <= grown; k++) {
        input.add(place + k, at + k);
      }
    }
    return end;
  }
}
