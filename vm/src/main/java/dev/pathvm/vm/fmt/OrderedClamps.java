package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites values so that no clamp has a low bound above its high one, or a bound that is NaN,
 * since the format's own Rust crate stops at those. Every value keeps its bits.
 *
 * <p>A clamp ignores a bound that is NaN, and no other operation can get rid of one. So a bound
 * that may be NaN gets a twin that never is: the same calculation, in which an operation that would
 * give NaN takes ones for its operands. Where the bound is NaN, the twin is then pushed to
 * infinity, unless the clamped value is NaN there too, as it is all through a square root.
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

  /** For a node with a twin: in each lane, 1 for NaN and otherwise 0. */
  private final Map<Integer, Integer> nanFlags = new HashMap<>();

  /** Rewrites the given nodes, and all that they read. */
  OrderedClamps(LoweringState session, BitSet roots) {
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
      } else if (hasNanBound(node) && ranges.mayBeNan(node)) {
        twinned.set(node);
      }
      int[] inputs =
          selection == null
              ? NodeInputs.of(graph, node)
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
      } else if (graph.operation(node) == Operation.CLAMP) {
        orderClamp(node, twinned.get(node));
      } else {
        ordered[node] = NodeInputs.replace(graph, node, n -> ordered[n]);
        twins[node] = twinned.get(node) ? twin(node) : ordered[node];
      }
      if (twinned.get(node) || !ranges.mayBeNan(node)) {
        ranges.excludeNan(twins[node]);
      }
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
    nanFlags.put(node, flags);
    twins[node] = maths.weigh(fromBelow, fromAbove, maths.number(0.5));
    ordered[node] = nanWhere(flags, twins[node]);
  }

  private int nanWhere(int flags, int value) {
    int defined = maths.subtract(maths.number(1), flags);
    return maths.multiply(value, maths.divide(defined, defined));
  }

  private boolean hasNanBound(int node) {
    return graph.operation(node) == Operation.CLAMP
        && (ranges.mayBeNan(graph.operand(node, 1)) || ranges.mayBeNan(graph.operand(node, 2)));
  }

  private void orderClamp(int node, boolean twinned) {
    int value = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    int c = graph.operand(node, 2);
    int flags = twinned ? isNan(value) : maths.number(0);
    int low = isNan(b) == flags ? twins[b] : bound(b, -1);
    int high = isNan(c) == flags ? twins[c] : bound(c, 1);
    // Twins that stand for NaN may be in any order.
    boolean pushed = low != twins[b] || high != twins[c];
    boolean inOrder = !pushed && ranges.isAtMost(low, high);
    twins[node] = clamp(twinned ? twins[value] : ordered[value], low, high, inOrder);
    if (twinned) {
      nanFlags.put(node, flags);
    }
    ordered[node] =
        twinned && hasNanBound(node) && !pushed
            ? nanWhere(flags, twins[node])
            : clamp(ordered[value], low, high, inOrder);
  }

  /** One clamp from below and one from above do what a clamp does in any order of bounds. */
  private int clamp(int value, int low, int high, boolean inOrder) {
    return inOrder || graph.isNumber(low, -INFINITY) || graph.isNumber(high, INFINITY)
        ? maths.clamp(value, low, high)
        : maths.min(maths.max(value, low), high);
  }

  /** A node's value, but the infinity of a sign where that is NaN. */
  private int bound(int node, int sign) {
    if (!ranges.mayBeNan(node)) {
      return ordered[node];
    }
    // Where the node is a number this is the opposite infinity, and so does nothing as a bound.
    int push = maths.times(maths.subtract(isNan(node), maths.number(0.5)), sign * INFINITY);
    return sign > 0 ? maths.max(twins[node], push) : maths.min(twins[node], push);
  }

  /** In each lane, 1 for NaN and otherwise 0. */
  private int isNan(int node) {
    Integer known = ranges.mayBeNan(node) ? nanFlags.get(node) : Integer.valueOf(maths.number(0));
    if (known != null) {
      return known;
    }
    int held = maths.within(ordered[node], -1, 1);
    boolean number = identities.isNumber(node);
    int x = maths.inside(number ? held : graph.x(held), maths.number(-2), maths.number(2));
    int y = number ? x : maths.inside(graph.y(held), maths.number(-2), maths.number(2));
    return graph.pair(graph.swap(x), y);
  }

  private int twin(int node) {
    if (graph.isConstant(node)) {
      return graph.constant(orOne(graph.defaultX(node)), orOne(graph.defaultY(node)));
    }
    int plain = NodeInputs.replace(graph, node, n -> twins[n]);
    if (!ranges.mayBeNan(plain)) {
      nanFlags.put(node, inheritedFlags(node));
      return plain;
    }
    IntUnaryOperator tamed = tamer(isNan(node));
    int a = graph.operand(node, 0);
    // In these two an operand's lane serves both lanes, of which only one may be NaN.
    if (graph.operation(node) == Operation.ADJUSTED) {
      int weights = twins[graph.operand(node, 2)];
      return maths.add(
          maths.multiply(tamed.applyAsInt(twins[a]), tamed.applyAsInt(graph.x(weights))),
          maths.multiply(
              tamed.applyAsInt(twins[graph.operand(node, 1)]), tamed.applyAsInt(graph.y(weights))));
    } else if (graph.operation(node) == Operation.CARTESIAN) {
      int angle = maths.within(twins[a], -Float.MAX_VALUE, Float.MAX_VALUE);
      return maths.multiply(
          tamed.applyAsInt(maths.polar(angle, maths.number(1))),
          tamed.applyAsInt(graph.y(twins[a])));
    }
    return NodeInputs.replace(graph, node, n -> tamed.applyAsInt(twins[n]));
  }

  /** The flags of a node that is NaN only where an operand is. */
  private int inheritedFlags(int node) {
    Operation operation = graph.operation(node);
    if (operation == null) {
      return NodeInputs.replace(graph, node, this::isNan);
    } else if (operation.operands() == 1
        || (operation == Operation.ADJUSTED && ranges.mayBeNan(graph.operand(node, 2)))) {
      return isNan(node);
    }
    int a = isNan(graph.operand(node, 0));
    int b = isNan(graph.operand(node, 1));
    return a == b || graph.isNumber(b, 0) ? a : graph.isNumber(a, 0) ? b : maths.max(a, b);
  }

  /** Makes a value 1 in the lanes where a flag is 1, and leaves it where that is 0. */
  private IntUnaryOperator tamer(int flags) {
    int high = maths.divide(maths.number(1), flags);
    int low = maths.subtract(maths.number(2), high);
    return value -> maths.clamp(value, low, high);
  }

  private static float orOne(float value) {
    return Float.isNaN(value) ? 1 : value;
  }
}
