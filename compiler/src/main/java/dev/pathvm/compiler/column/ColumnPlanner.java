package dev.pathvm.compiler.column;

import dev.pathvm.compiler.optimise.EagerOrder;
import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.optimise.ScalarProgram;
import dev.pathvm.vm.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Orders the loops of a {@link ColumnPlan}, and reuses each column as soon as its value is dead.
 */
final class ColumnPlanner {
  /** A loop with its operands. */
  static final class Step {
    final Kernel kernel;

    /** The results, then the rest: first as nodes, and after allocation as columns or scalars. */
    final int[] operands;

    private final int results;

    Step(Kernel kernel, int results, int... operands) {
      this.kernel = kernel;
      this.results = results;
      this.operands = operands;
    }
  }

  /** A result that nothing reads: the sine beside a lone cosine. */
  private static final int UNUSED = -1;

  final List<Step> steps = new ArrayList<>();

  /** The column of each node that is an input or an output. */
  final int[] columns;

  int columnCount;

  /** Operations that run one row at a time, for want of a vector form. */
  int slowOperations;

  private final LaneGraph graph;
  private final BitSet varying;

  /** Uniform nodes that a trigonometric loop needs as columns. */
  private final Map<Integer, Integer> spread = new HashMap<>();

  private int nodes;

  ColumnPlanner(ScalarProgram scalar, BitSet varying, int[] wanted) {
    this.graph = scalar.graph;
    this.varying = varying;
    nodes = graph.size();
    Fusion fusion = new Fusion(scalar, varying, wanted);
    Map<Integer, int[]> waves = new HashMap<>();
    varying.stream()
        .filter(node -> graph.op(node).isSinOrCos())
        .forEach(
            node ->
                waves
                        .computeIfAbsent(
                            graph.left(node), angle -> new int[] {UNUSED, UNUSED, angle})[
                        graph.op(node) == LaneOp.SIN ? 0 : 1] =
                    node);
    EagerOrder order = new EagerOrder(scalar);
    IntStream.range(0, graph.size()).filter(node -> !varying.get(node)).forEach(order::provide);
    varying.stream()
        .forEach(
            start -> {
              if (graph.op(start).operands > 0) {
                order.visit(start, node -> true, node -> plan(node, fusion, waves));
              }
            });
    columns = new int[nodes];
    allocate(Arrays.stream(wanted).map(scalar::node).toArray());
  }

  private void plan(int node, Fusion fusion, Map<Integer, int[]> waves) {
    if (graph.op(node) == LaneOp.ATAN2) {
      int y = asColumn(graph.left(node));
      int x = asColumn(graph.right(node));
      steps.add(
          new Step((c, s, operands, rows) -> TrigColumns.atan2(c, operands, rows), 1, node, y, x));
    } else if (graph.op(node).isSinOrCos()) {
      int[] wave = waves.remove(graph.left(node));
      boolean near = graph.bounds(graph.left(node)).isNear();
      if (wave != null) {
        steps.add(
            new Step((c, s, operands, rows) -> TrigColumns.turn(c, operands, rows, near), 2, wave));
      }
    } else if (!fusion.isFused(node)) {
      IntList operands = new IntList();
      operands.add(node);
      Formula formula = fusion.formula(node, operands::add);
      slowOperations += formula.branches() && !RacingKernel.HAS_VECTORS ? formula.operations() : 0;
      steps.add(new Step(RacingKernel.of(formula), 1, operands.toArray()));
    }
  }

  private int asColumn(int node) {
    if (varying.get(node)) {
      return node;
    }
    return spread.computeIfAbsent(
        node,
        uniform -> {
          steps.add(
              new Step(
                  (c, s, operands, rows) -> Arrays.fill(c[operands[0]], s[operands[1]]),
                  1,
                  nodes,
                  uniform));
          return nodes++;
        });
  }

  private boolean isColumn(int node) {
    return node >= graph.size() || varying.get(node);
  }

  private void allocate(int[] outputs) {
    int[] lastUses = new int[nodes];
    for (int i = 0; i < steps.size(); i++) {
      for (int node : steps.get(i).operands) {
        if (node != UNUSED) {
          lastUses[node] = i;
        }
      }
    }
    Arrays.stream(outputs).forEach(node -> lastUses[node] = Integer.MAX_VALUE);
    varying.stream()
        .filter(node -> graph.op(node) == LaneOp.INPUT)
        .forEach(node -> columns[node] = columnCount++);
    IntList free = new IntList();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      int[] used = step.operands.clone();
      for (int k = 0; k < used.length; k++) {
        if (k < step.results) {
          step.operands[k] = free.size() > 0 ? free.pop() : columnCount++;
          if (used[k] != UNUSED) {
            columns[used[k]] = step.operands[k];
          }
        } else if (isColumn(used[k])) {
          step.operands[k] = columns[used[k]];
        }
      }
      for (int k = 0; k < used.length; k++) {
        if (used[k] == UNUSED) {
          free.add(step.operands[k]);
        } else if (isColumn(used[k]) && lastUses[used[k]] == i) {
          free.add(step.operands[k]);
          lastUses[used[k]] = -1;
        }
      }
    }
  }
}
