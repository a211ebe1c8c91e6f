package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.AspectRatio;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.scene.Paint;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the paint of a {@code pattern}. All that use one share its content, and its tile where that
 * is the same.
 */
final class Patterns {
  private record Source(SvgElement holder, Bounds viewport, ElementScope.Role role) {}

  private record Tile(Source source, Bounds size, SvgMatrix placing) {}

  private final DocumentContext context;
  private final Map<Source, Piece> contents = new HashMap<>();
  private final Map<Tile, Paint> tiles = new HashMap<>();

  Patterns(DocumentContext context) {
    this.context = context;
  }

  /** Null if it paints nothing. */
  @Nullable Paint paint(HrefChain pattern, Supplier<Bounds> box, ElementScope scope) {
    Style style = context.cascade().of(pattern.first());
    boolean ofBox = pattern.usesBox("patternUnits", true);
    Bounds tile =
        Bounds.of(
            pattern.length("x", 0, ofBox, style, scope),
            pattern.length("y", 0, ofBox, style, scope),
            pattern.length("width", 0, ofBox, style, scope),
            pattern.length("height", 0, ofBox, style, scope));
    if (!tile.hasArea()) {
      return null;
    }
    tile = ofBox ? tile.mapped(box.get().fromUnit()) : tile;
    Bounds size = Bounds.of(0, 0, tile.width(), tile.height());
    SvgMatrix placing = placing(pattern, size, box);
    SvgMatrix transform =
        pattern.transform(context, scope).times(SvgMatrix.translation(tile.left(), tile.top()));
    ElementScope inner =
        scope
            .through(pattern.first(), ElementScope.Role.ORNAMENT)
            .withOwner(null)
            .moved(transform.times(placing));
    Source source =
        new Source(
            pattern.where(element -> !element.children.isEmpty()), scope.viewport(), inner.role());
    Piece content = contents.get(source);
    if (content == null) {
      content = context.contentOf(source.holder, inner);
      contents.put(source, content);
    }
    Piece placed = context.blocks().moved(content, placing);
    if (placed.isBlank() || !transform.isInvertible()) {
      return null;
    }
    return context
        .blocks()
        .moved(
            tiles.computeIfAbsent(
                new Tile(source, size, placing),
                key -> new Paint.Pattern(context.blocks().rectangle(size), placed.node())),
            transform);
  }

  /** From the content's coordinates to the tile's. */
  private static SvgMatrix placing(HrefChain pattern, Bounds size, Supplier<Bounds> box) {
    Bounds viewBox = pattern.with("viewBox").get("viewBox", Bounds::parse);
    if (viewBox != null) {
      return pattern
          .with("preserveAspectRatio")
          .get("preserveAspectRatio", AspectRatio::parse, AspectRatio.DEFAULT)
          .fit(viewBox, size);
    }
    return pattern.usesBox("patternContentUnits", false)
        ? SvgMatrix.scaling(box.get().width(), box.get().height())
        : SvgMatrix.IDENTITY;
  }
}
