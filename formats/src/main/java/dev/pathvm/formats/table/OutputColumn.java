package dev.pathvm.formats.table;

import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.internal.ColourText;
import java.util.List;
import java.util.stream.Stream;

/**
 * A column of results.
 *
 * @param type a number, a switch or a colour
 * @param y whether a number is the output's y
 */
public record OutputColumn(String name, Output output, ValueType type, boolean y) {
  /**
   * The columns of some outputs.
   *
   * @param typed whether all but a point have one column, and not an x and a y for each pair
   */
  public static List<OutputColumn> of(List<Output> outputs, boolean typed) {
    return outputs.stream().flatMap(output -> of(output, typed)).distinct().toList();
  }

  private static Stream<OutputColumn> of(Output output, boolean typed) {
    ValueType type = output.type();
    if (typed && type != ValueType.POINT) {
      boolean number = type != ValueType.COLOUR && type != ValueType.SWITCH;
      return Stream.of(
          new OutputColumn(output.name(), output, number ? ValueType.NUMBER : type, false));
    }
    if (type == ValueType.COLOUR) {
      return Stream.concat(of(output.redGreen(), false), of(output.blueAlpha(), false));
    }
    return Stream.of(
        new OutputColumn(output.name() + ".x", output, ValueType.NUMBER, false),
        new OutputColumn(output.name() + ".y", output, ValueType.NUMBER, true));
  }

  public static List<String> names(List<OutputColumn> columns) {
    return columns.stream().map(OutputColumn::name).toList();
  }

  /** The batch's columns behind this one: four for a colour, and otherwise one. */
  public float[][] in(Batch batch) {
    if (type != ValueType.COLOUR) {
      return new float[][] {y ? batch.ys(output) : batch.xs(output)};
    }
    Output first = output.redGreen();
    Output second = output.blueAlpha();
    return new float[][] {batch.xs(first), batch.ys(first), batch.xs(second), batch.ys(second)};
  }

  /** One row of a colour's four columns, as {@code #rrggbb[aa]}. */
  public static String colour(float[][] lanes, int row) {
    return ColourText.of(Argb.pack(lanes[0][row], lanes[1][row], lanes[2][row], lanes[3][row]));
  }
}
