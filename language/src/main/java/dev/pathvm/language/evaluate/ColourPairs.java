package dev.pathvm.language.evaluate;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.ColourNames;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Declaration.Parameter;
import dev.pathvm.vm.scene.Model;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows callers one colour where a source declares its halves by FMT's convention. */
final class ColourPairs {
  private ColourPairs() {}

  /** The colour takes the place of its red and green. The arguments stay as they are. */
  static Model joined(Model model, Limits limits) {
    Map<String, Parameter> named = new LinkedHashMap<>();
    model.declared(Parameter.class).forEach(parameter -> named.put(parameter.name(), parameter));
    Set<String> driven = new HashSet<>();
    model.declared(Declaration.Handle.class).forEach(handle -> driven.addAll(handle.parameters()));
    for (Declaration.State state : model.declared(Declaration.State.class)) {
      state.settings().forEach(setting -> driven.add(setting.parameter()));
    }
    Map<String, Parameter> colours = new HashMap<>();
    Set<String> absorbed = new HashSet<>();
    for (ColourNames.Halves halves : ColourNames.find(named.keySet())) {
      Parameter first = requireNonNull(named.get(halves.redGreen()));
      Parameter second = requireNonNull(named.get(halves.blueAlpha()));
      if (isPlain(first, driven) && isPlain(second, driven)) {
        List<Integer> arguments = List.of(first.arguments().get(0), second.arguments().get(0));
        colours.put(first.name(), new Parameter(halves.name(), Declaration.Type.COLOUR, arguments));
        absorbed.add(second.name());
      }
    }
    if (colours.isEmpty()) {
      return model;
    }
    List<Declaration> declarations =
        model.declarations().stream()
            .filter(d -> !(d instanceof Parameter p && absorbed.contains(p.name())))
            .map(d -> d instanceof Parameter p ? colours.getOrDefault(p.name(), p) : d)
            .toList();
    return new Model(model.code(), declarations, model.scene(), model.origins(), limits);
  }

  /** Whether it is no more than an argument of FMT, so that joining it loses nothing. */
  private static boolean isPlain(Parameter half, Set<String> driven) {
    return (half.type() == Declaration.Type.POINT
            || half.type() == Declaration.Type.NUMBER
            || half.type() == Declaration.Type.ANGLE)
        && half.step() == 0
        && half.notes().equals(Declaration.Notes.NONE)
        && !driven.contains(half.name());
  }
}
