package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.FontTable;

/** Bounds the work on a table, in which a few bytes can stand for endless rules. */
public final class TableBudget {
  private long left;

  public TableBudget(long steps) {
    left = steps;
  }

  void spend(FontTable table, int steps) {
    left -= steps;
    if (left < 0) {
      throw table.damaged("has rules that take too long to apply");
    }
  }
}
