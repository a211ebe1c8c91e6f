package dev.pathvm.cli.batch;

import dev.pathvm.cli.Terminal;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Deals chunks of rows to workers and writes them in order, with only a few in memory at once. */
final class Pipeline {
  private static final int MOST_REPORTED = 100;

  /** A chunk ends early once its cells hold this many characters. */
  private static final int MOST_CHARACTERS = 1 << 20;

  private final Table table;
  private final Pictures pictures;
  private final Terminal terminal;
  private final Progress progress;
  private final boolean keepGoing;
  private final Set<String> warned = new HashSet<>();
  private @Nullable Row row;
  private long listed;
  private long faults;

  Pipeline(Table table, Pictures pictures, Terminal terminal, boolean keepGoing) {
    this.table = table;
    this.pictures = pictures;
    this.terminal = terminal;
    this.keepGoing = keepGoing;
    progress = new Progress(terminal);
  }

  /**
   * Returns the number of rows that failed; without keep-going, the first throws.
   *
   * @param share how far the job is, given the number of results listed
   */
  long run(
      Rows rows,
      String source,
      ResultText.Format format,
      int threads,
      OutputStream out,
      LongToDoubleFunction share)
      throws IOException {
    int inFlight = 2 * threads;
    int width = table.names().size() + 2 * table.shape.parameters().size();
    int size = pictures.areWanted() ? 2 : Math.max(1, Math.min(2048, 500_000 / inFlight / width));
    Queue<Worker> idle = new ConcurrentLinkedQueue<>();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Deque<CompletableFuture<Chunk>> pending = new ArrayDeque<>();
    try {
      out.write(new ResultText(format, table.names()).header());
      for (Chunk chunk = list(rows, source, size);
          !chunk.rows.isEmpty();
          chunk = list(rows, source, size)) {
        Chunk job = chunk;
        Supplier<Chunk> work =
            () -> {
              Worker worker =
                  Objects.requireNonNullElseGet(
                      idle.poll(), () -> new Worker(table, format, pictures, source, size));
              Chunk done = worker.work(job);
              idle.add(worker);
              return done;
            };
        pending.add(
            threads == 1
                ? CompletableFuture.completedFuture(work.get())
                : CompletableFuture.supplyAsync(work, pool));
        while (pending.size() >= inFlight || (!pending.isEmpty() && pending.getFirst().isDone())) {
          write(await(pending.remove()), out);
        }
        progress.show(listed, share.applyAsDouble(listed));
      }
      while (!pending.isEmpty()) {
        write(await(pending.remove()), out);
      }
      return faults;
    } finally {
      progress.clear();
      pool.shutdownNow();
    }
  }

  private Chunk list(Rows rows, String source, int size) throws IOException {
    Chunk chunk = new Chunk(listed);
    for (int characters = 0; chunk.rows.size() < size && characters < MOST_CHARACTERS; listed++) {
      if (listed % table.perRow == 0) {
        try {
          row = rows.next();
        } catch (PathVmException e) {
          throw e.at(source);
        }
      }
      if (row == null) {
        break;
      }
      chunk.rows.add(row);
      for (int i = 0; i < row.cells().size(); i++) {
        characters += row.cells().get(i).length();
      }
    }
    return chunk;
  }

  private static Chunk await(CompletableFuture<Chunk> chunk) {
    try {
      return chunk.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void write(Chunk chunk, OutputStream out) throws IOException {
    chunk.warnings.forEach(
        (topic, warning) -> {
          if (warned.add(topic)) {
            progress.clear();
            terminal.warn(warning);
          }
        });
    Chunk.Fault fatal = keepGoing || chunk.faults.isEmpty() ? null : chunk.faults.get(0);
    for (Pictures.Drawn drawn :
        chunk.pictures.subList(0, fatal == null ? chunk.pictures.size() : fatal.picturesBefore())) {
      try {
        pictures.store(drawn);
      } catch (PathVmException e) {
        if (!keepGoing || e instanceof LimitException) {
          throw e;
        }
        report(String.valueOf(e.getMessage()));
      }
    }
    if ((out == terminal.out() || out instanceof Outlet)
        && Boolean.getBoolean("pathvm.terminal.out")) {
      progress.clear();
    }
    out.write(chunk.text, 0, fatal == null ? chunk.text.length : fatal.textBefore());
    if (fatal != null) {
      throw new PathVmException(fatal.message());
    }
    chunk.faults.forEach(fault -> report(fault.message()));
  }

  private void report(String fault) {
    if (++faults <= MOST_REPORTED) {
      progress.clear();
      terminal.error(fault);
    }
  }
}
