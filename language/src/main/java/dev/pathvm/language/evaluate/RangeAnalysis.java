package dev.pathvm.language.evaluate;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.build.Graph;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** Finds how large a value can get while the parameters stay within their declared ranges. */
final class RangeAnalysis {
  /** Values further than this from the parameters are not followed. */
  private static final int DEEPEST = 200;

  private record Interval(double low, double high) {
    static final Interval ANY = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    Interval combine(Interval other, DoubleBinaryOperator operator) {
      double p = operator.applyAsDouble(low, other.low);
      double q = operator.applyAsDouble(low, other.high);
      double r = operator.applyAsDouble(high, other.low);
      double s = operator.applyAsDouble(high, other.high);
      double least = Math.min(Math.min(p, q), Math.min(r, s));
      return Double.isNaN(least)
          ? ANY
          : new Interval(least, Math.max(Math.max(p, q), Math.max(r, s)));
    }
  }

  private final Graph graph;
  private final Map<Integer, Interval> byLane = new HashMap<>();

  RangeAnalysis(Graph graph) {
    this.graph = graph;
  }

  void declare(int node, Program.Argument argument) {
    byLane.put(
        2 * node,
        argument.minX() < argument.maxX()
            ? new Interval(argument.minX(), argument.maxX())
            : Interval.ANY);
    byLane.put(
        2 * node + 1,
        argument.minY() < argument.maxY()
            ? new Interval(argument.minY(), argument.maxY())
            : Interval.ANY);
  }

  /** A bound on a number; infinite if none can be seen. */
  double highest(int node) {
    return of(node, 0, 0).high();
  }

  private Interval of(int node, int side, int depth) {
    int lane = graph.source(2 * node + side);
    Interval known = byLane.get(lane);
    if (known == null) {
      known = depth > DEEPEST ? Interval.ANY : compute(lane / 2, lane % 2, depth + 1);
      byLane.put(lane, known);
    }
    return known;
  }

  private Interval compute(int node, int side, int depth) {
    Operation operation = graph.operation(node);
    if (operation == null) {
      double value = side == 0 ? graph.defaultX(node) : graph.defaultY(node);
      return new Interval(value, value);
    }
    Interval a = of(graph.operand(node, 0), side, depth);
    Interval b = of(graph.operand(node, 1), side, depth);
    int c = graph.operand(node, 2);
    return switch (operation) {
      case ADD -> a.combine(b, Double::sum);
      case SUBTRACT -> a.combine(b, (x, y) -> x - y);
      case MULTIPLY -> a.combine(b, (x, y) -> x * y);
      case DIVIDE -> b.low() > 0 || b.high() < 0 ? a.combine(b, (x, y) -> x / y) : Interval.ANY;
      case CLAMP -> a.combine(b, Math::max).combine(of(c, side, depth), Math::min);
      case INSIDE -> new Interval(0, 1);
      case ADJUSTED ->
          a.combine(of(c, 0, depth), (x, y) -> x * y)
              .combine(b.combine(of(c, 1, depth), (x, y) -> x * y), Double::sum);
      default -> Interval.ANY;
    };
  }
}
