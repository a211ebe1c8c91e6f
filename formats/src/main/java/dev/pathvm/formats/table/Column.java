package dev.pathvm.formats.table;

import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import java.util.List;

/**
 * A column of a table, and what it binds.
 *
 * @param name the parameter or lane as the shape spells it, or else the heading
 * @param cell its place in the input's rows, or −1 if it is generated
 * @param lanes none if it passes through, one for a number, four for a colour
 */
public record Column(String name, int cell, List<Lane> lanes) {
  /** Reads the text of a number, by the habits of its table. */
  public interface Numbers {
    float read(String text);
  }

  public boolean isColour() {
    return lanes.size() == 4;
  }

  /**
   * Puts a cell's value in {@code targets[lane][row]}. An empty cell takes that of the defaults.
   *
   * @throws PathVmException if the text is not of the column's kind
   */
  public void read(
      String text, Numbers numbers, ShapeInstance defaults, float[][] targets, int row) {
    String value = Cells.unquote(text);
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
      targets[0][row] = numbers.read(value);
    }
  }
}
