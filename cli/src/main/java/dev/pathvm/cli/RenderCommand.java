package dev.pathvm.cli;

import dev.pathvm.cli.batch.Job;
import dev.pathvm.cli.picture.MotionOptions;
import dev.pathvm.cli.picture.Pictures;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Draws a shape, or plays its animation.",
    footer = {
      "%nExamples:",
      "  pathvm render examples/shapes/gear.shape -o gear.png --set teeth=9 --scale 2",
      "  pathvm render examples/shapes/creature.shape -o card.png --dpi 300",
      "  pathvm render examples/shapes/hopper.shape -o hopper.gif"
    })
final class RenderCommand implements Callable<Integer> {
  private static final List<String> MOVING = List.of("gif", "apng", "atlas");

  private final Terminal terminal;

  @Mixin ShapeOptions shape = new ShapeOptions();
  @Mixin PictureOptions picture = new PictureOptions();
  @Mixin MotionOptions motion = new MotionOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "A .png, .svg or .pdf file, or - for a PNG on standard output. A .gif, .apng or .atlas holds the whole animation.")
  Path output = Path.of("");

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean piped = output.toString().equals("-");
    String format =
        piped
            ? "png"
            : Extensions.require(output, "png", "svg", "svgz", "pdf", "gif", "apng", "atlas");
    if (motion.areGiven() && !MOVING.contains(format)) {
      throw new UsageException(
          "--clip, --through and --fps go with a .gif, .apng or .atlas, and --name, --trim, --pivot and --page-size with a .atlas");
    }
    AtomicFile.spare(shape.file, output);
    ShapeInstance instance = shape.open(terminal, picture.size());
    if (MOVING.contains(format)) {
      return Job.play(terminal, shape, instance, Pictures.of(output, motion, picture));
    }
    shape.warn(instance, terminal);
    try (AtomicFile file = piped ? null : new AtomicFile(output)) {
      OutputStream out = file == null ? terminal.out() : file.stream();
      if (format.equals("png")) {
        picture.writePng(instance, picture.renderer(instance), out);
      } else {
        out.write(picture.encode(instance, format, shape.loading.losses(terminal::warn)));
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
