package dev.pathvm.runtime.solve;

/**
 * Goes downhill on a sum of squares by the method of Levenberg and Marquardt, with each variable
 * measured in its own scale.
 *
 * <p>Slopes are central differences, taken over a wider and wider span until something changes,
 * which carries it across steps and plateaus. A variable that presses on a bound is held there,
 * unless its other bound gives the same residuals, as a whole turn does: then it goes round.
 */
final class Descent {
  /** Floats leave about four digits of a difference over this share of a scale. */
  private static final double SPAN = 1e-3;

  private static final double WIDENING = 4;

  /** A sum this far inside the targets' tolerance is as near as floats get. */
  private static final double SOLVED = 1e-5;

  private static final int DAMPING_TRIES = 10;

  private final Variable[] variables;
  private final Residuals function;
  private final int n;
  private final double[] trial;
  private final double[] gradient;
  private final double[] move;
  private final double[] normal;
  private final double[] factor;
  private final boolean[] held;
  private double[] here = new double[0];
  private double[] above = here;
  private double[] below = here;

  /** A column of slopes for each variable. */
  private double[] slopes = here;

  private int m;

  Descent(Variable[] variables, Residuals function) {
    this.variables = variables;
    this.function = function;
    n = variables.length;
    trial = new double[n];
    gradient = new double[n];
    move = new double[n];
    normal = new double[n * n];
    factor = new double[n * n];
    held = new boolean[n];
  }

  /** The sum of squares at some values; infinite if any residual is NaN. */
  double cost(double[] values) {
    m = function.count();
    if (here.length < m) {
      here = new double[m];
      above = new double[m];
      below = new double[m];
      slopes = new double[m * n];
    }
    return cost(values, above);
  }

  private double cost(double[] values, double[] residuals) {
    function.evaluate(values, residuals);
    double sum = 0;
    for (int i = 0; i < m; i++) {
      sum += residuals[i] * residuals[i];
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /**
   * Improves some values in place, and returns their cost.
   *
   * @param stepsFixed whether the variables that have steps stay as they are
   */
  double run(double[] values, int iterations, boolean stepsFixed) {
    double cost = cost(values);
    System.arraycopy(above, 0, here, 0, m);
    double damping = 1e-4;
    for (int i = 0; i < iterations && cost > SOLVED && cost < Double.POSITIVE_INFINITY; i++) {
      double steepest = linearise(values, stepsFixed);
      double better = cost;
      for (int tries = 0; tries < DAMPING_TRIES && !(better < cost) && steepest > 0; tries++) {
        boolean moved = propose(values, damping * steepest);
        better = moved ? cost(trial, above) : cost;
        damping = better < cost ? Math.max(damping / 8, 1e-12) : damping * 8;
        if (!moved) {
          break;
        }
      }
      if (!(better < cost)) {
        break;
      }
      System.arraycopy(trial, 0, values, 0, n);
      System.arraycopy(above, 0, here, 0, m);
      boolean stalled = better > cost * (1 - 1e-7);
      cost = better;
      if (stalled) {
        break;
      }
    }
    return cost;
  }

  /** Fills the normal equations, and returns the greatest entry of their diagonal. */
  private double linearise(double[] values, boolean stepsFixed) {
    for (int j = 0; j < n; j++) {
      held[j] = stepsFixed && variables[j].step() > 0;
      if (!held[j]) {
        differentiate(values, j);
        if (presses(values, j) && goesRound(values, j)) {
          differentiate(values, j);
        }
        held[j] = presses(values, j);
      }
    }
    double steepest = 0;
    for (int j = 0; j < n; j++) {
      for (int k = 0; k <= j; k++) {
        double sum = 0;
        for (int i = 0; i < m && !held[j] && !held[k]; i++) {
          sum += slopes[j * m + i] * slopes[k * m + i];
        }
        normal[j * n + k] = sum;
      }
      steepest = Math.max(steepest, normal[j * n + j]);
    }
    return steepest;
  }

  private boolean presses(double[] values, int j) {
    return gradient[j] > 0
        ? values[j] <= variables[j].hold(variables[j].low())
        : gradient[j] < 0 && values[j] >= variables[j].hold(variables[j].high());
  }

  /** Moves a variable to its other bound, if that changes nothing. */
  private boolean goesRound(double[] values, int j) {
    double value = values[j];
    values[j] = variables[j].hold(gradient[j] > 0 ? variables[j].high() : variables[j].low());
    boolean same = Double.isFinite(values[j]) && cost(values, below) < Double.POSITIVE_INFINITY;
    for (int i = 0; i < m; i++) {
      same &= Math.abs(below[i] - here[i]) < 1;
    }
    values[j] = same ? values[j] : value;
    return same;
  }

  private void differentiate(double[] values, int j) {
    Variable variable = variables[j];
    double value = values[j];
    boolean changed = false;
    gradient[j] = 0;
    for (double span = Math.max(SPAN * variable.scale(), variable.step()); ; span *= WIDENING) {
      double high = probe(values, j, variable.hold(value + span), value, above);
      double low = probe(values, j, variable.hold(value - span), value, below);
      for (int i = 0; i < m; i++) {
        slopes[j * m + i] =
            high > low ? (above[i] - below[i]) / (high - low) * variable.scale() : 0;
        gradient[j] += slopes[j * m + i] * here[i];
        changed |= above[i] != here[i] || below[i] != here[i];
      }
      if (changed || span >= variable.scale()) {
        return;
      }
    }
  }

  /**
   * Gets the residuals with one variable moved, and returns where to. Where they are NaN it stays.
   */
  private double probe(double[] values, int j, double to, double from, double[] residuals) {
    values[j] = to;
    boolean good = to != from && cost(values, residuals) < Double.POSITIVE_INFINITY;
    values[j] = from;
    if (!good) {
      System.arraycopy(here, 0, residuals, 0, m);
    }
    return good ? to : from;
  }

  /**
   * Solves the damped equations by Cholesky's factors. Returns whether {@link #trial} differs from
   * the values.
   */
  private boolean propose(double[] values, double damping) {
    for (int j = 0; j < n; j++) {
      for (int k = 0; k <= j; k++) {
        double sum = normal[j * n + k] + (j == k ? damping : 0);
        for (int i = 0; i < k; i++) {
          sum -= factor[j * n + i] * factor[k * n + i];
        }
        factor[j * n + k] = j == k ? Math.sqrt(Math.max(sum, damping)) : sum / factor[k * n + k];
      }
      move[j] = held[j] ? 0 : -gradient[j];
      for (int i = 0; i < j; i++) {
        move[j] -= factor[j * n + i] * move[i];
      }
      move[j] /= factor[j * n + j];
    }
    double longest = 0;
    for (int j = n - 1; j >= 0; j--) {
      for (int i = j + 1; i < n; i++) {
        move[j] -= factor[i * n + j] * move[i];
      }
      move[j] /= factor[j * n + j];
      longest = Math.max(longest, Math.abs(move[j]));
    }
    // No move is longer than a quarter of a range, so that a drag does not leap to another branch.
    double shortening = Math.min(1, 0.25 / longest);
    boolean moved = false;
    for (int j = 0; j < n; j++) {
      double change = move[j] * variables[j].scale();
      trial[j] =
          Double.isNaN(change)
              ? values[j]
              : variables[j].hold(
                  values[j] + (variables[j].step() > 0 ? change : change * shortening));
      moved |= trial[j] != values[j];
    }
    return moved;
  }
}
