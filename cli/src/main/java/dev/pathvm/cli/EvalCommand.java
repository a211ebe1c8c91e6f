package dev.pathvm.cli;

import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Prints a shape's outputs.",
    footer = {"%nExample:", "  pathvm eval examples/shapes/gear.shape --set turn=0.3 --json"})
final class EvalCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ShapeOptions shape = new ShapeOptions();

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ShapeInstance instance = shape.open(terminal);
    if (instance.shape().outputs().isEmpty()) {
      terminal.warn(shape.file + " has no outputs");
    }
    shape.warn(instance, terminal);
    terminal.print(json ? Json.pretty(out -> Json.outputs(out, instance)) : text(instance));
    return 0;
  }

  private static StringBuilder text(ShapeInstance instance) {
    StringBuilder text = new StringBuilder();
    for (Output output : instance.shape().outputs()) {
      text.append(Names.printable(output.name()))
          .append(" = ")
          .append(FloatText.of(instance.x(output)));
      text.append(", ").append(FloatText.of(instance.y(output))).append('\n');
    }
    return text;
  }
}
