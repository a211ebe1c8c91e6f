package dev.pathvm.formats.table;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ValueType;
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

/** Matches the names in a header to a shape's parameters, whatever their case and spacing. */
public final class Headings {
  private static final Pattern FILLER = Pattern.compile("[\\h\\v_.\\-\\p{Cf}]");

  private final ParametricShape shape;
  private final Map<String, List<String>> byKey = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  private final Set<String> otherKeys = new HashSet<>();

  public Headings(ParametricShape shape) {
    this(shape, List.of());
  }

  /**
   * @param others the names of columns that are read as numbers, but are no parameters
   */
  public Headings(ParametricShape shape, List<String> others) {
    others.forEach(name -> otherKeys.add(key(name)));
    this.shape = shape;
    for (Parameter parameter : shape.allParameters()) {
      names.add(parameter.name());
      if (Lane.isContent(parameter)) {
        continue;
      }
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

  public static boolean same(String heading, String name) {
    return key(heading).equals(key(name));
  }

  public boolean matches(String heading) {
    String key = key(heading);
    return byKey.containsKey(key) || otherKeys.contains(key);
  }

  /** Whether a heading's cells are numbers, and so show how the table writes them. */
  public boolean holdsNumbers(String heading) {
    return otherKeys.contains(key(heading))
        || byKey.getOrDefault(key(heading), List.of()).stream()
            .flatMap(name -> Lane.named(shape, name).stream())
            .anyMatch(lane -> lane.type() == ValueType.NUMBER);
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
    Map<Object, Integer> givenBy = new HashMap<>();
    Set<Object> taken = new HashSet<>();
    for (int cell = 0; cell < header.size(); cell++) {
      String heading = header.get(cell);
      Optional<String> name = find(heading);
      List<Lane> named = name.map(found -> Lane.named(shape, found)).orElse(List.of());
      List<Lane> lanes =
          named.size() == 2 ? List.of(Lane.single(name.orElseThrow(), named)) : named;
      Parameter content = name.flatMap(shape::findParameter).filter(Lane::isContent).orElse(null);
      List<?> targets = content == null ? lanes : List.of(content);
      // An output may have the name of a parameter, whose own column then comes first.
      if (computed.contains(heading) && taken.containsAll(targets)) {
        continue;
      }
      for (Object target : targets) {
        Integer earlier = givenBy.putIfAbsent(target, cell);
        if (earlier != null) {
          throw new PathVmException(
              Names.quote(name.orElseThrow())
                  + " is given twice: by column "
                  + (earlier + 1)
                  + " and by column "
                  + (cell + 1));
        }
        taken.add(target);
      }
      for (Lane lane : lanes) {
        boolean whole = lane.pair().kind() == Parameter.Kind.NUMBER && !lane.y();
        taken.addAll(whole ? Lane.both(lane.pair()) : List.of(lane));
      }
      columns.add(new Column(name.orElse(heading), cell, lanes, content));
    }
    return columns;
  }

  /** The quoted heading, with the name that it is close to, if any. */
  public String describe(String heading) {
    return Names.quote(heading)
        + Names.nearest(heading, names)
            .map(name -> " (did you mean " + Names.quote(name) + "?)")
            .orElse("");
  }

  public PathVmException noneMatch(List<String> header) {
    List<String> parameters = shape.allParameters().stream().map(Parameter::name).toList();
    return new PathVmException(
        "no column matches a parameter: the header has "
            + header.stream().limit(12).map(this::describe).collect(Collectors.joining(", "))
            + ", and the shape has "
            + (parameters.isEmpty() ? "none" : Names.list(parameters)));
  }
}
