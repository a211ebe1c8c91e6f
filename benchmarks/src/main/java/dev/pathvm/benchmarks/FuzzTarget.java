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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What {@code benchmarks/fuzz} runs: any bytes, through reading, both engines, drawing and meshing.
 */
public final class FuzzTarget {
  /** Small, so that a refusal takes milliseconds and the fuzzer can try more. */
  static final Limits LIMITS =
      Limits.DEFAULT
          .with(Limit.FRAME_WORK, 400_000)
          .with(Limit.INSTRUCTIONS, 10_000)
          .with(Limit.PATH_STEPS, 5_000)
          .with(Limit.FILE_BYTES, 1 << 20);

  /** How the gallery becomes seeds of other types. */
  private static final Map<String, Function<ShapeInstance, byte[]>> WRITERS =
      Map.of(
          "rwy",
          instance -> Fmt.write(instance.toProgram()),
          "rvg",
          Rvg::encode,
          "iconpk",
          FuzzTarget::pack);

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
    try {
      exercise(shape);
    } catch (LimitException e) {
      // Refusing by name is a right answer.
    }
  }

  /** Lowers, evaluates, draws and meshes a shape, and requires that the engines agree. */
  static void exercise(ParametricShape shape) {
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
    Placement placement = new Placement().scale(0.25, 0.25).clip(0, 0, 48, 48);
    if (!Arrays.equals(draw(interpreted, placement), draw(compiled, placement))) {
      throw new AssertionError("the engines' pictures differ");
    }
    MESHER.append(compiled, new Mesh(), placement);
    new Probe().stepAt(compiled, placement, 9, 9);
    compiled.warnings();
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

  /** Fills the folder that the first argument names with seeds that have the second's extension. */
  public static void main(String[] args) throws IOException {
    Path corpus = Path.of(args[0]);
    String extension = args[1];
    List<byte[]> seeds = new ArrayList<>();
    for (Path file : files("." + extension, "examples", "language/src", "cli/src", "formats/src")) {
      seeds.add(Files.readAllBytes(file));
    }
    Function<ShapeInstance, byte[]> writer = WRITERS.get(extension);
    if (writer != null) {
      for (Path file : files(".shape", "examples/shapes")) {
        seeds.add(writer.apply(ParametricShape.load(file).newInstance()));
      }
    }
    if (seeds.isEmpty()) {
      throw new IllegalArgumentException(extension + " names neither a target nor any file's type");
    }
    for (int i = 0; i < seeds.size(); i++) {
      // A fuzzer cannot get through compression, and the reader takes RVG without it too.
      Files.write(
          corpus.resolve(i + "." + extension),
          extension.equals("rvg")
              ? RvgCodec.decompress(seeds.get(i), Limits.DEFAULT)
              : seeds.get(i));
    }
  }

  private static List<Path> files(String ending, String... folders) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files.filter(file -> file.toString().endsWith(ending)).sorted().forEach(found::add);
      }
    }
    return found;
  }

  private static byte[] pack(ShapeInstance instance) {
    IconPackBuilder pack = new IconPackBuilder(loss -> {});
    pack.add("icon", 48, 48, instance);
    return pack.encode();
  }
}
