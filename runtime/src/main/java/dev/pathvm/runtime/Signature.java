package dev.pathvm.runtime;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.plan.Plan;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.fmt.Lifting;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The handles to a model's parameters, outputs and parts. Immutable. */
final class Signature {
  /** As they were declared. */
  final List<Parameter> allParameters;

  final List<Output> allOutputs;

  /** As plain FMT has them: no texts or images, and a colour output as its two halves. */
  final List<Parameter> parameters;

  final List<Output> outputs;

  final List<Part> parts;
  final List<Handle> handles;

  /** Halves included. */
  final Map<String, Parameter> parametersByName = new LinkedHashMap<>();

  final Map<String, Output> outputsByName = new LinkedHashMap<>();
  final Map<String, Part> partsByName = new LinkedHashMap<>();

  Signature(Model model, Plan plan) {
    List<Parameter> declared = new ArrayList<>();
    for (Declaration.Parameter parameter : model.declared(Declaration.Parameter.class)) {
      declared.add(parameter(parameter, model.code().arguments(), Plan.bit(declared.size())));
    }
    allParameters = List.copyOf(declared);
    parameters = declared.stream().filter(Parameter::isNumeric).toList();
    List<Output> pairs = new ArrayList<>();
    allOutputs =
        model.declared(Declaration.Output.class).stream()
            .map(output -> output(output, pairs))
            .toList();
    outputs = List.copyOf(pairs);
    plan.parts().forEach(name -> partsByName.put(name, new Part(this, name, partsByName.size())));
    parts = List.copyOf(partsByName.values());
    handles = model.declared(Declaration.Handle.class).stream().map(this::handle).toList();
  }

  private Handle handle(Declaration.Handle declared) {
    return new Handle(
        new Output(this, declared.name(), ValueType.POINT, declared.point(), -1, List.of()),
        declared.parameters().stream()
            .map(name -> requireNonNull(parametersByName.get(name)))
            .toList());
  }

  private Parameter parameter(
      Declaration.Parameter declared, List<Program.Argument> arguments, long bit) {
    List<Parameter> halves = new ArrayList<>();
    for (int address :
        declared.type() == Declaration.Type.COLOUR ? declared.arguments() : List.<Integer>of()) {
      Program.Argument argument = arguments.get(address);
      halves.add(
          new Parameter(
              this,
              new Declaration.Parameter(
                  argument.name(), Lifting.typeOf(argument), List.of(address)),
              argument,
              bit,
              List.of()));
      parametersByName.putIfAbsent(argument.name(), halves.get(halves.size() - 1));
    }
    Program.Argument argument =
        declared.arguments().isEmpty()
            ? new Program.Argument("", 0, 0)
            : arguments.get(declared.arguments().get(0));
    Parameter parameter = new Parameter(this, declared, argument, bit, halves);
    parametersByName.put(parameter.name(), parameter);
    return parameter;
  }

  private Output output(Declaration.Output declared, List<Output> pairs) {
    List<Integer> addresses = declared.addresses();
    boolean colour = declared.type() == Declaration.Type.COLOUR;
    int first = pairs.size();
    for (int i = 0; i < addresses.size(); i++) {
      Output pair =
          new Output(
              this,
              declared.name() + (!colour ? "" : i == 0 ? "-rg" : "-ba"),
              colour ? ValueType.POINT : ValueType.of(declared.type()),
              addresses.get(i),
              pairs.size(),
              List.of());
      pairs.add(pair);
      outputsByName.putIfAbsent(pair.name(), pair);
    }
    if (!colour) {
      return pairs.get(first);
    }
    Output whole =
        new Output(
            this,
            declared.name(),
            ValueType.COLOUR,
            addresses.get(0),
            first,
            List.copyOf(pairs.subList(first, first + 2)));
    outputsByName.putIfAbsent(whole.name(), whole);
    return whole;
  }

  /** The slot of a number's or a point's x lane. */
  int slot(Parameter parameter) {
    if (parameter.owner != this || parameter.slot < 0) {
      own(parameter.owner, parameter);
      throw parameter.mismatch("a number or a point");
    }
    return parameter.slot;
  }

  int slot(Output output) {
    own(output.owner, output);
    if (output.type() == ValueType.COLOUR) {
      throw new IllegalArgumentException(
          Names.quote(output.name()) + " is a colour, not a number or a point");
    }
    return 2 * output.address;
  }

  void own(Signature owner, Object member) {
    if (owner != this) {
      throw new IllegalArgumentException(
          Names.quote(member.toString()) + " belongs to another shape");
    }
  }
}
