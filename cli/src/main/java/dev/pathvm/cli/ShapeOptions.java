package dev.pathvm.cli;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The file that a command works on, with its parameters and engine. */
public final class ShapeOptions {
  @CommandLine.Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "The shape: a .shape, .pvm, .rwy, SVG, Lottie, RVG or icon pack file, or office:NAME.")
  public Path file = Path.of("");

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "auto (the default), interpreter or jit.")
  Engine engine = Engine.AUTO;

  @Mixin public BindOptions bindings = new BindOptions();
  @Mixin public LoadOptions loading = new LoadOptions();

  /** Loads the shape, and returns an instance with the options' values. */
  public ShapeInstance open(Terminal terminal) throws IOException {
    return open(terminal, List.of());
  }

  /** The same, where a width and a height, if given, choose an icon's variant. */
  public ShapeInstance open(Terminal terminal, List<Integer> size) throws IOException {
    return open(loading.read(file), terminal, size);
  }

  ShapeInstance open(byte[] bytes, Terminal terminal, List<Integer> size) throws IOException {
    ShapeReader reader = loading.reader(terminal::warn);
    ParametricShape shape =
        (size.isEmpty() ? reader : reader.withIconSize(size.get(0), size.get(1))).read(bytes, file);
    return bindings.bind(engine == Engine.AUTO ? shape : shape.withEngine(engine), file, terminal);
  }

  /** Does something with the shape, and names the file in any fault. */
  public <T> T about(Supplier<T> action) {
    try {
      return action.get();
    } catch (PathVmException e) {
      throw String.valueOf(e.getMessage()).startsWith(file + ":") ? e : e.at(file.toString());
    }
  }

  /** Warns of what is skipped, and of characters that no font has. */
  public void warn(ShapeInstance instance, Terminal terminal) {
    instance.warnings().stream().limit(20).forEach(warning -> terminal.warn(file + ": " + warning));
  }
}
