package dev.pathvm.formats.table;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.internal.ColourText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, and what it binds.
 *
 * @param name the parameter or lane as the shape spells it, or else the heading
 * @param cell its place in the input's rows, or −1 if it is generated
 * @param lanes one for a number, a switch or a choice, four for a colour, and otherwise none
 * @param content the text or image that it gives, which no lane holds
 */
public record Column(String name, int cell, List<Lane> lanes, @Nullable Parameter content) {
  /** Reads the text of a number, by the habits of its table. */
  public interface Numbers {
    float read(String text);
  }

  /** A column whose values are generated. */
  public static Column of(Lane lane) {
    return new Column(lane.name(), -1, List.of(lane), null);
  }

  /** Whether it is no parameter, and only passes through. */
  public boolean isUnbound() {
    return lanes.isEmpty() && content == null;
  }

  public boolean isColour() {
    return lanes.size() == 4;
  }

  /** What its cells hold. One that is not bound holds text. */
  public ValueType type() {
    if (lanes.isEmpty()) {
      return content == null ? ValueType.TEXT : content.type();
    }
    return isColour() ? ValueType.COLOUR : lanes.get(0).type();
  }

  /**
   * Puts a cell's value in {@code targets[lane][row]}. An empty cell takes that of the defaults.
   *
   * @throws PathVmException if the text is not of the column's kind
   */
  public void read(
      String text, Numbers numbers, ShapeInstance defaults, float[][] targets, int row) {
    String value = CellText.unquote(text);
    if (value.isEmpty()) {
      for (int k = 0; k < targets.length; k++) {
        targets[k][row] = lanes.get(k).get(defaults);
      }
    } else if (isColour()) {
      int argb = ColourText.require(value);
      for (int k = 0; k < targets.length; k++) {
        targets[k][row] = Lane.channel(argb, k);
      }
    } else {
      targets[0][row] = lanes.get(0).read(value, numbers);
    }
  }
}
