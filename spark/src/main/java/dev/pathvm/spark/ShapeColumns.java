package dev.pathvm.spark;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.PathVmException;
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
 * <p>A numeric column binds a parameter if it is named {@code NAME} (a number), or {@code NAME.x}
 * or {@code NAME_x} and likewise for y, in any case. A colour is a string column of {@code
 * #rrggbb[aa]}. Null means the default. The program travels as bytes, and each executor loads it
 * once.
 */
public final class ShapeColumns {
  private ShapeColumns() {}

  /**
   * Adds the float columns {@code NAME.x} and {@code NAME.y} for each output.
   *
   * @throws PathVmException if no column is a parameter, one has the wrong type, or a name is taken
   */
  public static Dataset<Row> withOutputs(Dataset<Row> rows, ParametricShape shape) {
    StructType schema = rows.schema();
    for (Output output : shape.outputs()) {
      schema =
          add(
              add(schema, output.name() + ".x", DataTypes.FloatType),
              output.name() + ".y",
              DataTypes.FloatType);
    }
    Bindings bindings = new Bindings(shape, rows.schema());
    MapPartitionsFunction<Row, Row> evaluate = partition -> new EvaluatedRows(bindings, partition);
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
    Canvas.of(shape.newInstance()).fitted(width, height).newRaster();
    Bindings bindings = new Bindings(shape, rows.schema());
    MapPartitionsFunction<Row, Row> draw =
        partition -> new DrawnRows(bindings, partition, width, height);
    return rows.mapPartitions(draw, Encoders.row(add(rows.schema(), column, DataTypes.BinaryType)));
  }

  private static StructType add(StructType schema, String name, DataType type) {
    if (Stream.of(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
      throw new PathVmException(
          "the dataset already has a column '" + name + "'; drop or rename it");
    }
    return schema.add(name, type, false);
  }
}
