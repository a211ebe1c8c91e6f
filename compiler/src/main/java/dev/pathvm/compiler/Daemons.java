package dev.pathvm.compiler;

import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The library's threads. They are daemons, and end when they have been idle for a while. */
public final class Daemons {
  private static final int IDLE_SECONDS = 2;

  /** Starts a thread for each job that finds none idle. */
  public static final ExecutorService WORKERS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          daemons("pathvm-batch"));

  private static final Executor COMPILER =
      new ThreadPoolExecutor(
          0,
          1,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          daemons("pathvm-compiler"));

  private Daemons() {}

  /** Rerolling a job on the compiler's thread, unless its owner is dropped while it waits. */
  public static <T> void submit(T owner, Consumer<T> job) {
    WeakReference<T> waiting = new WeakReference<>(owner);
    COMPILER.execute(() -> Optional.ofNullable(waiting.get()).ifPresent(job));
  }

  private static ThreadFactory daemons(String name) {
    return job -> {
      Thread thread = new Thread(job, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
