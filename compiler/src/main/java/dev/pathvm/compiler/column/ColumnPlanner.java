package dev.pathvm.compiler.column;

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

/**
 * Orders the loops of a {@link ColumnPlan}, and reuses each column as soon as its value is dead.
 */
final class ColumnPlanner {
  /** A loop with its operands. */
  static final class Step {
    final Kernel kernel;

    /** The results, then the rest: first as nodes, and after allocation as columns or scalars. */
    final int[] operands;

    /** For each result, the operand whose column it takes over, or −1. */
    private final int[] replaces;

    Step(Kernel kernel, int results, int... operands) {
      this.kernel = kernel;
      this.operands = operands;
      replaces = new int[results];
      Arrays.fill(replaces, -1);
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

  private final ColumnOrder order;

  /** For each angle whose loop is still to come, the nodes of its sine and its cosine. */
  private final Map<Integer, int[]> waves = new HashMap<>();

  ColumnPlanner(ScalarProgram scalar, BitSet varying, int[] outputs) {
    this.graph = scalar.graph;
    this.varying = varying;
    nodes = graph.size();
    for (int node : varying.stream().filter(n -> graph.op(n).isSinOrCos()).toArray()) {
      int[] wave = waves.computeIfAbsent(graph.left(node), angle -> new int[] {UNUSED, UNUSED});
      wave[graph.op(node) == LaneOp.SIN ? 0 : 1] = node;
    }
    order = new ColumnOrder(scalar, varying, outputs);
    Fusion fusion = new Fusion(order);
    for (int i = 0; i < order.size(); i++) {
      planTrigonometry(order.node(i));
      fusion.startingAt(i).ifPresent(this::plan);
      slowOperations += Encoding.of(graph, order.node(i)) == Encoding.BRANCH ? 1 : 0;
    }
    columns = new int[nodes];
    allocate(outputs);
  }

  private void plan(LoopBuilder.Loop loop) {
    Formula formula = loop.formula();
    Step step = new Step(Kernels.of(formula), formula.results().size(), loop.operands().toArray());
    Arrays.setAll(step.replaces, result -> formula.results().get(result).replaces());
    steps.add(step);
  }

  private void planTrigonometry(int node) {
    if (graph.op(node) == LaneOp.ATAN2) {
      int y = asColumn(graph.left(node));
      int x = asColumn(graph.right(node));
      steps.add(
          new Step((c, s, operands, rows) -> TrigColumns.atan2(c, operands, rows), 1, node, y, x));
    } else if (graph.op(node).isSinOrCos()) {
      int[] wave = waves.remove(graph.left(node));
      if (wave != null) {
        steps.add(turn(wave[0], wave[1], graph.left(node)));
      }
    }
  }

  private Step turn(int sine, int cosine, int angle) {
    if (order.isRecomputed(angle)) {
      int input = order.varyingOperand(angle);
      int phase = graph.left(angle) == input ? graph.right(angle) : graph.left(angle);
      return new Step(
          (c, s, at, rows) -> TrigColumns.turnNear(c, at, s[phase], rows), 2, sine, cosine, input);
    }
    Kernel kernel =
        graph.bounds(angle).isNear()
            ? (c, s, at, rows) -> TrigColumns.turnNear(c, at, TrigColumns.NO_PHASE, rows)
            : (c, s, at, rows) -> TrigColumns.turn(c, at, rows);
    return new Step(kernel, 2, sine, cosine, angle);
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
        if (k >= step.replaces.length) {
          step.operands[k] = isColumn(used[k]) ? columns[used[k]] : used[k];
        } else if (step.replaces[k] >= 0) {
          int replaced = used[step.replaces[k]];
          step.operands[k] = columns[replaced];
          lastUses[replaced] = -1;
        } else {
          step.operands[k] = free.size() > 0 ? free.pop() : columnCount++;
        }
      }
      for (int k = 0; k < used.length; k++) {
        if (used[k] == UNUSED) {
          free.add(step.operands[k]);
        } else if (k < step.replaces.length) {
          columns[used[k]] = step.operands[k];
        } else if (isColumn(used[k]) && lastUses[used[k]] == i) {
          free.add(step.operands[k]);
          lastUses[used[k]] = -1;
        }
      }
    }
  }
}
