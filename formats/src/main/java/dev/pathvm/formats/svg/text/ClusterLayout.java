package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.PropertyParsers;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.draw.BasicShapes;
import dev.pathvm.formats.svg.draw.DocumentContext;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.Geometry;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.PathRuler;
import dev.pathvm.formats.svg.value.Segments;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.scene.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places a text's clusters. A chunk starts at each absolute position and at each end of a path, and
 * is anchored as one.
 */
final class ClusterLayout {
  /**
   * Letters that run on from each other.
   *
   * @param clusters from left to right
   * @param anchor where it is anchored, on the line
   * @param align which part of it lies there
   */
  record Chunk(
      List<Letters.Letter> letters, List<Cluster> clusters, double anchor, Text.Align align) {}

  /** A path to follow, and how far along it the text starts. */
  private record Track(PathRuler ruler, double offset, boolean reversed) {}

  /** Scripts whose letters join, so that spacing would tear them. */
  private static final Set<Character.UnicodeScript> CURSIVE =
      Set.of(
          Character.UnicodeScript.ARABIC,
          Character.UnicodeScript.SYRIAC,
          Character.UnicodeScript.NKO,
          Character.UnicodeScript.MANDAIC,
          Character.UnicodeScript.MONGOLIAN,
          Character.UnicodeScript.PHAGS_PA);

  final List<Chunk> chunks = new ArrayList<>();
  final boolean vertical;

  private final DocumentContext context;
  private final ElementScope scope;
  private final Letters letters;
  private final Map<Span, Optional<Track>> tracks = new HashMap<>();

  /** The pen: along the line, and across it. In vertical text those are y and −x. */
  private double along;

  private double across;

  ClusterLayout(DocumentContext context, Runs runs, Letters letters, ElementScope scope) {
    this.context = context;
    this.scope = scope;
    this.letters = letters;
    Style style = letters.spans.get(0).style;
    vertical = style.get(Property.WRITING_MODE).matches("tb.*|vertical.*");
    List<Letters.Letter> all = letters.list;
    List<List<Cluster>> lines = new ArrayList<>();
    int[] starts =
        IntStream.rangeClosed(0, all.size())
            .filter(i -> i == 0 || i == all.size() || startsChunk(all.get(i), all.get(i - 1)))
            .toArray();
    for (int i = 1; i < starts.length; i++) {
      lines.add(spaced(runs.shape(letters, starts[i - 1], starts[i], vertical)));
    }
    fitLengths(lines.stream().flatMap(List::stream).toList());
    for (int i = 1; i < starts.length; i++) {
      place(
          all.subList(starts[i - 1], starts[i]),
          lines.get(i - 1),
          starts[i - 1] > 0 ? all.get(starts[i - 1] - 1).span.path : null);
    }
  }

  private static boolean startsChunk(Letters.Letter letter, Letters.Letter before) {
    return letter.span.path != before.span.path
        || (!letter.isMark() && !(Double.isNaN(letter.x) && Double.isNaN(letter.y)));
  }

  private static List<Cluster> spaced(List<Cluster> clusters) {
    for (Cluster cluster : clusters) {
      int c = cluster.letter.codePoint;
      Span span = cluster.letter.span;
      cluster.gap =
          (CURSIVE.contains(Character.UnicodeScript.of(c))
                  ? 0
                  : span.spacing(Property.LETTER_SPACING))
              + (c == ' ' || c == '\u00a0' ? span.spacing(Property.WORD_SPACING) : 0);
    }
    return clusters;
  }

  /** Applies each {@code textLength}, the innermost first. */
  private void fitLengths(List<Cluster> all) {
    for (int i = letters.spans.size() - 1; i >= 0; i--) {
      Span span = letters.spans.get(i);
      Length wanted = span.element.get("textLength", PropertyParsers::size);
      if (wanted == null) {
        continue;
      }
      context.work().spend(4L * all.size());
      List<Cluster> own =
          all.stream()
              .filter(cluster -> cluster.index >= span.start && cluster.index < span.end)
              .toList();
      double length = wanted.resolve(span.style.units(), scope.viewport().width());
      double natural = own.stream().mapToDouble(Cluster::advance).sum();
      boolean stretches =
          span.element
              .oneOf("lengthAdjust", "spacing", "spacingAndGlyphs")
              .equals("spacingAndGlyphs");
      if (stretches && natural > 0) {
        for (Cluster cluster : own) {
          cluster.stretch *= length / natural;
          cluster.gap *= length / natural;
        }
      } else if (!stretches && own.size() > 1) {
        spread(own, length - natural, span.end < letters.list.size());
      }
    }
  }

  /**
   * Shares out a length among the gaps. As in browsers, letters that follow a span keep the same
   * distance from it.
   */
  private static void spread(List<Cluster> own, double extra, boolean followed) {
    List<Cluster> free =
        own.subList(0, own.size() - 1).stream().filter(cluster -> !cluster.fitted).toList();
    for (Cluster cluster : free) {
      cluster.gap += extra / free.size();
      cluster.fitted = true;
    }
    if (followed && !free.isEmpty()) {
      own.get(own.size() - 1).gap += extra / free.size();
    }
  }

  private void place(List<Letters.Letter> own, List<Cluster> clusters, @Nullable Span pathBefore) {
    Letters.Letter first = own.get(0);
    Span path = first.span.path;
    if (path != null && path != pathBefore) {
      along = 0;
      across = 0;
    } else if (path == null && pathBefore != null) {
      leave(pathBefore);
    }
    double givenAlong = vertical ? first.y : first.x;
    double givenAcross = vertical ? -first.x : first.y;
    along = (Double.isNaN(givenAlong) ? along : givenAlong) + (vertical ? first.dy : first.dx);
    across = Double.isNaN(givenAcross) || path != null ? across : givenAcross;
    move(clusters, first);
    double length = clusters.stream().mapToDouble(Cluster::advance).sum();
    double moved = 0;
    if (!clusters.isEmpty()) {
      Cluster right = clusters.get(clusters.size() - 1);
      moved = clusters.get(0).moved;
      length += right.moved - moved - right.gap;
    }
    Text.Align align = first.span.style.get(Property.TEXT_ANCHOR);
    boolean rightToLeft = first.span.style.is(Property.DIRECTION, "rtl");
    if (rightToLeft && align != Text.Align.CENTRE) {
      align = align == Text.Align.LEFT ? Text.Align.RIGHT : Text.Align.LEFT;
    }
    chunks.add(new Chunk(own, clusters, along, align));
    double shift =
        switch (align) {
          case LEFT -> 0;
          case CENTRE -> length / 2;
          case RIGHT -> length;
        };
    double anchor = along;
    along -= shift;
    for (Cluster cluster : clusters) {
      along += cluster.moved - moved;
      moved = cluster.moved;

      SvgMatrix line =
          path == null
              ? SvgMatrix.rotation(vertical ? 90 : 0)
                  .times(SvgMatrix.translation(along, cluster.across))
              : onPath(path, cluster);
      cluster.frame =
          line == null
              ? null
              : line.times(SvgMatrix.rotation(cluster.letter.degrees))
                  .times(SvgMatrix.translation(0, cluster.letter.span.drop(vertical)));

      along += cluster.advance();
    }
    // Anchoring moves only this chunk.
    along = rightToLeft ? anchor - length : along + shift;
  }

  /** What follows a {@code textPath} starts at the end of its path. */
  private void leave(Span path) {
    Track track = tracks.computeIfAbsent(path, this::track).orElse(null);
    SvgMatrix end =
        track == null ? null : track.ruler.frameAt(track.reversed ? 0 : track.ruler.length());
    if (end != null) {
      along = vertical ? end.f() : end.e();
      across = vertical ? -end.e() : end.f();
    }
  }

  /** A {@code dx} or {@code dy} moves all that is written after it, wherever that is shown. */
  private void move(List<Cluster> clusters, Letters.Letter first) {
    double moved = 0;
    for (Cluster cluster :
        clusters.stream().sorted(Comparator.comparingInt(each -> each.index)).toList()) {
      moved += cluster.letter == first ? 0 : vertical ? cluster.letter.dy : cluster.letter.dx;
      across += vertical ? -cluster.letter.dx : cluster.letter.dy;
      cluster.moved = moved;
      cluster.across = across;
    }
  }

  /** The middle of a cluster lies on the path. */
  private @Nullable SvgMatrix onPath(Span path, Cluster cluster) {
    Track track = tracks.computeIfAbsent(path, this::track).orElse(null);
    if (track == null) {
      return null;
    }
    context.work().spend(4 * PathRuler.CHORDS);
    double half = cluster.width * cluster.stretch / 2;
    double distance = track.offset + along + half;
    SvgMatrix frame =
        track.ruler.frameAt(track.reversed ? track.ruler.length() - distance : distance);
    return frame == null
        ? null
        : frame
            .times(SvgMatrix.rotation(track.reversed ? 180 : 0))
            .times(SvgMatrix.translation(-half, cluster.across));
  }

  private Optional<Track> track(Span span) {
    SvgElement element = span.element;
    SvgElement target =
        element.has("path")
            ? element
            : context
                .document()
                .follow(element, element.get("href"), BasicShapes.NAMES.toArray(String[]::new));
    if (target == null) {
      return Optional.empty();
    }
    if (element.oneOf("method", "align", "stretch").equals("stretch")) {
      element.remark("the method 'stretch' is not applied, so glyphs are turned but not bent");
    }
    Geometry geometry = new Geometry(target, context.cascade().of(target), scope);
    Segments segments = context.shapes().of(geometry).segments();
    context.work().spend((long) PathRuler.CHORDS * segments.list().size());
    Segments placed = new Segments();
    placed.append(segments, geometry.transform(segments.bounds()));
    PathRuler ruler = new PathRuler(placed);
    Length offset = element.get("startOffset", Length::parse, Length.ZERO);
    double stated = target.get("pathLength", PropertyParsers::number, 0.0);
    double scale = stated > 0 && !offset.needsViewport() ? ruler.length() / stated : 1;
    return Optional.of(
        new Track(
            ruler,
            scale * offset.resolve(span.style.units(), ruler.length()),
            element.oneOf("side", "left", "right").equals("right")));
  }
}
