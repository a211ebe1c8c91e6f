package dev.pathvm.vm.build;

/**
 * CSS's {@code cubic-bezier}. Its result is the curve's at a time within 1e-5 of the one asked for.
 *
 * <p>x(s) = share is solved by Newton's method. On either side of its inflection a cubic bends one
 * way only, so from there the method closes in on the root and cannot cycle. A constant curve gets
 * just the rounds that it needs: one to five for the usual ones, of eight instructions each.
 *
 * @param xs the pair (x1, x2), each from 0 to 1
 * @param ys the pair (y1, y2)
 * @param rounds how many rounds of Newton's method it takes, which is no node
 */
public record BezierEasing(int xs, int ys, int rounds) implements Easing {
  /** Enough for x = s³, whose error falls by only 8/27 in a round. */
  private static final int MOST_ROUNDS = 13;

  private static final double TOLERANCE = 2e-6;

  /** Added to the slope, so that rounding never makes it zero or negative. */
  private static final float LEAST_SLOPE = 1e-5f;

  private static final int TRIALS = 32;

  /** The easing with two control points, whose x is held to 0..1. */
  public static Easing of(Maths maths, int first, int second) {
    Graph graph = maths.graph;
    int xs = maths.within(graph.pair(first, graph.swap(second)), 0, 1);
    int ys = graph.pair(graph.swap(first), second);
    if (xs == ys) {
      return LINEAR;
    }
    return new BezierEasing(
        xs,
        ys,
        graph.isConstant(xs) ? roundsFor(graph.defaultX(xs), graph.defaultY(xs)) : MOST_ROUNDS);
  }

  public static Easing of(Maths maths, double x1, double y1, double x2, double y2) {
    Graph graph = maths.graph;
    return of(
        maths, graph.constant((float) x1, (float) y1), graph.constant((float) x2, (float) y2));
  }

  @Override
  public int apply(Maths maths, int share) {
    Graph graph = maths.graph;
    int s = rounds == 0 ? share : solve(maths, share);
    // y = s + s(1 − s)((3·y1 − 1)(1 − s) + (3·y2 − 2)s), which is exact at both ends.
    int rest = maths.subtract(maths.number(1), s);
    int leans = maths.subtract(maths.times(ys, 3), graph.constant(1, 2));
    int bulge = maths.multiply(maths.multiply(s, rest), maths.weigh(rest, s, leans));
    return graph.x(maths.add(s, bulge));
  }

  /** Horner's rule takes x(s) − share in one lane, and its slope in the other. */
  private int solve(Maths maths, int share) {
    Graph graph = maths.graph;
    int one = maths.number(1);
    int third = maths.add(combine(maths, 3, 0, -3, 0), graph.constant(1, 0));
    int second = maths.add(combine(maths, -6, 9, 3, -9), graph.constant(0, 3));
    int first = combine(maths, 3, -12, 0, 6);
    int constant =
        graph.pair(maths.times(share, -1), maths.add(graph.swap(first), maths.number(LEAST_SLOPE)));
    // The tiny term keeps 0/0 away from a straight line, on which any start will do.
    int inflection = maths.divide(maths.subtract(maths.number(1e-20), second), graph.swap(second));
    int s = maths.within(inflection, 0, 1);
    for (int round = 0; round < rounds; round++) {
      int powers = graph.pair(s, one);
      int error = third;
      for (int coefficient : new int[] {second, first, constant}) {
        error = maths.weigh(error, coefficient, powers);
      }
      s = maths.within(maths.subtract(s, maths.divide(error, graph.swap(error))), 0, 1);
    }
    // These bounds meet at either end, and are 0 and 1 everywhere else.
    int high = maths.within(maths.times(share, 0x1p40), 0, 1);
    return graph.x(
        maths.clamp(
            s,
            maths.within(maths.add(maths.times(maths.subtract(share, one), 0x1p40), one), 0, 1),
            high));
  }

  private int combine(Maths maths, float firstX, float firstY, float secondX, float secondY) {
    Graph graph = maths.graph;
    return maths.weigh(graph.constant(firstX, firstY), graph.constant(secondX, secondY), xs);
  }

  /** Tries the method at even times, and at those near the inflection, where it can be slowest. */
  private static int roundsFor(double x1, double x2) {
    double a = 1 + 3 * (x1 - x2);
    double b = 3 * x2 - 6 * x1;
    double c = 3 * x1;
    if (Math.abs(a) + Math.abs(b) < TOLERANCE) {
      return 0;
    }
    double start = toUnit((1e-20 - b) / (3 * a));
    double turn = ((a * start + b) * start + c) * start;
    int most = 1;
    for (int trial = 0; trial <= TRIALS; trial++) {
      double near = turn + Math.scalb(trial % 2 == 0 ? 1.0 : -1.0, -2 - trial / 2);
      most = Math.max(most, roundsAt(a, b, c, start, (double) trial / TRIALS));
      most = Math.max(most, roundsAt(a, b, c, start, toUnit(near)));
    }
    return most;
  }

  private static int roundsAt(double a, double b, double c, double start, double share) {
    double s = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double error = ((a * s + b) * s + c) * s - share;
      if (Math.abs(error) < TOLERANCE) {
        return round;
      }
      s = toUnit(s - error / ((3 * a * s + 2 * b) * s + c + LEAST_SLOPE));
    }
    return MOST_ROUNDS;
  }

  private static double toUnit(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
