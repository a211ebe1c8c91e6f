package dev.pathvm.fonts.shape;

import dev.pathvm.fonts.layout.Face;
import dev.pathvm.fonts.layout.Feature;
import dev.pathvm.fonts.layout.Glyph;
import dev.pathvm.fonts.layout.Positioning;
import dev.pathvm.fonts.layout.Substitution;
import dev.pathvm.fonts.layout.TableBudget;
import dev.pathvm.vm.text.Shaping;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Applies a font's features to one run, in the order of OpenType's specification for its script.
 */
final class Shaper {
  /** Real fonts take a few hundred steps for a glyph, and the most intricate some thousands. */
  private static final int STEPS_PER_GLYPH = 1 << 15;

  private static final int STEPS_PER_RUN = 1 << 18;

  private static final List<String> FIRST = List.of("", "rvrn", "ccmp", "locl");
  private static final List<String> LAST = List.of("rlig", "rclt", "calt", "clig", "liga");
  private static final List<String> POSITIONS =
      List.of("", "abvm", "blwm", "mark", "mkmk", "curs", "dist", "kern");

  /** The scripts whose tag is not the first four letters of their name. */
  private static final Map<UnicodeScript, String> TAGS =
      Map.of(
          UnicodeScript.LATIN, "latn",
          UnicodeScript.GREEK, "grek",
          UnicodeScript.CYRILLIC, "cyrl",
          UnicodeScript.ARMENIAN, "armn",
          UnicodeScript.HAN, "hani",
          UnicodeScript.HIRAGANA, "kana",
          UnicodeScript.KATAKANA, "kana",
          UnicodeScript.TIBETAN, "tibt",
          UnicodeScript.CANADIAN_ABORIGINAL, "cans",
          UnicodeScript.TIFINAGH, "tfng");

  private final Face face;
  private final UnicodeScript script;
  private final Shaping shaping;
  private final List<Glyph> glyphs;

  Shaper(Face face, UnicodeScript script, Shaping shaping, List<Glyph> glyphs) {
    this.face = face;
    this.script = script;
    this.shaping = shaping;
    this.glyphs = glyphs;
  }

  void shape(boolean rightToLeft) {
    TableBudget budget = new TableBudget(STEPS_PER_RUN + (long) STEPS_PER_GLYPH * glyphs.size());
    IndicScript indic = IndicScript.of(script);
    String name = (script.name().toLowerCase(Locale.ROOT) + "  ").substring(0, 4);
    List<String> tags = indic != null ? indic.tags : List.of(TAGS.getOrDefault(script, name));
    Map<String, BitSet> features = face.substitutions.features(tags, shaping.language());
    Substitution substitution = new Substitution(face, features, glyphs, budget);
    List<Feature> last = chosen(LAST, script == UnicodeScript.ARABIC);
    if (indic != null) {
      boolean old = face.substitutions.script(tags).equals(tags.get(1));
      last.removeIf(feature -> feature.tag().equals("liga"));
      new IndicShaper(face, indic, old, features, budget).shape(glyphs, substitution, last);
    } else if (script == UnicodeScript.ARABIC || script == UnicodeScript.NKO) {
      Joining.mark(glyphs);
      substitution.run(FIRST.stream().map(Feature::global).toList());
      Joining.FORMS.forEach(form -> substitution.run(List.of(form)));
      // Required ligatures come first, then contextual forms, and then all others.
      for (List<String> stage : List.of(List.of("rlig"), List.of("rclt", "calt"))) {
        substitution.run(last.stream().filter(feature -> stage.contains(feature.tag())).toList());
        last.removeIf(feature -> stage.contains(feature.tag()));
      }
      last.add(Feature.global("mset"));
      substitution.run(last);
    } else {
      FIRST.forEach(tag -> last.add(Feature.global(tag)));
      substitution.run(last);
    }
    Map<String, BitSet> positions = face.positions.features(tags, shaping.language());
    Positioning positioning = new Positioning(face, positions, glyphs, rightToLeft, budget);
    positioning.run(chosen(POSITIONS, false));
    if (!positions.containsKey("kern") && !shaping.features().contains("-kern")) {
      positioning.kernByLegacyTable();
    }
    positioning.finish(indic != null);
  }

  /** The usual features, less those that are turned off, and with those that are turned on. */
  private List<Feature> chosen(List<String> usual, boolean seesJoiners) {
    return Stream.concat(usual.stream(), shaping.features().stream())
        .filter(tag -> !tag.startsWith("-") && !shaping.features().contains("-" + tag))
        .map(tag -> new Feature(tag, Glyph.GLOBAL, seesJoiners, false))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
