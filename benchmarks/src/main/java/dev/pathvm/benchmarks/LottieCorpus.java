package dev.pathvm.benchmarks;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.ImageInfo;
import io.github.humbleui.skija.Surface;
import io.github.humbleui.skija.skottie.Animation;
import io.github.humbleui.types.Rect;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What {@code benchmarks/lottie} runs. Each player clears a 512×512 raster and draws 20 frames
 * spread over a file's length; the best of several rounds counts, in processor time. It also checks
 * that the interpreter and the JIT give the same pixels.
 */
public final class LottieCorpus {
  private static final int SIDE = 512;
  private static final int FRAMES = 20;
  private static final int ROUNDS = 4;

  /** Enough evaluations for HotSpot to compile a shape's own code. */
  private static final int EVALUATIONS = 1_000;

  /** Microseconds, or NaN for a player that is absent or cannot read the file. */
  private record Row(
      double first, double ours, double evaluation, double skottie, double rlottie) {}

  private final Renderer renderer = new Renderer();
  private final Raster raster = new Raster(SIDE, SIDE);
  private final String rlottie;

  private LottieCorpus(String rlottie) {
    this.rlottie = rlottie;
  }

  /** Takes the folder, the program that times rlottie, and n to take each n-th file. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<Path> all;
    try (Stream<Path> found = Files.walk(Path.of(args[0]))) {
      all = found.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
    int every = Integer.parseInt(args[2]);
    LottieCorpus corpus = new LottieCorpus(args[1]);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < all.size(); i += every) {
      try {
        corpus.compareEngines(load(all.get(i)));
        files.add(all.get(i));
      } catch (PathVmException e) {
        System.out.println("refused: " + e.getMessage());
      }
    }
    System.out.println("file\tKB\tfirst frame µs\tframe µs\tof it evaluation\tSkottie\trlottie");
    List<Row> rows = new ArrayList<>();
    for (Path file : files) {
      Row row = corpus.measure(file);
      rows.add(row);
      System.out.printf(
          Locale.ROOT,
          "%s\t%d\t%.0f\t%.0f\t%.1f\t%.0f\t%.0f%n",
          file.getFileName(),
          Files.size(file) / 1000,
          row.first,
          row.ours,
          row.evaluation,
          row.skottie,
          row.rlottie);
    }
    summarise("Skottie", rows, Row::skottie);
    summarise("rlottie", rows, Row::rlottie);
    summarise("the faster of them on each file", rows, row -> Math.min(row.skottie, row.rlottie));
  }

  private static void summarise(String peer, List<Row> rows, ToDoubleFunction<Row> time) {
    double[] logs =
        rows.stream()
            .mapToDouble(row -> Math.log(time.applyAsDouble(row) / row.ours))
            .filter(Double::isFinite)
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%.2f times as fast as %s (geometric mean of %d files)%n",
        Math.exp(Arrays.stream(logs).average().orElse(Double.NaN)),
        peer,
        logs.length);
  }

  private static ParametricShape load(Path file) throws IOException {
    return new ShapeReader().withWarnings(loss -> {}).load(file);
  }

  /** This is also the warm-up. */
  private void compareEngines(ParametricShape shape) {
    IntConsumer interpreted = player(shape.withEngine(Engine.INTERPRETER).newInstance());
    IntConsumer compiled = player(shape.withEngine(Engine.JIT).newInstance());
    for (int frame = 0; frame < FRAMES; frame++) {
      interpreted.accept(frame);
      int[] expected = raster.pixels().clone();
      compiled.accept(frame);
      if (!Arrays.equals(expected, raster.pixels())) {
        throw new AssertionError("the engines' pictures differ");
      }
    }
  }

  private IntConsumer player(ShapeInstance instance) {
    Parameter time = instance.shape().parameter("time");
    float length = length(time);
    Placement placement = Canvas.of(instance).fitted(SIDE, SIDE).placement();
    return frame -> {
      instance.set(time, length * frame / FRAMES);
      raster.clear();
      renderer.draw(instance, raster, placement);
    };
  }

  private static float length(Parameter time) {
    return time.rangeX().map(Parameter.Range::max).orElse(0f);
  }

  private Row measure(Path file) throws IOException, InterruptedException {
    long start = now();
    ParametricShape shape = load(file);
    player(shape.newInstance()).accept(0);
    double first = (now() - start) / 1e3;
    ShapeInstance instance = shape.withEngine(Engine.JIT).newInstance();
    Parameter time = instance.shape().parameter("time");
    float length = length(time);
    IntConsumer evaluate =
        frame -> {
          instance.set(time, length * frame / FRAMES);
          instance.evaluate();
        };
    IntStream.range(0, EVALUATIONS).forEach(i -> evaluate.accept(i % FRAMES));
    return new Row(first, best(player(instance)), best(evaluate), skottie(file), rlottie(file));
  }

  private static double skottie(Path file) throws IOException {
    try (Data data = Data.makeFromBytes(Files.readAllBytes(file));
        Animation animation = Animation.makeFromData(data);
        Surface surface = Surface.makeRaster(ImageInfo.makeN32Premul(SIDE, SIDE))) {
      Rect all = Rect.makeWH(SIDE, SIDE);
      return best(
          frame ->
              animation.seek((float) frame / FRAMES).render(surface.getCanvas().clear(0), all));
    } catch (IllegalArgumentException | LinkageError absent) {
      System.err.println("Skottie cannot play " + file.getFileName() + ": " + absent);
      return Double.NaN;
    }
  }

  private double rlottie(Path file) throws IOException, InterruptedException {
    if (!Files.isExecutable(Path.of(rlottie))) {
      return Double.NaN;
    }
    Process process =
        new ProcessBuilder(rlottie, file.toString(), "" + SIDE, "" + FRAMES, "" + ROUNDS)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor() == 0 ? Double.parseDouble(printed) : Double.NaN;
  }

  private static double best(IntConsumer draw) {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = now();
      for (int frame = 0; frame < FRAMES; frame++) {
        draw.accept(frame);
      }
      best = Math.min(best, now() - start);
    }
    return best / 1e3 / FRAMES;
  }

  private static long now() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
