package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites values so that no clamp has a low bound above its high one, or a bound that is NaN,
 * since the format's own Rust crate stops at those. Every value keeps its bits.
 *
 * <p>A clamp ignores a bound that is NaN, and no other operation can get rid of one. So a bound
 * that may be NaN gets a twin that never is: the same calculation, in which an operation that would
 * give NaN takes ones for its operands. Where the bound is NaN, the twin is then pushed to
 * infinity.
 */
final class OrderedClamps {
  private static final float INFINITY = Float.POSITIVE_INFINITY;

  /** What {@link Maths#choose} was given, and the two infinities that it made of the truth. */
  private record Selection(int truth, int lowIfYes, int lowIfNo, int yes, int no) {}

  private final Maths maths;
  private final Graph graph;
  private final Ranges ranges;
  private final Identities identities;

  /** What each node becomes, and its twin; the node itself if it has none. */
  private final int[] ordered;

  private final int[] twins;

  /** Choices that may give NaN. Chains of them are common, so they are rewritten as a whole. */
  private final Map<Integer, Selection> selections = new HashMap<>();

  private final Map<Integer, Integer> nanFlags = new HashMap<>();

  /** Rewrites the given nodes, and all that they read. */
  OrderedClamps(Session session, BitSet roots) {
    maths = session.maths;
    graph = session.graph;
    ranges = session.ranges;
    identities = session.identities;
    ordered = new int[graph.size()];
    twins = new int[graph.size()];
    BitSet needed = (BitSet) roots.clone();
    BitSet twinned = new BitSet();
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      Selection selection = selection(node);
      if (selection != null) {
        selections.put(node, selection);
        twinned.set(node);
      }
      int[] inputs =
          selection == null
              ? inputs(node)
              : new int[] {
                selection.truth, selection.lowIfYes, selection.lowIfNo, selection.yes, selection.no
              };
      for (int i = 0; i < inputs.length; i++) {
        needed.set(inputs[i]);
        boolean bound = i > 0 && graph.operation(node) == Operation.CLAMP;
        if ((bound || twinned.get(node)) && ranges.mayBeNan(inputs[i])) {
          twinned.set(inputs[i]);
        }
      }
    }
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      graph.origin = graph.origin(node);
      Selection selection = selections.get(node);
      if (selection != null) {
        select(node, selection);
        continue;
      }
      ordered[node] =
          graph.operation(node) == Operation.CLAMP
              ? clamp(node, ordered)
              : copy(node, n -> ordered[n]);
      twins[node] = twinned.get(node) ? twin(node) : ordered[node];
    }
  }

  int of(int node) {
    return ordered[node];
  }

  private @Nullable Selection selection(int node) {
    if (graph.operation(node) != Operation.ADJUSTED || !ranges.mayBeNan(node)) {
      return null;
    }
    int fromBelow = graph.operand(node, 0);
    if (graph.operation(fromBelow) != Operation.CLAMP
        || graph.operation(graph.operand(fromBelow, 2)) != Operation.CLAMP) {
      return null;
    }
    int lowIfYes = graph.operand(fromBelow, 0);
    int gates = graph.source(2 * lowIfYes) / 2;
    if (graph.operation(gates) != Operation.MULTIPLY
        || graph.operation(graph.operand(gates, 0)) != Operation.SUBTRACT) {
      return null;
    }
    int truth = graph.operand(graph.operand(gates, 0), 1);
    int other = graph.operand(fromBelow, 2);
    int yes = graph.operand(fromBelow, 1);
    int no = graph.operand(other, 1);
    return identities.isTruth(truth) && maths.choose(truth, yes, no) == node
        ? new Selection(truth, lowIfYes, graph.operand(other, 0), yes, no)
        : null;
  }

  /** Chooses between the twins, and between the flags that say where those stand for NaN. */
  private void select(int node, Selection s) {
    int lowIfYes = ordered[s.lowIfYes];
    int lowIfNo = ordered[s.lowIfNo];
    int fromBelow = maths.min(maths.max(lowIfYes, twins[s.yes]), maths.max(lowIfNo, twins[s.no]));
    int fromAbove = maths.max(maths.min(lowIfNo, twins[s.yes]), maths.min(lowIfYes, twins[s.no]));
    int flags = maths.weigh(isNan(s.yes), isNan(s.no), ordered[s.truth]);
    int defined = maths.subtract(maths.number(1), flags);
    nanFlags.put(node, flags);
    twins[node] = maths.weigh(fromBelow, fromAbove, maths.number(0.5));
    ordered[node] = maths.multiply(twins[node], maths.divide(defined, defined));
  }

  private int[] inputs(int node) {
    if (graph.isLanes(node)) {
      return new int[] {graph.operand(node, 1) / 2, graph.operand(node, 2) / 2};
    }
    Operation operation = graph.operation(node);
    return IntStream.range(0, operation == null ? 0 : operation.operands())
        .map(i -> graph.operand(node, i))
        .toArray();
  }

  private int copy(int node, IntUnaryOperator input) {
    int[] in = Arrays.stream(inputs(node)).map(input).toArray();
    if (graph.isLanes(node)) {
      return graph.pair(
          graph.operand(node, 1) % 2 == 0 ? in[0] : graph.swap(in[0]),
          graph.operand(node, 2) % 2 == 1 ? in[1] : graph.swap(in[1]));
    }
    Operation operation = graph.operation(node);
    return operation == null
        ? node
        : graph.apply(operation, in[0], in[Math.min(1, in.length - 1)], in[in.length - 1]);
  }

  /** One clamp from below and one from above do what a clamp does in any order of bounds. */
  private int clamp(int node, int[] values) {
    int value = values[graph.operand(node, 0)];
    int b = graph.operand(node, 1);
    int c = graph.operand(node, 2);
    int low = bound(b, -1);
    int high = bound(c, 1);
    if (ranges.isAtMost(b, c)) {
      return clamp(value, low, high);
    }
    return clamp(clamp(value, low, maths.number(INFINITY)), maths.number(-INFINITY), high);
  }

  private int clamp(int value, int low, int high) {
    return graph.apply(Operation.CLAMP, value, low, high);
  }

  /** A node's value, but the infinity of a sign where that is NaN. */
  private int bound(int node, int sign) {
    if (!ranges.mayBeNan(node)) {
      return ordered[node];
    }
    // Where the node is a number this is the opposite infinity, and so does nothing as a bound.
    int push = maths.times(maths.subtract(isNan(node), maths.number(0.5)), sign * INFINITY);
    return sign > 0
        ? clamp(twins[node], push, maths.number(INFINITY))
        : clamp(twins[node], maths.number(-INFINITY), push);
  }

  /** In each lane, 1 for NaN and otherwise 0. */
  private int isNan(int node) {
    Integer known = ranges.mayBeNan(node) ? nanFlags.get(node) : Integer.valueOf(maths.number(0));
    if (known != null) {
      return known;
    }
    int held = clamp(ordered[node], maths.number(-1), maths.number(1));
    int x = maths.inside(graph.x(held), maths.number(-2), maths.number(2));
    int y = maths.inside(graph.y(held), maths.number(-2), maths.number(2));
    return graph.pair(graph.swap(x), y);
  }

  private int twin(int node) {
    Operation operation = graph.operation(node);
    if (graph.isConstant(node)) {
      return graph.constant(orOne(graph.defaultX(node)), orOne(graph.defaultY(node)));
    } else if (operation == null) {
      return copy(node, n -> twins[n]);
    } else if (operation == Operation.CLAMP) {
      return clamp(node, twins);
    } else if (!makesNan(node)) {
      return copy(node, n -> twins[n]);
    } else if (operation == Operation.ADJUSTED) {
      // Its weights serve both lanes, of which only one may be NaN.
      int weights = twins[graph.operand(node, 2)];
      IntUnaryOperator tamed = tamer(isNan(node));
      return maths.add(
          maths.multiply(
              tamed.applyAsInt(twins[graph.operand(node, 0)]), tamed.applyAsInt(graph.x(weights))),
          maths.multiply(
              tamed.applyAsInt(twins[graph.operand(node, 1)]), tamed.applyAsInt(graph.y(weights))));
    }
    IntUnaryOperator tamed = tamer(isNan(node));
    return copy(node, n -> tamed.applyAsInt(twins[n]));
  }

  /** Whether an operation can give NaN for operands that are not, as their twins never are. */
  private boolean makesNan(int node) {
    return graph.operation(node) == Operation.DIVIDE
        || Arrays.stream(inputs(node))
            .anyMatch(n -> ranges.of(n, 0).hasInfinity() || ranges.of(n, 1).hasInfinity());
  }

  /** Makes a value 1 in the lanes where a flag is 1, and leaves it where that is 0. */
  private IntUnaryOperator tamer(int flags) {
    int high = maths.divide(maths.number(1), flags);
    int low = maths.subtract(maths.number(2), high);
    return value -> clamp(value, low, high);
  }

  private static float orOne(float value) {
    return Float.isNaN(value) ? 1 : value;
  }
}
