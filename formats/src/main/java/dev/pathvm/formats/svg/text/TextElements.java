package dev.pathvm.formats.svg.text;

import static java.util.Objects.requireNonNull;

import dev.pathvm.formats.internal.FontSources;
import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.draw.DocumentContext;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.Piece;
import dev.pathvm.formats.svg.draw.StylePainter;
import dev.pathvm.formats.svg.effect.Effects;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.Segments;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import dev.pathvm.vm.text.FontLookup;
import dev.pathvm.vm.text.FontMetrics;
import dev.pathvm.vm.text.FontService;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints the {@code text} elements of one document. */
public final class TextElements {
  /** Letters of one span, with the spans from that one out to the text. */
  private record Painted(List<Span> lineage, Piece piece) {
    Span at(int depth) {
      return lineage.get(lineage.size() - 1 - depth);
    }
  }

  private final DocumentContext context;
  private final StylePainter painter;
  private final Effects effects;
  private final FontSources folders;
  private @Nullable Faces faces;
  private @Nullable Runs runs;

  public TextElements(
      DocumentContext context, StylePainter painter, Effects effects, FontSources folders) {
    this.effects = effects;
    this.context = context;
    this.painter = painter;
    this.folders = folders;
  }

  public Piece draw(SvgElement text, Style style, ElementScope scope) {
    FontLookup lookup = folders.lookup();
    if (lookup == null) {
      text.warn("<text> is left out, as it needs dev.pathvm:pathvm-fonts on the class path");
      return Piece.NOTHING;
    }
    if (faces == null || runs == null) {
      FontLookup fonts = new EmbeddedFonts(context.cascade().fontFaces(), lookup, context.work());
      faces = new Faces(fonts, context.work());
      runs = new Runs(FontService.require(), fonts, context.work());
    }
    ClusterLayout layout =
        new ClusterLayout(context, runs, new Letters(context, faces, text, style, scope), scope);
    Bounds box =
        layout.chunks.stream()
            .flatMap(chunk -> chunk.clusters().stream())
            .map(TextElements::cell)
            .reduce(Bounds.NONE, Bounds::union);
    List<Painted> pieces = new ArrayList<>();
    for (ClusterLayout.Chunk chunk : layout.chunks) {
      List<Cluster> all = chunk.clusters();
      for (int from = 0; from < all.size(); ) {
        Span span = all.get(from).letter.span;
        int to = from + 1;
        while (to < all.size() && all.get(to).letter.span == span) {
          to++;
        }
        List<Cluster> run = all.subList(from, to);
        StylePainter.Target glyphs =
            run.size() == all.size() && isPlain(chunk, layout) ? sceneText(chunk) : outlines(run);
        pieces.add(
            new Painted(
                span.lineage(),
                span.size > 0 ? decorated(span, run, glyphs, scope, box) : Piece.NOTHING));
        from = to;
      }
    }
    return grouped(pieces, 1, scope, box);
  }

  /**
   * What a cluster adds to the bounding box: its advance, from the font's ascent to its descent.
   */
  private static Bounds cell(Cluster cluster) {
    Span span = cluster.letter.span;
    FontMetrics m = span.metrics();
    return cluster.frame == null
        ? Bounds.NONE
        : new Bounds(
                0,
                -span.size * m.ascent(),
                Math.max(0, cluster.width * cluster.stretch),
                span.size * m.descent())
            .mapped(cluster.frame);
  }

  /** Whether the scene's own text would set a chunk of one span just as it is laid out here. */
  private static boolean isPlain(ClusterLayout.Chunk chunk, ClusterLayout layout) {
    Letters.Letter first = chunk.letters().get(0);
    Span span = first.span;
    Cluster left = chunk.clusters().get(0);
    return !layout.vertical
        && span.path == null
        && first.degrees == 0
        && chunk.letters().size() < Text.LONGEST / 2
        && chunk.letters().stream().skip(1).noneMatch(Letters.Letter::isMoved)
        && span.features.isEmpty()
        && span.lineage().stream()
            .allMatch(outer -> outer.style.is(Property.UNICODE_BIDI, "normal"))
        && span.spacing(Property.WORD_SPACING) == 0
        && span.lineage().stream().noneMatch(outer -> outer.element.has("textLength"))
        && chunk.clusters().stream()
            .allMatch(
                cluster ->
                    cluster.level == left.level
                        && !cluster.localised
                        && cluster.gap == span.spacing(Property.LETTER_SPACING)
                        && cluster.glyphs.stream()
                            .allMatch(glyph -> glyph.slanted() == isSlanted(left)));
  }

  private static boolean isSlanted(Cluster cluster) {
    return cluster.glyphs.stream().anyMatch(Cluster.Glyph::slanted);
  }

  /** A caller may put other words in its place, so it is taken to reach anywhere. */
  private StylePainter.Target sceneText(ClusterLayout.Chunk chunk) {
    Cluster left = chunk.clusters().get(0);
    Span span = left.letter.span;
    StringBuilder words = new StringBuilder();
    chunk.letters().forEach(letter -> words.appendCodePoint(letter.codePoint));
    ModelBuilder builder = context.builder();
    double baseline = requireNonNull(left.frame).f();
    Text text =
        new Text(
            new TextValue.Literal(words.toString()),
            span.face.typeface(),
            builder.point(chunk.anchor(), baseline),
            builder.number(span.size),
            chunk.align(),
            left.gap == 0 ? Element.NONE : builder.number(left.gap),
            Element.NONE,
            Element.NONE,
            Element.NONE,
            false,
            false);
    return new StylePainter.Target(
        context
            .blocks()
            .moved(text, isSlanted(left) ? Cluster.SLANT.about(0, baseline) : SvgMatrix.IDENTITY),
        Bounds.EVERYWHERE,
        1);
  }

  private StylePainter.Target outlines(List<Cluster> run) {
    Segments path = new Segments();
    for (Cluster cluster : run) {
      if (cluster.frame != null) {
        cluster.trace(path, cluster.frame.times(cluster.posture));
        context.builder().limits.check(Limit.PATH_STEPS, path.list().size(), "a text");
      }
    }
    return target(path);
  }

  private StylePainter.Target target(Segments path) {
    return new StylePainter.Target(context.blocks().path(path), path.bounds(), 1);
  }

  private Piece decorated(
      Span span, List<Cluster> run, StylePainter.Target glyphs, ElementScope scope, Bounds box) {
    return Piece.of(
        List.of(
            line("underline", run, scope, box),
            line("overline", run, scope, box),
            paint(span, glyphs, scope, box),
            line("line-through", run, scope, box)));
  }

  private Piece paint(Span span, StylePainter.Target target, ElementScope scope, Bounds box) {
    return painter.paint(
        new ElementScope.Owner(span.element, span.style, scope, () -> box),
        target,
        () -> Piece.NOTHING);
  }

  /** A decoration, in the paint and the font of the element that asks for it. */
  private Piece line(String kind, List<Cluster> run, ElementScope scope, Bounds box) {
    Span span = run.get(0).letter.span;
    Span asker =
        span.lineage().stream()
            .filter(
                at ->
                    at.style.get(Property.DECORATION).contains(kind)
                        || (at.parent == null && isAskedAbove(at.element, kind)))
            .findFirst()
            .orElse(null);
    if (asker == null || !span.style.is(Property.VISIBILITY, "visible")) {
      return Piece.NOTHING;
    }
    FontMetrics m = asker.metrics();
    double thickness = asker.size * m.thickness();
    double depth =
        asker.size
            * (kind.equals("underline")
                ? m.underline()
                : kind.equals("overline") ? -m.ascent() : -m.strikeout());
    Segments path = new Segments();
    for (int from = 0; from < run.size(); ) {
      SvgMatrix frame = run.get(from).frame;
      double length = run.get(from++).advance();
      for (; from < run.size() && span.path == null && !run.get(from).letter.isMoved(); from++) {
        length += run.get(from).advance();
      }
      if (frame != null) {
        path.append(
            Segments.rectangle(Bounds.of(0, depth - thickness / 2, length, thickness), 0, 0),
            frame);
      }
    }
    return paint(asker, target(path), scope, box);
  }

  private boolean isAskedAbove(SvgElement text, String kind) {
    return text.parent != null
        && (context.cascade().of(text.parent).get(Property.DECORATION).contains(kind)
            || isAskedAbove(text.parent, kind));
  }

  /**
   * Makes one picture of each span at a depth, with its effects and names. They all refer to the
   * whole text's bounding box.
   */
  private Piece grouped(List<Painted> runs, int depth, ElementScope scope, Bounds box) {
    context.work().spend(64L * runs.size());
    List<Piece> pieces = new ArrayList<>();
    for (int from = 0; from < runs.size(); ) {
      Painted first = runs.get(from);
      int to = from + 1;
      if (first.lineage.size() <= depth || scope.role() == ElementScope.Role.CLIP) {
        pieces.add(first.piece);
      } else {
        Span span = first.at(depth);
        while (to < runs.size()
            && runs.get(to).lineage.size() > depth
            && runs.get(to).at(depth) == span) {
          to++;
        }
        Piece content = grouped(runs.subList(from, to), depth + 1, scope, box);
        pieces.add(
            effects.apply(span.element, span.style, scope, content).named(span.element, scope));
      }
      from = to;
    }
    return Piece.of(pieces).withBox(box);
  }
}
