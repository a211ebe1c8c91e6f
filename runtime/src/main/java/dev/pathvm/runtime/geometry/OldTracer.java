package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.RenderStep;

/**
 * Gives each rendering step its outline: flattened, dashed and stroked. Pixels, meshes and hit
 * tests all start here, which is why they agree. It owns the scratch memory, and is for one thread.
 */
public class OldTracer {
  /** How far a chord may lie from its curve, in pixels. */
  private static final double TOLERANCE = 1 / 16.0;

  /** A path that reaches no further out of view than this many pixels is traced whole, and kept. */
  private static final double SLACK = 1024;

  public final Work work = new Work();

  /** Bounds of the part of the shape that can be seen. */
  public final Box view = new Box();

  /** From pixels to the shape's units. */
  public final Affine inverse = new Affine();

  private final Polygons outline = new Polygons(work);
  private final OldFlattener flattener = new OldFlattener(work);
  private final OldStroker stroker = new OldStroker(outline);
  private final OldDasher dasher = new OldDasher(work, stroker);
  private final Curve curve = new Curve();
  private final Box reach = new Box();
  private final Box cut = new Box();
  private double pixel;

  /** Creates a tracer with empty buffers. */
  public OldTracer() {}

  /** Sets the transform and the visible pixels. Returns false if nothing can be seen. */
  public boolean look(Affine transform, Box clip) {
    if (clip.isEmpty() || !inverse.invert(transform)) {
      return false;
    }
    inverse.map(clip, view);
    // Rounded to a few digits, so that turning or slowly zooming a shape keeps its outlines.
    long stretch = Double.doubleToRawLongBits(transform.stretch() * (1 - 1e-6));
    pixel = 1 / Double.longBitsToDouble(((stretch >> 50) + 1) << 50);
    return true;
  }

  /** Returns a step's outline, good until the next call; it is empty if the step shows nothing. */
  public Polygons trace(Scene scene, float[] values, OutlineCache cache, int index) {
    work.enter(index);
    work.spend(4 * Work.POINT);
    RenderStep step = scene.step(index);
    Range path = scene.drawing.paths().get(step.path());
    OutlineCache.Entry entry = cache.entry(index, work);
    if (!entry.measured) {
      measure(scene, path, values, entry.path);
      entry.measured = true;
    }
    Drawing.Stroker pen = step.stroke() ? scene.drawing.strokers().get(step.paint()) : null;
    double radius = pen == null ? 0 : (values[2 * pen.width()] + values[2 * pen.width() + 1]) / 2.0;
    outline.clear();
    if (entry.path.isEmpty() || (pen != null && !(radius > 0))) {
      return outline;
    }
    if (!reach.set(entry.path).grow(radius).meets(view)) {
      return outline;
    }
    if (cut.set(view).grow(SLACK * pixel).holds(reach)) {
      cut.everything();
    } else {
      // A pen that reaches across both the path and the view might as well be no wider.
      reach.set(entry.path).add(view);
      radius = Math.min(radius, 2 * (reach.width() + reach.height()));
      cut.set(view).grow(radius + pixel);
    }
    double tolerance = TOLERANCE * pixel;
    if (entry.tolerance != tolerance || !entry.view.holds(cut) || !cut.holds(entry.view)) {
      entry.settled &= entry.tolerance == 0;
      entry.stored = false;
      entry.tolerance = tolerance;
      entry.view.set(cut);
    }
    if (entry.stored) {
      work.spend(entry.outline.points);
      return entry.outline;
    }
    if (pen == null) {
      fill(scene, path, values, tolerance);
    } else if (radius < Double.POSITIVE_INFINITY) {
      stroke(scene, path, values, tolerance, radius, 2 * pen.pattern());
    }
    cache.offer(entry, outline);
    return outline;
  }

  private void measure(Scene scene, Range path, float[] values, Box box) {
    work.spend(3L * Work.POINT * path.length());
    box.clear();
    for (int step = path.first(); step < path.end(); step++) {
      curve.load(scene, step, values);
      if (!curve.isFinite()) {
        box.clear();
        return;
      }
      curve.bound(box);
    }
  }

  private OldPolyline flatten(Scene scene, int first, int count, float[] values) {
    work.spend(2L * Work.POINT * count);
    for (int step = first; step < first + count; step++) {
      flattener.add(scene, step, values);
    }
    return flattener.line;
  }

  private void fill(Scene scene, Range path, float[] values, double tolerance) {
    flattener.begin(cut, tolerance, 0, false);
    OldPolyline line = flatten(scene, path.first(), path.length(), values);
    line.dropClosingPoint();
    for (int i = 0; i < line.size; i++) {
      outline.add(line.xs[i], line.ys[i]);
    }
    outline.close();
  }

  private void stroke(
      Scene scene, Range path, float[] values, double tolerance, double radius, int pattern) {
    // An endless dash or gap is held to a length that leaves room for arithmetic.
    double dash = Math.min(values[pattern], 1e100);
    double gap = Math.min(values[pattern + 1], 1e100);
    boolean dashed = gap > 0;
    if (dashed && !(dash > 0)) {
      return;
    }
    int wayOut = Retracing.wayOut(scene, path, values, dashed);
    if (dashed && dash + gap < tolerance) {
      outline.density = dash / (dash + gap);
      dashed = false;
    }
    flattener.begin(cut, tolerance, radius, dashed);
    OldPolyline line = flatten(scene, path.first(), wayOut > 0 ? wayOut : path.length(), values);
    stroker.begin(radius, tolerance);
    if (dashed) {
      if (wayOut == 0) {
        flattener.close();
      }
      dasher.stroke(line, dash, gap, cut, tolerance);
      return;
    }
    if (wayOut == 0) {
      line.dropClosingPoint();
    }
    if (wayOut > 0 || line.dropWayBack()) {
      stroker.open(line, true);
    } else {
      stroker.closed(line);
    }
  }
}
