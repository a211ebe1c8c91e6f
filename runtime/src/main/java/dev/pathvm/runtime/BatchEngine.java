package dev.pathvm.runtime;

import dev.pathvm.compiler.ColumnCode;
import dev.pathvm.compiler.Daemons;
import dev.pathvm.compiler.column.ColumnPlan;
import dev.pathvm.vm.code.Lanes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Shares a batch's rows among threads, and runs them in columns or, where that is faster, one by
 * one.
 */
final class BatchEngine {
  /** Less work than this, in instructions times rows, is done before a plan could be made. */
  private static final int SMALL_JOB = 100_000;

  private static final int ROWS_AT_A_TIME = 256;

  private final ParametricShape shape;
  private final float[][] inputs;
  private final int[] bound;
  private final float[][] results;
  private final int[] wanted;
  private final List<Worker> workers = new ArrayList<>();
  private final AtomicLong next = new AtomicLong();
  private @Nullable ColumnCode code;
  private @Nullable ColumnPlan plan;
  private volatile boolean columnsAllowed;
  private long work;
  private int rows;

  BatchEngine(
      ParametricShape shape, float[][] inputs, int[] bound, float[][] results, int[] wanted) {
    this.shape = shape;
    this.inputs = inputs;
    this.bound = bound;
    this.results = results;
    this.wanted = wanted;
    columnsAllowed = shape.engine != Engine.INTERPRETER;
  }

  void evaluate(int count, int threads) {
    rows = count;
    work = Math.min(SMALL_JOB, work + (long) count * shape.code.valueCount());
    plan = columnsAllowed && (shape.engine == Engine.JIT || work == SMALL_JOB) ? findPlan() : null;
    int used = Math.min(threads, (count - 1) / (plan == null ? ROWS_AT_A_TIME : plan.tile()) + 1);
    while (workers.size() < used) {
      workers.add(new Worker());
    }
    next.set(0);
    if (used == 1) {
      workers.get(0).run();
      return;
    }
    CompletableFuture<?>[] helpers =
        workers.subList(1, used).stream()
            .map(worker -> CompletableFuture.runAsync(worker, Daemons.WORKERS))
            .toArray(CompletableFuture<?>[]::new);
    try {
      workers.get(0).run();
    } finally {
      CompletableFuture.allOf(helpers).join();
    }
  }

  private @Nullable ColumnPlan findPlan() {
    try {
      if (code == null) {
        code = new ColumnCode(shape.code, wanted);
      }
      ColumnPlan found = code.plan(inputs, rows);
      return found.isWorthwhile(rows) ? found : null;
    } catch (LinkageError | UnsupportedOperationException | SecurityException e) {
      giveUpColumns(e);
      return null;
    }
  }

  private void giveUpColumns(Throwable cause) {
    if (shape.engine == Engine.JIT) {
      throw Tiering.cannotRun(cause);
    }
    columnsAllowed = false;
  }

  /** One thread's temporaries. It takes stretches of rows until none are left. */
  private final class Worker implements Runnable {
    private float[][] scratch = new float[0][];
    private float[] values = new float[0];

    @Override
    public void run() {
      ColumnPlan columns = plan;
      int stretch = columns == null ? ROWS_AT_A_TIME : columns.tile();
      for (long first = next.getAndAdd(stretch); first < rows; first = next.getAndAdd(stretch)) {
        int count = (int) Math.min(stretch, rows - first);
        if (columns == null || !columnsAllowed || !inColumns(columns, (int) first, count)) {
          oneByOne((int) first, count);
        }
      }
    }

    /** Generated code is linked as it first runs, and a shrinker may have taken what it calls. */
    private boolean inColumns(ColumnPlan columns, int first, int count) {
      try {
        scratch = columns.scratch(scratch);
        columns.run(inputs, results, first, count, scratch);
        return true;
      } catch (LinkageError e) {
        giveUpColumns(e);
        return false;
      }
    }

    private void oneByOne(int first, int count) {
      if (values.length < shape.defaults.length) {
        values = shape.defaults.clone();
      }
      for (int row = first; row < first + count; row++) {
        for (int slot : bound) {
          values[slot] = inputs[slot][row];
        }
        values = shape.tiering.run(values);
        for (int i = 0; i < wanted.length; i++) {
          results[i][row] = Lanes.canonical(values[wanted[i]]);
        }
      }
    }
  }
}
