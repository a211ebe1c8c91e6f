package dev.pathvm.compiler.column;

/** A loop that applies one small formula to every row of a tile. */
interface Kernel {
  /**
   * Runs on the first {@code rows} of the columns.
   *
   * @param operands the columns to write, then the column or scalar for each leaf of the formula
   */
  void run(float[][] columns, float[] scalars, int[] operands, int rows);
}
