package dev.pathvm.compiler.column;

import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.optimise.ScalarProgram;
import dev.pathvm.vm.code.Lanes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * How to evaluate many rows when some inputs are the same in all of them. What depends only on
 * those is computed once; the rest runs as a list of loops over tiles that fit the cache.
 */
public final class ColumnPlan {
  /** Rows in a tile. Half as many fit the cache better, but lose more at the ends of loops. */
  private static final int TILE = 1024;

  private static final int SHORTEST_TILE = 64;

  /**
   * With its header of 16 bytes, a column then fills whole cache lines. Columns that lie side by
   * side are aligned alike, so a loop that aligns one aligns them all.
   */
  private static final int PADDING = 12;

  /** Tiles are made shorter where they would take more floats than this. */
  private static final int MOST_FLOATS = 1 << 22;

  private final LaneGraph graph;
  private final ColumnPlanner.Step[] steps;
  private final int[] columns;
  private final BitSet varying = new BitSet();
  private final int[] uniform;
  private final int[] inputs;
  private final int[] outputs;
  private final int columnCount;
  private final int tile;
  private final double cost;

  /** The value of each node that is the same in all rows. */
  private final float[] scalars;

  public ColumnPlan(ScalarProgram scalar, BitSet varyingSlots, int[] wanted) {
    graph = scalar.graph;
    for (int node = 0; node < graph.size(); node++) {
      LaneOp op = graph.op(node);
      if (scalar.isLive(node) && op != LaneOp.CONSTANT) {
        varying.set(
            node,
            op == LaneOp.INPUT
                ? varyingSlots.get(graph.slot(node))
                : varying.get(graph.left(node)) || varying.get(graph.right(node)));
      }
    }
    uniform =
        IntStream.range(0, graph.size())
            .filter(node -> scalar.isLive(node) && !varying.get(node))
            .toArray();
    inputs = varying.stream().filter(node -> graph.op(node) == LaneOp.INPUT).toArray();
    outputs = Arrays.stream(wanted).map(scalar::node).toArray();
    ColumnPlanner planner = new ColumnPlanner(scalar, varying, outputs);
    steps = planner.steps.toArray(new ColumnPlanner.Step[0]);
    columns = planner.columns;
    columnCount = planner.columnCount;
    tile =
        Math.max(
            SHORTEST_TILE,
            Math.min(TILE, Integer.highestOneBit(MOST_FLOATS / Math.max(1, columnCount))));
    scalars = new float[graph.size()];
    cost =
        (0.2 * varying.cardinality() + 1.5 * planner.slowOperations) / Math.max(1, scalar.cost());
  }

  /** Whether this should beat compiled code that takes the rows one at a time. */
  public boolean isWorthwhile(int rows) {
    return cost + 12.0 / rows < 1;
  }

  /** The most rows that {@link #run} takes at once. */
  public int tile() {
    return tile;
  }

  /** Computes what all rows share. */
  public void prepare(float[][] bySlot) {
    for (int node : uniform) {
      LaneOp op = graph.op(node);
      scalars[node] =
          op == LaneOp.CONSTANT
              ? graph.value(node)
              : op == LaneOp.INPUT
                  ? bySlot[graph.slot(node)][0]
                  : op.apply(scalars[graph.left(node)], scalars[graph.right(node)]);
    }
  }

  /** Returns one thread's temporaries: {@code old} if it will do. */
  public float[][] scratch(float[][] old) {
    return old.length >= columnCount && (old.length == 0 || old[0].length >= tile)
        ? old
        : new float[columnCount][tile + PADDING];
  }

  /** Evaluates one tile. Threads may do this at once, each with its own scratch. */
  public void run(float[][] bySlot, float[][] results, int first, int rows, float[][] scratch) {
    for (int node : inputs) {
      System.arraycopy(bySlot[graph.slot(node)], first, scratch[columns[node]], 0, rows);
    }
    for (ColumnPlanner.Step step : steps) {
      step.kernel.run(scratch, scalars, step.operands, rows);
    }
    for (int i = 0; i < outputs.length; i++) {
      if (varying.get(outputs[i])) {
        System.arraycopy(scratch[columns[outputs[i]]], 0, results[i], first, rows);
        if (graph.bounds(outputs[i]).nan()) {
          canonicalise(results[i], first, first + rows);
        }
      } else {
        Arrays.fill(results[i], first, first + rows, Lanes.canonical(scalars[outputs[i]]));
      }
    }
  }

  private static void canonicalise(float[] column, int from, int to) {
    for (int row = from; row < to; row++) {
      column[row] = Lanes.canonical(column[row]);
    }
  }
}
