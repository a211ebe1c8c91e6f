package dev.pathvm.compiler.row;

/** The code for one schedule. Immutable. */
public final class Version {
  /**
   * One call of an evaluation.
   *
   * @param shifts where a shared method finds this call's shifts
   * @param reach the parameters that it depends on
   */
  record Call(RowPart part, int shifts, int reach) {}

  private final Call[] calls;
  private final float[] constants;
  private final int[] slots;

  Version(Call[] calls, float[] constants, int[] slots) {
    this.calls = calls;
    this.constants = constants;
    this.slots = slots;
  }

  /** Computes what depends on the parameters in a mask of {@link Reach}. */
  public void run(float[] values, int changed) {
    for (Call call : calls) {
      if ((call.reach & changed) != 0) {
        call.part.run(values, constants, slots, call.shifts, changed);
      }
    }
  }
}
