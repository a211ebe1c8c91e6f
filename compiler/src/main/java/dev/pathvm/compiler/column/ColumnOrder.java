package dev.pathvm.compiler.column;

import dev.pathvm.compiler.optimise.EagerOrder;
import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.optimise.ScalarProgram;
import dev.pathvm.vm.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The varying operations in an order that fuses well: one expression at a time, with few columns
 * alive between neighbours. Loops over columns are bound by the cache, and not by arithmetic.
 */
final class ColumnOrder {
  final LaneGraph graph;
  final BitSet varying;

  private final IntList order = new IntList();

  /** How often each node is read. What must have a column counts as read more than once. */
  private final int[] uses;

  /** The longest path from an input to each node. */
  private final int[] depths;

  private final int[] lastUses;
  private final BitSet recomputed = new BitSet();
  private final BitSet postponed = new BitSet();

  ColumnOrder(ScalarProgram scalar, BitSet varying, int[] outputs) {
    graph = scalar.graph;
    this.varying = varying;
    uses = new int[graph.size()];
    depths = new int[graph.size()];
    lastUses = new int[graph.size()];
    survey(outputs);
    EagerOrder eager = new EagerOrder(scalar);
    IntStream.range(0, graph.size())
        .filter(node -> !varying.get(node) || recomputed.get(node))
        .forEach(eager::provide);
    varying.stream().filter(this::isLink).forEach(link -> demand(link, eager));
    Arrays.stream(outputs).forEach(output -> demand(output, eager));
    for (int place = 0; place < size(); place++) {
      lastUses[graph.left(node(place))] = place;
      lastUses[graph.right(node(place))] = place;
    }
    Arrays.stream(outputs).forEach(node -> lastUses[node] = size());
    recomputed.stream().forEach(node -> lastUses[varyingOperand(node)] = size());
  }

  int size() {
    return order.size();
  }

  int node(int place) {
    return order.get(place);
  }

  /** Whether nothing reads the node from this place on. */
  boolean isDeadAt(int node, int place) {
    return lastUses[node] < place;
  }

  /**
   * Whether the node has no place, as each reader computes it anew. One quick operation on an
   * input, which stays in the cache, costs less than a column of its own.
   */
  boolean isRecomputed(int node) {
    return recomputed.get(node);
  }

  private void survey(int[] outputs) {
    BitSet needsColumn = new BitSet();
    Arrays.stream(outputs).forEach(needsColumn::set);
    for (int node = varying.nextSetBit(0); node >= 0; node = varying.nextSetBit(node + 1)) {
      LaneOp op = graph.op(node);
      if (op.operands > 0) {
        int left = graph.left(node);
        int right = graph.right(node);
        depths[node] = 1 + Math.max(depths[left], depths[right]);
        uses[left]++;
        uses[right] += left == right ? 0 : 1;
        boolean addsPhase =
            op.isSinOrCos() && graph.op(left) == LaneOp.ADD && graph.bounds(left).isNear();
        if (op.isTrigonometric() && !addsPhase) {
          needsColumn.set(left);
          needsColumn.set(right);
        }
        boolean quick = op == LaneOp.ADD || op == LaneOp.SUBTRACT || op == LaneOp.MULTIPLY;
        recomputed.set(node, quick && depths[node] == 1 && varying.get(left) != varying.get(right));
      }
    }
    recomputed.andNot(needsColumn);
    needsColumn.stream().forEach(node -> uses[node] += 2);
  }

  /** Running sums and extremes advance together, or the terms of one would wait for the others. */
  private boolean isLink(int node) {
    LaneOp op = graph.op(node);
    return op.operands == 2
        && (graph.op(graph.left(node)) == op || graph.op(graph.right(node)) == op);
  }

  /** Walks depth first, and into the deeper operand first, which keeps the fewest values alive. */
  private void demand(int output, EagerOrder eager) {
    IntList path = new IntList();
    path.add(output);
    while (path.size() > 0) {
      int node = path.pop();
      if (!eager.isDone(node)) {
        int left = graph.left(node);
        int right = graph.right(node);
        if (eager.isDone(left) && eager.isDone(right)) {
          eager.visit(node, any -> true, this::offer);
        } else {
          path.add(node);
          path.add(depths[left] < depths[right] ? left : right);
          path.add(depths[left] < depths[right] ? right : left);
        }
      }
    }
  }

  /** A node that turns one column into another gains nothing from being made before its reader. */
  private void offer(int node) {
    if (uses[node] == 1
        && varying.get(graph.left(node)) != varying.get(graph.right(node))
        && !graph.op(node).isTrigonometric()) {
      postponed.set(node);
    } else {
      catchUp(graph.left(node));
      catchUp(graph.right(node));
      order.add(node);
    }
  }

  private void catchUp(int last) {
    IntList chain = new IntList();
    for (int node = last; postponed.get(node); node = varyingOperand(node)) {
      postponed.clear(node);
      chain.add(node);
    }
    while (chain.size() > 0) {
      order.add(chain.pop());
    }
  }

  int varyingOperand(int node) {
    return varying.get(graph.left(node)) ? graph.left(node) : graph.right(node);
  }
}
