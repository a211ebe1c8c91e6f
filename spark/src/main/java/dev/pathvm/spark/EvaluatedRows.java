package dev.pathvm.spark;

import dev.pathvm.formats.table.Headings;
import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.ParametricShape;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** One partition's rows with their outputs, evaluated a batch at a time. */
final class EvaluatedRows implements Iterator<Row> {
  private static final int BATCH = 2048;

  private final Bindings bindings;
  private final Iterator<Row> source;
  private final Batch batch;
  private final float[][][] inputs;
  private final float[][] outputs;
  private final List<Row> rows = new ArrayList<>();
  private int next;

  EvaluatedRows(ParametricShape shape, StructType schema, Iterator<Row> source) {
    this.source = source;
    bindings = new Bindings(shape, schema, Set.copyOf(Headings.of(shape.outputs())));
    batch = shape.newBatch(BATCH);
    inputs =
        bindings.bound.stream()
            .map(c -> c.lanes().stream().map(lane -> lane.in(batch)).toArray(float[][]::new))
            .toArray(float[][][]::new);
    outputs =
        shape.outputs().stream()
            .flatMap(output -> Stream.of(batch.xs(output), batch.ys(output)))
            .toArray(float[][]::new);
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
    return bindings.extend(rows.get(index), outputs.length, i -> outputs[i][index]);
  }
}
