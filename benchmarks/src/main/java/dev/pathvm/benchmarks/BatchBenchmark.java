package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Batch;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A row of a batch in which every parameter but the size varies. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class BatchBenchmark {
  static final int ROWS = 16_384;

  @Param({"gear", "ribbon", "meadow"})
  public String name = "";

  @Param("1")
  public int threads = 1;

  private Batch batch;

  @Setup
  public void load() throws IOException {
    batch = new Workload(Workload.load(name)).batch(ROWS);
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public void row() {
    batch.evaluate(threads);
  }
}
