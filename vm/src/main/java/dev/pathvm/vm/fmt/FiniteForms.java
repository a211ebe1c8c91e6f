package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Finds for a value one that is always finite, and is the same wherever the value is finite too.
 * Sums, products and turns never make a value finite again, so only the few places where it stops
 * being so need a guard. Most often that is one divisor, for a whole path.
 */
final class FiniteForms {
  /** A finite value, and for each lane the truth that the original is finite there. */
  record Form(int value, int x, int y) {}

  /** How far into a conjunction one looks for a truth that it already has. */
  private static final int DEPTH = 3;

  private final Maths maths;
  private final Graph graph;
  private final Ranges ranges;
  private final Map<Integer, Form> forms = new HashMap<>();

  FiniteForms(Maths maths, Ranges ranges) {
    this.maths = maths;
    this.ranges = ranges;
    graph = maths.graph;
  }

  Form of(int node) {
    // A chain of sums can be deeper than the stack.
    Deque<Integer> waiting = new ArrayDeque<>();
    waiting.push(node);
    while (!waiting.isEmpty()) {
      int next = waiting.pop();
      if (forms.containsKey(next)) {
        continue;
      }
      int[] inputs = inputs(next);
      if (Arrays.stream(inputs).allMatch(forms::containsKey)) {
        forms.put(
            next, derive(next, Arrays.stream(inputs).mapToObj(this::known).toArray(Form[]::new)));
      } else {
        waiting.push(next);
        Arrays.stream(inputs).forEach(waiting::push);
      }
    }
    return known(node);
  }

  /** The truth that both lanes of the original are finite. */
  int holds(Form form) {
    return both(form.x, form.y);
  }

  private Form known(int node) {
    return Objects.requireNonNull(forms.get(node));
  }

  /** What must be finite for a node to be so; nothing if its own value has to be looked at. */
  private int[] inputs(int node) {
    Operation operation = graph.operation(node);
    boolean passesOn =
        operation == null
            || switch (operation) {
              case ADD, SUBTRACT, MULTIPLY, CARTESIAN -> true;
              case DIVIDE -> !ranges.mayBeInfinite(graph.operand(node, 1));
              // A choice ends in a mean of clamps, and is best ordered as a whole.
              case ADJUSTED -> graph.operation(graph.operand(node, 0)) != Operation.CLAMP;
              default -> false;
            };
    return passesOn && !ranges.isFinite(node) ? NodeInputs.of(graph, node) : new int[0];
  }

  private Form derive(int node, Form[] in) {
    if (in.length == 0) {
      return ranges.isFinite(node) ? new Form(node, maths.always, maths.always) : guarded(node);
    }
    Operation operation = graph.operation(node);
    if (operation == Operation.DIVIDE) {
      return quotient(in[0], in[1]);
    }
    int value = NodeInputs.replace(graph, node, input -> known(input).value);
    if (operation == null) {
      return new Form(value, lane(graph.operand(node, 1)), lane(graph.operand(node, 2)));
    } else if (operation == Operation.CARTESIAN) {
      return new Form(value, holds(in[0]), holds(in[0]));
    }
    int weights = operation == Operation.ADJUSTED ? holds(in[2]) : maths.always;
    return new Form(
        value, both(both(in[0].x, in[1].x), weights), both(both(in[0].y, in[1].y), weights));
  }

  private int lane(int lane) {
    return lane % 2 == 0 ? known(lane / 2).x : known(lane / 2).y;
  }

  /** The divisor's sign moves to the dividend, so that a divisor of zero gives zero. */
  private Form quotient(Form a, Form b) {
    int x = both(a.x, b.x);
    int y = both(a.y, b.y);
    if (!ranges.of(b.value, 0).hasZero() && !ranges.of(b.value, 1).hasZero()) {
      return new Form(maths.divide(a.value, b.value), x, y);
    }
    int sign = maths.sign(b.value);
    int size = maths.max(maths.multiply(b.value, sign), maths.number(Float.MIN_VALUE));
    int nonZero = maths.multiply(sign, sign);
    return new Form(
        maths.divide(maths.multiply(a.value, sign), size),
        both(x, between(graph.x(nonZero), 0, 2)),
        both(y, between(graph.y(nonZero), 0, 2)));
  }

  /** The node enters as a bound, which is ignored if it is NaN. */
  private Form guarded(int node) {
    int x = between(graph.x(node), Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);
    int y = between(graph.y(node), Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);
    int most = maths.times(graph.pair(x, graph.swap(y)), Float.MAX_VALUE);
    return new Form(maths.clamp(maths.times(most, -1), node, most), x, y);
  }

  private int between(int node, float low, float high) {
    return maths.inside(node, maths.number(low), maths.number(high));
  }

  private int both(int a, int b) {
    if (has(a, b, DEPTH)) {
      return a;
    }
    return has(b, a, DEPTH) ? b : maths.and(Math.min(a, b), Math.max(a, b));
  }

  private boolean has(int conjunction, int truth, int depth) {
    return conjunction == truth
        || (depth > 0
            && graph.operation(conjunction) == Operation.ADJUSTED
            && (has(graph.operand(conjunction, 0), truth, depth - 1)
                || has(graph.operand(conjunction, 2), truth, depth - 1)));
  }
}
