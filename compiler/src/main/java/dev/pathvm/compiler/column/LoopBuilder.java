package dev.pathvm.compiler.column;

import dev.pathvm.compiler.column.Formula.Apply;
import dev.pathvm.compiler.column.Formula.Leaf;
import dev.pathvm.compiler.column.Formula.Result;
import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.vm.internal.IntList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gathers consecutive operations into one loop, and knows what HotSpot 17 can still vectorise. */
final class LoopBuilder {
  /** The nodes in HotSpot's graph for the address of an array's element. */
  private static final int ARRAY_SIZE = 6;

  /** Starting and ending a loop costs about as much as this many loads in it. */
  private static final int LOOP_COST = 4;

  /** A formula with the nodes that it writes, and then those that it reads. */
  record Loop(Formula formula, IntList operands) {}

  /** A term, with the node that it stands for and the operations that have read it. */
  private static final class Value {
    final Formula.Term term;
    final int node;
    final Set<LaneOp> readers = EnumSet.noneOf(LaneOp.class);

    Value(Formula.Term term, int node) {
      this.term = term;
      this.node = node;
    }
  }

  private final LaneGraph graph;
  private final ColumnOrder order;
  private final List<Value> values = new ArrayList<>();
  private int operations;
  private int operationsSize;
  private boolean branches;

  /** The place in the order after the last operation. */
  private int end;

  LoopBuilder(ColumnOrder order, int from) {
    this.order = order;
    graph = order.graph;
    branches = Encoding.of(graph, order.node(from)) == Encoding.BRANCH;
    end = from;
  }

  /** Adds the next operation, or returns false if that would spoil the loop, which is then void. */
  boolean extend() {
    int node = order.node(end++);
    operations++;
    return !graph.op(node).isTrigonometric()
        && branches == (Encoding.of(graph, node) == Encoding.BRANCH)
        && compute(node) >= 0;
  }

  private int compute(int node) {
    LaneOp op = graph.op(node);
    int left = read(graph.left(node), op);
    int right = graph.right(node) == graph.left(node) ? left : read(graph.right(node), op);
    if (left < 0 || right < 0) {
      return -1;
    }
    Encoding encoding = Encoding.of(graph, node);
    values.add(new Value(new Apply(op, encoding, left, right), node));
    operationsSize += encoding.size;
    return values.size() - 1;
  }

  /**
   * Returns the term for an operand, or −1. The vectoriser pairs up the readers of a value in
   * successive rows by their operation alone, and gives up if it has guessed wrongly. So no term
   * has two readers of one kind: a column is loaded anew, and a computed value ends the loop.
   */
  private int read(int node, LaneOp op) {
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      if (value.node == node) {
        if (value.term == Leaf.SCALAR || branches || value.readers.add(op)) {
          return i;
        } else if (value.term instanceof Apply && !order.isRecomputed(node)) {
          return -1;
        }
      }
    }
    if (order.isRecomputed(node)) {
      compute(node);
    } else {
      values.add(new Value(order.varying.get(node) ? Leaf.COLUMN : Leaf.SCALAR, node));
    }
    values.get(values.size() - 1).readers.add(op);
    return values.size() - 1;
  }

  /** About how many nodes the loop's body has in HotSpot's graph. */
  int size() {
    int stores = stores();
    int replaced = Math.min(stores, count(this::isReplaceable));
    return operationsSize + ARRAY_SIZE * (loads() + stores - replaced) + replaced;
  }

  /** A size that the loop keeps however it grows. */
  int leastSize() {
    return operationsSize + ARRAY_SIZE * loads();
  }

  /** The time spent on other things than arithmetic, in loads, for each operation. */
  double overhead() {
    return (LOOP_COST + loads() + 2.0 * stores()) / operations;
  }

  private int loads() {
    return count(i -> values.get(i).term == Leaf.COLUMN);
  }

  private int stores() {
    return count(this::isResult);
  }

  private int count(IntPredicate property) {
    int count = 0;
    for (int i = 0; i < values.size(); i++) {
      count += property.test(i) ? 1 : 0;
    }
    return count;
  }

  private boolean isResult(int term) {
    return values.get(term).term instanceof Apply
        && !order.isRecomputed(values.get(term).node)
        && !order.isDeadAt(values.get(term).node, end);
  }

  /** Whether this is the first leaf for a column that nothing after the loop reads. */
  private boolean isReplaceable(int term) {
    Value value = values.get(term);
    boolean first = value.term == Leaf.COLUMN && order.isDeadAt(value.node, end);
    for (int i = 0; first && i < term; i++) {
      first = values.get(i).node != value.node;
    }
    return first;
  }

  Loop build() {
    int[] written = IntStream.range(0, values.size()).filter(this::isResult).toArray();
    int[] leaves =
        IntStream.range(0, values.size()).filter(i -> values.get(i).term instanceof Leaf).toArray();
    List<Result> results = new ArrayList<>();
    // Lone operations are the leftovers of every plan, and share a few kernels by replacing
    // nothing.
    int leaf = operations == 1 ? leaves.length : 0;
    for (int term : written) {
      while (leaf < leaves.length && !isReplaceable(leaves[leaf])) {
        leaf++;
      }
      results.add(new Result(term, leaf < leaves.length ? written.length + leaf++ : -1));
    }
    IntList operands = new IntList();
    IntStream.concat(IntStream.of(written), IntStream.of(leaves))
        .forEach(term -> operands.add(values.get(term).node));
    return new Loop(
        new Formula(values.stream().map(value -> value.term).toList(), results), operands);
  }
}
