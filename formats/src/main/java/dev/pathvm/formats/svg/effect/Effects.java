package dev.pathvm.formats.svg.effect;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.draw.DocumentContext;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.HrefChain;
import dev.pathvm.formats.svg.draw.Piece;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.ColourSpaces;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Node;
import java.util.List;
import java.util.stream.IntStream;

/** Applies a style's filter, clip, mask, opacity and blend mode, in that order. */
public final class Effects {
  private static final int LEVELS = 32;

  private final DocumentContext context;
  private final Filters filters;
  private final ClipPaths clips;

  public Effects(DocumentContext context) {
    this.context = context;
    filters = new Filters(context);
    clips = new ClipPaths(context);
  }

  public Piece apply(SvgElement element, Style style, ElementScope scope, Piece content) {
    if (scope.role() == ElementScope.Role.CLIP) {
      return clips.apply(element, style, scope, content);
    }
    Piece piece = clips.apply(element, style, scope, filters.apply(element, style, scope, content));
    piece =
        context
            .blocks()
            .faded(
                masked(element, style, scope, piece),
                context.parameters().opacity(style, Property.OPACITY));
    BlendMode mode = style.get(Property.BLEND);
    // A clip that was left out as hiding nothing still keeps the blends inside it apart.
    boolean isolates =
        piece.blends()
            && (style.is(Property.ISOLATION, "isolate") || !style.is(Property.CLIP_PATH, "none"));
    if (piece.isBlank() || (mode == BlendMode.NORMAL && !isolates)) {
      return piece;
    }
    return new Piece(
        new Node.Blend(mode, piece.node()), piece.box(), piece.ink(), mode != BlendMode.NORMAL);
  }

  private Piece masked(SvgElement element, Style style, ElementScope scope, Piece piece) {
    String url = style.get(Property.MASK);
    SvgElement mask =
        url.isEmpty() || piece.isBlank() ? null : context.document().follow(element, url, "mask");
    if (mask == null || scope.refuses(mask)) {
      return piece;
    }
    HrefChain template = new HrefChain(List.of(mask));
    Style own = context.cascade().of(mask);
    Bounds region = template.region("maskUnits", 10, piece.box(), own, scope);
    if (!region.hasArea()) {
      return Piece.blank(piece.box());
    }
    SvgMatrix units =
        template.usesBox("maskContentUnits", false) ? piece.box().fromUnit() : SvgMatrix.IDENTITY;
    ElementScope inner = scope.through(mask, ElementScope.Role.MASK);
    Piece content = context.blocks().moved(context.contentOf(mask, inner.moved(units)), units);
    Piece cut =
        region.holds(piece.ink()) ? content : context.blocks().clipped(content, region, inner);
    Piece whole = masked(mask, own, inner, cut.withBox(piece.box()));
    boolean alpha = own.is(Property.MASK_TYPE, "alpha");
    Node picture =
        !alpha && own.is(Property.COLOUR_SPACE, "linearrgb")
            ? new Node.Filter(toLinearLight(), whole.node())
            : whole.node();
    return piece.inside(
        node ->
            new Node.Mask(
                picture,
                alpha ? Node.Mask.Channel.ALPHA : Node.Mask.Channel.LUMINANCE,
                false,
                node),
        whole.ink());
  }

  private Effect toLinearLight() {
    Effect.Transfer.Curve curve =
        new Effect.Transfer.Curve(
            Effect.Transfer.Form.TABLE,
            IntStream.rangeClosed(0, LEVELS)
                .mapToObj(i -> context.builder().number(ColourSpaces.toLinear((double) i / LEVELS)))
                .toList());
    return new Effect.Transfer(List.of(curve, curve, curve, Effect.Transfer.Curve.IDENTITY));
  }
}
