package dev.pathvm.formats.lottie;

import dev.pathvm.formats.internal.FontSources;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontLookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The letters whose outlines an animation carries, and the fonts that it only names. */
final class EmbeddedGlyphs {
  /** The size at which outlines and advances are given. */
  static final double EM = 100;

  /** The words of a font's style, each before any that it contains. */
  private static final List<Map.Entry<String, Integer>> WEIGHTS =
      List.of(
          Map.entry("thin", 100),
          Map.entry("extralight", 200),
          Map.entry("light", 300),
          Map.entry("medium", 500),
          Map.entry("semibold", 600),
          Map.entry("extrabold", 800),
          Map.entry("bold", 700),
          Map.entry("black", 900),
          Map.entry("heavy", 900));

  /** A letter's outline, and its advance at {@link #EM}. */
  record Glyph(Path path, double advance) {}

  private final LottieReading animation;
  private final FontSources folders;
  private final Map<String, JsonValue> fonts = new HashMap<>();
  private final Map<List<String>, JsonValue> letters = new HashMap<>();
  private final Map<List<String>, Glyph> made = new HashMap<>();
  private final Map<List<String>, Typeface> typefaces = new HashMap<>();

  EmbeddedGlyphs(LottieReading animation, FontSources folders) {
    this.animation = animation;
    this.folders = folders;
    animation
        .root
        .get("fonts")
        .get("list")
        .list()
        .forEach(font -> fonts.putIfAbsent(font.text("fName"), font));
    for (JsonValue letter : animation.root.get("chars").list()) {
      letters.putIfAbsent(
          List.of(letter.text("fFamily"), letter.text("style"), letter.text("ch")), letter);
    }
  }

  JsonValue font(String name) {
    return fonts.getOrDefault(name, JsonValue.ABSENT);
  }

  private static List<String> key(JsonValue font, String letter) {
    return List.of(font.text("fFamily"), font.text("fStyle"), letter);
  }

  /** Whether the animation carries any of a text's letters. */
  boolean carries(JsonValue font, String text) {
    return text.codePoints().anyMatch(c -> letters.containsKey(key(font, Character.toString(c))));
  }

  Glyph get(JsonValue font, String letter) {
    return made.computeIfAbsent(
        key(font, letter),
        key -> letters.containsKey(key) ? carried(letters.get(key)) : borrowed(font, letter));
  }

  private Glyph carried(JsonValue letter) {
    if (letter.get("data").has("refId")) {
      animation.warn("letters that are precompositions are left out");
    }
    Properties still = new Properties(animation, new Clock(animation.maths.number(0), 0, 0));
    return new Glyph(
        new ShapeGroup(still, letter.get("data").get("shapes")).path(), letter.number("w", 0));
  }

  private Glyph borrowed(JsonValue font, String letter) {
    if (letter.isBlank()) {
      return new Glyph(Path.EMPTY, EM / 4);
    }
    Typeface typeface = typeface(font);
    for (Font candidate : typeface.fonts()) {
      int glyph = candidate.glyph(letter.codePointAt(0));
      if (glyph != Font.MISSING) {
        int none = Element.NONE;
        Maths maths = animation.maths;
        return new Glyph(
            new Text(
                new TextValue.Literal(letter),
                typeface,
                maths.number(0),
                maths.number(EM),
                Text.Align.LEFT,
                none,
                none,
                none,
                none,
                false,
                false),
            candidate.advance(glyph) * EM);
      }
    }
    animation.warn("letters that no font has are left out");
    return new Glyph(Path.EMPTY, EM / 2);
  }

  /** The font of that family and style, if there is one, and then those to fall back on. */
  Typeface typeface(JsonValue font) {
    return typefaces.computeIfAbsent(
        key(font, ""), key -> lookUp(font.text("fFamily"), font.text("fStyle")));
  }

  private Typeface lookUp(String family, String style) {
    FontLookup lookup = folders.lookup();
    if (lookup == null) {
      animation.warn(
          "text without its own outlines is left out, as dev.pathvm:pathvm-fonts is absent");
      return Typeface.EMPTY;
    }
    String words = style.toLowerCase(Locale.ROOT).replaceAll("[ -]", "");
    int weight =
        WEIGHTS.stream()
            .filter(w -> words.contains(w.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(400);
    boolean italic = words.contains("italic") || words.contains("oblique");
    List<Font> found = new ArrayList<>(lookup.fallbacks(weight, italic));
    Font own = lookup.find(family, weight, italic, 100);
    if (own == null) {
      animation.warn(
          "the font "
              + Names.quote(family)
              + " is not in the file or the font folders, so another is used");
    } else {
      found.add(0, own);
    }
    return Typeface.of(found.subList(0, Math.min(found.size(), Typeface.MOST_FONTS)));
  }
}
