package dev.pathvm.spark;

import dev.pathvm.formats.table.Column;
import dev.pathvm.formats.table.Headings;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;

/** A dataset's columns, bound to a shape as the command line binds a file's. */
final class Bindings {
  /** The columns that give parameters. */
  final List<Column> bound;

  /** The places of the columns that a result keeps. */
  final int[] kept;

  private final ShapeInstance defaults;

  /**
   * @param computed the names of the columns that are to be computed anew
   * @throws PathVmException if no column is a parameter, or one has the wrong type
   */
  Bindings(ParametricShape shape, StructType schema, Set<String> computed) {
    List<String> header = List.of(schema.fieldNames());
    Headings headings = new Headings(shape);
    List<Column> columns = headings.columns(header, computed);
    bound = columns.stream().filter(column -> !column.lanes().isEmpty()).toList();
    if (bound.isEmpty()) {
      throw headings.noneMatch(header);
    }
    for (Column column : bound) {
      DataType type = schema.fields()[column.cell()].dataType();
      boolean fits = column.isColour() ? type instanceof StringType : type instanceof NumericType;
      if (!fits && !type.equals(DataTypes.NullType)) {
        throw new PathVmException(
            "the column "
                + Names.quote(header.get(column.cell()))
                + " is "
                + type.simpleString()
                + "; cast it to "
                + (column.isColour() ? "string" : "float"));
      }
    }
    kept = columns.stream().mapToInt(Column::cell).toArray();
    defaults = shape.newInstance();
  }

  /** Puts a row's values in {@code targets[bound column][lane][index]}. */
  void read(Row row, float[][][] targets, int index) {
    for (int c = 0; c < targets.length; c++) {
      Column column = bound.get(c);
      Object cell = row.get(column.cell());
      try {
        if (cell instanceof Number number) {
          targets[c][0][index] = number.floatValue();
        } else {
          String text = cell == null ? "" : cell.toString();
          column.read(text, Float::parseFloat, defaults, targets[c], index);
        }
      } catch (PathVmException e) {
        throw e.at("column " + (column.cell() + 1) + " (" + Names.printable(column.name()) + ")");
      }
    }
  }

  /** The cells that a result keeps of a row, and then some more. */
  Row extend(Row row, int extra, IntFunction<Object> added) {
    Object[] cells = new Object[kept.length + extra];
    Arrays.setAll(cells, i -> i < kept.length ? row.get(kept[i]) : added.apply(i - kept.length));
    return RowFactory.create(cells);
  }
}
