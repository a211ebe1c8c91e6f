package dev.pathvm.benchmarks;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.fmt.Lowering;
import dev.pathvm.vm.pvm.PvmReader;
import dev.pathvm.vm.pvm.PvmWriter;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.text.Repertoire;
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

/** Writing and reading {@code .pvm}, and lowering to FMT, for more and more moving discs. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class StorageBenchmark {
  @Param({"100", "1000", "10000"})
  public int discs = 100;

  private Model model;
  private byte[] file = new byte[0];

  @Setup
  public void build() {
    String disc = "fill circle(polar(turn + i, i / 99), 3) with hsl(i, 1, 0.5)";
    String source = "param turn = 0 in 0..7\nfor i in 0.." + discs + " { " + disc + " }";
    model = Shapes.model(ParametricShape.parse(source));
    file = write();
  }

  @Benchmark
  public byte[] write() {
    return PvmWriter.write(model, Repertoire.DEFAULT, Limits.DEFAULT);
  }

  @Benchmark
  public Model read() {
    return PvmReader.read(file, Limits.DEFAULT);
  }

  @Benchmark
  public Program lower() {
    return Lowering.lower(model, Limits.DEFAULT, null, loss -> {}).program();
  }
}
