package dev.pathvm.cli.batch;

import static java.util.Objects.requireNonNull;

import dev.pathvm.cli.Goal;
import dev.pathvm.cli.LoadOptions;
import dev.pathvm.cli.Main;
import dev.pathvm.cli.Measurement;
import dev.pathvm.cli.picture.Shot;
import dev.pathvm.formats.table.CellText;
import dev.pathvm.formats.table.CellWords;
import dev.pathvm.formats.table.Column;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.formats.table.OutputColumn;
import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.Measure;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out chunks: reads their cells, solves, evaluates, formats and draws. One for each thread.
 */
final class Worker {
  private final Job job;
  private final ResultTable table;
  private final Batch batch;
  private final ResultText text;
  private final Map<Lane, float[]> lanes = new LinkedHashMap<>();

  /** For each of the table's columns, and then each output's, the batch's columns behind it. */
  private final float[][][] values;

  private final ValueType[] types;
  private final Renderer renderer = new Renderer();
  private final Measure measure = new Measure();

  /** Has one row's values at a time, and keeps the outlines that do not change. */
  private ShapeInstance instance;

  private final Map<Parameter, String> imagesSet = new HashMap<>();
  private float[] measured = {};

  Worker(Job job, int rows) {
    this.job = job;
    table = job.table();
    batch =
        table.shape.newBatch(
            rows, table.results.outputs().stream().map(OutputColumn::output).distinct().toList());
    text = job.output().text(table.names());
    for (Lane lane : Lane.all(table.shape)) {
      lanes.put(lane, lane.in(batch));
      Arrays.fill(column(lane), lane.get(table.fixed));
    }
    values =
        Stream.concat(
                table.columns.stream()
                    .map(c -> c.lanes().stream().map(this::column).toArray(float[][]::new)),
                table.results.outputs().stream().map(output -> output.in(batch)))
            .toArray(float[][][]::new);
    types =
        Stream.concat(
                table.columns.stream().map(Column::type),
                table.results.outputs().stream().map(OutputColumn::type))
            .toArray(ValueType[]::new);
    instance = table.newInstance();
  }

  private float[] column(Lane lane) {
    return requireNonNull(lanes.get(lane));
  }

  Chunk work(Chunk chunk) {
    int count = chunk.rows.size();
    @Nullable String[] faults = new String[count];
    for (int i = 0; i < count; i++) {
      Row row = chunk.rows.get(i);
      faults[i] = row.fault() == null ? null : place(chunk, i) + ": " + row.fault();
    }
    for (int c = 0; c < table.columns.size(); c++) {
      if (table.columns.get(c).cell() >= 0 && values[c].length > 0) {
        read(chunk, table.columns.get(c), values[c], faults);
      }
    }
    table.generate(chunk.first, count, this::column);
    @Nullable String[] misses = new String[count];
    Goal goal = table.results.goal();
    for (int i = 0; goal != null && i < count; i++) {
      misses[i] = faults[i] == null ? solve(goal, chunk, i) : null;
    }
    batch.evaluateFirst(count, 1);
    boolean looks = job.pictures().areWanted() || !table.results.measurements().isEmpty();
    for (int i = 0; i < count; i++) {
      String fault =
          faults[i] != null ? faults[i] : misses[i] == null && looks ? look(chunk, i) : misses[i];
      if (fault == null) {
        write(chunk.rows.get(i), i);
      } else if (faults[i] == null || (chunk.first + i) % table.perRow == 0) {
        chunk.faults.add(new Chunk.Fault(fault, text.size(), chunk.pictures.size()));
      }
    }
    chunk.text = text.take();
    chunk.rows.clear();
    return chunk;
  }

  private String place(Chunk chunk, int i) {
    Row row = chunk.rows.get(i);
    return row.line() == 0 ? "row " + (chunk.first + i + 1) : job.source() + ": " + row.place();
  }

  private String place(Chunk chunk, int i, int cell, String name) {
    return place(chunk, i) + ", column " + (cell + 1) + " (" + Names.printable(name) + ")";
  }

  private void read(Chunk chunk, Column column, float[][] targets, @Nullable String[] faults) {
    Lane lane = column.lanes().get(0);
    Parameter.Range range = targets.length == 1 ? lane.range().orElse(null) : null;
    for (int i = 0; i < faults.length; i++) {
      try {
        String cell = chunk.rows.get(i).cell(column.cell());
        column.read(cell, table.decimals, table.fixed, targets, i);
        float value = targets[0][i];
        // A spring overshoots, in rows that come from no line.
        if (range != null
            && chunk.rows.get(i).line() > 0
            && !(value >= range.min() && value <= range.max())
            && !CellText.unquote(cell).isEmpty()) {
          chunk.warnings.put(
              column.name(),
              place(chunk, i)
                  + ": "
                  + lane.outOfRange(value).orElseThrow()
                  + "; such values are used as they are");
          range = null;
        }
      } catch (PathVmException e) {
        if (faults[i] == null) {
          faults[i] = place(chunk, i, column.cell(), column.name()) + ": " + e.getMessage();
        }
      }
    }
  }

  /** Gives the instance a row's values. */
  private void bind(Chunk chunk, int i) {
    lanes.forEach((lane, column) -> lane.set(instance, column[i]));
    for (Column column : table.columns) {
      Parameter content = column.content();
      try {
        if (content != null && content.type() == ValueType.TEXT) {
          instance.setText(content, textOf(chunk.rows.get(i), column));
        } else if (content != null) {
          setImage(content, CellText.unquote(chunk.rows.get(i).cell(column.cell())));
        }
      } catch (PathVmException e) {
        throw e.at("column " + (column.cell() + 1) + " (" + Names.printable(column.name()) + ")");
      }
    }
  }

  /** An empty cell is an empty text. JSON's null, or a key that is left out, is the default. */
  private String textOf(Row row, Column column) {
    String cell = row.cell(column.cell());
    Parameter content = column.content();
    boolean absent = cell.isEmpty() && row.literal().get(column.cell());
    return absent && content != null && content.type() == ValueType.TEXT
        ? table.texts.getOrDefault(content, "")
        : cell;
  }

  private void setImage(Parameter parameter, String name) {
    if (!name.equals(imagesSet.getOrDefault(parameter, ""))) {
      instance.setImage(
          parameter, name.isEmpty() ? table.images.get(parameter) : job.images().apply(name));
      imagesSet.put(parameter, name);
    }
  }

  /** Returns why the row could not be solved, or null. No row starts from another's answer. */
  private @Nullable String solve(Goal goal, Chunk chunk, int i) {
    float[] targets = new float[goal.targets.size()];
    for (int k = 0; k < targets.length; k++) {
      int cell = table.targetCells[k];
      try {
        targets[k] = cell < 0 ? goal.targets.get(k).value() : target(chunk.rows.get(i).cell(cell));
      } catch (PathVmException e) {
        return place(chunk, i, cell, goal.targets.get(k).name()) + ": " + e.getMessage();
      }
    }
    try {
      table.solvedOnly.forEach(lane -> column(lane)[i] = lane.get(table.fixed));
      bind(chunk, i);
      Optional<String> miss = goal.solve(instance, targets, measure);
      lanes.forEach((lane, column) -> column[i] = lane.get(instance));
      return miss.map(reason -> place(chunk, i) + ": " + reason).orElse(null);
    } catch (PathVmException e) {
      return place(chunk, i) + ": " + Main.describe(e);
    }
  }

  private float target(String cell) {
    String number = CellText.unquote(cell);
    float value = number.isEmpty() ? Float.NaN : table.decimals.read(number);
    if (!Float.isFinite(value)) {
      throw new PathVmException("a target needs a finite number");
    }
    return value;
  }

  /** Measures and draws a row. Returns why that could not be done, or null. */
  private @Nullable String look(Chunk chunk, int i) {
    String place = place(chunk, i);
    Consumer<String> warning =
        message -> chunk.warnings.putIfAbsent(Chunk.OF_PICTURES + message, place + ": " + message);
    if (job.pictures().keepInstances()) {
      instance = table.newInstance();
      imagesSet.clear();
    }
    try {
      bind(chunk, i);
      measured = Measurement.take(table.results.measurements(), instance, measure);
      instance.warnings().forEach(warning);
      if (job.pictures().areWanted()) {
        Row row = chunk.rows.get(i);
        Shot shot =
            new Shot(
                instance,
                renderer,
                chunk.first + i + 1,
                place,
                column -> words(row, column, i),
                LoadOptions.losses(job.strict(), warning));
        chunk.pictures.add(job.pictures().draw(shot));
      }
      return null;
    } catch (PathVmException e) {
      return place + ": " + Main.describe(e);
    }
  }

  private void write(Row row, int i) {
    for (int c = 0; c < values.length; c++) {
      if (types[c] == ValueType.NUMBER) {
        text.number(values[c][0][i]);
      } else {
        boolean passes = values[c].length == 0 && table.columns.get(c).isUnbound();
        text.words(
            words(row, c, i),
            passes ? row.literal().get(table.columns.get(c).cell()) : types[c] == ValueType.SWITCH);
      }
    }
    for (float value : measured) {
      text.number(value);
    }
    text.endRow();
  }

  private String words(Row row, int column, int i) {
    if (column >= values.length) {
      return FloatText.of(measured[column - values.length]);
    }
    float[][] v = values[column];
    return switch (types[column]) {
      case TEXT, IMAGE -> textOf(row, table.columns.get(column));
      case COLOUR -> OutputColumn.colour(v, i);
      case SWITCH -> Boolean.toString(CellWords.isOn(v[0][i]));
      case CHOICE -> CellWords.choice(table.columns.get(column).lanes().get(0).pair(), v[0][i]);
      default -> FloatText.of(v[0][i]);
    };
  }
}
