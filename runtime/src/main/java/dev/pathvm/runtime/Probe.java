package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.runtime.probe.Extent;
import dev.pathvm.runtime.probe.HitTest;
import dev.pathvm.vm.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * Answers where a shape is: its bounds, and what lies under a point. It owns the scratch memory, so
 * keep one for each thread. Once warm it allocates nothing, and it reuses the outlines of drawing.
 *
 * <p>A point hits what is painted there. Gaps between dashes, wholly transparent paint, shadows,
 * and what a clip or mask hides are not hits. The placement's opacity is ignored. Every method
 * throws {@link LimitException} if the shape is too much work.
 */
public final class Probe {
  private final Walk walk = new Walk();
  private final HitTest hits = new HitTest(walk);
  private final Extent extent = new Extent(walk);
  private final Box box = new Box();

  /** Creates a probe with empty buffers. */
  public Probe() {}

  /**
   * Returns the index of the topmost rendering step that paints the target's point (x, y), or −1.
   */
  public int stepAt(ShapeInstance instance, Placement placement, float x, float y) {
    int step = begin(instance, placement, x, y) ? hits.step(x, y) : -1;
    walk.end();
    return step;
  }

  /**
   * Returns the innermost part around the topmost thing at the target's point (x, y), which may be
   * a touch area. It is null if there is nothing, or if that thing is in no part.
   */
  public @Nullable Part partAt(ShapeInstance instance, Placement placement, float x, float y) {
    Op op = begin(instance, placement, x, y) ? hits.find(x, y, HitTest.ANY) : null;
    walk.end();
    return op == null || op.part < 0 ? null : instance.shape().parts().get(op.part);
  }

  /**
   * Returns whether a part, or one inside it, lies at the target's point (x, y), whatever lies
   * above it.
   */
  public boolean hits(ShapeInstance instance, Part part, Placement placement, float x, float y) {
    instance.shape().signature.own(part.owner, part);
    boolean found = begin(instance, placement, x, y) && hits.find(x, y, part.index) != null;
    walk.end();
    return found;
  }

  /**
   * Finds a rectangle of the target that holds all that is drawn. It is tight, to a sixteenth of a
   * pixel, unless a clip, a mask or the edge of a paint cuts a path, or a filter spreads it.
   *
   * @param into receives left, top, right and bottom; zeros if nothing is drawn
   * @return whether anything is drawn
   */
  public boolean bounds(ShapeInstance instance, Placement placement, float[] into) {
    return bounds(instance, Extent.WHOLE, placement, into);
  }

  /** The same for one part, with its touch areas, and without the filters around it. */
  public boolean bounds(ShapeInstance instance, Part part, Placement placement, float[] into) {
    instance.shape().signature.own(part.owner, part);
    return bounds(instance, part.index, placement, into);
  }

  private boolean bounds(ShapeInstance instance, int part, Placement placement, float[] into) {
    if (into.length < 4) {
      throw new IllegalArgumentException("bounds need an array of 4, not " + into.length);
    }
    boolean any =
        walk.begin(instance.state(), placement.transform, placement.clip, 0)
            && !extent.find(part, box).isEmpty();
    walk.end();
    into[0] = any ? (float) box.left : 0;
    into[1] = any ? (float) box.top : 0;
    into[2] = any ? (float) box.right : 0;
    into[3] = any ? (float) box.bottom : 0;
    return any;
  }

  private boolean begin(ShapeInstance instance, Placement placement, float x, float y) {
    return walk.begin(
        instance.state(), placement.transform, box.set(x, y, x, y).intersect(placement.clip), 0);
  }
}
