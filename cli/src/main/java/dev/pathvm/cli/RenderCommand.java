package dev.pathvm.cli;

import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Draws a shape.",
    footer = {
      "%nExamples:",
      "  pathvm render examples/shapes/gear.shape -o gear.png --set teeth=9 --scale 2",
      "  pathvm render examples/shapes/bubble.shape -o wide.png --set size=480,160"
    })
final class RenderCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ShapeOptions shape = new ShapeOptions();
  @Mixin PictureOptions picture = new PictureOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .png or .svg file, or - for a PNG on standard output.")
  Path output = Path.of("");

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean piped = output.toString().equals("-");
    String format = piped ? "png" : Extensions.require(output, "png", "svg", "svgz");
    AtomicFile.spare(shape.file, output);
    ShapeInstance instance = shape.open(terminal, picture.size());
    shape.warn(instance, terminal);
    try (AtomicFile file = piped ? null : new AtomicFile(output)) {
      OutputStream out = file == null ? terminal.out() : file.stream();
      if (format.equals("png")) {
        picture.writePng(instance, new Renderer(), out);
      } else {
        out.write(picture.encode(instance, format));
      }
      if (file != null) {
        file.commit();
      }
    } catch (PathVmException e) {
      throw e.at(shape.file.toString());
    }
    return 0;
  }
}
