package dev.pathvm.formats.svg.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One declaration.
 *
 * @param property null for a variable
 * @param value what the text means: the property's value or a {@link Deferred}; null if it is not
 *     valid
 */
record Specified(
    String name,
    @Nullable Property<?> property,
    String text,
    @Nullable Object value,
    boolean important) {
  /** A value that depends on where the element is used. */
  enum Deferred {
    INHERIT,
    VARIABLES
  }

  private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*+important\\z");

  static Specified of(Property<?> property, String text, boolean important) {
    return new Specified(
        property.name,
        property,
        text,
        Variables.occurIn(text) ? Deferred.VARIABLES : meaning(property, text),
        important);
  }

  static @Nullable Object meaning(Property<?> property, String text) {
    if (text.equalsIgnoreCase("inherit")
        || (property == Property.COLOUR && text.equalsIgnoreCase("currentColor"))) {
      return Deferred.INHERIT;
    }
    if (text.equalsIgnoreCase("unset") || text.equalsIgnoreCase("revert")) {
      return property.inherited ? Deferred.INHERIT : property.initial;
    }
    return text.equalsIgnoreCase("initial") ? property.initial : property.parser.apply(text);
  }

  /**
   * Reads what stands in a rule's braces or in a {@code style} attribute, which has no comments
   * left.
   */
  static List<Specified> block(String block) {
    List<Specified> found = new ArrayList<>();
    for (String declaration : Syntax.split(block, ";")) {
      int colon = declaration.indexOf(':');
      String name = declaration.substring(0, Math.max(0, colon)).strip();
      String text = declaration.substring(colon + 1).strip();
      Matcher mark = IMPORTANT.matcher(text);
      boolean important = text.indexOf('!') >= 0 && mark.find();
      text = important ? text.substring(0, mark.start()).strip() : text;
      if (name.startsWith("--")) {
        found.add(new Specified(name, null, text, text, important));
      } else if (!text.isEmpty()) {
        longhands(name.toLowerCase(Locale.ROOT), text)
            .forEach(
                (part, value) -> {
                  Property<?> property = Property.named(part);
                  if (property != null) {
                    found.add(of(property, value, important));
                  }
                });
      }
    }
    return found;
  }

  private static Map<String, String> longhands(String name, String text) {
    return switch (name) {
      case "marker" -> Map.of("marker-start", text, "marker-mid", text, "marker-end", text);
      case "font" ->
          PropertyParsers.font(text).isEmpty()
              ? Map.of("font-size", text)
              : PropertyParsers.font(text);
      case "background" -> Map.of("background-color", text.equals("none") ? "transparent" : text);
      case "text-decoration-line" -> Map.of("text-decoration", text);
      case "font-variant-caps" -> Map.of("font-variant", text);
      case "mask-image" -> Map.of("mask", text);
      default -> Map.of(name, text);
    };
  }
}
