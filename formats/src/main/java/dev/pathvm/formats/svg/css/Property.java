package dev.pathvm.formats.svg.css;

import dev.pathvm.formats.svg.value.CssColour;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.PaintValue;
import dev.pathvm.formats.svg.value.Position;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.value.TransformList;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.Text;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A CSS property that is read, with its initial value and its parser. Others are passed over, as
 * browsers do.
 */
public final class Property<T> {
  private enum Trait {
    INHERITED,
    /** It has no presentation attribute, or one that is read where it is used. */
    CSS_ONLY,
    /** Its value reaches the scene as it is, so a parameter can take its place. */
    LIVE
  }

  private static final Map<String, Property<?>> ALL = new LinkedHashMap<>();
  private static final String[] BOXES = {
    "view-box", "fill-box", "stroke-box", "content-box", "border-box"
  };
  private static final String BASELINES =
      "auto baseline alphabetic ideographic hanging mathematical central middle text-before-edge text-after-edge"
          + " before-edge after-edge text-top text-bottom top center bottom use-script no-change reset-size";

  public static final Property<CssColour> COLOUR =
      new Property<>("color", CssColour.BLACK, CssColour::parse, Trait.INHERITED, Trait.LIVE);
  public static final Property<PaintValue> FILL =
      paint("fill", new PaintValue.Plain(CssColour.BLACK));
  public static final Property<Double> FILL_OPACITY =
      opacity("fill-opacity", Trait.INHERITED, Trait.LIVE);
  public static final Property<FillRule> FILL_RULE = rule("fill-rule");
  public static final Property<PaintValue> STROKE = paint("stroke", PaintValue.Keyword.NONE);
  public static final Property<Double> STROKE_OPACITY =
      opacity("stroke-opacity", Trait.INHERITED, Trait.LIVE);
  public static final Property<Length> STROKE_WIDTH =
      new Property<>(
          "stroke-width", Length.pixels(1), PropertyParsers::size, Trait.INHERITED, Trait.LIVE);
  public static final Property<Pen.Cap> LINE_CAP =
      new Property<>(
          "stroke-linecap",
          Pen.Cap.FLAT,
          PropertyParsers.named(Pen.Cap.values(), "round butt square"),
          Trait.INHERITED);
  public static final Property<Pen.Join> LINE_JOIN =
      new Property<>(
          "stroke-linejoin",
          Pen.Join.MITRE,
          PropertyParsers.named(Pen.Join.values(), "round miter bevel"),
          Trait.INHERITED);
  public static final Property<Double> MITRE_LIMIT =
      new Property<>("stroke-miterlimit", 4.0, PropertyParsers::mitreLimit, Trait.INHERITED);
  public static final Property<List<Length>> DASHES =
      new Property<>("stroke-dasharray", List.of(), PropertyParsers::dashes, Trait.INHERITED);
  public static final Property<Length> DASH_OFFSET =
      new Property<>("stroke-dashoffset", Length.ZERO, Length::parse, Trait.INHERITED, Trait.LIVE);
  public static final Property<List<String>> PAINT_ORDER =
      new Property<>(
          "paint-order", PropertyParsers.USUAL_ORDER, PropertyParsers::paintOrder, Trait.INHERITED);
  public static final Property<String> VECTOR_EFFECT =
      words("vector-effect", "none non-scaling-stroke");
  public static final Property<String> MARKER_START = link("marker-start", Trait.INHERITED);
  public static final Property<String> MARKER_MID = link("marker-mid", Trait.INHERITED);
  public static final Property<String> MARKER_END = link("marker-end", Trait.INHERITED);
  public static final Property<CssColour> STOP_COLOUR =
      new Property<>("stop-color", CssColour.BLACK, CssColour::parse, Trait.LIVE);
  public static final Property<Double> STOP_OPACITY = opacity("stop-opacity", Trait.LIVE);

  /** Only {@code none} means anything in SVG. */
  public static final Property<String> DISPLAY =
      new Property<>("display", "inline", text -> text.toLowerCase(Locale.ROOT));

  public static final Property<String> VISIBILITY =
      words("visibility", "visible hidden collapse", Trait.INHERITED);
  public static final Property<String> OVERFLOW =
      words("overflow", "visible hidden auto scroll clip");
  public static final Property<CssColour> BACKGROUND =
      new Property<>(
          "background-color", new CssColour(0, 0), CssColour::parse, Trait.CSS_ONLY, Trait.LIVE);
  public static final Property<TransformList> TRANSFORM =
      new Property<>("transform", TransformList.NONE, TransformList::parse);
  public static final Property<Position> TRANSFORM_ORIGIN =
      new Property<>("transform-origin", Position.CORNER, Position::parse);
  public static final Property<String> TRANSFORM_BOX =
      words("transform-box", String.join(" ", BOXES), Trait.CSS_ONLY);
  public static final Property<Double> OPACITY = opacity("opacity", Trait.LIVE);
  public static final Property<String> CLIP_PATH =
      new Property<>("clip-path", "none", text -> text);
  public static final Property<FillRule> CLIP_RULE = rule("clip-rule");
  public static final Property<String> MASK = link("mask");
  public static final Property<String> MASK_TYPE = words("mask-type", "luminance alpha");
  public static final Property<BlendMode> BLEND =
      new Property<>(
          "mix-blend-mode", BlendMode.NORMAL, PropertyParsers::blendMode, Trait.CSS_ONLY);
  public static final Property<String> ISOLATION =
      words("isolation", "auto isolate", Trait.CSS_ONLY);
  public static final Property<String> FILTER = new Property<>("filter", "none", text -> text);
  public static final Property<CssColour> FLOOD_COLOUR =
      new Property<>("flood-color", CssColour.BLACK, CssColour::parse, Trait.LIVE);
  public static final Property<Double> FLOOD_OPACITY = opacity("flood-opacity", Trait.LIVE);
  public static final Property<String> COLOUR_SPACE =
      words("color-interpolation", "srgb linearrgb auto", Trait.INHERITED);
  public static final Property<String> FILTER_COLOUR_SPACE =
      words("color-interpolation-filters", "linearrgb srgb auto", Trait.INHERITED);
  public static final Property<String> IMAGE_RENDERING =
      words(
          "image-rendering",
          "auto optimizequality smooth high-quality optimizespeed pixelated crisp-edges",
          Trait.INHERITED);

  public static final Property<List<String>> FONT_FAMILY =
      new Property<>("font-family", List.of(), PropertyParsers::families, Trait.INHERITED);
  public static final Property<Length> FONT_SIZE =
      new Property<>("font-size", Length.pixels(16), PropertyParsers::fontSize, Trait.INHERITED);
  public static final Property<Integer> FONT_WEIGHT =
      new Property<>("font-weight", 400, PropertyParsers::fontWeight, Trait.INHERITED);
  public static final Property<String> FONT_STYLE =
      new Property<>("font-style", "normal", PropertyParsers::fontStyle, Trait.INHERITED);

  /** The shorthand, and the properties that say a part of what it can. */
  public static final List<Property<List<String>>> FONT_VARIANTS =
      List.of(
          variant("font-variant", Trait.INHERITED),
          variant("font-variant-ligatures", Trait.INHERITED, Trait.CSS_ONLY),
          variant("font-variant-numeric", Trait.INHERITED, Trait.CSS_ONLY),
          variant("font-variant-position", Trait.INHERITED, Trait.CSS_ONLY),
          variant("font-variant-east-asian", Trait.INHERITED, Trait.CSS_ONLY));

  /** The height of an x in ems, or zero for the font's own. */
  public static final Property<Double> FONT_SIZE_ADJUST =
      new Property<>("font-size-adjust", 0.0, PropertyParsers::sizeAdjust, Trait.INHERITED);

  /** An attribute that is inherited as a property is. */
  public static final Property<String> LANGUAGE =
      new Property<>("xml:lang", "", PropertyParsers::language, Trait.INHERITED);

  public static final Property<String> FONT_STRETCH =
      new Property<>("font-stretch", "normal", text -> text, Trait.INHERITED);
  public static final Property<String> FONT_KERNING =
      words("font-kerning", "auto normal none", Trait.INHERITED, Trait.CSS_ONLY);
  public static final Property<List<String>> FONT_FEATURES =
      new Property<>(
          "font-feature-settings",
          List.of(),
          PropertyParsers::features,
          Trait.INHERITED,
          Trait.CSS_ONLY);
  public static final Property<Length> LETTER_SPACING =
      new Property<>("letter-spacing", Length.ZERO, PropertyParsers::spacing, Trait.INHERITED);
  public static final Property<Length> WORD_SPACING =
      new Property<>("word-spacing", Length.ZERO, PropertyParsers::spacing, Trait.INHERITED);
  public static final Property<Text.Align> TEXT_ANCHOR =
      new Property<>(
          "text-anchor",
          Text.Align.LEFT,
          PropertyParsers.named(Text.Align.values(), "start middle end"),
          Trait.INHERITED);
  public static final Property<List<String>> DECORATION =
      new Property<>("text-decoration", List.of(), PropertyParsers::decoration);
  public static final Property<String> TEXT_TRANSFORM =
      words(
          "text-transform", "none uppercase lowercase capitalize", Trait.INHERITED, Trait.CSS_ONLY);
  public static final Property<String> WHITE_SPACE =
      words(
          "white-space",
          "normal nowrap pre-line pre pre-wrap break-spaces",
          Trait.INHERITED,
          Trait.CSS_ONLY);
  public static final Property<String> DOMINANT_BASELINE =
      words("dominant-baseline", BASELINES, Trait.INHERITED);
  public static final Property<String> ALIGNMENT_BASELINE = words("alignment-baseline", BASELINES);
  public static final Property<String> BASELINE_SHIFT =
      new Property<>("baseline-shift", "baseline", PropertyParsers::baselineShift);
  public static final Property<String> WRITING_MODE =
      words(
          "writing-mode",
          "horizontal-tb lr lr-tb rl rl-tb tb tb-rl vertical-rl vertical-lr",
          Trait.INHERITED);
  public static final Property<String> ORIENTATION =
      words("text-orientation", "mixed upright sideways", Trait.INHERITED, Trait.CSS_ONLY);
  public static final Property<String> GLYPH_ORIENTATION =
      words("glyph-orientation-vertical", "auto 0 0deg 90 90deg", Trait.INHERITED);
  public static final Property<String> DIRECTION = words("direction", "ltr rtl", Trait.INHERITED);
  public static final Property<String> UNICODE_BIDI =
      words("unicode-bidi", "normal embed isolate plaintext bidi-override isolate-override");

  /**
   * Properties that would change a picture, but of which only the values that do nothing are read.
   */
  static final List<Property<String>> UNSUPPORTED =
      List.of(
          words("translate", "none", Trait.CSS_ONLY),
          words("rotate", "none", Trait.CSS_ONLY),
          words("scale", "none", Trait.CSS_ONLY),
          words("offset-path", "none", Trait.CSS_ONLY),
          words("backdrop-filter", "none", Trait.CSS_ONLY),
          words("mask-mode", "match-source", Trait.CSS_ONLY));

  /** The same, for those that concern only text. */
  static final List<Property<String>> UNSUPPORTED_IN_TEXT =
      List.of(
          words("text-shadow", "none", Trait.INHERITED, Trait.CSS_ONLY),
          words("font-variation-settings", "normal", Trait.INHERITED, Trait.CSS_ONLY),
          words("font", "", Trait.INHERITED),
          words("text-decoration-style", "solid", Trait.CSS_ONLY),
          words("kerning", "auto 0", Trait.INHERITED),
          words("glyph-orientation-horizontal", "0 0deg", Trait.INHERITED));

  static {
    for (String name : List.of("x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "d")) {
      ALL.put(name, new Property<>(name, "", text -> text, Trait.CSS_ONLY));
    }
  }

  final String name;
  final int index;
  final T initial;
  final Function<String, @Nullable T> parser;
  final boolean inherited;
  final boolean cssOnly;
  final boolean live;

  private Property(String name, T initial, Function<String, @Nullable T> parser, Trait... traits) {
    this.name = name;
    this.initial = initial;
    this.parser = parser;
    inherited = List.of(traits).contains(Trait.INHERITED);
    cssOnly = List.of(traits).contains(Trait.CSS_ONLY);
    live = List.of(traits).contains(Trait.LIVE);
    index = ALL.size();
    ALL.put(name, this);
  }

  static @Nullable Property<?> named(String name) {
    return ALL.get(name);
  }

  static Collection<Property<?>> all() {
    return ALL.values();
  }

  /** One of some words, in lower case. The first is the initial value. */
  private static Property<String> words(String name, String words, Trait... traits) {
    String[] all = words.split(" ", -1);
    return new Property<>(name, all[0], PropertyParsers.named(all, words), traits);
  }

  private static Property<List<String>> variant(String name, Trait... traits) {
    return new Property<>(name, List.of(), PropertyParsers::variant, traits);
  }

  private static Property<PaintValue> paint(String name, PaintValue initial) {
    return new Property<>(name, initial, PaintValue::parse, Trait.INHERITED, Trait.LIVE);
  }

  private static Property<Double> opacity(String name, Trait... traits) {
    return new Property<>(
        name,
        1.0,
        text -> Scanner.whole(text, in -> Scanner.valid(CssColour.unit(in.share(1)))),
        traits);
  }

  private static Property<FillRule> rule(String name) {
    return new Property<>(
        name,
        FillRule.NON_ZERO,
        PropertyParsers.named(FillRule.values(), "nonzero evenodd"),
        Trait.INHERITED);
  }

  /** An address, which is empty for {@code none}. */
  private static Property<String> link(String name, Trait... traits) {
    return new Property<>(
        name,
        "",
        text -> text.equalsIgnoreCase("none") ? "" : Scanner.whole(text, Scanner::url),
        traits);
  }
}
