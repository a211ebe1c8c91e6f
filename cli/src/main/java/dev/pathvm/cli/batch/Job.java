package dev.pathvm.cli.batch;

import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.ShapeOptions;
import dev.pathvm.cli.Terminal;
import dev.pathvm.cli.Timeline;
import dev.pathvm.cli.picture.Pictures;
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
    Table table,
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
    Timeline timeline = shape.about(() -> Timeline.of(fixed.shape(), pictures.motion.clip));
    double rate = pictures.rate(timeline.rate());
    Table table =
        new Table(
            fixed,
            shape.bindings,
            Table.Results.NONE,
            Rows.single(),
            List.of(Sweep.of(timeline, rate)),
            0,
            0,
            terminal::warn);
    try (pictures) {
      pictures.open(
          fixed.shape(), table.names(), List.of(shape.file), null, clipName(shape, pictures), rate);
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
          .run(Rows.single(), listed -> (double) listed / (double) table.perRow);
      pictures.finish(terminal::warn);
    }
    return 0;
  }

  static String clipName(ShapeOptions shape, Pictures pictures) {
    return Objects.requireNonNullElse(pictures.motion.clip, Extensions.stem(shape.file));
  }
}
