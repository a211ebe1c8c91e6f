package dev.pathvm.runtime.frame;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.effect.SurfacePool;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.raster.Surface;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the pixels of filters, patterns and reduced images for as long as nothing that they show
 * changes.
 */
final class LayerCache {
  /** The pixels that are kept between frames: 32 MiB. Those that were used longest ago go first. */
  private static final long BUDGET = 1 << 23;

  /** Even an empty layer counts as this many, which bounds their number. */
  private static final int LEAST = 1 << 10;

  /** What a layer shows, and how. Reused. */
  static final class Key {
    final Affine transform = new Affine();
    final Box window = new Box();
    private @Nullable Object subject;
    private long instance;
    private long stamp;

    /**
     * Sets all but the transform and the window.
     *
     * @param newStamp when its parameters last changed
     */
    Key of(Object newSubject, long newInstance, long newStamp) {
      subject = newSubject;
      instance = newInstance;
      stamp = newStamp;
      return this;
    }

    private boolean isOf(Key other) {
      return subject == other.subject && instance == other.instance;
    }
  }

  private static final class Entry {
    final Key key = new Key();
    Surface surface = new Surface();
    long used;

    long cost() {
      return Math.max(LEAST, surface.pixels.length);
    }
  }

  private final Work work;
  private final SurfacePool pool;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> spare = new ArrayList<>();
  private long pixels;
  private long era;

  /**
   * Layers are asked for in the same order in each frame, so a search starts after the last one
   * found.
   */
  private int next;

  private long made;

  LayerCache(Work work, SurfacePool pool) {
    this.work = work;
    this.pool = pool;
  }

  /** Returns a layer that stays as it is until {@link #release}, if there is one. */
  @Nullable Surface find(Key key) {
    for (int i = 0, count = entries.size(); i < count; i++) {
      next = next >= count ? 0 : next;
      Entry entry = entries.get(next++);
      if (entry.key.isOf(key)
          && entry.key.stamp == key.stamp
          && entry.key.transform.isSame(key.transform)
          && entry.key.window.isSame(key.window)) {
        work.spend(i);
        entry.used = era;
        return entry.surface;
      }
    }
    // An earlier look of the same thing gives its memory to the new one.
    work.spend(2L * entries.size());
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).key.isOf(key) && entries.get(i).used != era) {
        drop(i);
      }
    }
    return null;
  }

  /** Takes over a surface from the pool. */
  Surface keep(Key key, Surface surface) {
    Entry entry = spare.isEmpty() ? new Entry() : spare.remove(spare.size() - 1);
    entry.key.of(requireNonNull(key.subject), key.instance, key.stamp).transform.set(key.transform);
    entry.key.window.set(key.window);
    entry.surface = surface;
    entry.used = era;
    entries.add(entry);
    pixels += entry.cost();
    made++;
    return surface;
  }

  /** Says that no shader holds a layer any more. */
  void release() {
    era++;
    while (pixels > BUDGET) {
      int oldest = entries.size() - 1;
      for (int i = oldest - 1; i >= 0; i--) {
        oldest = entries.get(i).used < entries.get(oldest).used ? i : oldest;
      }
      drop(oldest);
    }
  }

  boolean isOverBudget() {
    return pixels > 2 * BUDGET;
  }

  /** How many layers have been drawn, rather than found here. */
  long made() {
    return made;
  }

  /** Gives the pool back what a refused frame had borrowed. */
  void recover() {
    Set<Surface> held = new HashSet<>();
    entries.forEach(entry -> held.add(entry.surface));
    pool.reclaim(held::contains);
  }

  private void drop(int index) {
    Entry entry = entries.remove(index);
    pixels -= entry.cost();
    pool.give(entry.surface);
    entry.key.subject = null;
    spare.add(entry);
  }
}
