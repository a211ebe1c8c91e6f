package dev.pathvm.spark;

import static java.util.Objects.requireNonNull;

import dev.pathvm.formats.table.Column;
import dev.pathvm.formats.table.Headings;
import dev.pathvm.formats.table.ImageFolder;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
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

  /** The columns that give texts and images. */
  private final List<Column> contents;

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
    contents = columns.stream().filter(column -> column.content() != null).toList();
    if (bound.isEmpty() && contents.isEmpty()) {
      throw headings.noneMatch(header);
    }
    for (Column column : columns) {
      DataType type = schema.fields()[column.cell()].dataType();

      if (!column.isUnbound() && !fits(column, type) && !type.equals(DataTypes.NullType)) {
        throw new PathVmException(
            "the column "
                + Names.quote(header.get(column.cell()))
                + " is "
                + type.simpleString()
                + "; cast it to "
                + switch (column.type()) {
                  case NUMBER -> "float";
                  case SWITCH -> "boolean";
                  case IMAGE -> "binary, as the source binaryFile reads a file";
                  default -> "string";
                });
      }
    }
    kept = columns.stream().mapToInt(Column::cell).toArray();
    defaults = shape.newInstance();
  }

  private static boolean fits(Column column, DataType type) {
    return switch (column.type()) {
      case NUMBER -> type instanceof NumericType;
      case IMAGE -> type.equals(DataTypes.BinaryType);
      case COLOUR -> type instanceof StringType;
      default ->
          type instanceof StringType
              || type instanceof NumericType
              || type.equals(DataTypes.BooleanType);
    };
  }

  /** Gives an instance a row's texts and images. */
  void readContents(Row row, ShapeInstance instance) {
    for (Column column : contents) {
      Parameter parameter = requireNonNull(column.content());
      Object cell = row.get(column.cell());
      try {
        if (parameter.type() == ValueType.TEXT) {
          instance.setText(parameter, cell == null ? parameter.defaultText() : cell.toString());
        } else {
          instance.setImage(
              parameter,
              cell instanceof byte[] file
                  ? ImageFolder.decode(file, instance.shape().limits())
                  : null);
        }
      } catch (PathVmException e) {
        throw e.at(place(column));
      }
    }
  }

  /** The places of the columns that give texts. */
  int[] textCells() {
    return contents.stream()
        .filter(column -> column.type() == ValueType.TEXT)
        .mapToInt(Column::cell)
        .toArray();
  }

  private static String place(Column column) {
    return "column " + (column.cell() + 1) + " (" + Names.printable(column.name()) + ")";
  }

  /** Puts a row's values in {@code targets[bound column][lane][index]}. */
  void read(Row row, float[][][] targets, int index) {
    for (int c = 0; c < targets.length; c++) {
      Column column = bound.get(c);
      Object cell = row.get(column.cell());
      try {
        if (cell instanceof Number number && column.type() == ValueType.NUMBER) {
          targets[c][0][index] = number.floatValue();
        } else {
          String text = cell == null ? "" : cell.toString();
          column.read(text, Float::parseFloat, defaults, targets[c], index);
        }
      } catch (PathVmException e) {
        throw e.at(place(column));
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
