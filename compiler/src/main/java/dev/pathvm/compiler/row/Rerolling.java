package dev.pathvm.compiler.row;

import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.row.Schedule.Compute;
import dev.pathvm.compiler.row.Schedule.Store;
import dev.pathvm.compiler.row.Schedule.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a schedule into methods, and rolls long repetitions back into loops.
 *
 * <p>A big shape is mostly one thing many times: blades, teeth, leaves. As straight code that takes
 * HotSpot many seconds to compile, and then overflows the processor's instruction cache.
 */
final class Rerolling {
  /** A task is at most 25 bytes and inlines about 8, and HotSpot gives up at 8,000. */
  private static final int LONGEST_STRAIGHT = 240;

  /** In a loop, a task is at most about 50 bytes. */
  static final int LONGEST_BODY = 128;

  private static final int SHORTEST_LOOP = 256;
  private static final int SHORT_GAP = 1024;

  /** In a schedule this long, the size of the code matters most, and shorter loops pay. */
  private static final int HUGE = 50_000;

  private static final int SHORTEST_LOOP_IF_HUGE = 48;

  private static final int LONG_BODY = 32;

  /** In a schedule shorter than this, only a loop with a long body is faster than straight code. */
  private static final int SHORTEST_ROLLED = 2500;

  /** The tasks of one method: {@code count} repeats of {@code period} tasks. */
  record Run(int first, int period, int count) {
    int end() {
      return first + period * count;
    }
  }

  private Rerolling() {}

  static List<Run> of(Schedule schedule) {
    int size = schedule.tasks.size();
    int[] forms = forms(schedule);
    if (size >= HUGE) {
      List<Run> runs = cut(schedule, forms, SHORTEST_LOOP_IF_HUGE, SHORT_GAP);
      if (isRepetitive(runs)) {
        return runs;
      }
    }
    return cut(schedule, forms, SHORTEST_LOOP, 0);
  }

  /**
   * Whether most of the work is in loops. Otherwise short loops and shared methods save little code
   * and cost many calls.
   */
  static boolean isRepetitive(List<Run> runs) {
    long straight = runs.stream().filter(run -> run.count() == 1).mapToLong(Run::period).sum();
    return runs.isEmpty() || 2 * straight < runs.get(runs.size() - 1).end();
  }

  private static List<Run> cut(Schedule schedule, int[] forms, int shortest, int shortGap) {
    List<Run> runs = new ArrayList<>();
    int done = 0;
    for (int at = 0; at < forms.length; at = Math.max(done, at + shortest / 2)) {
      Run loop = loopAround(forms, at, done, shortest);
      if (loop != null && (forms.length >= SHORTEST_ROLLED || loop.period() >= LONG_BODY)) {
        // What interrupts a repetition tends to recur, and short pieces of it can share methods.
        boolean interrupts = done > 0 && loop.first() - done < shortGap;
        straight(
            schedule, runs, done, loop.first(), interrupts ? LONGEST_BODY / 2 : LONGEST_STRAIGHT);
        runs.add(loop);
        done = loop.end();
      }
    }
    straight(schedule, runs, done, schedule.tasks.size(), LONGEST_STRAIGHT);
    return runs;
  }

  /** A full block of angles is worth a method, which can then be skipped. */
  private static void straight(Schedule schedule, List<Run> runs, int from, int to, int longest) {
    for (int first = from, end = from + 1; end <= to; end++) {
      boolean heavy =
          schedule.tasks.get(end - 1) instanceof Schedule.Turn turn
              && turn.angles().size() == TrigLoops.BLOCK;
      if (heavy || end - first == longest || end == to) {
        runs.add(new Run(first, end - first, 1));
        first = end;
      }
    }
  }

  private static @Nullable Run loopAround(int[] forms, int at, int floor, int shortest) {
    for (int period = 1; period <= LONGEST_BODY && at + period < forms.length; period++) {
      int end = at;
      while (end + period < forms.length && forms[end] == forms[end + period]) {
        end++;
      }
      if (end - at >= Math.max(shortest, 2 * period)) {
        int first = at;
        while (first > floor && forms[first - 1] == forms[first - 1 + period]) {
          first--;
        }
        int turn = wholeTurn(forms, first, period, (end - first) / 3);
        first += quietest(forms, first, turn);
        return new Run(first, turn, (end + period - first) / turn);
      }
    }
    return null;
  }

  /**
   * The multiple of a period that spans its recurrences. Running sums of x and of y in turn repeat
   * with each lane, but only a turn of both lanes can keep them in locals.
   */
  private static int wholeTurn(int[] forms, int first, int period, int longest) {
    int turn = period;
    for (int i = first; i < first + period; i++) {
      for (int distance : distances(forms[i])) {
        int spanning = (distance + period - 1) / period * period;
        if (spanning < LONGEST_BODY && spanning <= longest) {
          turn = Math.max(turn, spanning);
        }
      }
    }
    return turn;
  }

  private static int[] distances(int form) {
    return new int[] {form & 255, (form >> 8) & 255};
  }

  /**
   * Where to begin a turn so that the fewest values pass from one turn to the next, through memory.
   * Ties go by form, so that all loops of one body begin alike.
   */
  private static int quietest(int[] forms, int first, int period) {
    int[] crossing = new int[period];
    for (int i = 0; i < period; i++) {
      for (int distance : distances(forms[first + i])) {
        for (int back = 0; distance < period && back < distance; back++) {
          crossing[Math.floorMod(i - back, period)]++;
        }
      }
    }
    return IntStream.range(0, period)
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(i -> crossing[i])
                .thenComparingInt(i -> forms[first + i]))
        .orElseThrow();
  }

  /** Two tasks have the same form if they differ only in constants and in slots. */
  private static int[] forms(Schedule schedule) {
    LaneGraph graph = schedule.graph;
    int[] madeAt = new int[graph.size()];
    Arrays.fill(madeAt, -LONGEST_BODY);
    Map<LaneOp, Integer> codes = new EnumMap<>(LaneOp.class);
    int[] forms = new int[schedule.tasks.size()];
    for (int i = 0; i < forms.length; i++) {
      Task task = schedule.tasks.get(i);
      if (task instanceof Compute compute) {
        int node = compute.node();
        int code = codes.computeIfAbsent(graph.op(node), op -> codes.size() + 1);
        forms[i] =
            (code << 16)
                | (source(graph, madeAt, graph.left(node), i) << 8)
                | source(graph, madeAt, graph.right(node), i);
        madeAt[node] = i;
      } else {
        forms[i] = task instanceof Store store ? source(graph, madeAt, store.node(), i) : ~i;
      }
    }
    return forms;
  }

  /** 0 for a constant, else how long ago the operand was made, up to a body's length. */
  private static int source(LaneGraph graph, int[] madeAt, int node, int task) {
    return graph.isConstant(node) ? 0 : Math.min(LONGEST_BODY, task - madeAt[node]);
  }
}
