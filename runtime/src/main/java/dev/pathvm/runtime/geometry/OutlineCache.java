package dev.pathvm.runtime.geometry;

import org.jspecify.annotations.Nullable;

/**
 * The outlines of one instance's rendering steps, kept until a parameter that they depend on
 * changes. A step that changes in every frame never makes its entry grow, so it makes no garbage.
 */
public final class OutlineCache {
  /** No more points are kept for one instance. */
  private static final int MOST_POINTS = 1 << 20;

  /** Later steps share one entry, and are traced every time. */
  private static final int MOST_STEPS = 1 << 16;

  /** What is known of one rendering step. */
  static final class Entry {
    /** Holds the path, before it is widened by a pen. Empty if a point is not finite. */
    final Box path = new Box();

    /** The view that the outline was cut to. */
    final Box view = new Box();

    final Polygons outline;
    double tolerance;
    boolean measured;
    boolean stored;

    /** Whether it is new, or was last asked for just as it is now. */
    boolean settled = true;

    /** Whether it had changed when it was last traced. */
    boolean moved;

    Entry(Work work) {
      outline = new Polygons(work);
    }
  }

  private final Scene scene;
  private final @Nullable Entry[] entries;
  private long points;
  private long traced;

  /** Creates an empty cache. */
  public OutlineCache(Scene scene) {
    this.scene = scene;
    entries = new Entry[Math.min(scene.size(), MOST_STEPS + 1)];
  }

  /** Forgets the outlines that depend on any of the parameters in a mask. */
  public void invalidate(long changed) {
    for (int step = 0; changed != 0 && step < entries.length; step++) {
      Entry entry = entries[step];
      if (entry != null && (scene.outlineMasks[step] & changed) != 0) {
        entry.measured = false;
        entry.stored = false;
        entry.settled = false;
      }
    }
  }

  /** How many outlines have been made, rather than found here. */
  public long traced() {
    return traced;
  }

  Entry entry(int step, Work work) {
    int index = Math.min(step, MOST_STEPS);
    Entry entry = entries[index];
    if (entry == null) {
      entry = new Entry(work);
      entries[index] = entry;
    }
    if (index == MOST_STEPS) {
      entry.measured = false;
      entry.stored = false;
      entry.settled = false;
    }
    return entry;
  }

  void offer(Entry entry, Polygons outline) {
    traced++;
    // What changed twice running will likely change again, and is not worth copying.
    boolean fits = entry.outline.hasRoomFor(outline) && (entry.settled || !entry.moved);
    if (!fits && entry.settled && points + outline.points <= MOST_POINTS) {
      points += outline.points - entry.outline.xy.length / 4;
      fits = true;
    }
    if (fits) {
      entry.outline.copy(outline);
    }
    entry.stored = fits;
    entry.moved = !entry.settled;
    entry.settled = true;
  }
}
