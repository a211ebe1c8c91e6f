package dev.pathvm.cli.batch;

import dev.pathvm.cli.Lane;
import dev.pathvm.cli.UsageException;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What each result holds, and where each parameter's value comes from. Immutable once built. */
final class Table {
  final ParametricShape shape;
  final List<Output> outputs;
  final List<Column> columns = new ArrayList<>();
  final List<Sweep> sweeps;
  final List<Lane> random = new ArrayList<>();
  final Decimals decimals;

  /** The results made from each row of the input. */
  final long perRow;

  final long samples;
  final long seed;

  /** Holds the values of the lanes that do not vary. */
  final ShapeInstance fixed;

  private final Map<Lane, String> givenBy = new HashMap<>();

  /**
   * @param samples the count of {@code --random}, or 0
   */
  Table(
      ShapeInstance fixed,
      Set<Lane> set,
      List<Output> outputs,
      Rows rows,
      List<Sweep> sweeps,
      long samples,
      long seed,
      Consumer<String> warning) {
    this.shape = fixed.shape();
    this.fixed = fixed;
    this.outputs = outputs;
    this.sweeps = sweeps;
    this.samples = Math.max(1, samples);
    this.seed = seed;
    decimals = rows.decimals();
    set.forEach(lane -> givenBy.put(lane, "--set"));
    read(rows.header(), warning);
    for (Sweep sweep : sweeps) {
      add(new Column(sweep.lane().name(), -1, List.of(sweep.lane())), "--sweep");
    }
    if (samples > 0) {
      sample();
    }
    double total =
        sweeps.stream()
            .mapToDouble(sweep -> (double) sweep.count())
            .reduce((double) this.samples, (a, b) -> a * b);
    if (total > 1e15) {
      throw new UsageException("the sweeps make more than 10^15 rows");
    }
    perRow = (long) total;
  }

  /** The lane of a name that must stand for one number. Real files' numbers look like points. */
  static Lane single(String name, List<Lane> lanes) {
    if (lanes.size() == 1 || Lane.isNumberLike(lanes)) {
      return lanes.get(0);
    }
    throw new PathVmException(
        Names.quote(name)
            + (lanes.size() == 4
                ? " is a colour, not a number"
                : " is a point; use "
                    + Names.quote(name + ".x")
                    + " and "
                    + Names.quote(name + ".y")));
  }

  private void read(List<String> header, Consumer<String> warning) {
    Headings headings = new Headings(shape);
    Set<String> computed = Set.copyOf(outputNames());
    List<String> passed = new ArrayList<>();
    List<String> stale = new ArrayList<>();
    for (int cell = 0; cell < header.size(); cell++) {
      String heading = header.get(cell);
      Optional<String> name = headings.find(heading);
      if (name.isPresent()) {
        List<Lane> lanes = Lane.named(shape, name.get());
        add(
            new Column(
                name.get(), cell, lanes.size() == 4 ? lanes : List.of(single(name.get(), lanes))),
            "column " + (cell + 1));
      } else if (computed.contains(heading)) {
        stale.add(heading);
      } else {
        columns.add(new Column(heading, cell, List.of()));
        passed.add(passed.size() < 100 ? headings.describe(heading) : "...");
      }
    }
    if (!passed.isEmpty()) {
      warning.accept(
          "not parameters, so passed through: "
              + String.join(", ", passed.subList(0, Math.min(101, passed.size()))));
    }
    if (!stale.isEmpty()) {
      warning.accept("outputs, so computed anew: " + Names.list(stale));
    }
  }

  private void sample() {
    shape.parameters().stream()
        .filter(parameter -> parameter.kind() != Parameter.Kind.COLOUR)
        .flatMap(parameter -> Lane.of(parameter).stream())
        .filter(lane -> lane.range().isPresent() && !givenBy.containsKey(lane))
        .forEach(random::add);
    if (random.isEmpty()) {
      throw new PathVmException(
          "--random needs a parameter that declares a range and is not given in another way");
    }
    random.forEach(lane -> add(new Column(lane.name(), -1, List.of(lane)), "--random"));
  }

  private void add(Column column, String source) {
    for (Lane lane : column.lanes()) {
      String earlier = givenBy.putIfAbsent(lane, source);
      if (earlier != null) {
        String message =
            Names.quote(column.name()) + " is given twice: by " + earlier + " and by " + source;
        throw earlier.startsWith("--") && source.startsWith("--")
            ? new UsageException(message)
            : new PathVmException(message);
      }
    }
    columns.add(column);
  }

  List<String> outputNames() {
    return outputs.stream()
        .flatMap(output -> Stream.of(output.name() + ".x", output.name() + ".y"))
        .toList();
  }

  /** The names of all columns of a result. */
  List<String> names() {
    return Stream.concat(columns.stream().map(Column::name), outputNames().stream()).toList();
  }
}
