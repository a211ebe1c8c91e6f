package dev.pathvm.spark;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * A program, and which column gives each of its lanes. It is made on the driver and sent to
 * executors.
 */
final class Bindings implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MOST_KEPT = 32;

  /** This JVM's shapes, least recently used first. */
  private static final Map<List<Object>, ParametricShape> LOADED =
      new LinkedHashMap<>(16, 0.75f, true);

  /**
   * A column that gives one lane.
   *
   * @param shift where a colour's channel is in {@code 0xAARRGGBB}, or −1 for a number
   */
  record Link(int column, String pair, boolean y, int shift, float fallback)
      implements Serializable {
    float read(Row row) {
      if (row.isNullAt(column)) {
        return fallback;
      }
      if (shift < 0) {
        return ((Number) row.get(column)).floatValue();
      }
      try {
        return ((ColourText.require(row.getString(column).strip()) >>> shift) & 255) / 255f;
      } catch (PathVmException e) {
        throw e.at("column " + (column + 1));
      }
    }
  }

  final List<Link> links = new ArrayList<>();

  private final byte[] program;
  private final Map<Limit, Long> limits = new EnumMap<>(Limit.class);

  Bindings(ParametricShape shape, StructType schema) {
    program = Fmt.write(shape.program());
    Stream.of(Limit.values()).forEach(limit -> limits.put(limit, shape.limits().get(limit)));
    for (Parameter p : shape.parameters()) {
      if (p.kind() == Parameter.Kind.COLOUR) {
        link(schema, p.redGreen(), false, 16, p.name());
        link(schema, p.redGreen(), true, 8, p.name());
        link(schema, p.blueAlpha(), false, 0, p.name());
        link(schema, p.blueAlpha(), true, 24, p.name());
      } else {
        link(schema, p, false, -1, p.name() + ".x", p.name() + "_x", p.name());
        link(schema, p, true, -1, p.name() + ".y", p.name() + "_y");
      }
    }
    if (links.isEmpty()) {
      throw new PathVmException(
          "no column matches a parameter: the shape has "
              + Names.list(shape.parameters().stream().map(Parameter::name).toList()));
    }
  }

  private void link(StructType schema, Parameter pair, boolean y, int shift, String... names) {
    StructField[] fields = schema.fields();
    int[] found =
        IntStream.range(0, fields.length)
            .filter(i -> Stream.of(names).anyMatch(fields[i].name()::equalsIgnoreCase))
            .toArray();
    if (found.length > 1) {
      throw new PathVmException(Names.quote(names[0]) + " is given by more than one column");
    }
    for (int column : found) {
      if (shift < 0
          ? !(fields[column].dataType() instanceof NumericType)
          : !fields[column].dataType().equals(DataTypes.StringType)) {
        throw new PathVmException(
            "the column "
                + Names.quote(fields[column].name())
                + " is "
                + fields[column].dataType().simpleString()
                + "; cast it to "
                + (shift < 0 ? "float" : "string"));
      }
      links.add(new Link(column, pair.name(), y, shift, y ? pair.defaultY() : pair.defaultX()));
    }
  }

  /** The shape, which all tasks of an executor share, with its compiled code. */
  ParametricShape shape() {
    synchronized (LOADED) {
      ParametricShape shape =
          LOADED.computeIfAbsent(List.of(ByteBuffer.wrap(program), limits), key -> load());
      if (LOADED.size() > MOST_KEPT) {
        LOADED.remove(LOADED.keySet().iterator().next());
      }
      return shape;
    }
  }

  private ParametricShape load() {
    Limits given = Limits.DEFAULT;
    for (Map.Entry<Limit, Long> limit : limits.entrySet()) {
      given = given.with(limit.getKey(), limit.getValue());
    }
    return ParametricShape.of(
        Fmt.read(program, given.with(Limit.FILE_BYTES, program.length)), given);
  }

  static Row extend(Row row, int extra, IntFunction<Object> added) {
    Object[] cells = new Object[row.size() + extra];
    Arrays.setAll(cells, i -> i < row.size() ? row.get(i) : added.apply(i - row.size()));
    return RowFactory.create(cells);
  }
}
