package dev.pathvm.fonts.shape;

import dev.pathvm.fonts.layout.Face;
import dev.pathvm.fonts.layout.Feature;
import dev.pathvm.fonts.layout.Glyph;
import dev.pathvm.fonts.layout.Substitution;
import dev.pathvm.fonts.layout.TableBudget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Shapes Indic text by OpenType's rules for Devanagari and its relatives: finds the syllables, puts
 * each in the font's order, makes its basic forms, puts those in the order that they are seen in,
 * and makes the forms of presentation.
 */
final class IndicShaper {
  /** Over {@link IndicScript#kind}s. Each repeat is bounded, and so a syllable's length is. */
  private static final Pattern SYLLABLE =
      Pattern.compile(
          "(?:(?:RH)?V|[CR])J?N{0,2}(?:[JZ]?H(?:JN?)?[CR]J?N{0,2}){0,8}"
              + "(?:[JZ]?H(?:JN?|Z)?|(?:[JZ]?MN?H?){0,4})(?:[JZ]?S{1,4})?|.");

  private static final String NEEDS_BASE = "MNHS";

  private final Face face;
  private final IndicScript script;
  private final boolean old;
  private final Map<String, BitSet> features;
  private final TableBudget budget;
  private final Map<List<Object>, Boolean> forms = new HashMap<>();

  /**
   * Prepares for one run.
   *
   * @param old whether the font was made for the rules before 2005
   */
  IndicShaper(
      Face face,
      IndicScript script,
      boolean old,
      Map<String, BitSet> features,
      TableBudget budget) {
    this.face = face;
    this.script = script;
    this.old = old;
    this.features = features;
    this.budget = budget;
  }

  /** Shapes glyphs in place, and applies {@code usual} with the last of its own features. */
  void shape(List<Glyph> glyphs, Substitution substitution, List<Feature> usual) {
    findSyllables(glyphs);
    substitution.run(
        Stream.of("", "locl", "ccmp")
            .map(tag -> new Feature(tag, Glyph.GLOBAL, false, true))
            .toList());
    forEachSyllable(glyphs, Syllable::prepare);
    for (String tag :
        List.of(
            "nukt", "akhn", "rphf", "rkrf", "pref", "blwf", "abvf", "half", "pstf", "vatu",
            "cjct")) {
      substitution.run(List.of(feature(tag)));
    }
    forEachSyllable(glyphs, Syllable::arrange);
    List<Feature> last = new ArrayList<>(usual);
    Stream.of("init", "pres", "abvs", "blws", "psts", "haln")
        .forEach(tag -> last.add(feature(tag)));
    substitution.run(last);
  }

  private static Feature feature(String tag) {
    int mask =
        switch (tag) {
          case "rphf" -> Syllable.REPH;
          case "pref" -> Syllable.PRE_BASE;
          case "blwf" -> Syllable.BELOW;
          case "half" -> Syllable.HALF;
          case "abvf", "pstf" -> Syllable.POST;
          case "init" -> Syllable.WORD_START;
          default -> Glyph.GLOBAL;
        };
    return new Feature(tag, mask, true, true);
  }

  /** Numbers the syllables, and gives a sign that stands alone a dotted circle to stand on. */
  private void findSyllables(List<Glyph> glyphs) {
    StringBuilder kinds = new StringBuilder();
    glyphs.forEach(glyph -> kinds.append(IndicScript.kind(glyph.character)));
    int circle = face.glyph(IndicScript.DOTTED_CIRCLE);
    Matcher matcher = SYLLABLE.matcher(kinds);
    for (int at = 0; at < glyphs.size(); at = matcher.end()) {
      Glyph first = glyphs.get(at);
      if (circle != 0
          && NEEDS_BASE.indexOf(kinds.charAt(at)) >= 0
          && !first.invisible
          && first.character < 0xD80) {
        glyphs.add(at, face.start(circle, IndicScript.DOTTED_CIRCLE, first.cluster));
        kinds.insert(at, IndicScript.VOWEL);
      }
      matcher.find(at);
      for (Glyph glyph : glyphs.subList(at, matcher.end())) {
        glyph.syllable = at + 1;
        glyph.cluster = first.cluster;
      }
      if (at == 0
          || !(Character.isLetter(glyphs.get(at - 1).character)
              || Clusters.isMark(glyphs.get(at - 1).character))) {
        for (Glyph glyph : glyphs.subList(at, matcher.end())) {
          glyph.mask |=
              IndicScript.kind(glyph.character) == IndicScript.VOWEL_SIGN
                      && script.place(glyph.character) == Place.LEFT_VOWEL
                  ? Syllable.WORD_START
                  : 0;
        }
      }
    }
  }

  private void forEachSyllable(List<Glyph> glyphs, Consumer<Syllable> action) {
    for (int start = 0, end = 0; start < glyphs.size(); start = end) {
      while (end < glyphs.size() && glyphs.get(end).syllable == glyphs.get(start).syllable) {
        end++;
      }
      if (end - start > 1) {
        action.accept(new Syllable(this, script, old, glyphs.subList(start, end)));
      }
    }
  }

  /** Whether a feature makes a form of a consonant, with a halant before it or after it. */
  boolean hasForm(String tag, Glyph consonant) {
    return forms.computeIfAbsent(
        List.of(tag, consonant.id),
        key -> tries(tag, consonant, true) || tries(tag, consonant, false));
  }

  private boolean tries(String tag, Glyph consonant, boolean halantFirst) {
    int halant = IndicScript.halantFor(consonant.character);
    List<Glyph> pair = new ArrayList<>(List.of(face.start(consonant.id, consonant.character, 0)));
    pair.add(halantFirst ? 0 : 1, face.start(face.glyph(halant), halant, 0));
    new Substitution(face, features, pair, budget).run(List.of(Feature.global(tag)));
    return pair.stream().anyMatch(glyph -> glyph.substituted);
  }
}
