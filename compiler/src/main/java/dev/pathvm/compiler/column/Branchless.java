package dev.pathvm.compiler.column;

import dev.pathvm.vm.code.Lanes;

/**
 * The comparisons of {@link Lanes} as arithmetic, for a first operand that is not infinite and a
 * second that is not NaN.
 *
 * <p>A clamp keeps its value in a tie, where max and min rank −0 below +0. So a bound that is zero
 * gets the sign that loses the tie, unless the value is beyond it. That takes two facts: a product
 * with zero has the sign of the other factor, and a sum of zeros is −0 only if both are.
 */
final class Branchless {
  /** Twice this factor takes the least float past 1. */
  private static final float HUGE = 0x1p100f;

  private Branchless() {}

  static float raise(float value, float low) {
    return Math.max(value, -((value + 0f) * 0f - low));
  }

  static float lower(float value, float high) {
    return Math.min(value, high + (0f - value) * 0f);
  }

  /** Here the first operand must not be NaN either. */
  static float less(float a, float b) {
    return Math.min(Math.max((b - a) * HUGE * HUGE, 0f), 1f);
  }
}
