package dev.pathvm.formats.svg.css;

import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.vm.scene.BlendMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parsers of those properties that have a grammar of their own. Each returns null for what is
 * not valid.
 */
public final class PropertyParsers {
  static final List<String> USUAL_ORDER = List.of("fill", "stroke", "markers");

  /** The weights that depend on the parent's. */
  static final int BOLDER = -1;

  static final int LIGHTER = -2;

  private static final List<String> LINES = List.of("underline", "overline", "line-through");
  private static final Function<String, @Nullable BlendMode> BLEND_MODES =
      named(
          BlendMode.values(),
          "normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity plus-lighter");
  private static final Function<String, @Nullable String> FONT_SIZES =
      named(
          "9 10 13 16 18 24 32 48 120% 83.333%".split(" ", -1),
          "xx-small x-small small medium large x-large xx-large xxx-large larger smaller");

  private PropertyParsers() {}

  /** Finds each value by the word in the same place. */
  static <T> Function<String, @Nullable T> named(T[] values, String words) {
    List<String> names = words(words);
    return text -> {
      int index = names.indexOf(text.toLowerCase(Locale.ROOT));
      return index < 0 ? null : values[index];
    };
  }

  static List<String> words(String text) {
    return Syntax.split(text, " \t\r\n");
  }

  public static @Nullable BlendMode blendMode(String text) {
    return BLEND_MODES.apply(text);
  }

  /** A length that is not negative. */
  public static @Nullable Length size(String text) {
    Length length = Length.parse(text);
    return length == null || length.isNegative() ? null : length;
  }

  public static @Nullable Double number(String text) {
    return Scanner.whole(text, in -> Scanner.valid(in.number()));
  }

  static @Nullable Double mitreLimit(String text) {
    Double limit = number(text);
    return limit == null || limit < 0 ? null : Math.max(1, limit);
  }

  static @Nullable List<Length> dashes(String text) {
    List<Length> lengths = text.equalsIgnoreCase("none") ? List.of() : Length.parseList(text);
    return lengths == null || lengths.stream().anyMatch(Length::isNegative) ? null : lengths;
  }

  static @Nullable List<String> paintOrder(String text) {
    List<String> given =
        text.equalsIgnoreCase("normal") ? List.of() : words(text.toLowerCase(Locale.ROOT));
    if (!USUAL_ORDER.containsAll(given) || Set.copyOf(given).size() < given.size()) {
      return null;
    }
    return Stream.concat(given.stream(), USUAL_ORDER.stream()).distinct().toList();
  }

  static List<String> families(String text) {
    return Syntax.split(text, ",").stream()
        .map(
            family ->
                Objects.requireNonNullElse(
                    new Scanner(family).string(), String.join(" ", words(family))))
        .toList();
  }

  static @Nullable Length fontSize(String text) {
    return size(Objects.requireNonNullElse(FONT_SIZES.apply(text), text));
  }

  static @Nullable Integer fontWeight(String text) {
    Double number = number(text);
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "normal" -> 400;
      case "bold" -> 700;
      case "bolder" -> BOLDER;
      case "lighter" -> LIGHTER;
      default ->
          number == null || number < 1 || number > 1000 ? null : Integer.valueOf(number.intValue());
    };
  }

  static @Nullable String fontStyle(String text) {
    String word = new Scanner(text).word();
    return List.of("normal", "italic", "oblique").contains(word) ? word : null;
  }

  /** No valid list of variants has more words than this allows. */
  static @Nullable List<String> variant(String text) {
    List<String> given = words(text.toLowerCase(Locale.ROOT));
    return given.size() > 24 ? null : given;
  }

  static @Nullable Double sizeAdjust(String text) {
    Double share = text.equalsIgnoreCase("none") ? Double.valueOf(0) : number(text);
    return share == null || share < 0 ? null : share;
  }

  /** The start of a language tag, which is all that picks a font's forms. */
  static String language(String text) {
    return text.substring(0, Math.min(text.length(), 16)).toLowerCase(Locale.ROOT);
  }

  /** OpenType tags, with a minus before those that are turned off. */
  static @Nullable List<String> features(String text) {
    return text.equalsIgnoreCase("normal")
        ? List.of()
        : Scanner.list(
            text,
            in -> {
              String tag = in.string();
              boolean off = !in.take("on") && (in.take("off") || in.number() == 0);
              return tag == null || !tag.matches("[a-zA-Z0-9]{4}") ? null : off ? "-" + tag : tag;
            });
  }

  static @Nullable Length spacing(String text) {
    return text.equalsIgnoreCase("normal") ? Length.ZERO : Length.parse(text);
  }

  /**
   * The lines that are asked for. Their colour and style, which the shorthand may give, are those
   * of the text.
   */
  static @Nullable List<String> decoration(String text) {
    List<String> given = words(text.toLowerCase(Locale.ROOT));
    List<String> lines = LINES.stream().filter(given::contains).toList();
    return text.contains(",") && !text.contains("(") ? null : lines;
  }

  static @Nullable String baselineShift(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return List.of("baseline", "sub", "super").contains(lower) || Length.parse(text) != null
        ? lower
        : null;
  }

  /** The properties that the {@code font} shorthand sets, or none if it is not valid. */
  static Map<String, String> font(String text) {
    Map<String, String> parts = new LinkedHashMap<>();
    Stream.of("style", "variant", "weight", "stretch", "kerning", "feature-settings")
        .forEach(part -> parts.put("font-" + part, "normal"));
    List<String> words = words(text.replace("/", " / "));
    for (int i = 0; i < words.size() - 1; i++) {
      String word = words.get(i);
      if (fontWeight(word) == null && fontSize(word) != null) {
        int families = Math.min(words.size(), words.get(i + 1).equals("/") ? i + 3 : i + 1);
        parts.put("font-size", word);
        parts.put("font-family", String.join(" ", words.subList(families, words.size())));
        return parts;
      }
      if (!word.equals("normal")) {
        parts.put(
            fontWeight(word) != null
                ? "font-weight"
                : fontStyle(word) != null
                    ? "font-style"
                    : word.equals("small-caps") ? "font-variant" : "font-stretch",
            word);
      }
    }
    return Map.of();
  }
}
