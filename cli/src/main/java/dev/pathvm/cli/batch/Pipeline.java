package dev.pathvm.cli.batch;

import dev.pathvm.cli.Terminal;
import dev.pathvm.cli.picture.Pictures;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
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
import org.jspecify.annotations.Nullable;

/** Deals chunks of rows to workers and writes them in order, with only a few in memory at once. */
final class Pipeline {
  private static final int MOST_REPORTED = 100;
  private static final int MOST_PICTURE_WARNINGS = 10;

  /** A chunk ends early once its cells hold this many characters. */
  private static final int MOST_CHARACTERS = 1 << 20;

  private final Job job;
  private final ResultTable table;

  private final Terminal terminal;
  private final Progress progress;
  private final int threads;
  private final OutputStream out;
  private final int chunkRows;
  private final ExecutorService pool;
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
  private final Deque<CompletableFuture<Chunk>> pending = new ArrayDeque<>();
  private final Set<String> warned = new HashSet<>();

  /** The chunk that rows are being listed in. */
  private Chunk open = new Chunk(0);

  private int characters;
  private long listed;
  private long faults;
  private int pictureWarnings;

  /** What {@link #answer} threw. It passes through a parser, but is no fault of the text. */
  private @Nullable RuntimeException stopped;

  Pipeline(Job job, Terminal terminal, OutputStream out) {
    this.job = job;
    this.terminal = terminal;
    this.out = out;
    table = job.table();
    threads = job.threads();
    int width = table.names().size() + 2 * table.shape.parameters().size();
    boolean slow = table.results.goal() != null || !table.results.measurements().isEmpty();
    chunkRows =
        job.pictures().areWanted()
            ? 2
            : slow ? 16 : Math.max(1, Math.min(2048, 250_000 / threads / width));
    pool = Executors.newFixedThreadPool(threads);
    progress = new Progress(terminal);
  }

  /**
   * Returns the number of rows that failed; without keep-going, the first throws.
   *
   * @param share how far the job is, given the number of results listed
   */
  long run(Rows rows, LongToDoubleFunction share) throws IOException {
    try {
      out.write(job.output().text(table.names()).header());
      for (Row row = next(rows); row != null; row = next(rows)) {
        int length = 0;
        for (int i = 0; i < row.cells().size(); i++) {
          length += row.cells().get(i).length();
        }
        for (long copy = 0; copy < table.perRow; copy++) {
          open.rows.add(row);
          listed++;
          characters += length;
          if (open.rows.size() == chunkRows || characters >= MOST_CHARACTERS) {
            deal();
            drain(2 * threads - 1);
            progress.show(listed, share.applyAsDouble(listed));
          }
        }
      }
      deal();
      drain(0);
      return faults;
    } finally {
      progress.clear();
      pool.shutdownNow();
    }
  }

  /** Writes the results of all rows so far, for a writer that may be waiting for them. */
  void answer() {
    try {
      deal();
      drain(0);
    } catch (IOException | RuntimeException e) {
      stopped = e instanceof IOException io ? new UncheckedIOException(io) : (RuntimeException) e;
      throw stopped;
    }
  }

  private @Nullable Row next(Rows rows) throws IOException {
    try {
      return rows.next();
    } catch (RuntimeException e) {
      if (stopped != null) {
        throw stopped;
      }
      if (e instanceof PathVmException fault) {
        answer();
        throw fault.at(job.source());
      }
      throw e;
    }
  }

  /** Hands the open chunk to a worker. */
  private void deal() {
    if (!open.rows.isEmpty()) {
      Chunk chunk = open;
      open = new Chunk(listed);
      characters = 0;
      pending.add(
          threads == 1
              ? CompletableFuture.completedFuture(work(chunk))
              : CompletableFuture.supplyAsync(() -> work(chunk), pool));
    }
  }

  private Chunk work(Chunk chunk) {
    Worker worker = Objects.requireNonNullElseGet(idle.poll(), () -> new Worker(job, chunkRows));
    Chunk done = worker.work(chunk);
    idle.add(worker);
    return done;
  }

  /** Writes the chunks that are done, and waits for others until at most so many are left. */
  private void drain(int most) throws IOException {
    while (pending.size() > most || (!pending.isEmpty() && pending.getFirst().isDone())) {
      write(await(pending.remove()));
    }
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

  private void write(Chunk chunk) throws IOException {
    chunk.warnings.forEach(
        (topic, warning) -> {
          boolean ofPictures = topic.startsWith(Chunk.OF_PICTURES);
          if (!(ofPictures && pictureWarnings > MOST_PICTURE_WARNINGS) && warned.add(topic)) {
            pictureWarnings += ofPictures ? 1 : 0;
            progress.clear();
            terminal.warn(
                ofPictures && pictureWarnings > MOST_PICTURE_WARNINGS
                    ? "further warnings about pictures are left out"
                    : warning);
          }
        });
    Chunk.Fault fatal = job.keepGoing() || chunk.faults.isEmpty() ? null : chunk.faults.get(0);
    for (Pictures.Drawn drawn :
        chunk.pictures.subList(0, fatal == null ? chunk.pictures.size() : fatal.picturesBefore())) {
      try {
        drawn.store();
      } catch (PathVmException e) {
        if (!job.keepGoing() || e instanceof LimitException) {
          throw e;
        }
        report(String.valueOf(e.getMessage()));
      }
    }
    if ((out == terminal.out() || out instanceof Outlet) && Terminal.showsResults()) {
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
