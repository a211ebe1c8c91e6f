package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import org.jspecify.annotations.Nullable;

/**
 * Gives each path its outline: resolved, flattened, dashed and stroked. Pixels, meshes, hit tests
 * and exports all start here, which is why they agree. It owns the scratch memory, and is for one
 * thread. A result is good until the next call.
 */
public final class Tracer {
  /** How far a chord may lie from its curve, in pixels. */
  private static final double TOLERANCE = 1 / 16.0;

  /** A path that reaches no further out of view than this many pixels is traced whole, and kept. */
  private static final double SLACK = 1024;

  private static final double USUAL_MITRE_LIMIT = 4;

  public final Work work = new Work();

  private final Polygons outline = new Polygons(work);
  private final Flattener flattener = new Flattener(work);
  private final PathResolver resolver = new PathResolver(work, flattener);
  private final Stroker stroker = new Stroker(outline);
  private final Dasher dasher = new Dasher(work, stroker);
  private final Viewport whole = new Viewport();
  private final Box bounds = new Box();
  private final Box reach = new Box();
  private final Box cut = new Box();

  /** Creates a tracer with empty buffers. */
  public Tracer() {}

  /** Sets how far, in the scene's units, chords may stray in the methods that take no viewport. */
  public void setTolerance(double tolerance) {
    whole.pixel = tolerance / TOLERANCE;
  }

  /**
   * A path's contours as a stroke follows them: holes are not cut, and only booleans are flattened.
   */
  public Curves curves(Path path, Bindings bindings) {
    return resolver.resolve(path, bindings, TOLERANCE * whole.pixel, false);
  }

  /** A path's contours as a fill takes them: where a rule has holes cut, those become lines. */
  public Curves curves(Path path, FillRule rule, Bindings bindings) {
    return resolver.resolve(path, bindings, TOLERANCE * whole.pixel, rule == FillRule.NON_ZERO);
  }

  /** All of a fill. */
  public Polygons fill(Path path, FillRule rule, Bindings bindings) {
    return trace(path, rule, null, bindings, whole, null, false);
  }

  /** All of a stroke. */
  public Polygons stroke(Path path, Pen pen, Bindings bindings) {
    return trace(path, FillRule.NON_ZERO, pen, bindings, whole, null, false);
  }

  /**
   * A fill, or with a pen a stroke, that is right wherever it can be seen.
   *
   * @param kept where the outline may be found, and may be kept
   * @param wanted whether it will be asked for again before it changes
   */
  public Polygons trace(
      Path path,
      FillRule rule,
      @Nullable Pen pen,
      Bindings bindings,
      Viewport viewport,
      @Nullable KeptOutline kept,
      boolean wanted) {
    work.spend(4 * Work.POINT);
    double radius = pen == null ? 0 : bindings.number(pen.width()) / 2;
    if (pen != null && !(radius > 0)) {
      return nothing();
    }
    double tolerance = TOLERANCE * viewport.pixel;
    boolean cutHoles = pen == null && rule == FillRule.NON_ZERO;
    boolean known = kept != null && kept.measured && kept.tolerance == tolerance;
    Box extent = kept == null ? bounds : kept.path;
    if (!known) {
      resolver.resolve(path, bindings, tolerance, cutHoles).bounds(0, extent);
      if (kept != null) {
        kept.settled &= kept.tolerance == 0;
        kept.measured = true;
        kept.stored = false;
        kept.tolerance = tolerance;
      }
    }
    double spread = pen == null ? 1 : spread(pen, bindings);
    if (extent.isEmpty() || !reach.set(extent).grow(radius * spread).meets(viewport.visible)) {
      return nothing();
    }
    if (cut.set(viewport.visible).grow(SLACK * viewport.pixel).holds(reach)) {
      cut.everything();
    } else {
      // A pen that reaches across both the path and the view might as well be no wider.
      reach.set(extent).add(viewport.visible);
      radius = Math.min(radius, 2 * (reach.width() + reach.height()));
      cut.set(viewport.visible).grow(radius * spread + viewport.pixel);
    }
    if (known && kept != null) {
      if (!kept.view.isSame(cut)) {
        kept.settled = false;
      } else if (kept.stored) {
        work.spend(kept.outline.points);
        return kept.outline;
      }
      resolver.resolve(path, bindings, tolerance, cutHoles);
    }
    outline.clear();
    if (pen == null) {
      flattener.begin(cut, tolerance);
      flattener.fill(resolver.curves, 0, resolver.curves.contours(), outline);
      outline.evenOdd = rule == FillRule.EVEN_ODD;
    } else if (radius < Double.POSITIVE_INFINITY) {
      widen(resolver.curves, pen, bindings, radius, tolerance);
    }
    if (kept != null) {
      kept.view.set(cut);
      kept.offer(outline, wanted);
    }
    return outline;
  }

  private Polygons nothing() {
    outline.clear();
    return outline;
  }

  /** The furthest that a pen paints from its path, in radii. */
  private static double spread(Pen pen, Bindings bindings) {
    double ends = pen.cap() == Pen.Cap.SQUARE || pen.dashCap() == Pen.Cap.SQUARE ? Math.sqrt(2) : 1;
    return pen.join() == Pen.Join.MITRE ? Math.max(ends, mitreLimit(pen, bindings)) : ends;
  }

  private static double mitreLimit(Pen pen, Bindings bindings) {
    double limit = bindings.number(pen.mitreLimit(), USUAL_MITRE_LIMIT);
    return limit > 1 ? Math.min(limit, 1e6) : 1;
  }

  private void widen(Curves curves, Pen pen, Bindings bindings, double radius, double tolerance) {
    boolean dashed = dasher.load(pen, bindings);
    Pen.Cap cap = dashed ? pen.dashCap() : pen.cap();
    if (dashed && (dasher.spacing() < tolerance || dasher.density() == 0)) {
      if (dasher.density() == 0) {
        return;
      }
      outline.density = dasher.density();
      dashed = false;
    }
    flattener.begin(
        cut, tolerance, radius, dashed, cap != Pen.Cap.ROUND || pen.join() != Pen.Join.ROUND);
    stroker.begin(radius, tolerance, pen.join(), mitreLimit(pen, bindings));
    for (int contour = 0; contour < curves.contours(); contour++) {
      Polyline line = flattener.flatten(curves, contour);
      if (dashed) {
        dasher.stroke(line, curves.isClosed(contour), cut, tolerance);
      } else if (curves.isClosed(contour)) {
        stroker.closed(line, cap);
      } else {
        stroker.open(line, cap);
      }
    }
  }
}
