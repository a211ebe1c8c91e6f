package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Element;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;

/**
 * Finds out what holds between values for all parameters. Sums and products are worked out once,
 * with an arbitrary number in place of each parameter and each other operation: polynomials that
 * agree there are, in practice, the same (the Schwartz–Zippel lemma).
 */
final class Identities {
  /** Constants were rounded to floats on the way. */
  private static final double ROUNDING = 1e-6;

  private final Maths maths;
  private final Graph graph;
  private final Random arbitrary = new Random(0);
  private final BitSet truths = new BitSet();
  private final BitSet numbers = new BitSet();
  private double[] samples = new double[0];
  private int known;

  Identities(Maths maths) {
    this.maths = maths;
    graph = maths.graph;
  }

  /** Whether one vector is always another, turned a quarter clockwise (1) or back (−1). */
  boolean isQuarterTurn(int from, int to, int sense) {
    catchUp();
    double x = samples[2 * from];
    double y = samples[2 * from + 1];
    return Math.abs(samples[2 * to] + sense * y) + Math.abs(samples[2 * to + 1] - sense * x)
        <= ROUNDING * (Math.abs(x) + Math.abs(y));
  }

  boolean hasZeroY(int node) {
    catchUp();
    return samples[2 * node + 1] == 0;
  }

  /** The truth that a gate is on. Most gates were made from one, which is found again. */
  int truth(int gate) {
    if (gate == Element.NONE) {
      return maths.always;
    }
    catchUp();
    int lane = graph.source(2 * gate);
    if (truths.get(lane / 2)) {
      return lane % 2 == 0 ? lane / 2 : maths.not(lane / 2);
    }
    return maths.less(maths.number(0.5), graph.x(gate));
  }

  private void catchUp() {
    if (samples.length < 2 * graph.size()) {
      samples = Arrays.copyOf(samples, 4 * graph.size());
    }
    for (; known < graph.size(); known++) {
      samples[2 * known] = sample(known, 0);
      samples[2 * known + 1] = sample(known, 1);
      truths.set(known, makesTruth(known));
      numbers.set(known, makesNumber(known));
    }
  }

  boolean isTruth(int node) {
    catchUp();
    return truths.get(node);
  }

  /** Whether a node's two lanes are always the same. */
  boolean isNumber(int node) {
    catchUp();
    return numbers.get(node);
  }

  private boolean makesNumber(int node) {
    int b = graph.operand(node, 1);
    int c = graph.operand(node, 2);
    Operation operation = graph.operation(node);
    if (operation == null) {
      // These hold the bits of a constant, or two lanes.
      return graph.isLanes(node)
          ? b == c || (b / 2 == c / 2 && numbers.get(b / 2))
          : graph.isConstant(node) && b == c;
    }
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, ADJUSTED, CLAMP ->
          numbers.get(graph.operand(node, 0))
              && numbers.get(b)
              && (operation != Operation.CLAMP || numbers.get(c));
      default -> false;
    };
  }

  private boolean makesTruth(int node) {
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    int c = graph.operand(node, 2);
    if (graph.isLanes(node)) {
      return b == c + 1 && c % 2 == 0 && truths.get(c / 2);
    }
    Operation operation = graph.operation(node);
    return node == maths.always
        || node == maths.never
        || operation == Operation.INSIDE
        || (operation == Operation.ADJUSTED && truths.get(a) && truths.get(b) && truths.get(c));
  }

  private double sample(int node, int lane) {
    if (graph.isConstant(node)) {
      return lane == 0 ? graph.defaultX(node) : graph.defaultY(node);
    }
    if (graph.isLanes(node)) {
      return samples[graph.operand(node, 1 + lane)];
    }
    Operation operation = graph.operation(node);
    double value = operation == null ? Double.NaN : polynomial(operation, node, lane);
    return Double.isFinite(value) ? value : 1 + arbitrary.nextDouble();
  }

  private double polynomial(Operation operation, int node, int lane) {
    double a = samples[2 * graph.operand(node, 0) + lane];
    double b = samples[2 * graph.operand(node, 1) + lane];
    int c = 2 * graph.operand(node, 2);
    return switch (operation) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case ADJUSTED -> a * samples[c] + b * samples[c + 1];
      default -> Double.NaN;
    };
  }
}
