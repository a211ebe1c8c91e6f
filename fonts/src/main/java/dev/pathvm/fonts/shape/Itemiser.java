package dev.pathvm.fonts.shape;

import dev.pathvm.fonts.layout.Face;
import dev.pathvm.fonts.layout.Glyph;
import dev.pathvm.vm.text.Characters;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.Shaping;
import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shapes one text, by cutting it into runs of one font, script and direction. */
public final class Itemiser {
  /** Glyphs are inserted into a list, so a run of more is cut at a space, or at twice as many. */
  private static final int LONG_RUN = 1024;

  private record Run(int font, int level, UnicodeScript script) {}

  private record Cluster(int start, String characters) {}

  private record Placed(
      int font, int id, int cluster, int level, float advance, float x, float y) {}

  private final List<? extends Font> fonts;
  private final Function<Font, @Nullable Face> faces;
  private final String text;
  private final Shaping shaping;
  private final List<Placed> placed = new ArrayList<>();

  /**
   * Prepares to shape a text.
   *
   * @param faces gives a font's layout tables, or null if it has only its pairs
   */
  public Itemiser(
      List<? extends Font> fonts,
      Function<Font, @Nullable Face> faces,
      String text,
      Shaping shaping) {
    this.fonts = fonts;
    this.faces = faces;
    this.text = text;
    this.shaping = shaping;
  }

  public ShapedText shape() {
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (Characters.isLineBreak(text.charAt(i))) {
        paragraph(start, i);
        placed.add(new Placed(0, ShapedText.INVISIBLE, i, 0, 0, 0, 0));
        start = i + 1;
      }
    }
    paragraph(start, text.length());
    float[][] lengths = new float[3][placed.size()];
    for (int i = 0; i < placed.size(); i++) {
      lengths[0][i] = placed.get(i).advance;
      lengths[1][i] = placed.get(i).x;
      lengths[2][i] = placed.get(i).y;
    }
    return new ShapedText(
        text,
        !shaping.features().contains("-liga"),
        placed.stream().mapToInt(Placed::font).toArray(),
        placed.stream().mapToInt(Placed::id).toArray(),
        placed.stream().mapToInt(Placed::cluster).toArray(),
        placed.stream().mapToInt(Placed::level).toArray(),
        lengths[0],
        lengths[1],
        lengths[2]);
  }

  private void paragraph(int from, int to) {
    if (from == to) {
      return;
    }
    int direction =
        switch (shaping.direction()) {
          case AUTO -> Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT;
          case LEFT_TO_RIGHT -> Bidi.DIRECTION_LEFT_TO_RIGHT;
          case RIGHT_TO_LEFT -> Bidi.DIRECTION_RIGHT_TO_LEFT;
        };
    Bidi bidi = new Bidi(text.substring(from, to), direction);
    // Spaces, digits and punctuation go with the letters before them, or at the start with the
    // first.
    UnicodeScript script =
        text.substring(from, to)
            .codePoints()
            .mapToObj(UnicodeScript::of)
            .filter(Itemiser::isOwn)
            .findFirst()
            .orElse(UnicodeScript.COMMON);
    List<Cluster> clusters = new ArrayList<>();
    Run run = new Run(0, 0, script);
    for (int start = from; start < to; ) {
      int end = Clusters.end(text, start);
      int first = text.codePointAt(start);
      int level = bidi.getLevelAt(start - from);
      script = isOwn(UnicodeScript.of(first)) ? UnicodeScript.of(first) : script;
      List<String> spellings = Clusters.spellings(text.substring(start, end), level % 2 == 1);
      Run next =
          new Run(Characters.isInvisible(first) ? run.font : fontFor(spellings), level, script);
      if (!next.equals(run) || clusters.size() > (first == ' ' ? 1 : 2) * LONG_RUN) {
        shape(run, clusters);
        clusters.clear();
        run = next;
      }
      Font font = fonts.get(run.font);
      clusters.add(
          new Cluster(
              start,
              spellings.stream().filter(s -> has(font, s)).findFirst().orElse(spellings.get(0))));
      start = end;
    }
    shape(run, clusters);
  }

  private static boolean isOwn(UnicodeScript script) {
    return script != UnicodeScript.COMMON
        && script != UnicodeScript.INHERITED
        && script != UnicodeScript.UNKNOWN;
  }

  /** The first font that has a whole cluster, or else its letter. */
  private int fontFor(List<String> spellings) {
    for (int i = 0; i < fonts.size(); i++) {
      for (String spelling : spellings) {
        if (has(fonts.get(i), spelling)) {
          return i;
        }
      }
    }
    return Math.max(
        0, Characters.fontOf(fonts, Characters.shown(fonts, spellings.get(0).codePointAt(0))));
  }

  private static boolean has(Font font, String characters) {
    return characters
        .codePoints()
        .allMatch(
            c -> Characters.isInvisible(c) || font.glyph(c == '\t' ? ' ' : c) != Font.MISSING);
  }

  private void shape(Run run, List<Cluster> clusters) {
    if (clusters.isEmpty()) {
      return;
    }
    Font font = fonts.get(run.font);
    Face face = faces.apply(font);
    if (face == null) {
      setFromPairs(run, font, clusters);
      return;
    }
    boolean rightToLeft = run.level % 2 == 1;
    List<Glyph> glyphs =
        clusters.stream().anyMatch(cluster -> runsAgainst(cluster, rightToLeft))
            ? shapeBackwards(run, face, clusters, !rightToLeft)
            : shape(run, face, clusters, rightToLeft);
    float em = face.unitsPerEm;
    for (Glyph glyph : glyphs) {
      int id = glyph.invisible ? ShapedText.INVISIBLE : glyph.id;
      placed.add(
          new Placed(
              run.font,
              id,
              glyph.cluster,
              run.level,
              glyph.advance / em,
              glyph.xOffset / em,
              -glyph.yOffset / em));
    }
  }

  private static boolean runsAgainst(Cluster cluster, boolean rightToLeft) {
    byte own = Character.getDirectionality(cluster.characters.codePointAt(0));
    return rightToLeft
        ? own == Character.DIRECTIONALITY_LEFT_TO_RIGHT
        : own == Character.DIRECTIONALITY_RIGHT_TO_LEFT
            || own == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  /**
   * A font's lookups expect a script's own direction, so letters that an override turns round are
   * shaped in the order in which they are seen.
   */
  private List<Glyph> shapeBackwards(
      Run run, Face face, List<Cluster> clusters, boolean rightToLeft) {
    int count = clusters.size();
    List<Cluster> turned =
        IntStream.range(0, count)
            .mapToObj(i -> new Cluster(i, clusters.get(count - 1 - i).characters))
            .toList();
    List<Glyph> glyphs = shape(run, face, turned, rightToLeft);
    Collections.reverse(glyphs);
    // A ligature takes the place of the first of its characters, which was shaped last.
    int end = count;
    int current = count;
    for (Glyph glyph : glyphs) {
      if (glyph.cluster < current) {
        end = current;
        current = glyph.cluster;
      }
      glyph.cluster = clusters.get(count - end).start;
    }
    return glyphs;
  }

  private List<Glyph> shape(Run run, Face face, List<Cluster> clusters, boolean rightToLeft) {
    Font font = fonts.get(run.font);
    List<Glyph> glyphs = new ArrayList<>();
    for (Cluster cluster : clusters) {
      for (int c : cluster.characters.codePoints().toArray()) {
        // A stored font's tables know characters whose outlines it does not hold.
        int shown = c == '\t' || font.glyph(c) == Font.MISSING ? Characters.standIn(c) : c;
        glyphs.add(face.start(font.glyph(shown), c, cluster.start));
      }
    }
    new Shaper(face, run.script, shaping, glyphs).shape(rightToLeft);
    return glyphs;
  }

  private void setFromPairs(Run run, Font font, List<Cluster> clusters) {
    for (int i = 0; i < clusters.size(); i++) {
      Cluster cluster = clusters.get(i);
      int next =
          i + 1 < clusters.size() && run.level % 2 == 0
              ? font.glyph(clusters.get(i + 1).characters.codePointAt(0))
              : 0;
      for (int c : cluster.characters.codePoints().toArray()) {
        int id =
            Characters.isInvisible(c)
                ? ShapedText.INVISIBLE
                : font.glyph(Characters.shown(fonts, c));
        float advance = id == ShapedText.INVISIBLE ? 0 : font.advance(id) + font.kerning(id, next);
        placed.add(new Placed(run.font, id, cluster.start, run.level, advance, 0, 0));
      }
    }
  }
}
