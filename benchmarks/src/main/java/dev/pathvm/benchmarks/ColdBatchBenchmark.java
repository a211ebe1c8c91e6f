package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Batch;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Loading a shape and evaluating its first million rows, in a JVM that has done nothing else. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(3)
public class ColdBatchBenchmark {
  @Param({"gear", "ribbon", "meadow"})
  public String name = "";

  @Benchmark
  public Batch firstMillion() throws IOException {
    Batch batch = new Workload(Workload.load(name)).batch(10_000);
    for (int i = 0; i < 100; i++) {
      batch.evaluate(1);
    }
    return batch;
  }
}
