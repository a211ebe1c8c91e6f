package dev.pathvm.compiler.column;

import dev.pathvm.compiler.Daemons;
import dev.pathvm.compiler.bytecode.Bytecode;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * A formula's loop, shared by all shapes. It starts as a plain loop, which is quick at once. Vector
 * API code is very slow until HotSpot has compiled it, so when this is hot a twin in that API is
 * warmed in the background, and takes over only once it has won a race.
 */
final class RacingKernel implements Kernel {
  /** Whether the JVM was started with {@code jdk.incubator.vector}. */
  static final boolean HAS_VECTORS = findVectors();

  /** Beyond this many kernels, expressions are no longer fused. It bounds the classes kept. */
  private static final int MOST = 400;

  private static final Map<Formula, RacingKernel> ALL = new ConcurrentHashMap<>();
  private static final int HOT_CALLS = 20_000;
  private static final long RACE_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Formula formula;
  private volatile Kernel loop;

  /** Threads may lose each other's counts, or start a second race; neither does harm. */
  private int calls = HAS_VECTORS ? 0 : HOT_CALLS;

  private RacingKernel(Formula formula) {
    this.formula = formula;
    loop =
        Bytecode.instantiate(
            MethodHandles.lookup(), KernelEmitter.classOf(formula, false), Kernel.class);
  }

  private static boolean findVectors() {
    Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
    vectors.ifPresent(module -> RacingKernel.class.getModule().addReads(module));
    return vectors.isPresent();
  }

  static RacingKernel of(Formula formula) {
    return ALL.computeIfAbsent(formula, RacingKernel::new);
  }

  static boolean hasRoomFor(Formula formula) {
    return ALL.size() < MOST || ALL.containsKey(formula);
  }

  @Override
  public void run(float[][] columns, float[] scalars, int[] operands, int rows) {
    if (calls < HOT_CALLS && ++calls == HOT_CALLS) {
      Daemons.submit(this, RacingKernel::race);
    }
    loop.run(columns, scalars, operands, rows);
  }

  private void race() {
    Kernel twin;
    try {
      twin =
          Bytecode.instantiate(
              MethodHandles.lookup(), KernelEmitter.classOf(formula, true), Kernel.class);
      time(twin, 1, 1);
    } catch (LinkageError e) {
      return; // The incubating API has changed; the plain loop gives the same bits.
    }
    long start = System.nanoTime();
    for (int wins = 0; System.nanoTime() - start < RACE_NANOS; ) {
      time(twin, 32, 500);
      wins = time(twin, ColumnPlan.TILE, 20) < time(loop, ColumnPlan.TILE, 20) ? wins + 1 : 0;
      if (wins == 8) {
        loop = twin;
        return;
      }
    }
  }

  /** The best time of some calls, on operands that are all one. */
  private long time(Kernel kernel, int rows, int count) {
    int[] operands = IntStream.rangeClosed(0, formula.leaves().size()).toArray();
    float[][] columns = new float[operands.length][ColumnPlan.TILE];
    Arrays.stream(columns).forEach(column -> Arrays.fill(column, 1));
    long best = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      long start = System.nanoTime();
      kernel.run(columns, columns[1], operands, rows);
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }
}
