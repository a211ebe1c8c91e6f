package dev.pathvm.vm.text;

import dev.pathvm.vm.scene.TextValue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists what a text can say, with {@link Characters#NUMBER} for numbers and defaults for
 * parameters.
 */
final class Wordings {
  /** One thing that a text can say. It is fixed if it has no number and no parameter. */
  record Wording(String text, boolean fixed) {}

  /** A text of many choices has too many wordings to shape them all beforehand. */
  private static final int MOST = 1024;

  /** The characters of all the wordings of one part together. */
  private static final int MOST_CHARACTERS = 1 << 18;

  private final Map<String, String> defaults;
  private final IdentityHashMap<TextValue, List<Wording>> done = new IdentityHashMap<>();

  /** Those of the literals and defaults. */
  final BitSet characters = new BitSet();

  boolean hasNumber;
  boolean hasParameter;

  /** Whether some wordings were left out. */
  boolean partial;

  Wordings(Map<String, String> defaults) {
    this.defaults = defaults;
  }

  List<Wording> of(TextValue value) {
    List<Wording> wordings = done.get(value);
    if (wordings == null) {
      wordings = list(value);
      done.put(value, wordings);
    }
    return wordings;
  }

  private List<Wording> list(TextValue value) {
    if (value instanceof TextValue.Literal literal) {
      return noted(literal.text(), true);
    } else if (value instanceof TextValue.Parameter parameter) {
      hasParameter = true;
      return noted(defaults.getOrDefault(parameter.name(), ""), false);
    } else if (value instanceof TextValue.Chosen chosen) {
      Set<Wording> all = new LinkedHashSet<>();
      for (TextValue option : chosen.options()) {
        all.addAll(of(option));
      }
      return product(List.of(new Wording("", true)), all);
    } else if (value instanceof TextValue.Joined joined) {
      List<Wording> all = List.of(new Wording("", true));
      for (TextValue part : joined.parts()) {
        all = product(all, of(part));
      }
      return all;
    }
    hasNumber = true;
    return noted(String.valueOf(Characters.NUMBER), false);
  }

  private List<Wording> noted(String text, boolean fixed) {
    Repertoire.add(text, characters);
    return List.of(new Wording(text, fixed));
  }

  private List<Wording> product(List<Wording> heads, Collection<Wording> tails) {
    List<Wording> all = new ArrayList<>();
    long total = 0;
    for (Wording head : heads) {
      for (Wording tail : tails) {
        total += head.text.length() + tail.text.length();
        if (all.size() == MOST || total > MOST_CHARACTERS) {
          partial = true;
          return all;
        }
        all.add(new Wording(head.text + tail.text, head.fixed && tail.fixed));
      }
    }
    return all;
  }
}
