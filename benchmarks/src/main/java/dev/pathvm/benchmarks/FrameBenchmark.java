package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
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

/** A whole frame with every parameter changed: as 512 by 512 pixels, and as a mesh. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class FrameBenchmark {
  @Param({"gear", "ribbon", "meadow"})
  public String name = "";

  private final Raster raster = new Raster(512, 512);
  private final Renderer renderer = new Renderer();
  private final Mesh mesh = new Mesh();
  private final Mesher mesher = new Mesher();
  private Workload workload;

  @Setup
  public void load() throws IOException {
    workload = new Workload(Workload.load(name).withEngine(Engine.JIT));
  }

  @Benchmark
  public void pixels() {
    raster.clear();
    renderer.draw(workload.next(), raster);
  }

  @Benchmark
  public void mesh() {
    mesh.clear();
    mesher.append(workload.next(), mesh);
  }
}
