package dev.pathvm.spark;

import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.ParametricShape;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;

/** One partition's rows with their outputs, evaluated a batch at a time. */
final class EvaluatedRows implements Iterator<Row> {
  private static final int BATCH = 2048;

  private final List<Bindings.Link> links;
  private final Iterator<Row> source;
  private final Batch batch;
  private final float[][] inputs;
  private final float[][] outputs;
  private final List<Row> rows = new ArrayList<>();
  private int next;

  EvaluatedRows(Bindings bindings, Iterator<Row> source) {
    this.links = bindings.links;
    this.source = source;
    ParametricShape shape = bindings.shape();
    batch = shape.newBatch(BATCH);
    inputs =
        links.stream()
            .map(
                link ->
                    link.y()
                        ? batch.ys(shape.parameter(link.pair()))
                        : batch.xs(shape.parameter(link.pair())))
            .toArray(float[][]::new);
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
        for (int i = 0; i < inputs.length; i++) {
          inputs[i][rows.size()] = links.get(i).read(row);
        }
        rows.add(row);
      } while (rows.size() < BATCH && source.hasNext());
      batch.evaluateFirst(rows.size(), 1);
    }
    int index = next++;
    return Bindings.extend(rows.get(index), outputs.length, i -> outputs[i][index]);
  }
}
