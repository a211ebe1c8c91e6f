package dev.pathvm.runtime.solve;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks for the values with the least sum of squares: nearby, or all over their ranges. It is
 * deterministic, and makes no garbage.
 */
public final class Search {
  private static final int NEARBY_ITERATIONS = 16;
  private static final int ITERATIONS = 60;
  private static final int RESTARTS = 48;

  /** Each restart is from the best of this many places. */
  private static final int SAMPLES = 8;

  private final Variable[] variables;
  private final Descent descent;
  private final double[] start;
  private final double[] sample;
  private final double[] neighbour;
  private final double[] centre;

  /** How far each variable moves from one sample to the next, as a share of its range. */
  private final double[] strides;

  public Search(List<Variable> variables, Residuals function) {
    this.variables = variables.toArray(new Variable[0]);
    descent = new Descent(this.variables, function);
    start = new double[variables.size()];
    sample = start.clone();
    neighbour = start.clone();
    centre = start.clone();
    strides = start.clone();
    // The square roots of numbers without a square factor share no rational multiple, so samples
    // fill the ranges evenly.
    for (int j = 0, root = 2; j < strides.length; root++) {
      int candidate = root;
      if (IntStream.rangeClosed(2, (int) Math.sqrt(root))
          .noneMatch(k -> candidate % (k * k) == 0)) {
        strides[j++] = Math.sqrt(root) % 1;
      }
    }
  }

  /**
   * Improves some values in place, without leaving their valley unless they give NaN. Returns their
   * sum of squares.
   */
  public double nearby(double[] values) {
    hold(values);
    double cost = settle(values, NEARBY_ITERATIONS);
    return cost < Double.POSITIVE_INFINITY ? cost : restart(values, cost, 2, NEARBY_ITERATIONS);
  }

  /**
   * The same, but if that does not bring the sum to 1 or less, tries starts all over the ranges.
   */
  public double anywhere(double[] values) {
    hold(values);
    return restart(values, settle(values, ITERATIONS), RESTARTS, ITERATIONS);
  }

  private void hold(double[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = variables[j].hold(Double.isFinite(values[j]) ? values[j] : 0);
    }
  }

  private double restart(double[] values, double costNow, int restarts, int iterations) {
    double best = costNow;
    System.arraycopy(values, 0, centre, 0, values.length);
    for (int round = 0; round < restarts && best > 1; round++) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < SAMPLES; i++) {
        spread(round * SAMPLES + i);
        double cost = descent.cost(sample);
        if (cost < least) {
          least = cost;
          System.arraycopy(sample, 0, start, 0, start.length);
        }
      }
      double cost = least < Double.POSITIVE_INFINITY ? settle(start, iterations) : least;
      // A distant place must be clearly better, not just by rounding.
      if (cost < best * (1 - 1e-3)) {
        best = cost;
        System.arraycopy(start, 0, values, 0, values.length);
      }
    }
    return best;
  }

  private void spread(int index) {
    for (int j = 0; j < sample.length; j++) {
      Variable v = variables[j];
      double share = (0.5 + index * strides[j]) % 1;
      sample[j] =
          v.hold(
              Double.isFinite(v.high() - v.low())
                  ? v.low() - v.step() / 2 + share * (v.high() - v.low() + v.step())
                  : centre[j] + (4 * share - 2) * v.scale());
    }
  }

  /**
   * Descends, and then tries the next steps of each stepped variable, with the others following.
   */
  private double settle(double[] values, int iterations) {
    double cost = descent.run(values, iterations, false);
    boolean improved = true;
    for (int round = 0; round < iterations && improved && cost > 1; round++) {
      improved = false;
      for (int j = 0; j < values.length; j++) {
        for (int way = -1; way <= 1 && variables[j].step() > 0; way++) {
          System.arraycopy(values, 0, neighbour, 0, values.length);
          neighbour[j] = variables[j].hold(values[j] + way * variables[j].step());
          double next = descent.run(neighbour, iterations, true);
          if (next < cost * (1 - 1e-6)) {
            cost = next;
            improved = true;
            System.arraycopy(neighbour, 0, values, 0, values.length);
          }
        }
      }
    }
    return cost;
  }
}
