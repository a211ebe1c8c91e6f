package dev.pathvm.benchmarks;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What {@code benchmarks/fuzz svg} runs: any bytes, through the SVG reader and all that {@link
 * FuzzTarget} does with a shape.
 */
public final class SvgFuzzTarget {
  /** Small, so that a refusal takes milliseconds and the fuzzer can try more. */
  private static final ShapeReader READER =
      new ShapeReader()
          .withWarnings(loss -> {})
          .withLimits(
              Limits.DEFAULT
                  .with(Limit.FRAME_WORK, 2_000_000)
                  .with(Limit.PATH_STEPS, 5_000)
                  .with(Limit.FILE_BYTES, 1 << 20)
                  .with(Limit.CANVAS_PIXELS, 1 << 16));

  private SvgFuzzTarget() {}

  /** Anything thrown from here is a finding. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      FuzzTarget.exercise(READER.read(bytes, Path.of("input.svg")));
    } catch (PathVmException e) {
      // Refusing with a message is a right answer.
    }
  }

  /** Writes a seed for each kind of content into the folder that the last argument names. */
  public static void main(String[] args) throws IOException {
    for (SvgBenchmark.Content content : SvgBenchmark.Content.values()) {
      Files.write(Path.of(args[args.length - 1], content + ".svg"), content.document(2));
    }
  }
}
