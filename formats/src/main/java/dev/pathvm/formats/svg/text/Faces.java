package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontLookup;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.Shaping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Picks fonts for styles, and shapes letters with them. */
final class Faces {
  /**
   * The fonts for one style.
   *
   * @param italic whether upright fonts are to lean
   * @param fault what the user is to be told if it is used, or nothing
   */
  record Face(Typeface typeface, boolean italic, String fault) {}

  private record Request(List<String> families, int weight, boolean italic, float stretch) {}

  private static final int BOLD = 600;
  private static final Map<String, Float> STRETCHES =
      Map.of(
          "ultra-condensed",
          50f,
          "extra-condensed",
          62.5f,
          "condensed",
          75f,
          "semi-condensed",
          87.5f,
          "semi-expanded",
          112.5f,
          "expanded",
          125f,
          "extra-expanded",
          150f,
          "ultra-expanded",
          200f,
          "narrower",
          75f,
          "wider",
          125f);

  private final FontService service;
  private final FontLookup lookup;
  private final Work work;
  private final Map<Request, Face> faces = new HashMap<>();

  Faces(FontService service, FontLookup lookup, Work work) {
    this.service = service;
    this.lookup = lookup;
    this.work = work;
  }

  Face of(Style style) {
    String stretch = style.get(Property.FONT_STRETCH);
    work.spend(stretch.length() + 4L * style.get(Property.FONT_VARIANT).length());
    double percent = 100 * new Scanner(stretch).share(1);
    work.spend(
        64L * (style.get(Property.FONT_FAMILY).size() + style.get(Property.FONT_FEATURES).size()));
    return faces.computeIfAbsent(
        new Request(
            style.get(Property.FONT_FAMILY),
            style.get(Property.FONT_WEIGHT),
            !style.is(Property.FONT_STYLE, "normal"),
            STRETCHES.getOrDefault(stretch, percent > 0 ? (float) percent : 100)),
        this::find);
  }

  private Face find(Request request) {
    work.spend(1024L * (1 + request.families.size()));
    Set<Font> fonts = new LinkedHashSet<>();
    request.families.forEach(family -> add(fonts, family, request));
    boolean missing = fonts.isEmpty() && !request.families.isEmpty();
    if (fonts.isEmpty()) {
      add(fonts, "serif", request);
      add(fonts, "sans-serif", request);
    }
    fonts.addAll(lookup.fallbacks(request.weight, request.italic));
    Font first = fonts.iterator().next();
    String fault =
        missing
            ? "the font " + Names.quote(request.families.get(0)) + " is not found"
            : request.weight >= BOLD && lookup.weight(first) < BOLD ? "the font has no bold" : "";
    return new Face(
        Typeface.of(fonts.stream().limit(Typeface.MOST_FONTS).toList()),
        request.italic,
        fault.isEmpty()
            ? ""
            : fault
                + ", so "
                + Names.quote(first.name())
                + " is used; give its folder with --fonts or PATHVM_FONTS");
  }

  private void add(Set<Font> fonts, String family, Request request) {
    Font font = lookup.find(family, request.weight, request.italic, request.stretch);
    if (font != null) {
      fonts.add(font);
    }
  }

  /** The OpenType features that a style changes, but for ligatures. */
  static List<String> features(Style style) {
    List<String> features = new ArrayList<>(style.get(Property.FONT_FEATURES));
    if (style.is(Property.FONT_KERNING, "none")) {
      features.add("-kern");
    }
    if (style.get(Property.FONT_VARIANT).contains("small-caps")) {
      features.add("smcp");
    }
    return features;
  }

  /**
   * Shapes one chunk, and returns its clusters from left to right. Neighbouring spans that are set
   * alike are shaped together.
   */
  List<Cluster> shape(
      List<Letters.Letter> letters, int start, int end, boolean rightToLeft, boolean vertical) {
    List<String> features = new ArrayList<>(vertical ? List.of("vert") : List.of());
    if (letters.subList(start + 1, end).stream().anyMatch(Letters.Letter::isMoved)) {
      features.addAll(Shaping.SPACED.features());
    }
    Shaping shaping =
        new Shaping(
            rightToLeft ? Shaping.Direction.RIGHT_TO_LEFT : Shaping.Direction.LEFT_TO_RIGHT,
            features,
            "");
    List<Cluster> logical = new ArrayList<>();
    for (int from = start; from < end; ) {
      int to = from + 1;
      while (to < end
          && to - from < Text.LONGEST / 2
          && areAlike(letters.get(to - 1).span, letters.get(to).span)) {
        to++;
      }
      shapeRun(letters.subList(from, to), from, shaping, logical);
      from = to;
    }
    int[] order = new int[logical.size()];
    ShapedText.reorder(
        logical.stream().mapToInt(cluster -> cluster.level).toArray(), 0, order.length, order);
    return Arrays.stream(order).mapToObj(logical::get).toList();
  }

  @SuppressWarnings("ReferenceEquality") // Each request has one face.
  private static boolean areAlike(Span a, Span b) {
    return a == b
        || (a.face == b.face
            && features(a.style).equals(features(b.style))
            && (a.spacing(Property.LETTER_SPACING) == 0)
                == (b.spacing(Property.LETTER_SPACING) == 0)
            && overrides(a) == overrides(b));
  }

  static boolean overrides(Span span) {
    return span.style.get(Property.UNICODE_BIDI).endsWith("override");
  }

  private void shapeRun(
      List<Letters.Letter> run, int first, Shaping chunk, List<Cluster> clusters) {
    Span span = run.get(0).span;
    if (!span.face.fault.isEmpty()) {
      span.element.warn(span.face.fault);
    }
    StringBuilder text =
        new StringBuilder(
            !overrides(span) ? "" : span.style.is(Property.DIRECTION, "rtl") ? "\u202e" : "\u202d");
    int[] letterAt = new int[2 * run.size() + 1];
    for (int i = 0; i < run.size(); i++) {
      Arrays.fill(letterAt, text.length(), text.appendCodePoint(run.get(i).codePoint).length(), i);
    }
    List<String> features = features(span.style);
    features.addAll(chunk.features());
    if (span.spacing(Property.LETTER_SPACING) != 0) {
      features.addAll(Shaping.SPACED.features());
    }
    List<? extends Font> fonts = span.face.typeface.fonts();
    ShapedText shaped =
        service.shape(fonts, text.toString(), new Shaping(chunk.direction(), features, ""));
    for (int from = 0; from < shaped.size(); ) {
      int to = from + 1;
      while (to < shaped.size() && shaped.clusters()[to] == shaped.clusters()[from]) {
        to++;
      }
      int index = letterAt[shaped.clusters()[from]];
      if (shaped.glyphs()[from] != ShapedText.INVISIBLE || to > from + 1) {
        clusters.add(
            cluster(
                new Cluster(run.get(index), first + index, shaped.levels()[from]),
                shaped,
                from,
                to));
      }
      from = to;
    }
  }

  private Cluster cluster(Cluster cluster, ShapedText shaped, int from, int to) {
    Span span = cluster.letter.span;
    double pen = 0;
    for (int k = from; k < to; k++) {
      int i = cluster.level % 2 == 0 ? k : from + to - 1 - k;
      int glyph = shaped.glyphs()[i];
      Font font = span.face.typeface.fonts().get(shaped.fonts()[i]);
      if (glyph == Font.MISSING) {
        span.element.warn(
            String.format(
                Locale.ROOT,
                "no font has U+%04X; give a folder of fonts with --fonts or PATHVM_FONTS",
                cluster.letter.codePoint));
      }
      if (glyph != ShapedText.INVISIBLE) {
        work.spend(4L * font.outline(glyph).size());
        cluster.glyphs.add(
            new Cluster.Glyph(
                font,
                glyph,
                pen + shaped.xOffsets()[i],
                shaped.yOffsets()[i],
                span.face.italic && !lookup.isItalic(font)));
      }
      pen += shaped.advances()[i];
    }
    cluster.width = pen * span.size;
    return cluster;
  }
}
