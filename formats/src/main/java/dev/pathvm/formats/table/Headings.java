package dev.pathvm.formats.table;

import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches the names in a header to a shape's parameters, whatever their case and spacing. */
public final class Headings {
  private static final Pattern FILLER = Pattern.compile("[\\h\\v_.\\-\\p{Cf}]");

  private final ParametricShape shape;
  private final Map<String, List<String>> byKey = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  public Headings(ParametricShape shape) {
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

  public boolean matches(String heading) {
    return byKey.containsKey(key(heading));
  }

  /** The name as the shape spells it, if the heading is one. */
  public Optional<String> find(String heading) {
    List<String> found = byKey.getOrDefault(key(heading), List.of());
    if (found.size() > 1 && !found.contains(heading)) {
      throw new PathVmException(
          "the column " + Names.quote(heading) + " could be any of " + Names.list(found));
    }
    return found.size() > 1 ? Optional.of(heading) : found.stream().findFirst();
  }

  /**
   * The columns of a header, but for those that hold an earlier result.
   *
   * @param computed the names of the outputs' columns
   * @throws PathVmException if a heading is ambiguous or names a whole point, or a lane is given
   *     twice
   */
  public List<Column> columns(List<String> header, Set<String> computed) {
    List<Column> columns = new ArrayList<>();
    Map<Lane, Integer> givenBy = new HashMap<>();
    Set<Lane> taken = new HashSet<>();
    for (int cell = 0; cell < header.size(); cell++) {
      String heading = header.get(cell);
      Optional<String> name = find(heading);
      List<Lane> named = name.map(found -> Lane.named(shape, found)).orElse(List.of());
      List<Lane> lanes =
          named.size() == 2 ? List.of(Lane.single(name.orElseThrow(), named)) : named;
      // An output may have the name of a parameter, whose own column then comes first.
      if (computed.contains(heading) && taken.containsAll(lanes)) {
        continue;
      }
      for (Lane lane : lanes) {
        Integer earlier = givenBy.putIfAbsent(lane, cell);
        if (earlier != null) {
          throw new PathVmException(
              Names.quote(name.orElseThrow())
                  + " is given twice: by column "
                  + (earlier + 1)
                  + " and by column "
                  + (cell + 1));
        }
        boolean whole = lane.pair().kind() == Parameter.Kind.NUMBER && !lane.y();
        taken.addAll(whole ? Lane.both(lane.pair()) : List.of(lane));
      }
      columns.add(new Column(name.orElse(heading), cell, lanes));
    }
    return columns;
  }

  /** The names of the columns that hold these outputs. */
  public static List<String> of(List<Output> outputs) {
    return outputs.stream()
        .flatMap(output -> Stream.of(output.name() + ".x", output.name() + ".y"))
        .toList();
  }

  /** The quoted heading, with the name that it is close to, if any. */
  public String describe(String heading) {
    return Names.quote(heading)
        + Names.nearest(heading, names)
            .map(name -> " (did you mean " + Names.quote(name) + "?)")
            .orElse("");
  }

  public PathVmException noneMatch(List<String> header) {
    List<String> parameters = shape.parameters().stream().map(Parameter::name).toList();
    return new PathVmException(
        "no column matches a parameter: the header has "
            + header.stream().limit(12).map(this::describe).collect(Collectors.joining(", "))
            + ", and the shape has "
            + (parameters.isEmpty() ? "none" : Names.list(parameters)));
  }
}
