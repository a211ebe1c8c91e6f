package dev.pathvm.cli.batch;

import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.Presets;
import dev.pathvm.cli.ShapeOptions;
import dev.pathvm.cli.Terminal;
import dev.pathvm.cli.TimeSpan;
import dev.pathvm.cli.UsageException;
import dev.pathvm.cli.picture.Pictures;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * A batch whose options are settled.
 *
 * @param source what messages call the input
 * @param images reads the image that a cell names
 * @param strict whether what a picture's format cannot hold fails its row
 */
public record Job(
    ResultTable table,
    Pictures pictures,
    OutputOptions output,
    String source,
    Function<String, Raster> images,
    int threads,
    boolean keepGoing,
    boolean strict) {
  static final int MOST_THREADS = 1024;

  static int usualThreads() {
    return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** Draws each frame of an animation, and prints no table. Returns the exit status. */
  public static int play(
      Terminal terminal, ShapeOptions shape, ShapeInstance fixed, Pictures pictures)
      throws IOException {
    if (!pictures.motion.through.isEmpty()) {
      Tour tour = tour(terminal, shape, fixed, pictures);
      return play(terminal, shape, fixed, pictures, tour, List.of(), tour.size());
    }
    Sweep frames = frames(shape, fixed.shape(), pictures);
    return play(terminal, shape, fixed, pictures, Rows.single(), List.of(frames), frames.count());
  }

  private static int play(
      Terminal terminal,
      ShapeOptions shape,
      ShapeInstance fixed,
      Pictures pictures,
      Rows rows,
      List<Sweep> sweeps,
      long count)
      throws IOException {
    ResultTable table =
        new ResultTable(
            fixed, shape.bindings, ResultTable.Results.NONE, rows, sweeps, 0, 0, terminal::warn);
    try (pictures) {
      pictures.open(
          fixed.shape(),
          table.names(),
          List.of(shape.file),
          null,
          clipName(shape, pictures),
          rate(fixed.shape(), pictures));
      Job job =
          new Job(
              table,
              pictures,
              new OutputOptions(),
              "",
              shape.bindings.images(fixed.shape().limits()),
              usualThreads(),
              false,
              shape.loading.isStrict());
      new Pipeline(job, terminal, OutputStream.nullOutputStream())
          .run(rows, listed -> (double) listed / (double) count);
      pictures.finish(terminal::warn);
    }
    return 0;
  }

  /** The frames in a second at which a shape is played. */
  static double rate(ParametricShape shape, Pictures pictures) {
    return pictures.rate(TimeSpan.whole(shape).map(TimeSpan::rate).orElse(TimeSpan.USUAL_RATE));
  }

  static Sweep frames(ShapeOptions options, ParametricShape shape, Pictures pictures) {
    return Sweep.of(
        options.about(() -> TimeSpan.of(shape, pictures.motion.clip)), rate(shape, pictures));
  }

  static Tour tour(Terminal terminal, ShapeOptions shape, ShapeInstance fixed, Pictures pictures)
      throws IOException {
    if (pictures.motion.clip != null) {
      throw new UsageException("give --through or --clip, not both");
    }
    return new Tour(
        pictures.motion.through,
        fixed,
        new Presets(shape.file).load(),
        rate(fixed.shape(), pictures),
        terminal::warn);
  }

  static String clipName(ShapeOptions shape, Pictures pictures) {
    return Objects.requireNonNullElse(pictures.motion.clip, Extensions.stem(shape.file));
  }
}
