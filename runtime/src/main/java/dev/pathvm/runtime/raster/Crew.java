package dev.pathvm.runtime.raster;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Daemon threads that help one renderer. They start when there is work, stay awake between frames
 * that follow each other closely, and end after a second without any, so none is left behind and
 * nothing need be closed.
 */
final class Crew {
  /** What one helper does again and again. */
  interface Task {
    /** Does a piece of work, and returns whether there was one. */
    boolean run();
  }

  private static final long AWAKE_NANOS = 300_000;
  private static final long IDLE_NANOS = 1_000_000_000;
  private static final int SPINS = 2000;

  private static final int ENDED = 0;
  private static final int RUNNING = 1;
  private static final int PARKED = 2;

  private final Helper[] helpers;

  /** Grows whenever there may be new work. */
  private final AtomicInteger signal = new AtomicInteger();

  Crew(int size, IntFunction<Task> tasks) {
    helpers = new Helper[size];
    Arrays.setAll(helpers, i -> new Helper(tasks.apply(i)));
  }

  /**
   * Waits a moment, and returns the next count of waits. After many, it gives way to a thread that
   * may need this core.
   */
  @SuppressWarnings("ThreadPriorityCheck")
  static int pause(int waits) {
    if (waits < SPINS) {
      return waits + 1;
    }
    Thread.yield();
    return waits;
  }

  /** Tells the helpers that there is work. The caller never depends on them to take it. */
  void wake() {
    signal.incrementAndGet();
    for (Helper helper : helpers) {
      helper.wake();
    }
  }

  private final class Helper implements Runnable {
    private final Task task;
    private final AtomicInteger state = new AtomicInteger(ENDED);
    private @Nullable Thread thread;

    Helper(Task task) {
      this.task = task;
    }

    void wake() {
      if (state.get() == RUNNING) {
        return;
      }
      if (state.getAndSet(RUNNING) == ENDED) {
        thread = new Thread(this, "pathvm-renderer");
        thread.setDaemon(true);
        thread.start();
      } else {
        LockSupport.unpark(thread);
      }
    }

    @Override
    public void run() {
      for (int seen = signal.get(); ; seen = signal.get()) {
        if (!task.run() && !await(seen)) {
          return;
        }
      }
    }

    /** Waits for the signal to change, and returns false if this thread has ended instead. */
    private boolean await(int seen) {
      long start = System.nanoTime();
      for (int waits = 0; System.nanoTime() - start < AWAKE_NANOS; waits = pause(waits + 63)) {
        if (signal.get() != seen) {
          return true;
        }
      }
      state.set(PARKED);
      while (signal.get() == seen && System.nanoTime() - start < IDLE_NANOS) {
        LockSupport.parkNanos(IDLE_NANOS);
      }
      boolean idle = signal.get() == seen;
      return !state.compareAndSet(PARKED, idle ? ENDED : RUNNING) || !idle;
    }
  }
}
