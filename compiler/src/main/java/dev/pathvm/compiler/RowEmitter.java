package dev.pathvm.compiler;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.FALOAD;
import static org.objectweb.asm.Opcodes.FASTORE;
import static org.objectweb.asm.Opcodes.FLOAD;
import static org.objectweb.asm.Opcodes.FSTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.pathvm.compiler.Runs.Run;
import dev.pathvm.compiler.Schedule.Compute;
import dev.pathvm.compiler.Schedule.Store;
import dev.pathvm.compiler.Schedule.Task;
import dev.pathvm.compiler.Schedule.Turn;
import dev.pathvm.vm.internal.IntList;
import dev.pathvm.vm.internal.Machine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes a schedule as classes that each implement {@link RowPart}, to be run in order. */
final class RowEmitter {
  /** A method adds at most 720 constants, and a pool holds 65,535. */
  private static final int METHODS_PER_CLASS = 64;

  private static final String NAME = "dev/pathvm/compiler/Shape";
  private static final String PART = "([F[F[I)V";

  /** Locals: the three arguments, then the turn of the loop. */
  private static final int VALUES = 0;

  private static final int CONSTANTS = 1;
  private static final int SLOTS = 2;
  private static final int TURN = 3;

  private final Schedule schedule;
  private final LaneGraph graph;
  private final BiConsumer<LaneOp, MethodVisitor> operations;
  private final List<Run> runs;
  private final Liveness liveness;
  private final int[] locals;
  private final BitSet taken = new BitSet();

  /** What differs between the turns of loops, a column at a time. */
  private final IntList constantBits = new IntList();

  private final IntList slots = new IntList();

  RowEmitter(Schedule schedule, BiConsumer<LaneOp, MethodVisitor> operations) {
    this.schedule = schedule;
    this.graph = schedule.graph;
    this.operations = operations;
    runs = Runs.of(schedule);
    liveness = new Liveness(schedule, runs);
    locals = new int[graph.size()];
  }

  /** Defines the classes, after showing each to {@code observer}. */
  Machine emit(Consumer<byte[]> observer) {
    List<RowPart> defined = new ArrayList<>();
    for (int first = 0; first < runs.size(); first += METHODS_PER_CLASS) {
      byte[] bytes = classOf(runs.subList(first, Math.min(runs.size(), first + METHODS_PER_CLASS)));
      observer.accept(bytes);
      defined.add(Bytecode.instantiate(bytes, RowPart.class));
    }
    RowPart[] parts = defined.toArray(new RowPart[0]);
    int[] slotTable = slots.toArray();
    float[] constants = new float[constantBits.size()];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = Float.intBitsToFloat(constantBits.get(i));
    }
    return values -> {
      for (RowPart part : parts) {
        part.run(values, constants, slotTable);
      }
    };
  }

  private byte[] classOf(List<Run> members) {
    ClassWriter writer = Bytecode.begin(NAME, RowPart.class);
    MethodVisitor entry = writer.visitMethod(ACC_PUBLIC, "run", PART, null, null);
    entry.visitCode();
    for (int i = 0; i < members.size(); i++) {
      for (int argument = 1; argument <= 3; argument++) {
        entry.visitVarInsn(ALOAD, argument);
      }
      entry.visitMethodInsn(INVOKESTATIC, NAME, "part" + i, PART, false);
      new Method(
              writer.visitMethod(ACC_PRIVATE | ACC_STATIC, "part" + i, PART, null, null),
              members.get(i))
          .write();
    }
    Bytecode.end(entry);
    return writer.toByteArray();
  }

  /** Writes one run. Straight code is treated as a loop of one turn, in which nothing differs. */
  private final class Method {
    private final MethodVisitor code;
    private final Run run;
    private int position;

    Method(MethodVisitor code, Run run) {
      this.code = code;
      this.run = run;
    }

    void write() {
      code.visitCode();
      taken.clear();
      if (run.count() == 1) {
        // One load of the last slot lets the JVM drop every other bounds check.
        element(task -> schedule.length() - 1);
        code.visitInsn(FALOAD);
        code.visitInsn(POP);
        body();
      } else {
        Label top = new Label();
        code.visitInsn(ICONST_0);
        code.visitVarInsn(ISTORE, TURN);
        code.visitLabel(top);
        body();
        code.visitIincInsn(TURN, 1);
        code.visitVarInsn(ILOAD, TURN);
        Bytecode.push(code, run.count());
        code.visitJumpInsn(IF_ICMPLT, top);
      }
      Bytecode.end(code);
    }

    private void body() {
      for (position = run.first(); position < run.first() + run.period(); position++) {
        Task task = schedule.tasks.get(position);
        if (task instanceof Compute compute) {
          compute(compute.node());
        } else if (task instanceof Store store) {
          element(t -> ((Store) t).slot());
          load(t -> ((Store) t).node());
          code.visitInsn(FASTORE);
          release(store.node());
        } else if (task instanceof Turn turn) {
          element(t -> turn.at());
          Bytecode.push(code, turn.count());
          code.visitMethodInsn(
              INVOKESTATIC,
              "dev/pathvm/compiler/TrigLoops",
              turn.near() ? "turnNear" : "turn",
              "([FII)V",
              false);
        }
      }
    }

    private void compute(int node) {
      load(task -> graph.left(((Compute) task).node()));
      if (graph.op(node).operands == 2) {
        load(task -> graph.right(((Compute) task).node()));
      }
      operations.accept(graph.op(node), code);
      release(graph.left(node));
      release(graph.right(node));
      locals[node] = taken.nextClearBit(TURN + 1);
      taken.set(locals[node]);
      code.visitVarInsn(FSTORE, locals[node]);
      if (liveness.isSpilled(node)) {
        element(task -> schedule.home(((Compute) task).node()));
        code.visitVarInsn(FLOAD, locals[node]);
        code.visitInsn(FASTORE);
      }
      release(node);
    }

    private void release(int node) {
      if (liveness.isLocal(node, run.first()) && liveness.isDeadAfter(node, position)) {
        taken.clear(locals[node]);
      }
    }

    private void load(ToIntFunction<Task> operand) {
      int node = operand.applyAsInt(schedule.tasks.get(position));
      if (graph.isConstant(node)) {
        constant(column(task -> Float.floatToIntBits(graph.value(operand.applyAsInt(task)))));
      } else if (liveness.isLocal(node, run.first())) {
        code.visitVarInsn(FLOAD, locals[node]);
      } else {
        element(task -> schedule.home(operand.applyAsInt(task)));
        code.visitInsn(FALOAD);
      }
    }

    private void constant(int[] bits) {
      if (isEven(bits, 0)) {
        code.visitLdcInsn(Float.intBitsToFloat(bits[0]));
      } else {
        lookUp(CONSTANTS, constantBits, bits);
        code.visitInsn(FALOAD);
      }
    }

    /** Pushes the array of values and an index into it. */
    private void element(ToIntFunction<Task> slot) {
      int[] column = column(slot);
      int stride = column.length == 1 ? 0 : column[1] - column[0];
      code.visitVarInsn(ALOAD, VALUES);
      if (isEven(column, stride)) {
        index(column[0], stride);
      } else {
        lookUp(SLOTS, slots, column);
        code.visitInsn(IALOAD);
      }
    }

    private void lookUp(int local, IntList table, int[] column) {
      code.visitVarInsn(ALOAD, local);
      index(table.size(), 1);
      Arrays.stream(column).forEach(table::add);
    }

    private void index(int first, int stride) {
      Bytecode.push(code, first);
      if (stride != 0) {
        code.visitVarInsn(ILOAD, TURN);
        if (stride != 1) {
          Bytecode.push(code, stride);
          code.visitInsn(IMUL);
        }
        code.visitInsn(IADD);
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
