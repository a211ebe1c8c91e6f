package dev.pathvm.benchmarks;

import dev.pathvm.formats.office.PresetBuilder;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.poi.sl.draw.geom.Context;
import org.apache.poi.sl.draw.geom.CustomGeometry;
import org.apache.poi.sl.draw.geom.PathIf;
import org.apache.poi.sl.draw.geom.PresetGeometries;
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
import org.openjdk.jmh.infra.Blackhole;

/**
 * Office's presets at a new size each time, beside Apache POI: the guides alone, and with the
 * outlines. Ours always includes the points of the paths, which POI leaves until it makes them. Run
 * it with {@code -prof gc} to see the garbage.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class OfficeBenchmark {
  /** One preset's name, or {@code all} for one pass over the 187. */
  @Param({"all", "roundRect", "rightArrow", "star32", "circularArrow", "cloudCallout"})
  public String preset = "all";

  private record Subject(
      ShapeInstance instance, Parameter size, List<Path> paths, CustomGeometry geometry) {}

  private final List<Subject> subjects = new ArrayList<>();
  private final Tracer tracer = new Tracer();
  private int turn;

  @Setup
  public void load() {
    for (String name : preset.equals("all") ? PresetBuilder.names() : List.of(preset)) {
      Model model = PresetBuilder.read(name, Limits.DEFAULT);
      ParametricShape shape = Shapes.of(model, Limits.DEFAULT).withEngine(Engine.JIT);
      List<Node> draws =
          model.scene() instanceof Node.Group group ? group.children() : List.of(model.scene());
      List<Path> paths = draws.stream().map(draw -> ((Node.Draw) draw).path()).distinct().toList();
      subjects.add(
          new Subject(
              shape.newInstance(),
              shape.parameter("size"),
              paths,
              PresetGeometries.getInstance().get(name)));
    }
  }

  @Benchmark
  public void evaluate() {
    int width = nextWidth();
    for (int i = 0; i < subjects.size(); i++) {
      resize(subjects.get(i), width).evaluate();
    }
  }

  @Benchmark
  public void outlines(Blackhole sink) {
    int width = nextWidth();
    for (int i = 0; i < subjects.size(); i++) {
      Bindings bindings = Shapes.bindings(resize(subjects.get(i), width));
      tracer.work.begin(Limits.DEFAULT, 0);
      List<Path> paths = subjects.get(i).paths;
      for (int p = 0; p < paths.size(); p++) {
        sink.consume(tracer.curves(paths.get(p), bindings));
      }
    }
  }

  @Benchmark
  public void poiEvaluate(Blackhole sink) {
    int width = nextWidth();
    for (Subject subject : subjects) {
      sink.consume(context(subject, width));
    }
  }

  @Benchmark
  public void poiOutlines(Blackhole sink) {
    int width = nextWidth();
    for (Subject subject : subjects) {
      Context context = context(subject, width);
      for (PathIf path : subject.geometry) {
        sink.consume(path.getPath(context));
      }
    }
  }

  private int nextWidth() {
    turn = (turn + 1) % 256;
    return 150 + turn;
  }

  private static ShapeInstance resize(Subject subject, int width) {
    subject.instance.set(subject.size, width, 200);
    return subject.instance;
  }

  private static Context context(Subject subject, int width) {
    return new Context(subject.geometry, new Rectangle2D.Double(0, 0, width, 200), name -> null);
  }
}
