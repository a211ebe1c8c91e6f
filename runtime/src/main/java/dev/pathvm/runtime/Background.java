package dev.pathvm.runtime;

import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The library's threads. They are daemons, and end when they have been idle for a while. */
final class Background {
  private static final int IDLE_SECONDS = 2;

  private static final ThreadPoolExecutor COMPILER =
      new ThreadPoolExecutor(
          0,
          1,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          daemons("pathvm-compiler"));

  private Background() {}

  /** Runs a job on the compiler's thread, unless its owner is dropped while it waits. */
  static <T> void submit(T owner, Consumer<T> job) {
    WeakReference<T> waiting = new WeakReference<>(owner);
    COMPILER.execute(() -> Optional.ofNullable(waiting.get()).ifPresent(job));
  }

  static ThreadFactory daemons(String name) {
    return job -> {
      Thread thread = new Thread(job, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
