package dev.pathvm.cli.batch;

import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.table.Column;
import dev.pathvm.formats.table.Headings;
import dev.pathvm.formats.table.Lane;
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

  private void read(List<String> header, Consumer<String> warning) {
    Headings headings = new Headings(shape);
    List<String> passed = new ArrayList<>();
    List<String> stale = new ArrayList<>();
    int next = 0;
    for (Column column : headings.columns(header, Set.copyOf(Headings.of(outputs)))) {
      stale.addAll(header.subList(next, column.cell()));
      next = column.cell() + 1;
      add(column, "column " + next);
      if (column.lanes().isEmpty()) {
        passed.add(passed.size() < 100 ? headings.describe(column.name()) : "...");
      }
    }
    stale.addAll(header.subList(next, header.size()));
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

  /** The names of all columns of a result. */
  List<String> names() {
    return Stream.concat(columns.stream().map(Column::name), Headings.of(outputs).stream())
        .toList();
  }
}
