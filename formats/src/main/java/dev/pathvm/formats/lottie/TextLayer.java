package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A text layer: each of its documents during its own time. One with outlines or animators is set
 * letter by letter; any other is the scene's own text, which is shaped and can be a parameter.
 */
final class TextLayer {
  /** About how many values a letter takes, for itself and for each animator. */
  private static final int COST = 16;

  /** A document's text and measures, in the layer's units. The box is 0 wide if there is none. */
  private record Document(JsonValue json, String text, JsonValue font, double size, double box) {
    double tracking() {
      return json.number("tr", 0) * size / 1000;
    }

    double leading() {
      return json.number("lh", 1.2 * size);
    }

    double ascent() {
      return font.number("ascent", 75) * size / EmbeddedGlyphs.EM;
    }

    Text.Align align() {
      int justify = json.integer("j", 0);
      return justify == 1 ? Text.Align.RIGHT : justify == 2 ? Text.Align.CENTRE : Text.Align.LEFT;
    }

    /** The share of a line that lies before its point. */
    double lean() {
      return align() == Text.Align.RIGHT ? 1 : align() == Text.Align.CENTRE ? 0.5 : 0;
    }
  }

  private final Properties properties;
  private final LottieReading animation;
  private final Maths maths;
  private final LeanNodes nodes;
  private final EmbeddedGlyphs glyphs;
  private final JsonValue json;
  private final List<TextAnimator> animators = new ArrayList<>();

  TextLayer(Properties properties, EmbeddedGlyphs glyphs, JsonValue json) {
    this.properties = properties;
    this.glyphs = glyphs;
    this.json = json;
    animation = properties.animation;
    maths = properties.maths;
    nodes = animation.nodes;
    json.get("a").list().forEach(animator -> animators.add(new TextAnimator(properties, animator)));
    if (json.get("p").has("m")) {
      animation.warn("text on a path is set in a straight line");
    }
    if (!animators.isEmpty() && json.get("m").integer("g", 1) != 1) {
      animation.warn(
          "animated letters turn and scale about their own anchors, not a word's or a line's");
    }
  }

  Node node() {
    JsonValue property = json.get("d");
    if (property.has("t")) {
      return document(property, "");
    }
    List<JsonValue> keys = properties.source(property).list();
    List<Node> documents = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      double in = i == 0 ? Double.NEGATIVE_INFINITY : keys.get(i).number("t", 0);
      double out = i + 1 == keys.size() ? Double.POSITIVE_INFINITY : keys.get(i + 1).number("t", 0);
      int shown = properties.clock.between(maths, in, out);
      if (shown != maths.never) {
        documents.add(
            nodes.switched(
                shown,
                document(keys.get(i).get("s"), keys.size() == 1 ? property.text("sid") : "")));
      }
    }
    return LeanNodes.stack(documents);
  }

  private Node document(JsonValue source, String slot) {
    String text = source.text("t").replaceAll("\r\n|[\r\u0003]", "\n");
    animation.spend(1 + (double) text.length() * COST * (1 + animators.size()), "a text");
    Document document =
        new Document(
            source,
            source.integer("ca", 0) == 1 ? text.toUpperCase(Locale.ROOT) : text,
            glyphs.font(source.text("f")),
            source.number("s", 0),
            Math.max(0, source.number("sz", 0)));
    int zero = maths.number(0);
    TextAnimator.Look plain =
        new TextAnimator.Look(
            new LayerTransform(zero, maths.number(1), zero, zero, zero, zero),
            maths.number(1),
            zero,
            colour(source.get("fc")),
            colour(source.get("sc")),
            maths.number(source.number("sw", 0)));
    if (text.isBlank() && slot.isEmpty()) {
      return Node.EMPTY;
    }
    return animators.isEmpty() && !glyphs.carries(document.font, document.text)
        ? whole(document, slot, plain)
        : letters(document, plain);
  }

  private Paint.Colour colour(JsonValue parts) {
    return parts.isPresent()
        ? properties.colour(parts, animation.white)
        : animation.builder.colour(0);
  }

  private int baseline(Document document, int line) {
    double[] corner = Arrays.copyOf(document.json.get("ps").numbers(), 2);
    double first =
        corner[1] + (document.box > 0 ? document.ascent() : 0) - document.json.number("ls", 0);
    return animation.builder.point(
        corner[0] + document.lean() * document.box, first + line * document.leading());
  }

  private Node whole(Document document, String slot, TextAnimator.Look look) {
    TextValue value =
        slot.isEmpty()
            ? new TextValue.Literal(document.text)
            : new TextValue.Parameter(
                animation.parameters.other(slot, Declaration.Type.TEXT, document.text));
    Text text =
        new Text(
            value,
            glyphs.typeface(document.font),
            baseline(document, 0),
            maths.number(document.size),
            document.align(),
            document.tracking() == 0 ? Element.NONE : maths.number(document.tracking()),
            maths.number(document.leading()),
            document.box > 0 ? maths.number(document.box) : Element.NONE,
            Element.NONE,
            document.box > 0,
            false);
    return paint(document, text, look);
  }

  private Node letters(Document document, TextAnimator.Look plain) {
    TextLines text =
        new TextLines(
            document.text,
            letter -> glyphs.get(document.font, letter),
            document.size / EmbeddedGlyphs.EM,
            document.tracking(),
            document.box > 0 ? document.box : Double.POSITIVE_INFINITY);
    int zero = maths.number(0);
    List<Node> lines = new ArrayList<>();
    for (int line = 0; line < text.lines.size(); line++) {
      List<Node> letters = new ArrayList<>();
      int pen = zero;
      int width = zero;
      for (TextLines.Letter letter : text.lines.get(line)) {
        TextAnimator.Look look = plain;
        for (TextAnimator animator : animators) {
          look = animator.apply(look, text, letter, line);
        }
        int end = maths.add(pen, maths.number(text.advance(letter)));
        if (!letter.isSpace()) {
          letters.add(letter(document, letter.glyph(), look, animation.graph.pair(pen, zero)));
          width = end;
        }
        pen = maths.add(end, maths.add(look.tracking(), maths.number(document.tracking())));
      }
      int back = animation.graph.pair(maths.times(width, document.lean()), zero);
      lines.add(
          nodes.transformed(
              nodes.translation(maths.subtract(baseline(document, line), back)), Node.of(letters)));
    }
    return Node.of(lines);
  }

  /**
   * A letter turns and scales about the middle of its baseline, or the point that the layer asks
   * for.
   */
  private Node letter(
      Document document, EmbeddedGlyphs.Glyph glyph, TextAnimator.Look look, int at) {
    double scale = document.size / EmbeddedGlyphs.EM;
    double half = glyph.advance() * scale / 2;
    int alignment =
        maths.multiply(
            properties.point(json.get("m").get("a"), 0),
            animation.builder.point(half / 100, document.ascent() / 100));
    int pivot = maths.add(animation.builder.point(half, 0), alignment);
    LayerTransform own = look.transform();
    Matrix matrix =
        new LayerTransform(
                maths.add(own.anchor(), pivot),
                own.scale(),
                own.skew(),
                own.skewAxis(),
                own.rotation(),
                maths.add(own.position(), maths.add(at, pivot)))
            .matrix(animation);
    Path path = nodes.transformed(nodes.scaling(maths.number(scale)), glyph.path());
    return nodes.faded(look.opacity(), nodes.transformed(matrix, paint(document, path, look)));
  }

  private Node paint(Document document, Path path, TextAnimator.Look look) {
    Node fill =
        document.json.has("fc") ? new Node.Fill(path, FillRule.NON_ZERO, look.fill()) : Node.EMPTY;
    Node stroke =
        document.json.has("sc") && !animation.graph.isNumber(look.strokeWidth(), 0)
            ? new Node.Stroke(
                path, new Pen(look.strokeWidth(), Pen.Cap.FLAT, Pen.Join.MITRE), look.stroke())
            : Node.EMPTY;
    return LeanNodes.stack(
        document.json.flag("of") ? List.of(stroke, fill) : List.of(fill, stroke));
  }
}
