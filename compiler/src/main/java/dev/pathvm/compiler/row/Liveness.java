package dev.pathvm.compiler.row;

import dev.pathvm.compiler.row.Rerolling.Run;
import dev.pathvm.compiler.row.Schedule.Compute;
import dev.pathvm.compiler.row.Schedule.Store;
import dev.pathvm.compiler.row.Schedule.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides which values stay in locals, and which must also be stored because a later method, or a
 * later turn of a loop, reads them.
 */
final class Liveness {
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
        note(i, i - (i - run.first()) % run.period());
      }
    }
    runs.forEach(this::giveHomes);
  }

  /** Whether a task reads the node from a local, given where its method or turn begins. */
  boolean isLocal(int node, int scope) {
    return madeAt[node] >= scope;
  }

  boolean isDeadAfter(int node, int task) {
    return lastUses[node] <= task;
  }

  /** Whether the node goes to its home as soon as it is made. */
  boolean isSpilled(int node) {
    return spilled.get(node);
  }

  private void note(int index, int scope) {
    Task task = schedule.tasks.get(index);
    if (task instanceof Compute compute) {
      read(schedule.graph.left(compute.node()), index, scope);
      read(schedule.graph.right(compute.node()), index, scope);
      madeAt[compute.node()] = index;
    } else if (task instanceof Store store) {
      read(store.node(), index, scope);
      if (store.slot() == schedule.home(store.node())) {
        stored.set(store.node());
      }
    }
  }

  private void read(int node, int task, int scope) {
    if (isLocal(node, scope)) {
      lastUses[node] = task;
    } else if (madeAt[node] >= 0 && !stored.get(node)) {
      spilled.set(node);
    }
  }

  /** All turns of a loop run the same code, so what one of them spills, all do. */
  private void giveHomes(Run run) {
    for (int position = run.first(); position < run.first() + run.period(); position++) {
      if (schedule.tasks.get(position) instanceof Compute) {
        int[] nodes =
            IntStream.iterate(position, i -> i < run.end(), i -> i + run.period())
                .map(i -> ((Compute) schedule.tasks.get(i)).node())
                .toArray();
        if (Arrays.stream(nodes).anyMatch(spilled::get)) {
          for (int node : nodes) {
            spilled.set(node);
            schedule.ensureHome(node);
          }
        }
      }
    }
  }
}
