package dev.pathvm.cli.batch;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Matches the names in a header to a shape's parameters, whatever their case and spacing. */
final class Headings {
  private static final Pattern FILLER = Pattern.compile("[\\h\\v_.\\-\\p{Cf}]");

  private final ParametricShape shape;
  private final Map<String, List<String>> byKey = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  Headings(ParametricShape shape) {
    this.shape = shape;
    for (Parameter parameter : shape.parameters()) {
      names.add(parameter.name());
      boolean colour = parameter.kind() == Parameter.Kind.COLOUR;
      for (Parameter pair :
          colour ? List.of(parameter.redGreen(), parameter.blueAlpha()) : List.of(parameter)) {
        names.add(pair.name() + ".x");
        names.add(pair.name() + ".y");
      }
    }
    names.forEach(name -> byKey.computeIfAbsent(key(name), k -> new ArrayList<>()).add(name));
  }

  private static String key(String name) {
    return FILLER
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  boolean matches(String heading) {
    return byKey.containsKey(key(heading));
  }

  /** The name as the shape spells it, if the heading is one. */
  Optional<String> find(String heading) {
    List<String> found = byKey.getOrDefault(key(heading), List.of());
    if (found.size() > 1 && !found.contains(heading)) {
      throw new PathVmException(
          "the column " + Names.quote(heading) + " could be any of " + Names.list(found));
    }
    return found.size() > 1 ? Optional.of(heading) : found.stream().findFirst();
  }

  /** The quoted heading, with the name that it is close to, if any. */
  String describe(String heading) {
    return Names.quote(heading)
        + Names.nearest(heading, names)
            .map(name -> " (did you mean " + Names.quote(name) + "?)")
            .orElse("");
  }

  PathVmException noneMatch(List<String> header) {
    List<String> parameters = shape.parameters().stream().map(Parameter::name).toList();
    return new PathVmException(
        "no column matches a parameter: the header has "
            + header.stream().limit(12).map(this::describe).collect(Collectors.joining(", "))
            + ", and the shape has "
            + (parameters.isEmpty() ? "none" : Names.list(parameters)));
  }
}
