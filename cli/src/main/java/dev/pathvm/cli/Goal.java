package dev.pathvm.cli;

import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Measure;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.Solver;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** What is to be solved for: the targets, and the parameters that may move. Immutable. */
public final class Goal {
  /** The options that state one. */
  public static final class Options {
    @Option(
        names = "--target",
        paramLabel = "NAME=VALUE",
        description =
            "Where an output or a measure is to be: OUTPUT=X,Y, OUTPUT=V, OUTPUT.y=V or PART.area=V. In a batch, NAME alone takes each row's from its columns. Repeatable.")
    List<String> targets = new ArrayList<>();

    @Option(
        names = "--vary",
        split = ",",
        paramLabel = "NAME",
        description = "The parameters that may move to reach the targets, within their ranges.")
    List<String> varied = new ArrayList<>();

    /** None if neither option is given. */
    public Optional<Goal> goal(ParametricShape shape) {
      if (targets.isEmpty() != varied.isEmpty()) {
        throw new UsageException("--target and --vary go together");
      }
      return targets.isEmpty() ? Optional.empty() : Optional.of(new Goal(this, shape));
    }
  }

  /**
   * One number that is to have a value.
   *
   * @param name as its column is called
   * @param value NaN if each row gives it
   */
  public record Target(String name, float value, Reading reading) {}

  /** Reads a target's number. */
  public interface Reading {
    double of(ShapeInstance instance, Measure measure);
  }

  public final List<Parameter> varied;
  public final List<Target> targets = new ArrayList<>();

  /** By the index of its x, each output that is a target as a whole point. */
  private final Map<Integer, Output> points = new HashMap<>();

  private Goal(Options options, ParametricShape shape) {
    varied = options.varied.stream().map(String::strip).distinct().map(shape::parameter).toList();
    for (Parameter parameter : varied) {
      if (Lane.isContent(parameter) || parameter.type() == ValueType.COLOUR) {
        throw new PathVmException(
            "--vary: " + Names.quote(parameter.name()) + " is not a number or a point");
      }
    }
    options.targets.forEach(text -> add(text, shape));
  }

  private void add(String text, ParametricShape shape) {
    Setting setting = text.contains("=") ? Setting.parse("--target", text) : null;
    List<Target> named = named(setting == null ? text.strip() : setting.name(), shape);
    if (named.size() == 2 && (setting == null || setting.value().contains(","))) {
      points.put(targets.size(), shape.output(setting == null ? text.strip() : setting.name()));
    }
    if (setting == null) {
      targets.addAll(named);
      return;
    }
    String[] numbers = setting.value().replaceFirst("^\\((.*,.*)\\)$", "$1").split(",", -1);
    // In plain FMT a number is a point, so one value alone is its x.
    if (numbers.length != named.size() && !(numbers.length == 1 && named.size() == 2)) {
      throw misuse(setting, named.size());
    }
    for (int i = 0; i < numbers.length; i++) {
      try {
        float value = Literals.constant(numbers[i].strip());
        if (!Float.isFinite(value)) {
          throw misuse(setting, named.size());
        }
        targets.add(new Target(named.get(i).name(), value, named.get(i).reading()));
      } catch (NumberFormatException e) {
        throw misuse(setting, named.size());
      }
    }
  }

  private static UsageException misuse(Setting setting, int count) {
    return new UsageException(
        "--target: "
            + Names.quote(setting.name())
            + " takes "
            + (count == 1 ? "a number" : count == 2 ? "X,Y" : "LEFT,TOP,RIGHT,BOTTOM")
            + ", not "
            + Names.quote(setting.value()));
  }

  private static List<Target> named(String name, ParametricShape shape) {
    for (Output output : shape.outputs()) {
      Target x =
          new Target(output.name() + ".x", Float.NaN, (instance, measure) -> instance.x(output));
      Target y =
          new Target(output.name() + ".y", Float.NaN, (instance, measure) -> instance.y(output));
      if (name.equals(output.name())) {
        return output.type() == ValueType.POINT
            ? List.of(x, y)
            : List.of(new Target(name, Float.NaN, x.reading()));
      } else if (name.equals(x.name()) || name.equals(y.name())) {
        return List.of(name.equals(x.name()) ? x : y);
      }
    }
    if (!Measurement.recognises(name)) {
      throw new PathVmException(
          "--target: "
              + Names.unknown("output", name, shape.outputs().stream().map(Output::name).toList()));
    }
    return Measurement.parse(List.of(name), shape).stream()
        .map(m -> new Target(m.name(), Float.NaN, m::of))
        .toList();
  }

  /**
   * Moves the parameters from their present values, to the targets or as near as they get.
   *
   * @param values one for each target
   * @return why the targets are out of reach, if they are
   */
  public Optional<String> solve(ShapeInstance instance, float[] values, Measure measure) {
    Solver solver = new Solver(instance, varied);
    for (int i = 0; i < values.length; i++) {
      Reading reading = targets.get(i).reading();
      Output point = points.get(i);
      if (point != null) {
        solver.target(point, values[i], values[i + 1]);
      } else if (!points.containsKey(i - 1)) {
        solver.target(trial -> reading.of(trial, measure), values[i]);
      }
    }
    if (solver.solve()) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    Names.printable(targets.get(i).name())
                        + " = "
                        + FloatText.of((float) targets.get(i).reading().of(instance, measure))
                        + " for "
                        + FloatText.of(values[i]))
            .collect(Collectors.joining(", ", "the target is out of reach; the nearest is ", "")));
  }
}
