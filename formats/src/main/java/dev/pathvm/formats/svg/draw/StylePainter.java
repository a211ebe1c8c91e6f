package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.PaintValue;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills and strokes paths as a style says. */
public final class StylePainter {
  /**
   * A path to be painted.
   *
   * @param bounds holds the path
   * @param dashScale what dashes are multiplied by, for {@code pathLength}
   */
  public record Target(Path path, Bounds bounds, double dashScale) {}

  /** A paint, and the number that it is still to be faded by. */
  private record Ink(Paint paint, int opacity) {}

  private final DocumentContext context;
  private final ModelBuilder builder;
  private final GradientServers gradients;
  private final Patterns patterns;

  public StylePainter(DocumentContext context) {
    this.context = context;
    builder = context.builder();
    gradients = new GradientServers(context);
    patterns = new Patterns(context);
  }

  /** The fill, the stroke and the markers, in the style's order. */
  public Piece paint(ElementScope.Owner owner, Target target, Supplier<Piece> markers) {
    Style style = owner.style();
    if (!style.is(Property.VISIBILITY, "visible") || !target.bounds.exists()) {
      return Piece.blank(owner.box().get());
    }
    if (owner.scope().role() == ElementScope.Role.CLIP) {
      return new Piece(
          new Node.Fill(target.path, style.get(Property.CLIP_RULE), Paint.Colour.BLANK),
          owner.box().get(),
          target.bounds,
          false);
    }
    List<Piece> layers = new ArrayList<>(3);
    for (String layer : style.get(Property.PAINT_ORDER)) {
      layers.add(
          switch (layer) {
            case "fill" -> fill(owner, target);
            case "stroke" -> stroke(owner, target);
            default -> markers.get();
          });
    }
    return Piece.of(layers).withBox(owner.box().get());
  }

  private Piece fill(ElementScope.Owner owner, Target target) {
    // A flat path has no inside, but its colour is still one of those that are numbered.
    Ink ink = owner.element().is("line") ? null : ink(owner, Property.FILL, Property.FILL_OPACITY);
    return ink == null || !target.bounds.hasArea()
        ? Piece.NOTHING
        : faded(
            new Node.Fill(target.path, owner.style().get(Property.FILL_RULE), ink.paint),
            target.bounds,
            ink);
  }

  private Piece stroke(ElementScope.Owner owner, Target target) {
    Style style = owner.style();
    if (style.get(Property.STROKE) == PaintValue.Keyword.NONE) {
      return Piece.NOTHING;
    }
    int width = context.parameters().length(style, Property.STROKE_WIDTH, owner.scope());
    Ink ink =
        builder.graph.isNumber(width, 0)
            ? null
            : ink(owner, Property.STROKE, Property.STROKE_OPACITY);
    if (ink == null) {
      return Piece.NOTHING;
    }
    Pen pen = pen(style, owner.scope(), width, target.dashScale);
    // A square end reaches √2 half widths from its point, and a mitre as many as its limit.
    double reach =
        builder.graph.defaultX(width)
            / 2
            * Math.max(
                pen.cap() == Pen.Cap.SQUARE ? Math.sqrt(2) : 1,
                pen.join() == Pen.Join.MITRE ? style.get(Property.MITRE_LIMIT) : 1);
    SvgMatrix toPen =
        style.is(Property.VECTOR_EFFECT, "none") ? SvgMatrix.IDENTITY : owner.scope().toCanvas();
    Blocks blocks = context.blocks();
    Node stroke =
        new Node.Stroke(blocks.moved(target.path, toPen), pen, blocks.moved(ink.paint, toPen));
    return blocks.moved(
        faded(
            stroke,
            builder.graph.isConstant(width)
                ? target.bounds.mapped(toPen).grown(reach)
                : Bounds.EVERYWHERE,
            ink),
        toPen.inverse());
  }

  private Piece faded(Node node, Bounds reach, Ink ink) {
    return context.blocks().faded(new Piece(node, Bounds.NONE, reach, false), ink.opacity);
  }

  private Pen pen(Style style, ElementScope scope, int width, double dashScale) {
    List<Length> given = style.get(Property.DASHES);
    context.work().spend(16L * given.size());
    double[] lengths =
        given.stream()
            .mapToDouble(
                l ->
                    dashScale
                        * l.resolve(style.units(Property.DASHES), scope.viewport().diagonal()))
            .toArray();
    List<Integer> dashes = new ArrayList<>();
    // A list of odd length is gone through twice, so that its dashes become gaps.
    int count = Arrays.stream(lengths).sum() > 0 ? lengths.length * (1 + lengths.length % 2) : 0;
    for (int i = 0; i < count; i += 2) {
      dashes.add(builder.point(lengths[i % lengths.length], lengths[(i + 1) % lengths.length]));
    }
    int offset =
        dashes.isEmpty()
            ? Element.NONE
            : builder.maths.times(
                context.parameters().length(style, Property.DASH_OFFSET, scope), dashScale);
    Pen.Cap cap = style.get(Property.LINE_CAP);
    Pen.Join join = style.get(Property.LINE_JOIN);
    double limit = join == Pen.Join.MITRE ? style.get(Property.MITRE_LIMIT) : 4;
    return new Pen(
        width,
        cap,
        join,
        limit == 4 ? Element.NONE : builder.number(limit),
        dashes,
        offset == Element.NONE || builder.graph.isNumber(offset, 0) ? Element.NONE : offset,
        dashes.isEmpty() ? Pen.Cap.FLAT : cap);
  }

  private @Nullable Ink ink(
      ElementScope.Owner user, Property<PaintValue> property, Property<Double> opacityProperty) {
    ElementScope.Owner owner = user;
    Property<PaintValue> source = property;
    while (owner.style().get(source) instanceof PaintValue.Keyword word) {
      owner = word == PaintValue.Keyword.NONE ? null : owner.scope().owner();
      if (owner == null) {
        return null;
      }
      source = word == PaintValue.Keyword.CONTEXT_FILL ? Property.FILL : Property.STROKE;
    }
    int opacity = context.parameters().opacity(user.style(), opacityProperty);
    Ink ink =
        builder.graph.isNumber(opacity, 0)
            ? null
            : resolve(owner, source, owner.style().get(source), opacity, user.scope());
    if (ink == null
        || ink.paint instanceof Paint.Colour
        || user.scope().toCanvas().equals(owner.scope().toCanvas())) {
      return ink;
    }
    return new Ink(
        context
            .blocks()
            .moved(ink.paint, user.scope().toCanvas().inverse().times(owner.scope().toCanvas())),
        ink.opacity);
  }

  private @Nullable Ink resolve(
      ElementScope.Owner owner,
      Property<PaintValue> source,
      @Nullable PaintValue value,
      int opacity,
      ElementScope user) {
    if (value instanceof PaintValue.Plain plain) {
      Paint.Colour colour =
          context
              .parameters()
              .colour(
                  owner.style(),
                  source,
                  plain.colour(),
                  opacity,
                  user.role() != ElementScope.Role.MASK && plain.colour().alpha() > 0);
      boolean clear =
          builder.graph.isConstant(colour.blueAlpha())
              && builder.graph.defaultY(colour.blueAlpha()) == 0;
      return clear ? null : new Ink(colour, builder.number(1));
    }
    if (!(value instanceof PaintValue.Link link)) {
      return null;
    }
    SvgElement server =
        context
            .document()
            .follow(owner.element(), link.url(), "linearGradient", "radialGradient", "pattern");
    boolean pattern = server != null && server.is("pattern");
    HrefChain template =
        server == null || user.refuses(server)
            ? null
            : pattern
                ? HrefChain.of(context, server, "pattern")
                : HrefChain.of(context, server, "linearGradient", "radialGradient");
    if (template == null
        || (template.usesBox(pattern ? "patternUnits" : "gradientUnits", true)
            && !owner.box().get().hasArea())) {
      return resolve(owner, source, link.fallback(), opacity, user);
    }
    Paint paint =
        pattern
            ? patterns.paint(template, owner.box(), user)
            : gradients.paint(template, owner.box(), opacity, user);
    return paint == null
        ? resolve(owner, source, link.fallback(), opacity, user)
        : new Ink(paint, pattern ? opacity : builder.number(1));
  }
}
