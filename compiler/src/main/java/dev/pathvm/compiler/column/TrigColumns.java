package dev.pathvm.compiler.column;

import dev.pathvm.vm.code.Trig;

/**
 * Trigonometry on columns, in passes short enough for HotSpot to vectorise. Each is a {@link
 * Kernel} whose results must not share a column with its operands.
 */
final class TrigColumns {
  /** Adding this changes no bit, where +0 would change −0. */
  static final float NO_PHASE = -0f;

  private TrigColumns() {}

  /** Operands: the sines, the cosines, the angles. */
  static void turn(float[][] columns, int[] operands, int rows) {
    float[] sines = columns[operands[0]];
    float[] angles = columns[operands[2]];
    if (!(largest(angles, rows) <= Trig.NEAR)) {
      reduce(angles, sines, rows);
      angles = sines;
    }
    split(angles, NO_PHASE, sines, columns[operands[1]], rows);
    join(sines, columns[operands[1]], rows);
  }

  /** The same for angles that stay within {@link Trig#NEAR} when the phase is added to them. */
  static void turnNear(float[][] columns, int[] operands, float phase, int rows) {
    split(columns[operands[2]], phase, columns[operands[0]], columns[operands[1]], rows);
    join(columns[operands[0]], columns[operands[1]], rows);
  }

  private static float largest(float[] angles, int rows) {
    float largest = 0;
    for (int i = 0; i < rows; i++) {
      largest = Math.max(largest, Math.abs(angles[i]));
    }
    return largest;
  }

  private static void reduce(float[] angles, float[] reduced, int rows) {
    for (int i = 0; i < rows; i++) {
      reduced[i] = Trig.near(angles[i]);
    }
  }

  private static void split(float[] angles, float phase, float[] rests, float[] backs, int rows) {
    for (int i = 0; i < rows; i++) {
      float angle = angles[i] + phase;
      float quarters = Trig.quarters(angle);
      rests[i] = Trig.rest(angle, quarters);
      backs[i] = Trig.back(quarters);
    }
  }

  private static void join(float[] sines, float[] cosines, int rows) {
    for (int i = 0; i < rows; i++) {
      float rest = sines[i];
      float back = cosines[i];
      sines[i] = Trig.sinOf(rest, back);
      cosines[i] = Trig.cosOf(rest, back);
    }
  }

  /** Operands: the angles, the ys, the xs. */
  static void atan2(float[][] columns, int[] operands, int rows) {
    float[] angles = columns[operands[0]];
    float[] ys = columns[operands[1]];
    float[] xs = columns[operands[2]];
    for (int i = 0; i < rows; i++) {
      angles[i] = Trig.firstOctant(ys[i], xs[i]);
    }
    for (int i = 0; i < rows; i++) {
      angles[i] = Trig.unfold(angles[i], ys[i], xs[i]);
    }
  }
}
