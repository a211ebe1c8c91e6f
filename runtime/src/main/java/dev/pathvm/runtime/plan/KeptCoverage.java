package dev.pathvm.runtime.plan;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.raster.Coverage;
import dev.pathvm.runtime.raster.Item;
import org.jspecify.annotations.Nullable;

/**
 * The coverage of the fills and strokes that stand still in one instance. An op's is kept once a
 * frame finds its outline, the blocks around it and the placement as the frame before left them, so
 * what moves never pays for it.
 */
public final class KeptCoverage {
  /** What is known of one op. */
  public static final class Entry {
    public final Coverage coverage = new Coverage();

    /** The whole pixels that it touches. */
    public final Box bounds = new Box();

    /** As {@link dev.pathvm.runtime.geometry.Polygons#density}. */
    public double density;

    private long stamp = -1;
    private long placement;
    private boolean stored;

    private Entry() {}
  }

  /** The ints that one instance may keep: 4 MiB. */
  private static final int BUDGET = 1 << 20;

  /** An entry itself takes about this many. */
  private static final int OVERHEAD = 32;

  private final SceneState state;
  private final @Nullable Entry[] entries;
  private final Affine transform = new Affine();
  private final Box clip = new Box();
  private long placement;
  private long painted;
  private long moving;
  private boolean placed;
  private int left = BUDGET;

  KeptCoverage(SceneState state, int ops) {
    this.state = state;
    entries = new Entry[ops];
  }

  /** Starts a frame. */
  public void begin(Affine newTransform, Box newClip) {
    placed = transform.isSame(newTransform) && clip.isSame(newClip);
    placement += placed ? 0 : 1;
    transform.set(newTransform);
    clip.set(newClip);
    moving = state.changedSince(painted);
    painted = state.clock();
  }

  private boolean isStill(Op op) {
    return placed
        && ((op.outlineMask | op.inheritedMask) & moving) == 0
        && op.index < entries.length;
  }

  private boolean isCurrent(Entry entry, Op op) {
    return entry.placement == placement
        && entry.stamp == state.lastChange(op.outlineMask | op.inheritedMask);
  }

  /** An op's coverage as it is now, if that is kept. */
  public @Nullable Entry find(Op op) {
    Entry entry = isStill(op) ? entries[op.index] : null;
    return entry != null && entry.stored && isCurrent(entry, op) ? entry : null;
  }

  /** Keeps the coverage of an op's item, if the op stands still and there is room. */
  public void offer(Op op, Item item, Box bounds, double density, Coverage.Maker maker) {
    if (!isStill(op)
        || !Coverage.Maker.suits(item)
        || (entries[op.index] == null && left < OVERHEAD)) {
      return;
    }
    Entry entry = entries[op.index];
    if (entry == null) {
      entry = new Entry();
      entries[op.index] = entry;
      left -= OVERHEAD;
    } else if (isCurrent(entry, op)) {
      return;
    }
    entry.placement = placement;
    entry.stamp = state.lastChange(op.outlineMask | op.inheritedMask);
    int held = entry.coverage.capacity();
    entry.stored = maker.measure(item) <= Math.max(held, left / 2);
    if (entry.stored) {
      maker.store(item, entry.coverage);
      left -= entry.coverage.capacity() - held;
      entry.bounds.set(bounds);
      entry.density = density;
      item.coverage = entry.coverage;
    }
  }
}
