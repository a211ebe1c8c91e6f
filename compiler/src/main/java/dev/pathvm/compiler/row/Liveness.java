package dev.pathvm.compiler.row;

import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.row.Rerolling.Run;
import dev.pathvm.compiler.row.Schedule.Compute;
import dev.pathvm.compiler.row.Schedule.Store;
import dev.pathvm.compiler.row.Schedule.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Decides which values stay in locals, and which must also be stored because a later method, or a
 * much later turn of a loop, reads them.
 */
final class Liveness {
  private static final int MOST_BRANCHES_PASSED = 16;

  private final Schedule schedule;

  /** The task that computes each node, or −1. */
  private final int[] madeAt;

  /** The last task that reads each node from its local. */
  private final int[] lastUses;

  private final BitSet stored = new BitSet();
  private final BitSet spilled = new BitSet();

  Liveness(Schedule schedule, List<Run> runs) {
    this.schedule = schedule;
    madeAt = new int[schedule.graph.size()];
    lastUses = new int[madeAt.length];
    Arrays.fill(madeAt, -1);
    for (Run run : runs) {
      for (int i = run.first(); i < run.end(); i++) {
        note(i, run);
      }
    }
    runs.stream().filter(run -> run.count() == 1).forEach(this::anchor);
    runs.forEach(this::giveHomes);
  }

  /** Whether a task reads the node from a local, given where its method or turn begins. */
  boolean isLocal(int node, int scope) {
    return madeAt[node] >= scope;
  }

  /**
   * Whether a task of a loop reads a value of the turn before, such as a running sum. That stays in
   * a local, too. {@link Rerolling} has made sure that the answer is the same in every turn.
   */
  boolean isCarried(int node, int task, Run run) {
    return run.count() > 1
        && madeAt[node] >= 0
        && task - madeAt[node] <= Math.min(run.period(), Rerolling.LONGEST_BODY - 1);
  }

  int madeAt(int node) {
    return madeAt[node];
  }

  boolean isDeadAfter(int node, int task) {
    return lastUses[node] <= task;
  }

  /** Whether the node must go to its home. */
  boolean isSpilled(int node) {
    return spilled.get(node);
  }

  private void note(int index, Run run) {
    Task task = schedule.tasks.get(index);
    if (task instanceof Compute compute) {
      read(schedule.graph.left(compute.node()), index, run);
      read(schedule.graph.right(compute.node()), index, run);
      madeAt[compute.node()] = index;
    } else if (task instanceof Store store) {
      read(store.node(), index, run);
      if (store.slot() == schedule.home(store.node())) {
        stored.set(store.node());
      }
    }
  }

  private void read(int node, int task, Run run) {
    if (isLocal(node, task - (task - run.first()) % run.period())) {
      lastUses[node] = Math.max(lastUses[node], task);
    } else if (isLocal(node, run.first()) && isCarried(node, task, run)) {
      lastUses[node] = Integer.MAX_VALUE;
    } else if (madeAt[node] >= 0 && !stored.get(node)) {
      spilled.set(node);
    }
  }

  /**
   * HotSpot sinks arithmetic past branches to its first use. A running sum beside some clamps would
   * be left to the method's end, with its terms on the stack and nothing to hide its latency. A
   * store now and then holds it in place.
   */
  private void anchor(Run run) {
    LaneGraph graph = schedule.graph;
    int[] floatingSince = new int[run.period()];
    int branches = 0;
    for (int i = 0; i < run.period(); i++) {
      if (schedule.tasks.get(run.first() + i) instanceof Compute compute) {
        int node = compute.node();
        int since = branches;
        for (int operand : new int[] {graph.left(node), graph.right(node)}) {
          if (isLocal(operand, run.first())) {
            since = Math.min(since, floatingSince[madeAt[operand] - run.first()]);
          }
        }
        boolean branch = graph.op(node).compares();
        if (!branch && !stored.get(node) && branches - since >= MOST_BRANCHES_PASSED) {
          spilled.set(node);
        }
        floatingSince[i] =
            branch || stored.get(node) || spilled.get(node) ? Integer.MAX_VALUE : since;
        branches += branch ? 1 : 0;
      }
    }
  }

  /** All turns of a loop run the same code, so what any but the last spills, all do. */
  private void giveHomes(Run run) {
    for (int position = run.first(); position < run.first() + run.period(); position++) {
      if (schedule.tasks.get(position) instanceof Compute) {
        int last = position + (run.count() - 1) * run.period();
        boolean everyTurn = false;
        for (int i = position; i < last; i += run.period()) {
          everyTurn |= spilled.get(node(i));
        }
        if (everyTurn || spilled.get(node(last))) {
          for (int i = everyTurn ? position : last; i <= last; i += run.period()) {
            spilled.set(node(i));
            schedule.ensureHome(node(i));
          }
        }
      }
    }
  }

  private int node(int task) {
    return ((Compute) schedule.tasks.get(task)).node();
  }
}
