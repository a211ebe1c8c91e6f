package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontLookup;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.Shaping;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shapes letters into clusters, in runs of one face, level and orientation. */
record Runs(FontService service, FontLookup lookup, Work work) {
  /** The size of a capital that stands in for a small one, as in browsers. */
  private static final double SMALL_CAPITAL = 0.7;

  /**
   * Shapes one chunk, and returns its clusters from left to right. Neighbouring spans that are set
   * alike are shaped together.
   */
  List<Cluster> shape(Letters letters, int start, int end, boolean vertical) {
    boolean moved = letters.list.subList(start + 1, end).stream().anyMatch(Letters.Letter::isMoved);
    List<Cluster> logical = new ArrayList<>();
    for (int first = start; first < end; first += Text.LONGEST / 2) {
      List<Letters.Letter> own =
          letters.list.subList(first, Math.min(end, first + Text.LONGEST / 2));
      int[] levels = Levels.of(own, letters.spans.get(0).style, work);
      for (int from = 0; from < own.size(); ) {
        boolean upright = vertical && own.get(from).isUpright();
        int to = from + 1;
        while (to < own.size()
            && levels[to] == levels[from]
            && own.get(to).span.isSetAs(own.get(to - 1).span)
            && (!vertical || own.get(to).isMark() || own.get(to).isUpright() == upright)) {
          to++;
        }
        shape(new Run(own.subList(from, to), first + from, levels[from], upright, moved), logical);
        from = to;
      }
    }
    int[] order = new int[logical.size()];
    ShapedText.reorder(
        logical.stream().mapToInt(cluster -> cluster.level).toArray(), 0, order.length, order);
    return Arrays.stream(order).mapToObj(logical::get).toList();
  }

  /**
   * Letters that are shaped together.
   *
   * @param first the index of its first letter in the whole text
   * @param moved whether letters of its chunk have positions of their own
   */
  private record Run(
      List<Letters.Letter> letters, int first, int level, boolean upright, boolean moved) {
    Shaping shaping(String language) {
      Span span = letters.get(0).span;
      List<String> features = new ArrayList<>(span.features);
      if (upright) {
        features.addAll(List.of("vert", "-kern"));
      }
      if (upright
          || moved
          || span.spacing(Property.LETTER_SPACING) != 0
          || features.contains("smcp")) {
        features.addAll(Shaping.SPACED.features());
      }
      return new Shaping(
          level % 2 == 1 ? Shaping.Direction.RIGHT_TO_LEFT : Shaping.Direction.LEFT_TO_RIGHT,
          features,
          language);
    }
  }

  private void shape(Run run, List<Cluster> clusters) {
    Span span = run.letters.get(0).span;
    span.face.report(span.element);
    StringBuilder text = new StringBuilder();
    run.letters.forEach(letter -> text.appendCodePoint(letter.codePoint));
    boolean mixed =
        run.level > 0 || Bidi.requiresBidi(text.toString().toCharArray(), 0, text.length());
    // The levels are settled, and the shaper must not find others.
    String control = mixed ? Levels.override(run.level % 2 == 1) : "";
    int[] letterAt = new int[control.length() + text.length()];
    for (int i = 0, at = control.length(); i < run.letters.size(); i++) {
      int next = at + Character.charCount(run.letters.get(i).codePoint);
      Arrays.fill(letterAt, at, next, i);
      at = next;
    }
    List<? extends Font> fonts = span.face.typeface().fonts();
    ShapedText shaped = service.shape(fonts, control + text, run.shaping(span.language));
    boolean localised =
        !span.language.isEmpty()
            && !Arrays.equals(
                shaped.glyphs(), service.shape(fonts, control + text, run.shaping("")).glyphs());
    for (int from = 0; from < shaped.size(); ) {
      int to = from + 1;
      while (to < shaped.size() && shaped.clusters()[to] == shaped.clusters()[from]) {
        to++;
      }
      int index = letterAt[shaped.clusters()[from]];
      if (shaped.glyphs()[from] != ShapedText.INVISIBLE || to > from + 1) {
        Cluster cluster = new Cluster(run.letters.get(index), run.first + index, run.level);
        cluster.localised = localised;
        fill(cluster, shaped, from, to);
        if (run.upright) {
          cluster.standUpright();
        }
        clusters.add(cluster);
      }
      from = to;
    }
  }

  private void fill(Cluster cluster, ShapedText shaped, int from, int to) {
    Span span = cluster.letter.span;
    int c = cluster.letter.codePoint;
    double pen = 0;
    for (int k = from; k < to; k++) {
      int i = cluster.level % 2 == 0 ? k : from + to - 1 - k;
      int glyph = shaped.glyphs()[i];
      if (glyph == ShapedText.INVISIBLE) {
        continue;
      }
      Font font = span.face.typeface().fonts().get(shaped.fonts()[i]);
      span.face.report(span.element, c, shaped.fonts()[i], glyph);
      int capital = span.features.contains("smcp") ? standInCapital(font, c, glyph) : Font.MISSING;
      boolean small = capital != Font.MISSING;
      if (small) {
        span.element.remark(
            Names.quote(font.name()) + " has no small capitals, so its capitals are shrunk");
        glyph = capital;
      }
      work.spend(4L * font.outline(glyph).size());
      cluster.glyphs.add(
          new Cluster.Glyph(
              font,
              glyph,
              pen + shaped.xOffsets()[i],
              shaped.yOffsets()[i],
              small ? SMALL_CAPITAL : 1,
              span.face.italic() && !lookup.isItalic(font)));
      pen += small ? SMALL_CAPITAL * font.advance(glyph) : shaped.advances()[i];
    }
    cluster.width = pen * span.size;
  }

  /**
   * The capital of a lower-case letter that the font's features left as it was, if there is one.
   */
  private static int standInCapital(Font font, int c, int glyph) {
    int upper = Character.toUpperCase(c);
    return upper != c && glyph == font.glyph(c) ? font.glyph(upper) : Font.MISSING;
  }
}
