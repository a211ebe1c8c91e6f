package dev.pathvm.formats.svg.effect;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.draw.BasicShapes;
import dev.pathvm.formats.svg.draw.Blocks;
import dev.pathvm.formats.svg.draw.DocumentContext;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.Geometry;
import dev.pathvm.formats.svg.draw.HrefChain;
import dev.pathvm.formats.svg.draw.Piece;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.formats.svg.xml.Warnings;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import java.util.List;
import java.util.Set;

/**
 * Applies {@code clip-path}. A clip's content is resolved like any other, and its nodes are then
 * made into one path.
 */
final class ClipPaths {
  private static final Set<String> CONTAINERS =
      Set.of("g", "svg", "symbol", "switch", "image", "use", "a");

  /** The inside of a path. */
  private record Region(Path path, FillRule rule) {}

  private final DocumentContext context;
  private final Blocks blocks;

  ClipPaths(DocumentContext context) {
    this.context = context;
    blocks = context.blocks();
  }

  Piece apply(SvgElement element, Style style, ElementScope scope, Piece piece) {
    String text = style.get(Property.CLIP_PATH);
    if (text.equalsIgnoreCase("none") || piece.isBlank()) {
      return piece;
    }
    context.work().spend(8L * text.length());
    String url = Scanner.whole(text, Scanner::url);
    if (url != null) {
      SvgElement clip = context.document().follow(element, url, "clipPath");
      return clip == null || scope.refuses(clip) ? piece : cut(piece, clip, scope);
    }
    ClipShapes.Shape shape =
        ClipShapes.parse(text, piece.box(), style, scope, context.builder().limits);
    if (shape == null) {
      element.remark(Warnings.invalid("clip-path", text));
      return piece;
    }
    return blocks.clipped(
        piece,
        blocks.moved(blocks.path(shape.path()), shape.placing()),
        shape.rule(),
        shape.path().bounds().mapped(shape.placing()),
        scope);
  }

  private Piece cut(Piece piece, SvgElement clip, ElementScope scope) {
    Style style = context.cascade().of(clip);
    SvgMatrix transform =
        new Geometry(clip, style, scope)
            .transform(piece.box())
            .times(
                new HrefChain(List.of(clip)).usesBox("clipPathUnits", false)
                    ? piece.box().fromUnit()
                    : SvgMatrix.IDENTITY);
    ElementScope inner = scope.through(clip, ElementScope.Role.CLIP).moved(transform);
    context.work().spend(8L * clip.children.size());
    List<Piece> children =
        clip.children.stream()
            .filter(this::counts)
            .map(child -> context.resolver().element(child, style, inner))
            .toList();
    Piece content = blocks.moved(Piece.of(children), transform);
    if (content.isBlank()) {
      return Piece.blank(piece.box());
    }
    Region region = region(content.node(), SvgMatrix.IDENTITY);
    return apply(
        clip,
        style,
        scope.through(clip, scope.role()),
        blocks.clipped(piece, region.path, region.rule, content.ink(), scope));
  }

  /** Only shapes and text make a clip, directly or through {@code use}. */
  private boolean counts(SvgElement child) {
    SvgElement target =
        child.is("use") ? context.document().follow(child, child.get("href")) : child;
    if (target != null && CONTAINERS.contains(target.name)) {
      child.remark(
          (target == child ? "a " : "a <use> of a ")
              + target
              + " in a <clipPath> is ignored, as in browsers");
    }
    return target != null && (target.is("text") || BasicShapes.NAMES.contains(target.name));
  }

  private Region region(Node node, SvgMatrix m) {
    if (node instanceof Node.Fill fill) {
      return new Region(blocks.moved(fill.path(), m), fill.rule());
    }
    if (node instanceof Node.Transformed moved) {
      return region(moved.content(), m.times(blocks.affine(moved.matrix())));
    }
    if (node instanceof Node.Clip clip) {
      return combined(
          Path.Combined.Operator.INTERSECTION,
          List.of(
              new Region(blocks.moved(clip.path(), m), clip.rule()), region(clip.content(), m)));
    }
    return combined(
        Path.Combined.Operator.UNION,
        ((Node.Group) node).children().stream().map(child -> region(child, m)).toList());
  }

  /**
   * A boolean has one rule for all its operands, so where they differ, those by even-odd are first
   * made true outlines.
   */
  private static Region combined(Path.Combined.Operator operator, List<Region> regions) {
    FillRule rule =
        regions.stream().allMatch(region -> region.rule == FillRule.EVEN_ODD)
            ? FillRule.EVEN_ODD
            : FillRule.NON_ZERO;
    List<Path> operands =
        regions.stream()
            .map(
                region ->
                    region.rule == rule
                        ? region.path
                        : new Path.Combined(
                            Path.Combined.Operator.UNION, region.rule, List.of(region.path)))
            .toList();
    return new Region(new Path.Combined(operator, rule, operands), FillRule.NON_ZERO);
  }
}
