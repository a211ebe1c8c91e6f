package dev.pathvm.compiler.row;

import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.row.Rerolling.Run;
import dev.pathvm.compiler.row.Schedule.Compute;
import dev.pathvm.compiler.row.Schedule.Store;
import dev.pathvm.compiler.row.Schedule.Task;
import dev.pathvm.compiler.row.Schedule.Turn;

/**
 * Which parameters reach each method, as a mask. A method that no changed parameter reaches is
 * skipped: no slot has two writers, so what it last wrote is still there.
 */
public final class Reach {
  /** The mask for an array that holds nothing of this code's yet. */
  public static final int EVERYTHING = -1;

  /** In every method's mask, and in no parameter's. */
  private static final int FIRST_RUN = 1 << 31;

  private final Schedule schedule;
  private final int[] masks;

  /** The mask of a method that every parameter reaches. */
  private int all = FIRST_RUN;

  Reach(Schedule schedule) {
    this.schedule = schedule;
    LaneGraph graph = schedule.graph;
    masks = new int[graph.size()];
    for (int node = 0; node < masks.length; node++) {
      if (graph.op(node) == LaneOp.INPUT) {
        masks[node] = bit(graph.slot(node));
      } else if (!graph.isConstant(node)) {
        masks[node] = masks[graph.left(node)] | masks[graph.right(node)];
        all |= masks[node];
      }
    }
  }

  /** The bit of the parameter that has this slot. Beyond 31 parameters, some share one. */
  public static int bit(int slot) {
    return 1 << (slot / 2 % 31);
  }

  /** Returns {@link #EVERYTHING} for a method that is not worth a test. */
  int of(Run run) {
    int mask = FIRST_RUN;
    for (Task task : schedule.tasks.subList(run.first(), run.end())) {
      if (task instanceof Compute compute) {
        mask |= masks[compute.node()];
      } else if (task instanceof Store store) {
        mask |= masks[store.node()];
      } else if (task instanceof Turn turn) {
        for (int angle : turn.angles()) {
          mask |= masks[angle];
        }
      }
    }
    return (mask & all) == all ? EVERYTHING : mask;
  }
}
