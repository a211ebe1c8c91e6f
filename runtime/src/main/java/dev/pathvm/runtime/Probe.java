package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Backdrop;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.OutlineCache;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Scene;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.LimitException;

/**
 * Answers where a shape is: its bounds, and what lies under a point. It owns the scratch memory, so
 * keep one for each thread. Once warm it allocates nothing, and it reuses the outlines of drawing.
 */
public final class Probe {
  private final Tracer tracer = new Tracer();
  private final Backdrop backdrop = new Backdrop();
  private final Facet facet = new Facet();
  private final Box box = new Box();
  private final Box part = new Box();
  private final Box triangles = new Box();
  private final Box total = new Box();

  /** Creates a probe with empty buffers. */
  public Probe() {}

  /**
   * Returns the index of the topmost rendering step that paints the target's point (x, y), or −1.
   * Gaps between dashes and wholly transparent paint are not hits. Opacity is ignored.
   *
   * @throws LimitException if the shape is too much work
   */
  public int stepAt(ShapeInstance instance, Placement placement, float x, float y) {
    if (!begin(instance, placement, box.set(x, y, x, y).intersect(placement.clip))) {
      return -1;
    }
    Scene scene = instance.shape().scene;
    float[] values = instance.values();
    OutlineCache cache = instance.outlines();
    double shapeX = tracer.inverse.x(x, y);
    double shapeY = tracer.inverse.y(x, y);
    for (int step = scene.size() - 1; step >= 0; step--) {
      if (tracer.trace(scene, values, cache, step).contains(shapeX, shapeY)
          && paints(scene, step, values, shapeX, shapeY)) {
        return step;
      }
    }
    return -1;
  }

  /**
   * Finds a rectangle of the target that holds all that is drawn. It is tight, to a sixteenth of a
   * pixel, unless a background's edge cuts a path.
   *
   * @param into receives left, top, right and bottom; zeros if nothing is drawn
   * @return whether anything is drawn
   * @throws LimitException if the shape is too much work
   */
  public boolean bounds(ShapeInstance instance, Placement placement, float[] into) {
    if (into.length < 4) {
      throw new IllegalArgumentException("bounds need an array of 4, not " + into.length);
    }
    total.clear();
    if (begin(instance, placement, placement.clip)) {
      Scene scene = instance.shape().scene;
      float[] values = instance.values();
      OutlineCache cache = instance.outlines();
      for (int step = 0; step < scene.size(); step++) {
        Polygons outline = tracer.trace(scene, values, cache, step);
        part.clear();
        for (int i = 0; i < outline.points; i++) {
          add(part, placement.transform, outline.xy[2 * i], outline.xy[2 * i + 1]);
        }
        if (!part.isEmpty()) {
          total.add(
              part.intersect(painted(scene, step, values, outline, placement.transform))
                  .intersect(placement.clip));
        }
      }
    }
    boolean any = !total.isEmpty();
    into[0] = any ? (float) total.left : 0;
    into[1] = any ? (float) total.top : 0;
    into[2] = any ? (float) total.right : 0;
    into[3] = any ? (float) total.bottom : 0;
    return any;
  }

  private boolean begin(ShapeInstance instance, Placement placement, Box visible) {
    tracer.work.begin(instance.shape().limits(), 0);
    return tracer.look(placement.transform, visible);
  }

  private boolean paints(Scene scene, int index, float[] values, double x, double y) {
    Drawing.RenderStep step = scene.step(index);
    if (step.stroke()) {
      facet.load(scene.drawing.strokers().get(step.paint()), values, 1);
      return !facet.isInvisible();
    }
    Drawing.Range background = scene.drawing.backgrounds().get(step.paint());
    tracer.work.spend(8L * Work.POINT * background.length());
    for (int rank = 0; rank < background.length(); rank++) {
      if (facet.load(scene, background, rank, values) && facet.contains(x, y)) {
        return facet.colourAt(3, x, y) > 0;
      }
    }
    return false;
  }

  /** Bounds of where a step's paint is not transparent. */
  private Box painted(Scene scene, int step, float[] values, Polygons outline, Affine transform) {
    if (backdrop.isSimple(scene, step, values, outline, tracer.view)) {
      return backdrop.facet.isInvisible() ? triangles.clear() : triangles.everything();
    }
    Drawing.Range background = scene.drawing.backgrounds().get(scene.step(step).paint());
    tracer.work.spend(8L * Work.POINT * background.length());
    triangles.clear();
    for (int rank = 0; rank < background.length(); rank++) {
      if (facet.load(scene, background, rank, values)
          && !facet.isInvisible()
          && facet.bounds(box).meets(outline.bounds)) {
        for (int i = 0; i < 3; i++) {
          add(triangles, transform, facet.xs[i], facet.ys[i]);
        }
      }
    }
    return triangles;
  }

  private static void add(Box to, Affine transform, double x, double y) {
    to.add(transform.x(x, y), transform.y(x, y));
  }
}
