package dev.pathvm.compiler.column;

/** A generated class: one small expression, applied to every row of a tile. */
interface Kernel {
  /**
   * Runs on the first {@code rows} of columns whose length is a multiple of any vector's.
   *
   * @param operands the column to write, then the column or scalar for each leaf of the expression
   */
  void run(float[][] columns, float[] scalars, int[] operands, int rows);
}
