package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Converts a shape to the format that OUT's extension names.",
    footer = {
      "%nExamples:",
      "  pathvm convert examples/shapes/gear.shape -o gear.rwy",
      "  pathvm convert gear.rwy -o gear.shape",
      "  pathvm convert gear.rwy -o gear2.rwy --layout 2"
    })
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ShapeOptions shape = new ShapeOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .rwy or .shape file. Values given with --set become its defaults.")
  Path output = Path.of("");

  @Option(
      names = "--layout",
      paramLabel = "1|2",
      description = "The layout of a .rwy; by default that of the input.")
  @Nullable Integer layout;

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String format = Extensions.require(output, "rwy", "shape");
    if (layout != null && (!format.equals("rwy") || (layout != 1 && layout != 2))) {
      throw new UsageException("--layout is 1 or 2, and applies to a .rwy");
    }
    ShapeInstance instance = shape.open(terminal);
    AtomicFile.write(output, shape.about(() -> encode(instance, format)));
    return 0;
  }

  private byte[] encode(ShapeInstance instance, String format) {
    Program program = instance.toProgram();
    Limits limits = instance.shape().limits();
    return switch (format) {
      case "shape" -> ShapeLanguage.decompile(program, limits).getBytes(UTF_8);
      default ->
          Fmt.write(
              layout == null
                  ? program
                  : program.inLayout(layout == 1 ? Layout.ONE : Layout.TWO, limits));
    };
  }
}
