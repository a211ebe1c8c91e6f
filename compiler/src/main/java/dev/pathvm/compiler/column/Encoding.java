package dev.pathvm.compiler.column;

import dev.pathvm.compiler.optimise.Interval;
import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;

/**
 * How an operation is written in a loop. HotSpot vectorises no loop that compares floats, so a
 * comparison becomes arithmetic wherever its operands' intervals show that the bits are the same.
 */
enum Encoding {
  /** An operation that has a vector form. */
  DIRECT(1),
  /** Half a clamp, as {@link Math#max} or {@link Math#min}. */
  EXTREME(1),
  /** A comparison, as in {@link Branchless}. */
  BRANCHLESS(5),
  /** A comparison that may meet NaN or infinity, and runs a row at a time. */
  BRANCH(4);

  /** The nodes that it adds to HotSpot's graph of the loop. */
  final int size;

  Encoding(int size) {
    this.size = size;
  }

  static Encoding of(LaneGraph graph, int node) {
    if (!graph.op(node).compares()) {
      return DIRECT;
    }
    if (graph.isPlainExtreme(node)) {
      return EXTREME;
    }
    Interval left = graph.bounds(graph.left(node));
    boolean leftFits =
        graph.op(node) == LaneOp.LESS
            ? left.isFinite()
            : Float.isFinite(left.low()) && Float.isFinite(left.high());
    return leftFits && !graph.bounds(graph.right(node)).nan() ? BRANCHLESS : BRANCH;
  }
}
