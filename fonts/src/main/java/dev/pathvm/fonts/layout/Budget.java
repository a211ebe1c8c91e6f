package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.Table;

/** Bounds the work on a table, in which a few bytes can stand for endless rules. */
public final class Budget {
  private long left;

  public Budget(long steps) {
    left = steps;
  }

  void spend(Table table, int steps) {
    left -= steps;
    if (left < 0) {
      throw table.damaged("has rules that take too long to apply");
    }
  }
}
