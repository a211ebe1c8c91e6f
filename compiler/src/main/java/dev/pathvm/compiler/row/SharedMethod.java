package dev.pathvm.compiler.row;

import dev.pathvm.vm.internal.IntList;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Runs of one form, which share a method. A repetition that is interrupted a thousand times thus
 * costs HotSpot one compilation, and not a thousand.
 */
final class SharedMethod {
  /** Shifting a number takes up to 16 bytes, and a method must stay below HotSpot's 8,000. */
  static final int MOST_NUMBERS = 96;

  /** The code of the first member. */
  final Listing listing;

  private final List<int[]> members = new ArrayList<>();

  SharedMethod(Listing listing) {
    this.listing = listing;
  }

  /** Takes in a listing of the same form, and returns its rank among the members. */
  int join(Listing member) {
    members.add(member.numbers.toArray());
    return members.size() - 1;
  }

  boolean isShared() {
    return members.size() > 1;
  }

  /**
   * Where the members' shifts lie in a table.
   *
   * @param shiftOf for each number, which shift applies to it, or −1
   * @param first the index of the first member's first shift
   * @param width the shifts of each member
   */
  record Shifts(IntUnaryOperator shiftOf, int first, int width) {
    int of(int member) {
      return first + member * width;
    }
  }

  /** Appends how each member differs from the first. Numbers that move together share a shift. */
  Shifts tabulate(IntList table) {
    int[] base = members.get(0);
    int[] shiftOf = new int[base.length];
    Map<IntBuffer, Integer> columns = new LinkedHashMap<>();
    for (int i = 0; i < base.length; i++) {
      int number = i;
      int[] column = members.stream().mapToInt(member -> member[number] - base[number]).toArray();
      shiftOf[i] =
          Arrays.stream(column).allMatch(shift -> shift == 0)
              ? -1
              : columns.computeIfAbsent(IntBuffer.wrap(column), unused -> columns.size());
    }
    Shifts shifts = new Shifts(number -> shiftOf[number], table.size(), columns.size());
    for (int member = 0; member < members.size(); member++) {
      for (IntBuffer column : columns.keySet()) {
        table.add(column.get(member));
      }
    }
    return shifts;
  }
}
