package dev.pathvm.compiler;

/** A generated class: one stretch of an evaluation. */
interface RowPart {
  /** Runs on an instance's values, with the tables that its loops read. */
  void run(float[] values, float[] constants, int[] slots);
}
