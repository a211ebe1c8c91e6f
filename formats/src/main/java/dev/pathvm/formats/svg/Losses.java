package dev.pathvm.formats.svg;

import dev.pathvm.formats.internal.Choice;
import dev.pathvm.vm.internal.Names;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns of what a styled document asks for and the import does not do. */
final class Losses {
  static final Set<String> SHAPES =
      Set.of("path", "rect", "circle", "ellipse", "polygon", "polyline");

  private static final Pattern REFERENCE = Pattern.compile("url\\(#([^)]++)");

  private Losses() {}

  /** The id in {@code url(#id)}, or nothing. */
  static String reference(String value) {
    Matcher reference = REFERENCE.matcher(value);
    return reference.lookingAt() ? reference.group(1) : "";
  }

  static void report(Element root, Choice choice) {
    Set<String> ids = root.ids().keySet();
    for (Element element : root.all()) {
      if (isAbove(element, "opacity", 0)
          && !isAbove(element, "opacity", 0.999)
          && hasParts(element)) {
        choice.warn(
            "opacity is applied to each part of a group, so parts that overlap show through each other");
      }
      if (!element.get("mix-blend-mode", "normal").equals("normal")
          || element.get("filter", "none").matches("(?!none|url).*")) {
        choice.warn("blend modes and filters are not applied");
      }
      if (isAbove(element, "fr", 0)) {
        choice.warn("the inner radius of a radial gradient is taken as 0");
      }
      element.attributes.forEach(
          (name, value) -> {
            boolean handedOn = element.name.equals("use") && name.startsWith("--");
            boolean behind =
                element.parent == null
                    && name.matches("background(-color)?")
                    && !value.matches("none|transparent");
            if (handedOn || behind || value.contains("calc(")) {
              choice.warn(
                  Names.quote(name + ": " + value) + " on <" + element.name + "> is not applied");
            }
          });
      String link = element.get("href", "#");
      if (!element.name.equals("a")
          && link.length() > 1
          && !(link.startsWith("#") && ids.contains(link.substring(1)))) {
        choice.warn(
            Names.quote(link)
                + " is not drawn: it is missing, left out, or in another file, which is never read");
      }
      for (String property : List.of("fill", "stroke", "clip-path")) {
        String value = element.get(property, "none");
        boolean refers =
            value.startsWith("url(") || (property.equals("clip-path") && !value.equals("none"));
        if (value.contains("var(") || (refers && !ids.contains(reference(value)))) {
          choice.warn(
              "the "
                  + property
                  + " "
                  + Names.quote(value)
                  + " is missing, left out, or not understood");
        }
      }
    }
  }

  private static boolean hasParts(Element element) {
    if (SHAPES.contains(element.name)) {
      return !element.inherited("stroke", "none").equals("none")
          && !element.inherited("fill", "black").equals("none");
    }
    List<Element> drawn =
        element.children.stream().filter(child -> !child.name.equals("defs")).toList();
    return drawn.size() > 1
        || drawn.stream().anyMatch(child -> !child.children.isEmpty() || hasParts(child));
  }

  private static boolean isAbove(Element element, String attribute, double bound) {
    String text = element.get(attribute, "");
    return text.matches("[0-9]*+\\.?+[0-9]*+(?<=[0-9])%?")
        && Double.parseDouble(text.replace("%", "e-2")) > bound;
  }
}
