package dev.pathvm.vm.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** FMT's convention that two parameters with matching names are one colour. */
public final class ColourNames {
  private static final List<Halves> SUFFIXES =
      List.of(new Halves("", "-rg", "-ba"), new Halves("", "-red-green", "-blue-alpha"));

  private ColourNames() {}

  /** A colour, and the names of the parameters that hold it. */
  public record Halves(String name, String redGreen, String blueAlpha) {}

  /** Finds the colours among parameters' names. A name that is taken does not become a colour. */
  public static List<Halves> find(Set<String> names) {
    Map<String, Halves> colours = new LinkedHashMap<>();
    for (String name : names) {
      for (Halves suffix : SUFFIXES) {
        String stem = name.substring(0, Math.max(0, name.length() - suffix.redGreen.length()));
        if (!stem.isEmpty()
            && name.endsWith(suffix.redGreen)
            && names.contains(stem + suffix.blueAlpha)
            && !names.contains(stem)) {
          colours.putIfAbsent(stem, new Halves(stem, name, stem + suffix.blueAlpha));
        }
      }
    }
    return List.copyOf(colours.values());
  }
}
