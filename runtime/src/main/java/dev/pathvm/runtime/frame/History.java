package dev.pathvm.runtime.frame;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.SceneState;
import java.util.Arrays;

/**
 * What a raster was last drawn with, and the pixels that each op touched there.
 *
 * <p>A repaint walks the plan twice. The survey visits only the ops that depend on a change, and
 * damages the pixels where they were and where they now are. The second walk visits only the ops
 * that touch those. In both, an op that is passed over still gives its bounds to the blocks around
 * it, so that they decide as they would in a whole frame.
 */
public final class History {
  private final Affine transform = new Affine();
  private final Box clip = new Box();
  private final Box box = new Box();
  private Region damage = new Region();

  /** Left, top, right and bottom for each op. */
  private int[] bounds = new int[0];

  /** For each clip, whether it needed a layer, which rounds differently. */
  private boolean[] layered = new boolean[0];

  private long instance;
  private long clock;
  private double opacity;
  private boolean whole;
  private boolean surveying;
  private long changed;

  public History() {}

  /** Makes the next repaint a whole one. */
  public void forget() {
    instance = 0;
  }

  /** Starts the survey. If anything but parameters has changed, all of a target is damaged. */
  void survey(
      SceneState state,
      Affine newTransform,
      Box newClip,
      double newOpacity,
      Box target,
      Region into) {
    whole =
        instance != state.id
            || opacity != newOpacity
            || !transform.isSame(newTransform)
            || !clip.isSame(newClip);
    damage = into;
    damage.clear();
    surveying = true;
    changed = state.changedSince(clock);
    if (whole) {
      damage.add(target);
      if (layered.length < state.plan.size()) {
        layered = new boolean[state.plan.size()];
        bounds = new int[4 * layered.length];
      }
      Arrays.fill(bounds, 0, 4 * state.plan.size(), 0);
      transform.set(newTransform);
      clip.set(newClip);
      opacity = newOpacity;
    }
    clock = state.clock();
    forget();
  }

  /** Starts the second walk. */
  void repaint() {
    surveying = false;
  }

  /** Notes that the raster now shows an instance. */
  void commit(SceneState state) {
    instance = state.id;
  }

  boolean isSurveying() {
    return surveying;
  }

  /** If an op can be passed over, adds its bounds to a box and returns true. */
  boolean skips(Op op, Box into) {
    int at = 4 * op.index;
    int[] b = bounds;
    if (surveying
        ? whole || ((op.wholeMask | op.inheritedMask) & changed) != 0
        : damage.meets(b[at], b[at + 1], b[at + 2], b[at + 3])) {
      return false;
    }
    if (b[at] < b[at + 2]) {
      into.add(b[at], b[at + 1]);
      into.add(b[at + 2], b[at + 3]);
    }
    return true;
  }

  /** Takes the bounds of an op that the survey has visited. */
  void note(Op op, Box now, boolean inLayer) {
    int at = 4 * op.index;
    // A block that has changed answers for all that is in it, which may not even be visited.
    boolean own =
        (op.ownMask & changed) != 0 || op.kind == Op.Kind.FILTER || inLayer != layered[op.index];
    if (own && !whole && (op.inheritedMask & changed) == 0) {
      damage.add(box.set(bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3]));
      damage.add(now);
    }
    boolean any = now.hasArea();
    bounds[at] = any ? (int) now.left : 0;
    bounds[at + 1] = any ? (int) now.top : 0;
    bounds[at + 2] = any ? (int) now.right : 0;
    bounds[at + 3] = any ? (int) now.bottom : 0;
    layered[op.index] = inLayer;
  }
}
