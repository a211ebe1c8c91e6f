package dev.pathvm.cli;

import dev.pathvm.runtime.Measure;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Finds the parameters that put outputs or measures at targets. If they are out of reach, it prints the nearest and ends with status 1.",
    footer = {
      "%nExamples:",
      "  pathvm solve examples/shapes/linkage.shape --target pen=120,80 --vary turn,crank --json",
      "  pathvm solve examples/shapes/gear.shape --target area=30000 --vary depth"
    })
final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ShapeOptions shape = new ShapeOptions();
  @Mixin Goal.Options options = new Goal.Options();

  @Option(names = "--json", description = "Prints JSON, which is also a preset.")
  boolean json;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ShapeInstance instance = shape.open(terminal);
    Goal goal =
        shape
            .about(() -> options.goal(instance.shape()))
            .orElseThrow(() -> new UsageException("solve needs --target and --vary"));
    float[] values = new float[goal.targets.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = goal.targets.get(i).value();
      if (Float.isNaN(values[i])) {
        throw new UsageException("--target needs a value here, as in NAME=X,Y");
      }
    }
    Optional<String> miss = shape.about(() -> goal.solve(instance, values, new Measure()));
    Report report = new Report();
    for (Parameter parameter : goal.varied) {
      switch (parameter.type()) {
        case POINT -> report.add(parameter.name(), instance.x(parameter), instance.y(parameter));
        case SWITCH -> report.add(parameter.name(), instance.isOn(parameter));
        case CHOICE -> report.add(parameter.name(), instance.text(parameter));
        default -> report.add(parameter.name(), instance.x(parameter));
      }
    }
    terminal.print(json ? report.json() : report.text());
    miss.ifPresent(reason -> terminal.error(shape.file + ": " + reason));
    return miss.isPresent() ? 1 : 0;
  }
}
