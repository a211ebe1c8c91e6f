package dev.pathvm.spark;

import dev.pathvm.formats.table.CellWords;
import dev.pathvm.formats.table.OutputColumn;
import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.ParametricShape;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** One partition's rows with their outputs, evaluated a batch at a time. */
final class EvaluatedRows implements Iterator<Row> {
  private static final int BATCH = 2048;

  private final Bindings bindings;
  private final Iterator<Row> source;
  private final Batch batch;
  private final float[][][] inputs;
  private final List<OutputColumn> columns;
  private final float[][][] outputs;
  private final List<Row> rows = new ArrayList<>();
  private int next;

  EvaluatedRows(ParametricShape shape, StructType schema, Iterator<Row> source, boolean typed) {
    columns = columns(shape, typed);
    this.source = source;
    bindings = new Bindings(shape, schema, Set.copyOf(OutputColumn.names(columns)));
    batch = shape.newBatch(BATCH);
    inputs =
        bindings.bound.stream()
            .map(c -> c.lanes().stream().map(lane -> lane.in(batch)).toArray(float[][]::new))
            .toArray(float[][][]::new);
    outputs = columns.stream().map(column -> column.in(batch)).toArray(float[][][]::new);
  }

  static List<OutputColumn> columns(ParametricShape shape, boolean typed) {
    return OutputColumn.of(typed ? shape.typedOutputs() : shape.outputs(), typed);
  }

  private Object cell(int column, int row) {
    float[][] lanes = outputs[column];
    return switch (columns.get(column).type()) {
      case COLOUR -> OutputColumn.colour(lanes, row);
      case SWITCH -> CellWords.isOn(lanes[0][row]);
      default -> lanes[0][row];
    };
  }

  @Override
  public boolean hasNext() {
    return next < rows.size() || source.hasNext();
  }

  @Override
  public Row next() {
    if (next == rows.size()) {
      rows.clear();
      next = 0;
      do {
        Row row = source.next();
        bindings.read(row, inputs, rows.size());
        rows.add(row);
      } while (rows.size() < BATCH && source.hasNext());
      batch.evaluateFirst(rows.size(), 1);
    }
    int index = next++;
    return bindings.extend(rows.get(index), outputs.length, i -> cell(i, index));
  }
}
