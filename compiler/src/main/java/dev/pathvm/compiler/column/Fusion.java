package dev.pathvm.compiler.column;

import dev.pathvm.compiler.column.Formula.Apply;
import dev.pathvm.compiler.column.Formula.Leaf;
import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.optimise.ScalarProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** Decides which nodes are computed inside their only user's loop, and so never reach memory. */
final class Fusion {
  /** HotSpot does not unroll, and so does not vectorise, a loop much larger than this. */
  private static final int MOST_OPERATIONS = 7;

  private static final int MOST_COLUMNS = 4;

  /** An expression used less often than this does not earn a class. */
  private static final int FEWEST_USES = 3;

  private final LaneGraph graph;
  private final BitSet varying;
  private final BitSet fused = new BitSet();

  Fusion(ScalarProgram scalar, BitSet varying, int[] wanted) {
    this.graph = scalar.graph;
    this.varying = varying;
    int[] uses = new int[graph.size()];
    Arrays.stream(wanted).forEach(slot -> uses[scalar.node(slot)] += 2);
    int[] computed = varying.stream().filter(node -> graph.op(node).operands > 0).toArray();
    for (int node : computed) {
      uses[graph.left(node)]++;
      uses[graph.right(node)] += graph.op(node).operands - 1;
    }
    fuse(computed, uses);
    Map<Formula, List<Integer>> roots = new HashMap<>();
    for (int node : computed) {
      if (hasKernel(node) && !fused.get(node)) {
        roots.computeIfAbsent(formula(node, leaf -> {}), f -> new ArrayList<>()).add(node);
      }
    }
    roots.forEach(
        (formula, nodes) -> {
          if (nodes.size() < FEWEST_USES || !RacingKernel.hasRoomFor(formula)) {
            nodes.forEach(this::split);
          } else {
            RacingKernel.of(formula);
          }
        });
  }

  private void fuse(int[] computed, int[] uses) {
    int[] operations = new int[graph.size()];
    int[] columns = new int[graph.size()];
    for (int node : computed) {
      int[] operands = operands(node);
      operations[node] = 1;
      columns[node] = (int) Arrays.stream(operands).filter(varying::get).count();
      for (int operand : operands) {
        if (hasKernel(node)
            && varying.get(operand)
            && hasKernel(operand)
            && uses[operand] == 1
            && apply(operand).branches() == apply(node).branches()
            && operations[node] + operations[operand] <= MOST_OPERATIONS
            && columns[node] + columns[operand] - 1 <= MOST_COLUMNS) {
          fused.set(operand);
          operations[node] += operations[operand];
          columns[node] += columns[operand] - 1;
        }
      }
    }
  }

  private void split(int node) {
    for (int operand : operands(node)) {
      if (fused.get(operand)) {
        fused.clear(operand);
        split(operand);
      }
    }
  }

  boolean isFused(int node) {
    return fused.get(node);
  }

  /** Whether a generated loop computes the node; trigonometry has loops of its own. */
  boolean hasKernel(int node) {
    LaneOp op = graph.op(node);
    return op.operands > 0 && !op.isSinOrCos() && op != LaneOp.ATAN2;
  }

  /** The expression that ends at a node. Its leaves are reported in order. */
  Formula formula(int root, IntConsumer leaves) {
    List<Formula.Term> terms = new ArrayList<>();
    collect(root, terms, leaves);
    return new Formula(terms);
  }

  private void collect(int node, List<Formula.Term> terms, IntConsumer leaves) {
    for (int operand : operands(node)) {
      if (fused.get(operand)) {
        collect(operand, terms, leaves);
      } else {
        terms.add(varying.get(operand) ? Leaf.COLUMN : Leaf.SCALAR);
        leaves.accept(operand);
      }
    }
    terms.add(apply(node));
  }

  private Apply apply(int node) {
    return new Apply(graph.op(node), graph.isPlainExtreme(node));
  }

  private int[] operands(int node) {
    return graph.op(node).operands == 1
        ? new int[] {graph.left(node)}
        : new int[] {graph.left(node), graph.right(node)};
  }
}
