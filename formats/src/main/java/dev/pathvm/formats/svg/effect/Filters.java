package dev.pathvm.formats.svg.effect;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.draw.DocumentContext;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.HrefChain;
import dev.pathvm.formats.svg.draw.Piece;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.formats.svg.xml.Warnings;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Applies {@code filter}: a list of links and functions. If one of them is not valid, none is
 * applied.
 */
final class Filters {
  private final DocumentContext context;

  Filters(DocumentContext context) {
    this.context = context;
  }

  Piece apply(SvgElement element, Style style, ElementScope scope, Piece content) {
    String text = style.get(Property.FILTER);
    if (text.equalsIgnoreCase("none")) {
      return content;
    }
    context.work().spend(32L * text.length());
    List<UnaryOperator<Piece>> stages = new ArrayList<>();
    for (Scanner in = new Scanner(text); !in.atEnd(); ) {
      context.builder().limits.check(Limit.NESTING, stages.size(), "a list of filters");
      String url = in.url();
      if (url != null) {
        SvgElement filter = context.document().follow(element, url, "filter");
        if (filter == null || scope.refuses(filter)) {
          return content;
        }
        stages.add(piece -> filtered(piece, HrefChain.of(context, filter, "filter"), scope));
      } else {
        Effect effect = new FilterFunctions(context, style, in).read();
        if (effect == null) {
          element.remark(Warnings.invalid("filter", text));
          return content;
        }
        boolean spreads = effect instanceof Effect.Blur || effect instanceof Effect.Shadow;
        stages.add(
            piece ->
                piece.isBlank()
                    ? piece
                    : new Piece(
                        new Node.Filter(effect, piece.node()),
                        piece.box(),
                        spreads ? Bounds.EVERYWHERE : piece.ink(),
                        false));
      }
    }
    Piece piece = content;
    for (UnaryOperator<Piece> stage : stages) {
      piece = stage.apply(piece);
    }
    return piece;
  }

  private Piece filtered(Piece piece, HrefChain filter, ElementScope scope) {
    Bounds region =
        filter.region("filterUnits", 10, piece.box(), context.cascade().of(filter.first()), scope);
    boolean ofBox = filter.usesBox("primitiveUnits", false);
    if (!region.hasArea() || (ofBox && !piece.box().hasArea())) {
      return Piece.blank(piece.box());
    }
    FilterGraph graph = new FilterGraph(context.blocks(), region);
    Primitives primitives = new Primitives(context, graph, ofBox ? piece.box() : null, scope);
    for (SvgElement child : filter.where(element -> !element.children.isEmpty()).children) {
      context.work().spend(512);
      primitives.add(child);
    }
    List<SvgElement> missing = graph.missing();
    if (missing.isEmpty()) {
      return graph.applyTo(piece, scope);
    }
    if (missing.get(0).is("feImage") && graph.endsWith(missing.get(0))) {
      return image(
              missing.get(0),
              graph.last().region(),
              scope.through(filter.first(), ElementScope.Role.ORNAMENT),
              region)
          .withBox(piece.box());
    }
    missing.forEach(
        primitive -> primitive.warn(primitive + " is not supported, so its filter is not applied"));
    return piece;
  }

  /** A filter whose result is an image needs no filtering. */
  private Piece image(SvgElement primitive, Bounds subregion, ElementScope scope, Bounds region) {
    Style style = context.cascade().of(primitive);
    SvgElement target = context.document().find(primitive.get("href"));
    SvgMatrix corner = SvgMatrix.translation(subregion.left(), subregion.top());
    Piece picture =
        target == null
            ? context.resolver().image(primitive, style, scope, subregion)
            : context
                .blocks()
                .moved(
                    context
                        .resolver()
                        .element(
                            target,
                            context.cascade().of(Objects.requireNonNullElse(target.parent, target)),
                            scope.moved(corner)),
                    corner);
    return context.blocks().clipped(picture, subregion.intersection(region), scope);
  }
}
