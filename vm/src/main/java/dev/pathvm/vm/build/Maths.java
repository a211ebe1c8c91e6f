package dev.pathvm.vm.build;

import dev.pathvm.vm.Operation;

/**
 * Mathematics in terms of FMT's few operations. Everything works lane by lane on nodes of a {@link
 * Graph}. A truth is the pair (1, 0) or (0, 1), as {@code inside} gives it.
 */
public final class Maths {
  private static final float INFINITY = Float.POSITIVE_INFINITY;

  /** From here on, every float is a whole number. */
  private static final float WHOLE = 0x1p23f;

  public final Graph graph;
  public final int always;
  public final int never;

  Maths(Graph graph) {
    this.graph = graph;
    always = graph.constant(1, 0);
    never = graph.constant(0, 1);
  }

  public int number(double value) {
    return graph.number((float) value);
  }

  public int add(int a, int b) {
    return graph.apply(Operation.ADD, a, b, b);
  }

  public int subtract(int a, int b) {
    return graph.apply(Operation.SUBTRACT, a, b, b);
  }

  public int multiply(int a, int b) {
    return graph.apply(Operation.MULTIPLY, a, b, b);
  }

  public int times(int a, double factor) {
    return multiply(a, number(factor));
  }

  public int divide(int a, int b) {
    return graph.apply(Operation.DIVIDE, a, b, b);
  }

  /** a·weights.x + b·weights.y. */
  public int weigh(int a, int b, int weights) {
    return graph.apply(Operation.ADJUSTED, a, b, weights);
  }

  public int clamp(int value, int low, int high) {
    return graph.apply(Operation.CLAMP, value, low, high);
  }

  public int within(int value, float low, float high) {
    return clamp(value, number(low), number(high));
  }

  public int min(int a, int b) {
    return clamp(a, number(-INFINITY), b);
  }

  public int max(int a, int b) {
    return clamp(a, b, number(INFINITY));
  }

  /** Adding zero turns −0 into 0. */
  public int abs(int a) {
    return add(max(a, times(a, -1)), number(0));
  }

  public int polar(int angle, int radius) {
    int both = graph.pair(angle, radius);
    return graph.apply(Operation.CARTESIAN, both, both, both);
  }

  public int angle(int point) {
    return graph.x(graph.apply(Operation.POLAR, point, point, point));
  }

  public int length(int point) {
    return graph.y(graph.apply(Operation.POLAR, point, point, point));
  }

  /** A quarter turn, clockwise on screen. */
  public int perpendicular(int point) {
    return multiply(graph.swap(point), graph.constant(-1, 1));
  }

  /** 1 where a lane is above zero, however slightly, and otherwise 0. */
  public int step(int a) {
    return within(times(times(a, 0x1p100), 0x1p100), 0, 1);
  }

  /** −1, 0 or 1. */
  public int sign(int a) {
    return add(within(times(times(a, 0x1p100), 0x1p100), -1, 1), number(0));
  }

  /** The nearest whole number to a value below 2²², with halves going to the even one. */
  public int nearest(int a) {
    int shift = number(1.5 * WHOLE);
    return subtract(add(a, shift), shift);
  }

  /** Adding and taking away 2²³, with the value's own sign, rounds it. */
  public int floor(int a) {
    int small = within(a, -WHOLE, WHOLE);
    int shift = within(times(small, 0x1p60), -WHOLE, WHOLE);
    int nearest = subtract(add(small, shift), shift);
    int below = subtract(nearest, step(subtract(nearest, small)));
    return subtract(a, within(subtract(small, below), 0, 1));
  }

  /**
   * If g is too small by some factor, a/g is too large by the same. Holding a/g to within a set
   * factor of g therefore cuts the error's exponent to a third. After four rounds g is within a
   * factor of two, and Newton's method does the rest.
   */
  public int sqrt(int a) {
    int finite = within(a, 0, Float.MAX_VALUE);
    int guess = number(1);
    for (double reach : new double[] {0x1p50, 104032, 47.03, 3.61}) {
      guess = clamp(divide(finite, guess), times(guess, 1 / reach), times(guess, reach));
    }
    for (int i = 0; i < 4; i++) {
      guess = weigh(guess, divide(finite, guess), number(0.5));
    }
    int withZeroAndInfinity = clamp(guess, times(a, 0x1p-70), times(a, 0x1p100));
    int defined = subtract(number(1), step(times(a, -1)));
    return multiply(withZeroAndInfinity, divide(defined, defined));
  }

  public int inside(int point, int low, int high) {
    return graph.apply(Operation.INSIDE, point, low, high);
  }

  /** A difference is zero only between equal floats, and NaN between equal infinities. */
  public int less(int a, int b) {
    return inside(within(subtract(b, a), -1, 1), number(0), number(2));
  }

  public int lessOrEqual(int a, int b) {
    return and(not(less(b, a)), inside(within(graph.pair(a, b), -1, 1), number(-2), number(2)));
  }

  public int not(int truth) {
    return graph.swap(truth);
  }

  public int and(int a, int b) {
    if (graph.isConstant(a) || graph.isConstant(b)) {
      return a == never || b == never ? never : a == always ? b : a;
    }
    return weigh(b, never, a);
  }

  public int or(int a, int b) {
    return not(and(not(a), not(b)));
  }

  /**
   * One of two values, whatever the other is. Weighing them would let an infinity or NaN through,
   * so they enter as the bounds of clamps, which ignore NaN. The chosen one is picked out once from
   * below and once from above; if it is NaN those give −∞ and +∞, whose mean is NaN again.
   */
  public int choose(int truth, int yes, int no) {
    if (graph.isConstant(truth) || yes == no) {
      return truth == never ? no : yes;
    }
    if (yes == always && no == never) {
      return truth;
    }
    if (isFiniteConstant(yes) && isFiniteConstant(no)) {
      return weigh(yes, no, truth);
    }
    int gates = times(subtract(number(0.5), truth), INFINITY);
    int lowIfYes = graph.x(gates);
    int lowIfNo = graph.y(gates);
    int fromBelow = clamp(lowIfYes, yes, max(lowIfNo, no));
    int fromAbove = max(min(lowIfNo, yes), min(lowIfYes, no));
    return weigh(fromBelow, fromAbove, number(0.5));
  }

  private boolean isFiniteConstant(int node) {
    return graph.isConstant(node)
        && Float.isFinite(graph.defaultX(node))
        && Float.isFinite(graph.defaultY(node));
  }
}
