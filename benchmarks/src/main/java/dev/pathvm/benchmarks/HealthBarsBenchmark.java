package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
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

/**
 * Binding, evaluating and meshing 1,000 of the gallery's health bars, 64 pixels wide, all moving.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class HealthBarsBenchmark {
  /** Whether each bar's health changes too. */
  @Param({"true", "false"})
  public boolean changing;

  private final Mesh mesh = new Mesh();
  private final Mesher mesher = new Mesher();
  private final Placement placement = new Placement();
  private final ShapeInstance[] bars = new ShapeInstance[1000];
  private Parameter health;
  private int frame;

  @Setup
  public void load() throws IOException {
    ParametricShape shape = ParametricShape.load(Path.of("examples", "shapes", "health-bar.shape"));
    health = shape.parameter("health");
    Arrays.setAll(bars, i -> shape.newInstance());
  }

  @Benchmark
  public void frame() {
    frame++;
    mesh.clear();
    for (int i = 0; i < bars.length; i++) {
      bars[i].set(health, (((changing ? frame : 0) + i) & 255) / 255f);
      mesher.append(
          bars[i],
          mesh,
          placement.reset().translate(i % 25 * 70 + frame * 0.37 % 50, i * 0.5).scale(0.25, 0.25));
    }
  }
}
