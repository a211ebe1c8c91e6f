package dev.pathvm.runtime;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.ColourNames;
import dev.pathvm.vm.internal.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A program's parameters and outputs, found by FMT's naming conventions. Immutable. */
final class Signature {
  /** Each colour in place of its two halves. */
  final List<Parameter> parameters;

  final List<Output> outputs;

  /** Halves included. */
  final Map<String, Parameter> parametersByName = new LinkedHashMap<>();

  final Map<String, Output> outputsByName = new LinkedHashMap<>();

  Signature(Program program) {
    for (int address = 0; address < program.arguments().size(); address++) {
      Program.Argument argument = program.arguments().get(address);
      if (!argument.name().isEmpty()) {
        parametersByName.putIfAbsent(argument.name(), new Parameter(this, address, argument));
      }
    }
    Map<Integer, Parameter> listed = new TreeMap<>();
    parametersByName.values().forEach(parameter -> listed.put(parameter.address, parameter));
    for (ColourNames.Halves halves : ColourNames.find(parametersByName.keySet())) {
      Parameter second = requireNonNull(parametersByName.get(halves.blueAlpha()));
      Parameter colour =
          new Parameter(
              halves.name(), requireNonNull(parametersByName.get(halves.redGreen())), second);
      listed.remove(second.address);
      listed.put(colour.address, colour);
      parametersByName.put(colour.name(), colour);
    }
    parameters = List.copyOf(listed.values());
    for (Program.Output output : program.outputs()) {
      if (!output.name().isEmpty()) {
        outputsByName.putIfAbsent(
            output.name(), new Output(this, output.name(), output.address(), outputsByName.size()));
      }
    }
    outputs = List.copyOf(outputsByName.values());
  }

  /** The slot of a number's or a point's x lane. */
  int slot(Parameter parameter) {
    own(parameter.owner, parameter);
    return 2 * parameter.pair().address;
  }

  int slot(Output output) {
    own(output.owner, output);
    return 2 * output.address;
  }

  private void own(Signature owner, Object member) {
    if (owner != this) {
      throw new IllegalArgumentException(
          Names.quote(member.toString()) + " belongs to another shape");
    }
  }
}
