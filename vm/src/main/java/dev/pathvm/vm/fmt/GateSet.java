package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;

/**
 * A set of gates, which can tell that one of them must hold wherever another gate does. It knows
 * that a block lies within the blocks around it, that a loop's turn needs the turns before it, and
 * that {@code if} and {@code else} leave no case out. Beyond that it says no.
 */
final class GateSet {
  /** The turns of one loop, in one block. */
  private record Loop(int outer, int end) {}

  private final Maths maths;
  private final Graph graph;
  private final LongConsumer spend;
  private final Set<Integer> gates = new HashSet<>();
  private final Map<Loop, Float> earliestTurns = new HashMap<>();

  GateSet(Maths maths, LongConsumer spend) {
    this.maths = maths;
    this.graph = maths.graph;
    this.spend = spend;
  }

  void add(int gate) {
    if (!gates.add(gate) || gate == maths.always) {
      return;
    }
    int difference = difference(gate);
    if (difference >= 0) {
      earliestTurns.merge(loop(gate, difference), turn(difference), Math::min);
    }
    if (gates.contains(maths.not(gate))) {
      add(maths.always);
    } else if (gates.contains(maths.and(outer(gate), maths.not(own(gate))))) {
      add(outer(gate));
    }
  }

  boolean covers(int gate) {
    for (int around = gate; around != maths.always; around = outer(around)) {
      int difference = difference(around);
      if (gates.contains(around)
          || (difference >= 0
              && earliestTurns.getOrDefault(loop(around, difference), Float.NaN)
                  <= turn(difference))) {
        return true;
      }
      spend.accept(1);
    }
    return gates.contains(maths.always);
  }

  /** Whether {@link Maths#and} made this, of the gate around a block and the block's own truth. */
  private boolean isNested(int gate) {
    return graph.operation(gate) == Operation.ADJUSTED && graph.operand(gate, 1) == maths.never;
  }

  private int outer(int gate) {
    return isNested(gate) ? graph.operand(gate, 2) : maths.always;
  }

  private int own(int gate) {
    return isNested(gate) ? graph.operand(gate, 0) : gate;
  }

  /** The subtraction in a gate whose own truth is {@link Maths#less} of a constant, or −1. */
  private int difference(int gate) {
    int node = own(gate);
    for (Operation step : List.of(Operation.INSIDE, Operation.CLAMP)) {
      if (graph.operation(node) != step) {
        return -1;
      }
      node = graph.operand(node, 0);
    }
    return graph.operation(node) == Operation.SUBTRACT
            && graph.isNumber(graph.operand(node, 1), turn(node))
            && maths.less(graph.operand(node, 1), graph.operand(node, 0)) == own(gate)
        ? node
        : -1;
  }

  private Loop loop(int gate, int difference) {
    return new Loop(outer(gate), graph.operand(difference, 0));
  }

  private float turn(int difference) {
    return graph.defaultX(graph.operand(difference, 1));
  }
}
