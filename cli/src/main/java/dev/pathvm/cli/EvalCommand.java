package dev.pathvm.cli;

import dev.pathvm.runtime.Measure;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Prints a shape's outputs, and measures its parts.",
    footer = {
      "%nExamples:",
      "  pathvm eval examples/shapes/gear.shape --set turn=0.3 --json",
      "  pathvm eval examples/shapes/panel.shape --typed --measure area,length"
    })
final class EvalCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ShapeOptions shape = new ShapeOptions();
  @Mixin ResultOptions results = new ResultOptions();

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ShapeInstance instance = shape.open(terminal);
    Report report = new Report();
    for (Output output : results.outputs(instance.shape())) {
      report.add(instance, output, results.typed);
    }
    List<Measurement> measurements = shape.about(() -> results.measurements(instance.shape()));
    float[] measured = shape.about(() -> Measurement.take(measurements, instance, new Measure()));
    for (int i = 0; i < measured.length; i++) {
      report.add(measurements.get(i).name(), measured[i]);
    }
    if (report.isEmpty()) {
      terminal.warn(shape.file + " has no outputs");
    }
    shape.warn(instance, terminal);
    terminal.print(json ? report.json() : report.text());
    return 0;
  }
}
