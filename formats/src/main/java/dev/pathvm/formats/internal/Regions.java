package dev.pathvm.formats.internal;

import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.mesh.Convex;
import dev.pathvm.runtime.mesh.Sweep;
import dev.pathvm.vm.Limits;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Changes of fill rule, intersections and stroke outlines, within one budget of work.
 *
 * <p>Contours come back as they are, curves and all, whenever they already cover the right area,
 * and otherwise as polygons. This rests on the mesher's sweep because {@code java.awt.geom.Area}
 * has no bound on its time.
 */
public final class Regions {
  /** The second operand's edges count this much, so that one winding number holds two. */
  private static final int SECOND = 1 << 16;

  public final Work work;
  public final double tolerance;

  private final Polygons polygons;
  private final Sweep sweep;
  private final List<Outliner.Side> sides = new ArrayList<>();
  private boolean keeping;
  private double area;

  /** For a canvas whose longer side is {@code extent}; polygons are within 1/20,000 of that. */
  public Regions(Limits limits, double extent) {
    this(Work.converting(limits), extent);
  }

  /** The same, within a budget that is already running. */
  public Regions(Work work, double extent) {
    this.work = work;
    tolerance = extent / 20_000;
    polygons = new Polygons(work);
    sweep = new Sweep(work, this::piece);
  }

  /** Contours that cover by the non-zero rule what these cover by even and odd. */
  public List<Contour> fromEvenOdd(List<Contour> contours) {
    load(contours);
    double wanted = measure(Regions::isOdd, polygons.loops);
    if (isSame(wanted, measure(Sweep::isNonZero, polygons.loops))) {
      return contours;
    }
    List<Contour> nested = orientByDepth(contours);
    load(nested);
    return isSame(wanted, measure(Sweep::isNonZero, polygons.loops))
        ? nested
        : trace(Regions::isOdd, polygons.loops);
  }

  /** Contours that cover by either rule what these cover by the non-zero rule. */
  public List<Contour> withoutOverlaps(List<Contour> contours) {
    load(contours);
    return isSame(
            measure(Sweep::isNonZero, polygons.loops), measure(Regions::isOdd, polygons.loops))
        ? contours
        : trace(Sweep::isNonZero, polygons.loops);
  }

  /** What two sets of contours both cover, all by the non-zero rule. */
  public List<Contour> intersect(List<Contour> subject, List<Contour> clip) {
    load(subject);
    int first = polygons.loops;
    double whole = measure(Sweep::isNonZero, first);
    clip.forEach(this::append);
    IntPredicate both = winding -> (short) winding != 0 && winding - (short) winding != 0;
    return isSame(whole, measure(both, first)) ? subject : trace(both, first);
  }

  /** What a subject and all of some clips cover. */
  public List<Contour> intersectAll(List<Contour> subject, List<List<Contour>> clips) {
    List<Contour> left = subject;
    for (List<Contour> clip : clips) {
      left = intersect(left, clip);
    }
    return left;
  }

  /** What any of several regions covers, even where they wind opposite ways. */
  public List<Contour> union(List<List<Contour>> parts) {
    List<Contour> together = parts.stream().flatMap(List::stream).toList();
    if (parts.size() < 2) {
      return together;
    }
    List<Contour> traced = new ArrayList<>();
    for (List<Contour> part : parts) {
      load(part);
      traced.addAll(trace(Sweep::isNonZero, polygons.loops));
    }
    load(together);
    double plain = measure(Sweep::isNonZero, polygons.loops);
    load(traced);
    return isSame(plain, measure(Sweep::isNonZero, polygons.loops)) ? together : traced;
  }

  /** The outline of a stroke, by the non-zero rule, after a transform. */
  public List<Contour> outline(Shape path, BasicStroke pen, AffineTransform transform) {
    List<Contour> contours = Contour.of(path);
    Box bounds = Contour.bounds(contours);
    float[] dashes = pen.getDashArray();
    if (dashes != null) {
      double length = contours.stream().mapToDouble(Regions::controlLength).sum();
      double period = IntStream.range(0, dashes.length).mapToDouble(i -> dashes[i]).sum();
      work.spend(
          (long)
              Math.min(
                  1e18,
                  (length + Math.abs(pen.getDashPhase()))
                      / period
                      * dashes.length
                      * 400
                      * Work.POINT));
    }
    if (!(pen.getLineWidth() > 0) || !bounds.isFinite() || !Float.isFinite(pen.getLineWidth())) {
      return List.of();
    }
    // Java2D's tolerances suit pixels, so the path is stroked at a size of some thousands.
    float zoom = (float) (4096 / (Math.max(bounds.width(), bounds.height()) + pen.getLineWidth()));
    float[] zoomed = dashes == null ? null : dashes.clone();
    for (int i = 0; zoomed != null && i < zoomed.length; i++) {
      zoomed[i] = Math.min(1e9f, Math.max(zoomed[i] * zoom, 1e-4f));
    }
    AffineTransform larger =
        new AffineTransform(zoom, 0, 0, zoom, -bounds.left * zoom, -bounds.top * zoom);
    AffineTransform back = new AffineTransform(transform);
    back.concatenate(
        new AffineTransform(1 / (double) zoom, 0, 0, 1 / (double) zoom, bounds.left, bounds.top));
    if (!Float.isFinite(zoom) || zoom == 0) {
      return List.of();
    }
    BasicStroke wide =
        new BasicStroke(
            pen.getLineWidth() * zoom,
            pen.getEndCap(),
            pen.getLineJoin(),
            pen.getMiterLimit(),
            zoomed,
            Math.min(1e9f, pen.getDashPhase() * zoom));
    return Contour.of(
        back.createTransformedShape(wide.createStrokedShape(larger.createTransformedShape(path))));
  }

  private static double controlLength(Contour contour) {
    double length =
        Angles.length(
            contour.end().x() - contour.start().x(), contour.end().y() - contour.start().y());
    for (List<Spot> s : contour.segments()) {
      for (int i = 1; i < s.size(); i++) {
        length += Angles.length(s.get(i).x() - s.get(i - 1).x(), s.get(i).y() - s.get(i - 1).y());
      }
    }
    return length;
  }

  /** The loops of polygons as contours. */
  public static List<Contour> contours(Polygons source) {
    return IntStream.range(0, source.loops)
        .mapToObj(
            loop ->
                Contour.polygon(
                    IntStream.range(source.start(loop), source.ends[loop])
                        .mapToObj(i -> new Spot(source.xy[2 * i], source.xy[2 * i + 1]))
                        .toList()))
        .toList();
  }

  public static List<Contour> contours(Convex polygon) {
    return List.of(
        Contour.polygon(
            IntStream.range(0, polygon.size)
                .mapToObj(i -> new Spot(polygon.xy[2 * i], polygon.xy[2 * i + 1]))
                .toList()));
  }

  private static boolean isOdd(int winding) {
    return (winding & 1) != 0;
  }

  private boolean isSame(double a, double b) {
    return Math.abs(a - b) <= 4 * tolerance * tolerance + 1e-7 * a;
  }

  /** Turns each contour against the one that holds it. */
  private List<Contour> orientByDepth(List<Contour> contours) {
    List<Polygons> flat = new ArrayList<>();
    for (Contour contour : contours) {
      load(List.of(contour));
      flat.add(new Polygons(work));
      flat.get(flat.size() - 1).copy(polygons);
    }
    List<Contour> turned = new ArrayList<>();
    for (Polygons own : flat) {
      work.spend(flat.size());
      boolean hole = false;
      double twiceArea = 0;
      for (Polygons other : flat) {
        if (own.loops > 0 && other != own && other.bounds.holds(own.bounds)) {
          work.spend(other.points);
          hole ^= other.contains((own.xy[0] + own.xy[2]) / 2, (own.xy[1] + own.xy[3]) / 2);
        }
      }
      for (int b = 0, a = own.points - 1; b < own.points; a = b++) {
        twiceArea += own.xy[2 * a] * own.xy[2 * b + 1] - own.xy[2 * b] * own.xy[2 * a + 1];
      }
      Contour contour = contours.get(turned.size());
      turned.add((twiceArea < 0) == hole ? contour : contour.reversed());
    }
    return turned;
  }

  private void load(List<Contour> contours) {
    polygons.clear();
    contours.forEach(this::append);
  }

  private void append(Contour contour) {
    if (!Contour.bounds(List.of(contour)).isFinite()) {
      return;
    }
    polygons.add(contour.start().x(), contour.start().y());
    for (List<Spot> segment : contour.segments()) {
      int chords = Contour.chords(segment, tolerance);
      double[] xs = new double[segment.size()];
      double[] ys = new double[segment.size()];
      for (int i = 1; i <= chords; i++) {
        for (int k = 0; k < xs.length; k++) {
          xs[k] = segment.get(k).x();
          ys[k] = segment.get(k).y();
        }
        polygons.add(
            Contour.blend(xs, i / (double) chords), Contour.blend(ys, i / (double) chords));
      }
    }
    polygons.close();
  }

  private double measure(IntPredicate inside, int firstLoops) {
    area = 0;
    sweep.cut(polygons, firstLoops, SECOND, inside);
    return area;
  }

  private List<Contour> trace(IntPredicate inside, int firstLoops) {
    sides.clear();
    keeping = true;
    measure(inside, firstLoops);
    keeping = false;
    return Outliner.join(sides, tolerance);
  }

  private void piece(Convex piece) {
    double[] xy = piece.xy;
    for (int b = 0, a = piece.size - 1; b < piece.size; a = b++) {
      area += (xy[2 * a] + xy[2 * b] - 2 * xy[0]) * (xy[2 * b + 1] - xy[2 * a + 1]) / 2;
      if (keeping && xy[2 * a + 1] != xy[2 * b + 1]) {
        work.room(2 * sides.size());
        sides.add(
            new Outliner.Side(xy[2 * a], xy[2 * a + 1] + 0.0, xy[2 * b], xy[2 * b + 1] + 0.0));
      }
    }
  }
}
