package dev.pathvm.cli;

import dev.pathvm.formats.Gltf;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Writes a shape as triangles with vertex colours, in glTF 2.0.",
    footer = {"%nExample:", "  pathvm mesh examples/shapes/gear.shape -o gear.glb --scale 0.001"})
final class MeshCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ShapeOptions shape = new ShapeOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .glb file.")
  Path output = Path.of("");

  @Option(
      names = "--scale",
      paramLabel = "METRES",
      description = "The length of a unit (default: 1 metre). 0.001 makes it a millimetre.")
  float scale = 1;

  MeshCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Extensions.require(output, "glb");
    if (!(scale > 0 && Float.isFinite(scale))) {
      throw new UsageException("--scale takes a positive number, not " + scale);
    }
    AtomicFile.spare(shape.file, output);
    ShapeInstance instance = shape.open(terminal);
    shape.warn(instance, terminal);
    Mesh mesh = shape.about(() -> mesh(instance));
    Stream.of(Mesh.Omission.values())
        .filter(mesh::omits)
        .forEach(
            omission -> shape.loading.losses(terminal::warn).accept(shape.file + ": " + omission));
    if (mesh.indexCount() == 0) {
      terminal.warn(shape.file + " draws nothing on its canvas");
    }
    AtomicFile.write(output, Gltf.encode(mesh, scale));
    return 0;
  }

  private static Mesh mesh(ShapeInstance instance) {
    Mesh mesh = new Mesh();
    new Mesher().append(instance, mesh, Canvas.of(instance).placement());
    return mesh;
  }
}
