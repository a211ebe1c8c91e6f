package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.plan.SceneState;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The coloured convex parts of one fill or stroke, in its own units, and what they were made from.
 */
final class KeptParts {
  /** One instance's parts, by op. */
  static final class Store {
    /** Later ops keep no parts. */
    private static final int MOST_KEPT = 1 << 16;

    final KeptMesh mesh = new KeptMesh();
    final @Nullable KeptParts[] ops;

    /** The corners that may still be taken. */
    int budget = 1 << 18;

    Store(int size) {
      ops = new KeptParts[size];
    }

    static Store of(SceneState state) {
      if (state.meshes == null) {
        state.meshes = new Store(Math.min(MOST_KEPT, state.plan.size()));
      }
      return (Store) state.meshes;
    }
  }

  private final Store store;
  private double[] xy = new double[0];
  private int[] colours = new int[0];

  /** For each part, the number of corners up to its end. */
  private int[] ends = new int[0];

  private boolean[] clockwise = new boolean[0];
  private int parts;
  private int corners;
  private boolean overflowed;
  private boolean complete;

  private long changedAt = -1;
  private double pixel;
  private double opacity;
  private int points;
  private final Box bounds = new Box();

  KeptParts(Store store) {
    this.store = store;
  }

  /**
   * Notes what the parts are wanted for, and returns whether that is the same as last time. The
   * outline's points and bounds tell whether the view has cut it otherwise.
   */
  boolean ask(long newChangedAt, double newPixel, double newOpacity, Polygons outline) {
    if (newChangedAt == changedAt
        && newPixel == pixel
        && newOpacity == opacity
        && outline.points == points
        && outline.bounds.isSame(bounds)) {
      return true;
    }
    changedAt = newChangedAt;
    pixel = newPixel;
    opacity = newOpacity;
    points = outline.points;
    bounds.set(outline.bounds);
    complete = false;
    return false;
  }

  boolean isComplete() {
    return complete;
  }

  void begin() {
    parts = 0;
    corners = 0;
    overflowed = false;
  }

  void add(double[] partXy, int[] partColours, int size, boolean isClockwise) {
    if (overflowed || (corners + size > colours.length && !grow(2 * (corners + size)))) {
      overflowed = true;
      return;
    }
    System.arraycopy(partXy, 0, xy, 2 * corners, 2 * size);
    System.arraycopy(partColours, 0, colours, corners, size);
    corners += size;
    clockwise[parts] = isClockwise;
    ends[parts++] = corners;
  }

  private boolean grow(int room) {
    if (room - colours.length > store.budget) {
      return false;
    }
    store.budget -= room - colours.length;
    xy = Arrays.copyOf(xy, 2 * room);
    colours = Arrays.copyOf(colours, room);
    ends = Arrays.copyOf(ends, room / 3);
    clockwise = Arrays.copyOf(clockwise, room / 3);
    return true;
  }

  void finish() {
    complete = !overflowed;
  }

  void replay(TriangleBuffer out, Affine transform, Work work) {
    work.spend((long) Work.POINT * corners);
    for (int part = 0, from = 0; part < parts; from = ends[part++]) {
      out.addFan(xy, colours, from, ends[part] - from, clockwise[part], transform);
    }
  }
}
