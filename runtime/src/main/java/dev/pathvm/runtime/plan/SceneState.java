package dev.pathvm.runtime.plan;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.KeptOutline;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Limits;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One instance's side of a plan: its bindings, when each parameter last changed, and the outlines
 * that it keeps.
 */
public final class SceneState {
  /** Later ops keep no outline. */
  private static final int MOST_KEPT = 1 << 16;

  private static final AtomicLong IDS = new AtomicLong();

  /** Tells instances apart, without keeping them alive. */
  public final long id = IDS.incrementAndGet();

  public final Plan plan;
  public final Bindings bindings;
  public final Limits limits;

  /** What the mesher keeps of this instance between frames. */
  public @Nullable Object meshes;

  private final long[] changedAt;
  private final KeptOutline.Budget budget = new KeptOutline.Budget();
  private final @Nullable KeptOutline[] outlines;
  private @Nullable KeptCoverage coverage;
  private long clock;

  public SceneState(Plan plan, Bindings bindings, Limits limits) {
    this.plan = plan;
    this.bindings = bindings;
    this.limits = limits;
    changedAt = new long[Math.min(Long.SIZE, plan.parameters())];
    outlines = new KeptOutline[Math.min(MOST_KEPT, plan.size())];
  }

  /** Notes that the parameters in a mask have changed. */
  public void advance(long changed) {
    if (changed == 0) {
      return;
    }
    clock++;
    for (long rest = changed; rest != 0; rest &= rest - 1) {
      changedAt[Long.numberOfTrailingZeros(rest)] = clock;
    }
    for (int i = 0; i < outlines.length; i++) {
      KeptOutline outline = outlines[i];
      if (outline != null && (plan.op(i).outlineMask & changed) != 0) {
        outline.forget();
      }
    }
  }

  /** Grows with each change. */
  public long clock() {
    return clock;
  }

  /** The parameters that have changed since the clock showed a time. */
  public long changedSince(long time) {
    long mask = 0;
    for (int bit = 0; bit < changedAt.length; bit++) {
      mask |= changedAt[bit] > time ? 1L << bit : 0;
    }
    return mask;
  }

  /** The time at which any parameter in a mask last changed. */
  public long lastChange(long mask) {
    long last = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      last = Math.max(last, changedAt[Long.numberOfTrailingZeros(rest)]);
    }
    return last;
  }

  /** What the renderer keeps of this instance between frames. */
  public KeptCoverage coverage() {
    if (coverage == null) {
      coverage = new KeptCoverage(this, outlines.length);
    }
    return coverage;
  }

  /** How many outlines have been made, rather than found here. */
  public long traced() {
    return budget.traced();
  }

  @Nullable KeptOutline kept(Op op, Work work) {
    if (op.index >= outlines.length) {
      return null;
    }
    if (outlines[op.index] == null) {
      outlines[op.index] = new KeptOutline(work, budget);
    }
    return outlines[op.index];
  }
}
