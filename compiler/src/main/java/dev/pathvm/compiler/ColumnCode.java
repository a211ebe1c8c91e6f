package dev.pathvm.compiler;

import static java.util.Objects.requireNonNull;

import dev.pathvm.compiler.column.ColumnPlan;
import dev.pathvm.compiler.optimise.Interval;
import dev.pathvm.compiler.optimise.ScalarProgram;
import dev.pathvm.vm.Program;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks at a batch's inputs and finds the plan that suits them. For one batch. */
public final class ColumnCode {
  private static final int MOST_PLANS = 8;

  private final Program program;
  private final int[] wanted;
  private final int[] inputs;
  private final ScalarProgram general;
  private final Map<BitSet, ColumnPlan> plans = new HashMap<>();

  /** A bit for each slot that varies, and one beyond them if a value is not ordinary. */
  private final BitSet key = new BitSet();

  private @Nullable ScalarProgram ordinary;

  /** Prepares to compute the given slots, and nothing that they do not need. */
  public ColumnCode(Program program, int[] wanted) {
    this.program = program;
    this.wanted = wanted.clone();
    general = new ScalarProgram(program, Interval.ANY, wanted);
    inputs = general.inputs();
  }

  /**
   * Returns a plan that is ready to run on these rows, until the next call.
   *
   * @param bySlot the column of each parameter's lane
   */
  public ColumnPlan plan(float[][] bySlot, int rows) {
    key.clear();
    boolean allOrdinary = true;
    for (int slot : inputs) {
      float[] column = bySlot[slot];
      boolean varies = Arrays.mismatch(column, 0, rows - 1, column, 1, rows) >= 0;
      key.set(slot, varies);
      allOrdinary = allOrdinary && isOrdinary(column, varies ? rows : 1);
    }
    key.set(bySlot.length, !allOrdinary);
    ColumnPlan plan = plans.get(key);
    if (plan == null) {
      if (plans.size() == MOST_PLANS) {
        plans.clear();
      }
      if (allOrdinary && ordinary == null) {
        ordinary = new ScalarProgram(program, Interval.ORDINARY, wanted);
      }
      plan = new ColumnPlan(allOrdinary ? requireNonNull(ordinary) : general, key, wanted);
      plans.put((BitSet) key.clone(), plan);
    }
    plan.prepare(bySlot);
    return plan;
  }

  private static boolean isOrdinary(float[] column, int rows) {
    for (int i = 0; i < rows; i++) {
      if (!Interval.isOrdinary(column[i])) {
        return false;
      }
    }
    return true;
  }
}
