package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Handle;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
 * One step of a drag, on a gallery shape's last handle. The pointer circles the canvas, so it is
 * often out of the handle's reach.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class DragBenchmark {
  @Param({
    "arrow",
    "bubble",
    "gauge",
    "gear",
    "linkage",
    "panel",
    "potion",
    "progress",
    "speedometer",
    "spring",
    "star"
  })
  public String name = "linkage";

  private Canvas canvas;
  private Handle handle;
  private Solver solver;
  private int step;

  @Setup
  public void load() throws IOException {
    ParametricShape shape = ParametricShape.load(Path.of("examples", "shapes", name + ".shape"));
    List<Handle> handles = shape.handles();
    handle = handles.get(handles.size() - 1);
    ShapeInstance instance = shape.newInstance();
    canvas = Canvas.of(instance);
    solver = new Solver(instance, handle.parameters());
  }

  @Benchmark
  public boolean follow() {
    step = (step + 1) % 180;
    double angle = Math.toRadians(2 * step);
    double x = canvas.width() * (0.5 + 0.3 * Math.cos(angle));
    double y = canvas.height() * (0.5 + 0.3 * Math.sin(angle));
    return solver.target(handle.point(), x, y).follow();
  }
}
