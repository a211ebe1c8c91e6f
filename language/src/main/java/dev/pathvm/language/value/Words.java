package dev.pathvm.language.value;

import dev.pathvm.language.syntax.Clauses;
import dev.pathvm.language.syntax.SourceError;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.FillRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The words by which the language knows the scene's enum constants. */
public final class Words {
  private Words() {}

  public static String of(Enum<?> constant) {
    String word = constant.name().toLowerCase(Locale.ROOT);
    return constant instanceof FillRule ? word.replace("_", "") : word;
  }

  /** The constant for a word, which may also be spelt as in CSS. */
  public static <E extends Enum<E>> E read(String word, E[] constants, String what, Token at) {
    String wanted =
        word.replace('-', '_')
            .replace("color", "colour")
            .replace("center", "centre")
            .replace("miter", "mitre")
            .replace("butt", "flat");
    List<String> known = new ArrayList<>();
    for (E constant : constants) {
      if (of(constant).equals(wanted)) {
        return constant;
      }
      known.add(of(constant));
    }
    throw at.error(
        "there is no " + what + " " + Names.quote(word),
        SourceError.suggest(word, known, "there are " + String.join(", ", known)));
  }

  /** The constant that a clause names, or without the clause the usual one. */
  public static <E extends Enum<E>> E read(Clauses clauses, String clause, E[] constants, E usual) {
    if (!clauses.has(clause)) {
      return usual;
    }
    Token word = clauses.get(clause).at();
    return read(word.text(), constants, clause, word);
  }
}
