package dev.pathvm.formats.internal;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Backdrop;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Curve;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.OutlineCache;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Retracing;
import dev.pathvm.runtime.geometry.Scene;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.mesh.Convex;
import dev.pathvm.runtime.mesh.Partition;
import dev.pathvm.runtime.mesh.Sweep;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An instance's drawing at one moment, for the formats that have no parameters. For one thread. */
public final class Still {
  public final Scene scene;
  public final float[] values;
  public final Limits limits;
  public final Tracer tracer = new Tracer();

  /** The part of the shape that matters. */
  public final Box view;

  /**
   * A stroke's pen.
   *
   * @param ordinary whether other renderers can be trusted to draw it as we do
   */
  public record Pen(float width, float dash, float gap, boolean ordinary) {}

  /**
   * A step as one colour.
   *
   * @param region where it paints, by the non-zero rule
   * @param graded whether the colour is only an average
   */
  public record Flat(List<Contour> region, int colour, boolean graded) {}

  private final OutlineCache cache;
  private final Curve curve = new Curve();

  /** Takes the present values. Outlines are made as if for {@code scale} pixels to a unit. */
  public Still(ShapeInstance instance, double scale, Box view) {
    Program program = instance.toProgram();
    scene = new Scene(program);
    values = Interpreter.defaults(program);
    limits = instance.shape().limits();
    this.view = view;
    cache = new OutlineCache(scene);
    Affine transform = new Affine();
    transform.set(scale, 0, 0, scale, 0, 0);
    Box pixels = new Box();
    transform.map(view, pixels);
    tracer.look(transform, pixels);
    tracer.work.begin(limits, 0);
  }

  /** For all that a canvas shows, with outlines so many times finer than its pixels need. */
  public static Still on(Canvas canvas, ShapeInstance instance, double fineness) {
    Placement place = canvas.placement();
    double scale = (place.x(1 << 20, 0) - place.x(0, 0)) / 0x1p20;
    Box view =
        new Box()
            .set(
                -place.x(0, 0) / scale,
                -place.y(0, 0) / scale,
                (canvas.width() - place.x(0, 0)) / scale,
                (canvas.height() - place.y(0, 0)) / scale);
    return new Still(instance, scale * fineness, view);
  }

  /** A step's pen, or null for a fill. */
  public @Nullable Pen pen(int index) {
    Drawing.RenderStep step = scene.step(index);
    if (!step.stroke()) {
      return null;
    }
    Drawing.Stroker stroker = scene.drawing.strokers().get(step.paint());
    float width = values[2 * stroker.width()] + values[2 * stroker.width() + 1];
    float dash = values[2 * stroker.pattern()];
    float gap = values[2 * stroker.pattern() + 1];
    Box path = Contour.bounds(isTame(index) ? Contour.of(path(index)) : List.of());
    double extent = view.width() + view.height();
    boolean plain = width > 0 && width < Math.min(extent, path.width() + path.height());
    return new Pen(width, dash, gap, plain && !(gap > 0 && Math.min(dash, gap) < extent / 2000));
  }

  /**
   * Whether a step's curves are near the view and of modest turns, so that any reader can take
   * them.
   */
  private boolean isTame(int index) {
    Drawing.Range range = scene.drawing.paths().get(scene.step(index).path());
    tracer.work.spend((long) Work.POINT * range.length());
    Box box = new Box();
    for (int step = range.first(); step < range.end(); step++) {
      curve.load(scene, step, values);
      curve.bound(box);
      if (!curve.isFinite()
          || (curve.kind == Drawing.Step.Kind.ARC && Math.abs(curve.sweep) > 100 * Angles.TURN)) {
        return false;
      }
    }
    return new Box().set(view).grow(4 * (view.width() + view.height())).holds(box);
  }

  /**
   * A step's outline: a fill's own curves where they are tame, and otherwise polygons cut to the
   * view.
   */
  private List<Contour> region(int step) {
    if (!scene.step(step).stroke() && isTame(step)) {
      return Contour.of(path(step));
    }
    Regions regions = new Regions(tracer.work, view.width() + view.height());
    Box near = new Box().set(view).grow((view.width() + view.height()) / 16);
    return regions.intersect(
        Regions.contours(outline(step)), Regions.contours(new Convex().set(near)));
  }

  /** Hands on what a step paints in view, as convex pieces with their colours. */
  public void pieces(int step, Partition.Sink sink) {
    Polygons outline = outline(step);
    if (outline.loops == 0) {
      return;
    }
    Backdrop backdrop = new Backdrop();
    boolean simple = backdrop.isSimple(scene, step, values, outline, view);
    Partition partition = new Partition(tracer.work, sink);
    if (!simple) {
      partition.load(scene, step, values, new Box().set(outline.bounds).intersect(view));
    }
    Convex scratch = new Convex();
    Convex.Sink next = simple ? piece -> sink.accept(piece, backdrop.facet) : partition::split;
    new Sweep(
            tracer.work,
            piece -> {
              if (piece.clip(view, scratch)) {
                next.accept(piece);
              }
            })
        .cut(outline);
  }

  /** Where a step paints, and its average colour there. */
  public Flat flat(int step) {
    double[] sums = new double[5];
    Set<Integer> colours = new HashSet<>();
    pieces(
        step,
        (piece, facet) -> {
          for (int i = 2; i < piece.size; i++) {
            double[] p = piece.xy;
            double area =
                Math.abs(
                    (p[2 * i - 2] - p[0]) * (p[2 * i + 1] - p[1])
                        - (p[2 * i] - p[0]) * (p[2 * i - 1] - p[1]));
            for (int c = 0; c < 4; c++) {
              sums[c] +=
                  area
                      * facet.colourAt(
                          c,
                          (p[0] + p[2 * i - 2] + p[2 * i]) / 3,
                          (p[1] + p[2 * i - 1] + p[2 * i + 1]) / 3);
            }
            sums[4] += area;
          }
          for (int i = 0; i < piece.size && colours.size() < 2; i++) {
            colours.add(facet.argb(piece.xy[2 * i], piece.xy[2 * i + 1]));
          }
        });
    if (!(sums[4] > 0)) {
      return new Flat(List.of(), 0, false);
    }
    int mean =
        Argb.pack(sums[0] / sums[4], sums[1] / sums[4], sums[2] / sums[4], sums[3] / sums[4]);
    return new Flat(
        painted(step), colours.size() == 1 ? colours.iterator().next() : mean, colours.size() > 1);
  }

  /** The part of a step's outline that its background covers. */
  public List<Contour> painted(int step) {
    List<Contour> region = region(step);
    if (new Backdrop().isSimple(scene, step, values, outline(step), view)) {
      return region;
    }
    List<Contour> triangles = new ArrayList<>();
    Drawing.Range background = scene.drawing.backgrounds().get(scene.step(step).paint());
    Box near = new Box().set(view).grow(view.width());
    Facet facet = new Facet();
    for (int rank = 0; rank < background.length(); rank++) {
      tracer.work.spend(64 * Work.POINT);
      if (facet.load(scene, background, rank, values)) {
        Convex area = new Convex();
        IntStream.range(0, 3).forEach(i -> area.add(facet.xs[i], facet.ys[i]));
        if (!facet.isInvisible() && area.clip(near, new Convex())) {
          triangles.addAll(Regions.contours(area));
        }
      }
    }
    return new Regions(tracer.work, view.width() + view.height()).intersect(region, triangles);
  }

  /** What a step covers, as polygons that are good until the next call. */
  public Polygons outline(int step) {
    return tracer.trace(scene, values, cache, step);
  }

  /** A step's path with its curves; open for an open stroke, and empty if the step is skipped. */
  public Path2D.Double path(int index) {
    tracer.work.enter(index);
    Drawing.RenderStep step = scene.step(index);
    Drawing.Range range = scene.drawing.paths().get(step.path());
    boolean dashed =
        step.stroke() && values[2 * scene.drawing.strokers().get(step.paint()).pattern() + 1] > 0;
    int wayOut = step.stroke() ? Retracing.wayOut(scene, range, values, dashed) : 0;
    Path2D.Double path = new Path2D.Double();
    for (int i = 0; i < (wayOut > 0 ? wayOut : range.length()); i++) {
      curve.load(scene, range.first() + i, values);
      if (!curve.isFinite()) {
        return new Path2D.Double();
      }
      CurvePaths.append(path, curve, tracer.work);
    }
    if (wayOut == 0 && range.length() > 0) {
      path.closePath();
    }
    return path;
  }
}
