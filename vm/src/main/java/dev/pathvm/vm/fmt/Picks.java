package dev.pathvm.vm.fmt;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;

/**
 * Chooses between values of a path, far more cheaply than {@link Maths#choose} does once its clamps
 * are ordered. A path with a value that is not finite is skipped, so it does not matter whether
 * that is NaN or an infinity, and a pick gives an infinity for both. It can therefore be a bound of
 * the next pick as it is.
 */
final class Picks {
  private static final float INFINITY = Float.POSITIVE_INFINITY;

  private final Maths maths;
  private final Graph graph;
  private final Ranges ranges;
  private final FiniteForms forms;

  Picks(Maths maths, Ranges ranges) {
    this.maths = maths;
    this.ranges = ranges;
    graph = maths.graph;
    forms = new FiniteForms(maths, ranges);
  }

  int pick(int truth, int yes, int no) {
    if (graph.isConstant(truth) || yes == no) {
      return truth == maths.never ? no : yes;
    }
    if (graph.isConstant(yes)
        && graph.isConstant(no)
        && ranges.isFinite(yes)
        && ranges.isFinite(no)) {
      return maths.weigh(yes, no, truth);
    }
    int gates = gates(truth);
    return maths.min(offer(graph.x(gates), yes), offer(graph.y(gates), no));
  }

  /** −∞ in the lane where a truth is 1, and +∞ in the other. */
  private int gates(int truth) {
    return maths.times(maths.subtract(maths.number(0.5), truth), INFINITY);
  }

  /** A value where the gate is −∞, and +∞ where that is. */
  private int offer(int gate, int value) {
    if (!ranges.mayBeNan(value)) {
      return maths.max(gate, value);
    }
    FiniteForms.Form form = forms.of(value);
    return maths.max(maths.max(gate, graph.x(gates(forms.holds(form)))), form.value());
  }
}
