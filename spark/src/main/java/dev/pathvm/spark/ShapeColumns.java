package dev.pathvm.spark;

import dev.pathvm.formats.table.OutputColumn;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.PathVmException;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
 * matter. A colour is a string column of {@code #rrggbb[aa]}. A switch is a boolean, or words such
 * as {@code yes}; a choice is its name in any letter case; a text is a string; an image is a binary
 * column of PNG or JPEG files. Null means the default, and so does an empty string but for a text.
 * The shape travels as bytes, and each executor loads it once.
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
    return withOutputs(rows, shape, false);
  }

  /**
   * Adds each output as what it is: a float, a boolean, a string of {@code #rrggbb[aa]}, or for a
   * point the floats {@code NAME.x} and {@code NAME.y}.
   *
   * @throws PathVmException if no column is a parameter, one has the wrong type, or a name is taken
   */
  public static Dataset<Row> withTypedOutputs(Dataset<Row> rows, ParametricShape shape) {
    return withOutputs(rows, shape, true);
  }

  private static Dataset<Row> withOutputs(Dataset<Row> rows, ParametricShape shape, boolean typed) {
    StructType given = rows.schema();
    List<OutputColumn> computed = EvaluatedRows.columns(shape, typed);
    StructType schema = new StructType();
    for (int column : new Bindings(shape, given, Set.copyOf(OutputColumn.names(computed))).kept) {
      schema = schema.add(given.fields()[column]);
    }
    for (OutputColumn column : computed) {
      DataType type =
          switch (column.type()) {
            case COLOUR -> DataTypes.StringType;
            case SWITCH -> DataTypes.BooleanType;
            default -> DataTypes.FloatType;
          };
      schema = add(schema, column.name(), type);
    }
    ShippedShape shipped = new ShippedShape(shape, "");
    MapPartitionsFunction<Row, Row> evaluate =
        partition -> new EvaluatedRows(shipped.shape(), given, partition, typed);
    return rows.mapPartitions(evaluate, Encoders.row(schema));
  }

  /**
   * Adds a binary column with each row's picture as a PNG file, fitted into the given size. If a
   * column gives a text, the rows are read at once, to learn which glyphs the executors need.
   *
   * @throws PathVmException if no column is a parameter, one has the wrong type, or the name is
   *     taken
   */
  public static Dataset<Row> withPng(
      Dataset<Row> rows, ParametricShape shape, String column, int width, int height) {
    StructType given = rows.schema();
    // What an executor would refuse is refused here, before the job starts.
    new DrawnRows(shape, given, Collections.emptyIterator(), width, height);
    ShippedShape shipped =
        new ShippedShape(shape, characters(rows, new Bindings(shape, given, Set.of()).textCells()));
    MapPartitionsFunction<Row, Row> draw =
        partition -> new DrawnRows(shipped.shape(), given, partition, width, height);
    return rows.mapPartitions(draw, Encoders.row(add(given, column, DataTypes.BinaryType)));
  }

  /** Each character of some columns, once. All of a font would be tens of megabytes to send. */
  private static String characters(Dataset<Row> rows, int[] cells) {
    if (cells.length == 0) {
      return "";
    }
    MapPartitionsFunction<Row, String> distinct =
        partition -> {
          BitSet seen = new BitSet();
          partition.forEachRemaining(
              row ->
                  IntStream.of(cells)
                      .filter(cell -> !row.isNullAt(cell))
                      .forEach(cell -> row.get(cell).toString().codePoints().forEach(seen::set)));
          return seen.stream().mapToObj(Character::toString).iterator();
        };
    return rows.mapPartitions(distinct, Encoders.STRING()).collectAsList().stream()
        .distinct()
        .sorted()
        .collect(Collectors.joining());
  }

  private static StructType add(StructType schema, String name, DataType type) {
    if (Stream.of(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
      throw new PathVmException(
          "the dataset already has a column '" + name + "'; drop or rename it");
    }
    return schema.add(name, type, false);
  }
}
