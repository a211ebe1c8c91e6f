package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Engine;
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
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One evaluation with every parameter changed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class EvaluateBenchmark {
  @Param({"gear", "ribbon", "meadow"})
  public String name = "";

  @Param({"INTERPRETER", "JIT"})
  public Engine engine = Engine.JIT;

  private Workload workload;

  @Setup
  public void load() throws IOException {
    workload = new Workload(Workload.load(name).withEngine(engine));
  }

  @Benchmark
  public void evaluate() {
    workload.next().evaluate();
  }
}
