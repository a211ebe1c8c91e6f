package dev.pathvm.compiler.row;

/** A generated class: one stretch of an evaluation. */
interface RowPart {
  /**
   * Runs on an instance's values, with the tables that its loops read.
   *
   * @param shifts where in {@code slots} a shared method finds this call's {@link
   *     SharedMethod.Shifts}
   * @param changed a mask of {@link Reach}
   */
  void run(float[] values, float[] constants, int[] slots, int shifts, int changed);
}
