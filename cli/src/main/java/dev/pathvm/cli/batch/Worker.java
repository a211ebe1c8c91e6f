package dev.pathvm.cli.batch;

import static java.util.Objects.requireNonNull;

import dev.pathvm.cli.Main;
import dev.pathvm.formats.table.Cells;
import dev.pathvm.formats.table.Column;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out chunks: reads their cells, evaluates, formats and draws. One for each thread. */
final class Worker {
  private final Table table;
  private final Pictures pictures;
  private final String source;
  private final Batch batch;
  private final ResultText text;
  private final Map<Lane, float[]> lanes = new LinkedHashMap<>();

  /** For each of the table's columns, the batch's columns behind it. */
  private final float[][][] values;

  private final float[][] outputs;
  private final Renderer renderer = new Renderer();

  Worker(Table table, ResultText text, Pictures pictures, String source, int rows) {
    this.table = table;
    this.pictures = pictures;
    this.source = source;
    batch = table.shape.newBatch(rows, table.outputs);
    this.text = text;
    for (Lane lane : Lane.all(table.shape)) {
      lanes.put(lane, lane.in(batch));
      Arrays.fill(column(lane), lane.get(table.fixed));
    }
    values =
        table.columns.stream()
            .map(c -> c.lanes().stream().map(this::column).toArray(float[][]::new))
            .toArray(float[][][]::new);
    outputs =
        table.outputs.stream()
            .flatMap(output -> Stream.of(batch.xs(output), batch.ys(output)))
            .toArray(float[][]::new);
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
    for (int c = 0; c < values.length; c++) {
      if (table.columns.get(c).cell() >= 0 && values[c].length > 0) {
        read(chunk, table.columns.get(c), values[c], faults);
      }
    }
    generate(chunk.first, count);
    batch.evaluateFirst(count, 1);
    for (int i = 0; i < count; i++) {
      String fault = faults[i] == null && pictures.areWanted() ? draw(chunk, i) : faults[i];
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
    return row.line() == 0 ? "row " + (chunk.first + i + 1) : source + ": " + row.place();
  }

  private static String cell(Row row, Column column) {
    return column.cell() < row.cells().size() ? row.cells().get(column.cell()) : "";
  }

  private void read(Chunk chunk, Column column, float[][] targets, @Nullable String[] faults) {
    Lane lane = column.lanes().get(0);
    Parameter.Range range = targets.length == 1 ? lane.range().orElse(null) : null;
    for (int i = 0; i < faults.length; i++) {
      try {
        String cell = cell(chunk.rows.get(i), column);
        column.read(cell, table.decimals, table.fixed, targets, i);
        float value = targets[0][i];
        if (range != null
            && !(value >= range.min() && value <= range.max())
            && !Cells.unquote(cell).isEmpty()) {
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
          faults[i] =
              place(chunk, i)
                  + ", column "
                  + (column.cell() + 1)
                  + " ("
                  + Names.printable(column.name())
                  + "): "
                  + e.getMessage();
        }
      }
    }
  }

  /** The last sweep changes fastest. A random value depends on the seed and its place alone. */
  private void generate(long first, int count) {
    long period = table.perRow;
    for (Sweep sweep : table.sweeps) {
      period /= sweep.count();
      float[] target = column(sweep.lane());
      for (int i = 0; i < count; i++) {
        target[i] = sweep.value((first + i) / period % sweep.count());
      }
    }
    for (int k = 0; k < table.random.size(); k++) {
      Parameter.Range range = table.random.get(k).range().orElseThrow();
      float[] target = column(table.random.get(k));
      long stream = scramble(scramble(table.seed) + k);
      for (int i = 0; i < count; i++) {
        double share = (double) (scramble(stream + first + i) >>> 11) * 0x1p-53;
        target[i] = (float) (range.min() * (1 - share) + range.max() * share);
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

  private void write(Row row, int i) {
    for (int c = 0; c < values.length; c++) {
      if (values[c].length == 1) {
        text.number(values[c][0][i]);
      } else {
        text.words(
            words(row, c, i),
            values[c].length == 0 && row.literal().get(table.columns.get(c).cell()));
      }
    }
    for (float[] output : outputs) {
      text.number(output[i]);
    }
    text.endRow();
  }

  private String words(Row row, int column, int i) {
    if (column >= values.length) {
      return FloatText.of(outputs[column - values.length][i]);
    }
    float[][] v = values[column];
    return switch (v.length) {
      case 0 -> cell(row, table.columns.get(column));
      case 1 -> FloatText.of(v[0][i]);
      default -> ColourText.of(Argb.pack(v[0][i], v[1][i], v[2][i], v[3][i]));
    };
  }

  /** Returns why the row could not be drawn, or null. */
  private @Nullable String draw(Chunk chunk, int i) {
    ShapeInstance instance = table.shape.newInstance();
    lanes.forEach((lane, column) -> lane.set(instance, column[i]));
    try {
      chunk.pictures.add(
          pictures.draw(
              instance,
              renderer,
              chunk.first + i + 1,
              place(chunk, i),
              column -> words(chunk.rows.get(i), column, i)));
      instance.warnings().stream()
          .findFirst()
          .ifPresent(warning -> chunk.warnings.putIfAbsent("", place(chunk, i) + ": " + warning));
      return null;
    } catch (PathVmException e) {
      return place(chunk, i) + ": " + Main.describe(e);
    }
  }
}
