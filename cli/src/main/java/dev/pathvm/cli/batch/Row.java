package dev.pathvm.cli.batch;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record of the input.
 *
 * @param line where it starts, from 1
 * @param item its place in a JSON array, which may be all on one line; otherwise 0
 * @param literal the cells that were JSON other than a string
 * @param fault why it could not be read, or null
 */
record Row(long line, long item, List<String> cells, BitSet literal, @Nullable String fault) {
  private static final BitSet NONE = new BitSet();

  Row(long line, List<String> cells) {
    this(line, 0, cells, NONE, null);
  }

  static Row faulty(long line, long item, String fault) {
    return new Row(line, item, List.of(), NONE, fault);
  }

  /** A row of JSON may end before the last column. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  String place() {
    return "line " + line + (item == 0 ? "" : ", item " + item);
  }
}
