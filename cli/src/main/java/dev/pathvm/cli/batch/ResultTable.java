package dev.pathvm.cli.batch;

import dev.pathvm.cli.BindOptions;
import dev.pathvm.cli.Goal;
import dev.pathvm.cli.Measurement;
import dev.pathvm.cli.UsageException;
import dev.pathvm.cli.Values;
import dev.pathvm.formats.table.Column;
import dev.pathvm.formats.table.Headings;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.formats.table.OutputColumn;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each result holds, and where each parameter's value comes from. Immutable once built. */
final class ResultTable {
  /** What is worked out for each row. */
  record Results(List<OutputColumn> outputs, List<Measurement> measurements, @Nullable Goal goal) {
    static final Results NONE = new Results(List.of(), List.of(), null);

    List<String> names() {
      return Stream.concat(
              OutputColumn.names(outputs).stream(), measurements.stream().map(Measurement::name))
          .toList();
    }

    /** The names of the targets that each row gives. */
    List<String> openTargets() {
      return goal == null
          ? List.of()
          : goal.targets.stream()
              .filter(target -> Float.isNaN(target.value()))
              .map(Goal.Target::name)
              .toList();
    }
  }

  final ParametricShape shape;
  final Results results;
  final List<Column> columns = new ArrayList<>();
  final Decimals decimals;

  /** The results made from each row of the input. */
  final long perRow;

  /** Holds the values of the lanes that do not vary. */
  final ShapeInstance fixed;

  /** The texts, and the images that were set, for the rows that give none. */
  final Map<Parameter, String> texts = new HashMap<>();

  final Map<Parameter, Raster> images;

  /** For each target, the cell that gives it, or −1. */
  final int[] targetCells;

  /** The lanes that are solved for, and get no start from a column or a sweep. */
  final List<Lane> solvedOnly = new ArrayList<>();

  private final List<Sweep> sweeps;
  private final List<Lane> random = new ArrayList<>();
  private final long seed;

  /** By lane, or for a text or an image by parameter. */
  private final Map<Object, String> givenBy = new HashMap<>();

  /**
   * @param samples the count of {@code --random}, or 0
   */
  ResultTable(
      ShapeInstance fixed,
      BindOptions bindings,
      Results results,
      Rows rows,
      List<Sweep> sweeps,
      long samples,
      long seed,
      Consumer<String> warning) {
    this.shape = fixed.shape();
    this.fixed = fixed;
    this.results = results;
    this.sweeps = sweeps;
    this.seed = seed;
    decimals = rows.decimals();
    shape.allParameters().stream()
        .filter(p -> p.type() == ValueType.TEXT)
        .forEach(p -> texts.put(p, fixed.text(p)));
    images = bindings.boundImages();
    Values set = bindings.explicit(shape);
    set.lanes().keySet().forEach(lane -> givenBy.put(lane, "--set"));
    set.contents().keySet().forEach(parameter -> givenBy.put(parameter, "--set"));
    Goal goal = results.goal();
    targetCells =
        goal == null
            ? new int[0]
            : goal.targets.stream().mapToInt(target -> cellOf(target, rows.header())).toArray();
    read(rows.header(), warning);
    sweeps.forEach(sweep -> add(Column.of(sweep.lane()), "--sweep"));
    if (goal != null) {
      goal.varied.stream().flatMap(parameter -> Lane.of(parameter).stream()).forEach(this::vary);
    }
    if (samples > 0) {
      sample();
    }
    double total =
        sweeps.stream()
            .mapToDouble(sweep -> (double) sweep.count())
            .reduce((double) Math.max(1, samples), (a, b) -> a * b);
    if (total > 1e15) {
      throw new UsageException("the sweeps make more than 10^15 rows");
    }
    perRow = (long) total;
  }

  /** An instance with the fixed texts and images. */
  ShapeInstance newInstance() {
    ShapeInstance instance = shape.newInstance();
    texts.forEach(instance::setText);
    images.forEach(instance::setImage);
    return instance;
  }

  private static int cellOf(Goal.Target target, List<String> header) {
    if (!Float.isNaN(target.value())) {
      return -1;
    }
    return IntStream.range(0, header.size())
        .filter(cell -> Headings.same(header.get(cell), target.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new PathVmException(
                    "--target: no column gives "
                        + Names.quote(target.name())
                        + ", and it has no value"));
  }

  private void read(List<String> header, Consumer<String> warning) {
    Headings headings = new Headings(shape);
    List<String> passed = new ArrayList<>();
    Set<Integer> unused =
        IntStream.range(0, header.size())
            .boxed()
            .collect(Collectors.toCollection(LinkedHashSet::new));
    IntStream.of(targetCells).boxed().forEach(unused::remove);
    for (Column column : headings.columns(header, Set.copyOf(results.names()))) {
      add(column, "column " + (column.cell() + 1));
      if (unused.remove(column.cell()) && column.isUnbound()) {
        passed.add(passed.size() < 100 ? headings.describe(column.name()) : "...");
      }
    }
    if (!passed.isEmpty()) {
      warning.accept(
          "not parameters, so passed through: "
              + String.join(", ", passed.subList(0, Math.min(101, passed.size()))));
    }
    if (!unused.isEmpty()) {
      warning.accept(
          "outputs, so computed anew: " + Names.list(unused.stream().map(header::get).toList()));
    }
  }

  /** Whatever else gives the lane is where its search starts. */
  private void vary(Lane lane) {
    if (columns.stream().noneMatch(column -> column.lanes().contains(lane))) {
      givenBy.remove(lane);
      add(Column.of(lane), "--vary");
      solvedOnly.add(lane);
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
    random.forEach(lane -> add(Column.of(lane), "--random"));
  }

  private void add(Column column, String source) {
    Parameter content = column.content();
    for (Object target : content == null ? column.lanes() : List.of(content)) {
      String earlier = givenBy.putIfAbsent(target, source);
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
    return Stream.concat(columns.stream().map(Column::name), results.names().stream()).toList();
  }

  /**
   * Fills in some results' swept and random lanes. The last sweep changes fastest. A random value
   * depends on the seed and its place alone.
   */
  void generate(long first, int count, Function<Lane, float[]> columnOf) {
    long period = perRow;
    for (Sweep sweep : sweeps) {
      period /= sweep.count();
      float[] target = columnOf.apply(sweep.lane());
      for (int i = 0; i < count; i++) {
        target[i] = sweep.value((first + i) / period % sweep.count());
      }
    }
    for (int k = 0; k < random.size(); k++) {
      Lane lane = random.get(k);
      Parameter.Range range = lane.range().orElseThrow();
      double steps = (double) lane.stepCount();
      double low = lane.atStep(0);
      double step = lane.step();
      float[] target = columnOf.apply(lane);
      long stream = scramble(scramble(seed) + k);
      for (int i = 0; i < count; i++) {
        double share = (double) (scramble(stream + first + i) >>> 11) * 0x1p-53;
        target[i] =
            (float)
                (steps > 0
                    ? low + Math.floor(share * steps) * step
                    : range.min() * (1 - share) + range.max() * share);
      }
    }
  }

  /** The SplitMix64 generator's output at a given position. */
  private static long scramble(long position) {
    long z = (position + 1) * 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
