package dev.pathvm.language.print;

import dev.pathvm.vm.scene.Element;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The lines that give made-up names to paths, paints and the like, each after those that it uses.
 */
final class Definitions {
  final StringBuilder text = new StringBuilder();

  private final Set<String> taken;
  private final Map<String, Integer> counts = new HashMap<>();
  private final IdentityHashMap<Element, String> names = new IdentityHashMap<>();

  Definitions(Set<String> taken) {
    this.taken = taken;
  }

  /** The next name with this stem that no parameter has. */
  String fresh(String stem) {
    String name = stem + counts.merge(stem, 1, Integer::sum);
    while (taken.contains(name)) {
      name = stem + counts.merge(stem, 1, Integer::sum);
    }
    return name;
  }

  /** What stands for an element, which is written only the first time. */
  String once(Element element, Supplier<String> write) {
    String name = names.get(element);
    if (name == null) {
      name = write.get();
      names.put(element, name);
    }
    return name;
  }

  String let(String stem, String value) {
    return define("let ", stem, " = " + value);
  }

  String define(String before, String stem, String after) {
    String name = fresh(stem);
    text.append(before).append(name).append(after).append('\n');
    return name;
  }

  /** Lines that each end in a line break, indented and between braces. */
  static String braces(String lines) {
    return lines.isEmpty()
        ? " { }"
        : " {\n  " + lines.substring(0, lines.length() - 1).replace("\n", "\n  ") + "\n}";
  }
}
