package dev.pathvm.spark;

import dev.pathvm.formats.table.Headings;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.PathVmException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Adds a shape's outputs, or its picture, to the rows of a dataset.
 *
 * <p>Columns bind as they do in {@code pathvm batch}. A numeric column is named {@code NAME} for a
 * number, or {@code NAME.x} or {@code NAME.y}; case, spaces, dots, underscores and hyphens do not
 * matter. A colour is a string column of {@code #rrggbb[aa]}. Null or an empty string means the
 * default. The shape travels as bytes, and each executor loads it once.
 */
public final class ShapeColumns {
  private ShapeColumns() {}

  /**
   * Adds the float columns {@code NAME.x} and {@code NAME.y} for each output, in place of any that
   * an earlier result has.
   *
   * @throws PathVmException if no column is a parameter, one has the wrong type, or a name is taken
   */
  public static Dataset<Row> withOutputs(Dataset<Row> rows, ParametricShape shape) {
    StructType given = rows.schema();
    List<String> computed = Headings.of(shape.outputs());
    StructType schema = new StructType();
    for (int column : new Bindings(shape, given, Set.copyOf(computed)).kept) {
      schema = schema.add(given.fields()[column]);
    }
    for (String name : computed) {
      schema = add(schema, name, DataTypes.FloatType);
    }
    ShippedShape shipped = new ShippedShape(shape);
    MapPartitionsFunction<Row, Row> evaluate =
        partition -> new EvaluatedRows(shipped.shape(), given, partition);
    return rows.mapPartitions(evaluate, Encoders.row(schema));
  }

  /**
   * Adds a binary column with each row's picture as a PNG file, fitted into the given size.
   *
   * @throws PathVmException if no column is a parameter, one has the wrong type, or the name is
   *     taken
   */
  public static Dataset<Row> withPng(
      Dataset<Row> rows, ParametricShape shape, String column, int width, int height) {
    StructType given = rows.schema();
    // What an executor would refuse is refused here, before the job starts.
    new DrawnRows(shape, given, Collections.emptyIterator(), width, height);
    ShippedShape shipped = new ShippedShape(shape);
    MapPartitionsFunction<Row, Row> draw =
        partition -> new DrawnRows(shipped.shape(), given, partition, width, height);
    return rows.mapPartitions(draw, Encoders.row(add(given, column, DataTypes.BinaryType)));
  }

  private static StructType add(StructType schema, String name, DataType type) {
    if (Stream.of(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
      throw new PathVmException(
          "the dataset already has a column '" + name + "'; drop or rename it");
    }
    return schema.add(name, type, false);
  }
}
