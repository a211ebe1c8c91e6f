package dev.pathvm.compiler.row;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.FALOAD;
import static org.objectweb.asm.Opcodes.FASTORE;
import static org.objectweb.asm.Opcodes.FLOAD;
import static org.objectweb.asm.Opcodes.FSTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.POP;

import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.row.Rerolling.Run;
import dev.pathvm.compiler.row.Schedule.Compute;
import dev.pathvm.compiler.row.Schedule.Store;
import dev.pathvm.compiler.row.Schedule.Task;
import dev.pathvm.compiler.row.Schedule.Turn;
import dev.pathvm.vm.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Lists the code of each run of a schedule. Straight code is a loop of one turn. */
final class RunLister {
  /** What differs between the turns of loops, a column at a time. */
  final IntList constantBits = new IntList();

  final IntList slots = new IntList();

  private final Schedule schedule;
  private final LaneGraph graph;
  private final Liveness liveness;
  private final int[] locals;
  private final BitSet taken = new BitSet();

  /** The local that holds each value which a loop loads before its first turn. */
  private final Map<Integer, Integer> preloaded = new LinkedHashMap<>();

  private Listing code = new Listing();
  private Run run = new Run(0, 0, 0);
  private int position;

  RunLister(Schedule schedule, List<Run> runs) {
    this.schedule = schedule;
    this.graph = schedule.graph;
    liveness = new Liveness(schedule, runs);
    locals = new int[graph.size()];
  }

  /** Also adds the run's columns to the tables, so each run is listed once. */
  Listing list(Run next) {
    run = next;
    code = new Listing();
    taken.clear();
    preloaded.clear();
    if (run.count() == 1) {
      // One load of the last slot lets the JVM drop every other bounds check.
      element(schedule.length() - 1);
      code.instruction(FALOAD);
      code.instruction(POP);
      eachTask(this::perform);
    } else {
      eachTask(this::preloadOperands);
      code.loop(
          run.count(),
          () -> {
            eachTask(this::perform);
            preloaded.forEach(this::carry);
          });
      eachTask(this::spillLastTurn);
    }
    return code;
  }

  private void eachTask(Consumer<Task> action) {
    for (position = run.first(); position < run.first() + run.period(); position++) {
      action.accept(schedule.tasks.get(position));
    }
  }

  private int left(Task task) {
    return task instanceof Store store ? store.node() : graph.left(((Compute) task).node());
  }

  private int right(Task task) {
    return task instanceof Store store ? store.node() : graph.right(((Compute) task).node());
  }

  private void preloadOperands(Task task) {
    preload(this::left);
    preload(this::right);
  }

  /** Loads the first value of what is carried, and what all turns share. */
  private void preload(ToIntFunction<Task> operand) {
    int node = operand.applyAsInt(schedule.tasks.get(position));
    if (!graph.isConstant(node)
        && !liveness.isLocal(node, run.first())
        && !preloaded.containsKey(key(node))
        && (liveness.isCarried(node, position, run) || isEven(column(operand), 0))) {
      element(schedule.home(node));
      code.instruction(FALOAD);
      preloaded.put(key(node), define());
    }
  }

  /** A value may be both shared by all turns and the first of those carried. */
  private int key(int node) {
    return liveness.isCarried(node, position, run) ? ~node : node;
  }

  private void carry(int key, int local) {
    if (key < 0) {
      int next = ((Compute) schedule.tasks.get(liveness.madeAt(~key) + run.period())).node();
      code.local(FLOAD, locals[next]);
      code.local(FSTORE, local);
    }
  }

  private void spillLastTurn(Task task) {
    if (task instanceof Compute compute && isSpilledAfterLoop(compute.node())) {
      element(schedule.home(inLastTurn(compute.node())));
      code.local(FLOAD, locals[compute.node()]);
      code.instruction(FASTORE);
    }
  }

  private boolean isSpilledAfterLoop(int node) {
    return !liveness.isSpilled(node) && liveness.isSpilled(inLastTurn(node));
  }

  private int inLastTurn(int node) {
    int task = liveness.madeAt(node) + (run.count() - 1) * run.period();
    return ((Compute) schedule.tasks.get(task)).node();
  }

  private void perform(Task task) {
    if (task instanceof Compute compute) {
      compute(compute.node());
    } else if (task instanceof Store store) {
      element(t -> ((Store) t).slot());
      load(this::left);
      code.instruction(FASTORE);
      release(store.node());
    } else if (task instanceof Turn turn) {
      element(turn.at());
      code.number(turn.angles().size());
      code.waves(turn.near());
    }
  }

  private void compute(int node) {
    LaneOp op = graph.op(node);
    load(this::left);
    if (op.operands == 2) {
      load(this::right);
    }
    code.operate(op);
    release(graph.left(node));
    release(graph.right(node));
    locals[node] = define();
    if (liveness.isSpilled(node)) {
      element(task -> schedule.home(((Compute) task).node()));
      code.local(FLOAD, locals[node]);
      code.instruction(FASTORE);
    }
    release(node);
  }

  /** Pops a value into a free local, and returns that. */
  private int define() {
    int local = taken.nextClearBit(Listing.TURN + 1);
    taken.set(local);
    code.local(FSTORE, local);
    return local;
  }

  private void release(int node) {
    if (liveness.isLocal(node, run.first())
        && liveness.isDeadAfter(node, position)
        && !isSpilledAfterLoop(node)) {
      taken.clear(locals[node]);
    }
  }

  private void load(ToIntFunction<Task> operand) {
    int node = operand.applyAsInt(schedule.tasks.get(position));
    if (graph.isConstant(node)) {
      constant(column(task -> Float.floatToIntBits(graph.value(operand.applyAsInt(task)))));
    } else if (liveness.isLocal(node, run.first())) {
      code.local(FLOAD, locals[node]);
    } else if (run.count() > 1 && (key(node) < 0 || isEven(column(operand), 0))) {
      code.local(FLOAD, requireNonNull(preloaded.get(key(node))));
    } else {
      element(task -> schedule.home(operand.applyAsInt(task)));
      code.instruction(FALOAD);
    }
  }

  private void constant(int[] bits) {
    if (isEven(bits, 0)) {
      code.constant(bits[0]);
    } else {
      lookUp(Listing.CONSTANTS, constantBits, bits);
      code.instruction(FALOAD);
    }
  }

  private void element(int slot) {
    code.local(ALOAD, Listing.VALUES);
    code.number(slot);
  }

  /** Pushes the array of values and an index into it. */
  private void element(ToIntFunction<Task> slot) {
    int[] column = column(slot);
    int stride = column.length == 1 ? 0 : column[1] - column[0];
    code.local(ALOAD, Listing.VALUES);
    if (isEven(column, stride)) {
      index(column[0], stride);
    } else {
      lookUp(Listing.SLOTS, slots, column);
      code.instruction(IALOAD);
    }
  }

  private void lookUp(int local, IntList table, int[] column) {
    code.local(ALOAD, local);
    index(table.size(), 1);
    Arrays.stream(column).forEach(table::add);
  }

  private void index(int first, int stride) {
    code.number(first);
    if (stride != 0) {
      code.local(ILOAD, Listing.TURN);
      if (stride != 1) {
        code.literal(stride);
        code.instruction(IMUL);
      }
      code.instruction(IADD);
    }
  }

  /** Something about the task at this position, in each turn. */
  private int[] column(ToIntFunction<Task> property) {
    int[] column = new int[run.count()];
    for (int turn = 0; turn < column.length; turn++) {
      column[turn] = property.applyAsInt(schedule.tasks.get(position + turn * run.period()));
    }
    return column;
  }

  private static boolean isEven(int[] column, int stride) {
    for (int i = 1; i < column.length; i++) {
      if (column[i] - column[i - 1] != stride) {
        return false;
      }
    }
    return true;
  }
}
