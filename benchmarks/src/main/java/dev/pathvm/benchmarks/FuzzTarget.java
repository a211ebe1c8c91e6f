package dev.pathvm.benchmarks;

import dev.pathvm.formats.IconPackBuilder;
import dev.pathvm.formats.Rvg;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Probe;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code benchmarks/fuzz} runs: any bytes, through reading, both engines, drawing and meshing.
 */
public final class FuzzTarget {
  /** Small, so that a refusal takes milliseconds and the fuzzer can try more. */
  private static final Limits LIMITS =
      Limits.DEFAULT
          .with(Limit.FRAME_WORK, 400_000)
          .with(Limit.INSTRUCTIONS, 10_000)
          .with(Limit.PATH_STEPS, 5_000)
          .with(Limit.FILE_BYTES, 1 << 20);

  private static final Renderer RENDERER = new Renderer();
  private static final Mesher MESHER = new Mesher();

  private FuzzTarget() {}

  /** Anything thrown from here is a finding. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    ParametricShape shape;
    try {
      shape =
          new ShapeReader()
              .withLimits(LIMITS)
              .withWarnings(loss -> {})
              .read(bytes, Path.of("input"));
    } catch (PathVmException e) {
      return;
    }
    if (!Fmt.read(Fmt.write(shape.program())).equals(shape.program())) {
      throw new AssertionError("the program changes when it is written and read");
    }
    ShapeInstance interpreted = moved(shape.withEngine(Engine.INTERPRETER));
    ShapeInstance compiled = moved(shape.withEngine(Engine.JIT));
    for (Output output : shape.outputs()) {
      if (Float.compare(interpreted.x(output), compiled.x(output)) != 0
          || Float.compare(interpreted.y(output), compiled.y(output)) != 0) {
        throw new AssertionError("the engines differ on " + output);
      }
    }
    try {
      Placement placement = new Placement().scale(0.25, 0.25).clip(0, 0, 48, 48);
      if (!Arrays.equals(draw(interpreted, placement), draw(compiled, placement))) {
        throw new AssertionError("the engines' pictures differ");
      }
      MESHER.append(compiled, new Mesh(), placement);
      new Probe().stepAt(compiled, placement, 9, 9);
      compiled.warnings();
    } catch (LimitException e) {
      // Refusing by name is a right answer.
    }
  }

  private static ShapeInstance moved(ParametricShape shape) {
    ShapeInstance instance = shape.newInstance();
    shape.parameters().stream()
        .filter(p -> p.kind() != Parameter.Kind.COLOUR)
        .forEach(p -> instance.set(p, p.defaultX() + 0.25f));
    return instance;
  }

  private static int[] draw(ShapeInstance instance, Placement placement) {
    Raster raster = new Raster(48, 48);
    RENDERER.draw(instance, raster, placement);
    return raster.pixels();
  }

  /**
   * Writes seeds of the kind that the first argument names into the folder that the second does.
   */
  public static void main(String[] args) throws IOException {
    String kind = args[0];
    for (String folder :
        List.of(
            "examples/shapes",
            "language/src/test/resources/scripts",
            "cli/src/test/resources/cases",
            "formats/src/test/resources/fixtures")) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          boolean own = file.toString().endsWith("." + kind);
          if (own || (!kind.equals("shape") && folder.startsWith("examples"))) {
            byte[] seed =
                own
                    ? Files.readAllBytes(file)
                    : convert(ParametricShape.load(file).newInstance(), kind);
            // A fuzzer cannot get through compression, and the reader takes RVG without it too.
            Files.write(
                Path.of(args[1]).resolve(String.valueOf(file.getFileName())),
                kind.equals("rvg") ? RvgCodec.decompress(seed, Limits.DEFAULT) : seed);
          }
        }
      }
    }
  }

  private static byte[] convert(ShapeInstance instance, String kind) {
    if (!kind.equals("iconpk")) {
      return kind.equals("rvg") ? Rvg.encode(instance) : Fmt.write(instance.toProgram());
    }
    IconPackBuilder pack = new IconPackBuilder(loss -> {});
    pack.add("icon", 48, 48, instance);
    return pack.encode();
  }
}
