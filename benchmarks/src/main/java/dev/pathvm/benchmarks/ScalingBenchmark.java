package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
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

/** Each stage on 1, 10 and 100 copies of the meadow. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class ScalingBenchmark {
  /** The mesh of a hundred meadows is past the standard limit. */
  private static final Limits ROOMY = Limits.DEFAULT.with(Limit.FRAME_WORK, 1_000_000_000);

  @Param({"1", "10", "100"})
  public int copies = 1;

  private final Raster raster = new Raster(512, 512);
  private final Renderer renderer = new Renderer();
  private final Mesh mesh = new Mesh();
  private final Mesher mesher = new Mesher();
  private byte[] file = new byte[0];
  private Workload workload;

  @Setup
  public void load() throws IOException {
    file = Fmt.write(repeat(Workload.load("meadow").program(), copies));
    workload = new Workload(read().withEngine(Engine.JIT));
  }

  @Benchmark
  public ParametricShape read() {
    return ParametricShape.of(Fmt.read(file), ROOMY);
  }

  @Benchmark
  public ParametricShape compile() {
    return workload.shape.withEngine(Engine.JIT);
  }

  @Benchmark
  public void evaluate() {
    workload.next().evaluate();
  }

  @Benchmark
  public void draw() {
    renderer.draw(workload.next(), raster);
  }

  @Benchmark
  public void mesh() {
    mesh.clear();
    mesher.append(workload.next(), mesh);
  }

  /**
   * Copies that share the parameters. Their constants differ a little, so that no work can be
   * shared.
   */
  private static Program repeat(Program one, int copies) {
    int constants = one.arguments().size();
    Drawing d = one.drawing();
    IntBinaryOperator at =
        (copy, address) ->
            address >= constants
                ? constants * (copies - 1) + copy * one.instructions().size() + address
                : one.arguments().get(address).name().isEmpty()
                    ? copy * constants + address
                    : address;
    BiFunction<Integer, Corner, Corner> corner =
        (c, k) ->
            new Corner(
                at.applyAsInt(c, k.point()),
                at.applyAsInt(c, k.redGreen()),
                at.applyAsInt(c, k.blueAlpha()));
    Drawing drawing =
        new Drawing(
            each(
                copies,
                d.triangles(),
                (c, t) ->
                    new Drawing.Triangle(
                        corner.apply(c, t.a()), corner.apply(c, t.b()), corner.apply(c, t.c()))),
            List.of(),
            List.of(),
            each(
                copies,
                d.quadratics(),
                (c, q) ->
                    new Drawing.Quadratic(
                        at.applyAsInt(c, q.from()),
                        at.applyAsInt(c, q.control()),
                        at.applyAsInt(c, q.to()))),
            List.of(),
            List.of(),
            each(
                copies,
                d.steps(),
                (c, s) -> new Drawing.Step(s.kind(), c * d.quadratics().size() + s.index())),
            each(
                copies,
                d.paths(),
                (c, r) -> new Range(c * d.steps().size() + r.first(), r.length())),
            each(copies, d.triangleIndexes(), (c, i) -> c * d.triangles().size() + i),
            each(
                copies,
                d.backgrounds(),
                (c, r) -> new Range(c * d.triangleIndexes().size() + r.first(), r.length())),
            each(
                copies,
                d.renderSteps(),
                (c, s) ->
                    new Drawing.RenderStep(
                        false,
                        c * d.paths().size() + s.path(),
                        c * d.backgrounds().size() + s.paint())));
    return new Program(
        one.layout(),
        each(
            copies,
            one.arguments(),
            (c, a) ->
                c == 0
                    ? a
                    : new Program.Argument("", a.x() * (1 + c * 1e-5f), a.y() * (1 + c * 1e-5f))),
        each(
            copies,
            one.instructions(),
            (c, i) ->
                new Program.Instruction(
                    i.operation(),
                    at.applyAsInt(c, i.a()),
                    at.applyAsInt(c, i.b()),
                    at.applyAsInt(c, i.c()))),
        each(
            copies,
            one.outputs(),
            (c, o) -> new Program.Output(o.name() + c, at.applyAsInt(c, o.address()))),
        drawing);
  }

  private static <T> List<T> each(int copies, List<T> table, BiFunction<Integer, T, T> copy) {
    return IntStream.range(0, copies)
        .boxed()
        .flatMap(c -> table.stream().map(entry -> copy.apply(c, entry)))
        .toList();
  }
}
