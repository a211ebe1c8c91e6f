package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.ParametricShape;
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

/** From a verified program to defined classes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class CompileBenchmark {
  @Param({"gear", "ribbon", "meadow"})
  public String name = "";

  private ParametricShape shape;

  @Setup
  public void load() throws IOException {
    shape = Workload.load(name);
  }

  @Benchmark
  public ParametricShape compile() {
    return shape.withEngine(Engine.JIT);
  }
}
