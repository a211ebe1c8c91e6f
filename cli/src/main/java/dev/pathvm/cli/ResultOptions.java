package dev.pathvm.cli;

import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ParametricShape;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say what {@code eval} and {@code batch} report. */
public final class ResultOptions {
  @Option(
      names = "--typed",
      description =
          "Gives each output as what it is: one number, #rrggbb, true or false, or a point.")
  public boolean typed;

  @Option(
      names = "--measure",
      split = ",",
      paramLabel = "PART.WHAT",
      description =
          "Adds a part's area, length (of its outline), bounds, width or height; without PART, the whole picture's. Repeatable.")
  List<String> measures = new ArrayList<>();

  public List<Output> outputs(ParametricShape shape) {
    return typed ? shape.typedOutputs() : shape.outputs();
  }

  public List<Measurement> measurements(ParametricShape shape) {
    return Measurement.parse(measures, shape);
  }
}
