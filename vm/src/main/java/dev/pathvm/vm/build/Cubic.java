package dev.pathvm.vm.build;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** A cubic Bézier curve whose four points are nodes. A straight one has an even pace. */
public record Cubic(int from, int first, int second, int to, boolean straight) {
  /** Three-point Gauss-Legendre quadrature on 0..1. */
  private static final double SPREAD = Math.sqrt(0.15);

  public Cubic(int from, int first, int second, int to) {
    this(from, first, second, to, false);
  }

  public static Cubic line(Maths maths, int from, int to) {
    return new Cubic(
        from, between(maths, from, to, 1 / 3.0), between(maths, from, to, 2 / 3.0), to, true);
  }

  static int between(Maths maths, int from, int to, double share) {
    return from == to
        ? from
        : maths.weigh(from, to, maths.graph.constant((float) (1 - share), (float) share));
  }

  /** The same curve through other points, which an affine map gives. */
  public Cubic map(IntUnaryOperator point) {
    return new Cubic(
        point.applyAsInt(from),
        point.applyAsInt(first),
        point.applyAsInt(second),
        point.applyAsInt(to),
        straight);
  }

  /** The parts before and after a parameter, by de Casteljau's construction. */
  List<Cubic> split(Maths maths, double at) {
    int a = between(maths, from, first, at);
    int b = between(maths, first, second, at);
    int c = between(maths, second, to, at);
    int ab = between(maths, a, b, at);
    int bc = between(maths, b, c, at);
    int cut = between(maths, ab, bc, at);
    return List.of(new Cubic(from, a, ab, cut, straight), new Cubic(cut, bc, c, to, straight));
  }

  int point(Maths maths, int at) {
    int weights = weights(maths, at);
    return maths.weigh(
        quadratic(maths, from, first, second, weights),
        quadratic(maths, first, second, to, weights),
        weights);
  }

  /** A third of the derivative. */
  int tangent(Maths maths, int at) {
    return quadratic(
        maths,
        maths.subtract(first, from),
        maths.subtract(second, first),
        maths.subtract(to, second),
        weights(maths, at));
  }

  /** A third of the speed. */
  int pace(Maths maths, double at) {
    return isConstant(maths.graph)
        ? maths.number(defaultPace(maths.graph, at))
        : maths.length(tangent(maths, maths.number(at)));
  }

  /** The pace with each parameter at its default, which makes no nodes. */
  double defaultPace(Graph graph, double at) {
    double rest = 1 - at;
    double a = -rest * rest;
    double b = rest * (rest - 2 * at);
    double c = at * (2 * rest - at);
    double d = at * at;
    double x =
        a * graph.defaultX(from)
            + b * graph.defaultX(first)
            + c * graph.defaultX(second)
            + d * graph.defaultX(to);
    double y =
        a * graph.defaultY(from)
            + b * graph.defaultY(first)
            + c * graph.defaultY(second)
            + d * graph.defaultY(to);
    return Math.sqrt(x * x + y * y);
  }

  /** The length with each parameter at its default, which makes no nodes. */
  double defaultLength(Graph graph, double start, double end) {
    double span = end - start;
    double middle = start + span / 2;
    double outer =
        defaultPace(graph, middle - SPREAD * span) + defaultPace(graph, middle + SPREAD * span);
    return span * (5 * outer + 8 * defaultPace(graph, middle)) / 6;
  }

  /** The length between two parameters, which is close while the curve bends little. */
  int length(Maths maths, double start, double end) {
    double span = end - start;
    if (straight) {
      return maths.times(maths.length(maths.subtract(to, from)), span);
    }
    if (isConstant(maths.graph)) {
      return maths.number(defaultLength(maths.graph, start, end));
    }
    double middle = start + span / 2;
    int outer = maths.add(pace(maths, middle - SPREAD * span), pace(maths, middle + SPREAD * span));
    return maths.weigh(
        outer,
        pace(maths, middle),
        maths.graph.constant((float) (span * 5 / 6), (float) (span * 8 / 6)));
  }

  boolean isConstant(Graph graph) {
    return graph.isConstant(from)
        && graph.isConstant(first)
        && graph.isConstant(second)
        && graph.isConstant(to);
  }

  private static int weights(Maths maths, int at) {
    return maths.graph.pair(maths.subtract(maths.number(1), at), at);
  }

  private static int quadratic(Maths maths, int a, int b, int c, int weights) {
    return maths.weigh(maths.weigh(a, b, weights), maths.weigh(b, c, weights), weights);
  }
}
