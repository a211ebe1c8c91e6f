package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;

/** Counts the work of one frame, and ends it when {@link Limit#FRAME_WORK} is spent. */
public final class Work {
  /** The cost of making one point of a polygon. */
  public static final int POINT = 4;

  /** Stands for the rendering step while a file is converted. */
  private static final int CONVERTING = -1;

  /** One buffer may hold a point for each this many units of the limit, which bounds memory. */
  private static final int UNITS_PER_STORED_POINT = 192;

  private Limits limits = Limits.DEFAULT;
  private long allowed = Limits.DEFAULT.get(Limit.FRAME_WORK);
  private long left = allowed;
  private int step;

  /** Starts with the standard limit. */
  public Work() {}

  /** Starts the budget for converting one file. */
  public static Work converting(Limits limits) {
    Work work = new Work();
    work.begin(limits, 0);
    work.enter(CONVERTING);
    return work;
  }

  /** Starts a frame, with {@code extra} units on top of the limit. */
  public void begin(Limits newLimits, long extra) {
    if (newLimits != limits) {
      limits = newLimits;
      allowed = Math.min(limits.get(Limit.FRAME_WORK), Long.MAX_VALUE / 2);
    }
    left = allowed + extra;
  }

  /** Says which rendering step a refusal should name. */
  public void enter(int renderStep) {
    step = renderStep;
  }

  /** The units that may still be spent. */
  public long left() {
    return left;
  }

  public Limits limits() {
    return limits;
  }

  public void spend(long units) {
    left -= units;
    if (left < 0) {
      refuse();
    }
  }

  /** Returns a new capacity for a buffer that must hold {@code needed} points. */
  public int room(int needed) {
    long most = Math.min(allowed / UNITS_PER_STORED_POINT, 1 << 26);
    if (needed > most) {
      refuse();
    }
    return (int) Math.min(most, needed + needed / 2 + 16);
  }

  /** Ends the frame as too much work. */
  public void refuse() {
    limits.check(
        Limit.FRAME_WORK,
        Long.MAX_VALUE,
        step == CONVERTING ? "converting it" : "drawing up to rendering step " + step);
    throw new PathVmException("rendering step " + step + " has more points than an array can hold");
  }
}
