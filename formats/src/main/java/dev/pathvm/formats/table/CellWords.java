package dev.pathvm.formats.table;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Switches and choices as people write them. */
public final class CellWords {
  /** A spreadsheet saves its truth values in the language that it runs in. */
  private static final Set<String> ON =
      keys(
          "true t yes y on 1 1.0 wahr vrai verdadero verdadeiro vero waar sant sand prawda истина");

  private static final Set<String> OFF =
      keys("false f no n off 0 0.0 falsch faux falso onwaar falskt falsk fałsz ложь");

  private CellWords() {}

  private static Set<String> keys(String list) {
    return Set.of(list.split(" "));
  }

  private static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /**
   * Returns 1 or 0 for a switch, and the index for a choice.
   *
   * @throws PathVmException saying what it takes
   */
  static float read(Parameter parameter, String text) {
    if (parameter.type() == ValueType.CHOICE) {
      return choice(parameter, text);
    }
    String key = key(text);
    if (!ON.contains(key) && !OFF.contains(key)) {
      throw new PathVmException(
          Names.quote(parameter.name())
              + " takes true or false, yes or no, 1 or 0, not "
              + Names.quote(text));
    }
    return ON.contains(key) ? 1 : 0;
  }

  /** The exact name wins over one in another case, and either over an index. */
  private static int choice(Parameter parameter, String text) {
    List<String> choices = parameter.choices();
    int exact = choices.indexOf(text);
    if (exact >= 0) {
      return exact;
    }
    String key = key(text);
    for (int i = 0; i < choices.size(); i++) {
      if (choices.get(i).equalsIgnoreCase(text) || key(choices.get(i)).equals(key)) {
        return i;
      }
    }
    // Among choices such as "2" and "4", a 1 is a slip and no index.
    if (text.matches("[0-9]{1,6}")
        && Integer.parseInt(text) < choices.size()
        && choices.stream().noneMatch(choice -> choice.matches("[0-9]+"))) {
      return Integer.parseInt(text);
    }
    throw new PathVmException(
        Names.quote(text)
            + " is not a choice of "
            + Names.quote(parameter.name())
            + "; there are "
            + Names.list(choices));
  }

  /** As the machine judges a switch or a truth. */
  public static boolean isOn(float value) {
    return value > 0.5f;
  }

  /** The name of the choice that is nearest to an index. */
  public static String choice(Parameter parameter, float index) {
    List<String> choices = parameter.choices();
    return choices.get(Math.max(0, Math.min(choices.size() - 1, Math.round(index))));
  }
}
