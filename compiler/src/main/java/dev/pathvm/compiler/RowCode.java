package dev.pathvm.compiler;

import dev.pathvm.compiler.optimise.Interval;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.optimise.ScalarProgram;
import dev.pathvm.compiler.row.RowEmitter;
import dev.pathvm.compiler.row.Schedule;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Machine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;

/** Compiled code for one evaluation of a program. Immutable, and safe to share between threads. */
public final class RowCode implements Machine {
  /** A second version for ordinary parameters must save a tenth of the work to earn its space. */
  private static final double WORTH_SPECIALISING = 0.9;

  private static final int LARGEST_SPECIALISED = 200_000;

  private final Machine general;
  private final Machine ordinary;
  private final int[] guarded;
  private final int length;

  private RowCode(
      Program program,
      int[] wanted,
      BiConsumer<LaneOp, MethodVisitor> operations,
      Consumer<byte[]> observer) {
    ScalarProgram any = new ScalarProgram(program, Interval.ANY, wanted);
    ScalarProgram special =
        program.valueCount() <= LARGEST_SPECIALISED
            ? new ScalarProgram(program, Interval.ORDINARY, wanted)
            : any;
    boolean specialised = special.operations() < WORTH_SPECIALISING * any.operations();
    // What is constant for all parameters is in place from the start.
    int[] written =
        Arrays.stream(wanted).filter(slot -> !any.graph.isConstant(any.node(slot))).toArray();
    List<Machine> versions = new ArrayList<>();
    int longest = 0;
    for (ScalarProgram scalar : specialised ? List.of(any, special) : List.of(any)) {
      Schedule schedule = new Schedule(scalar, written, 2 * program.valueCount());
      versions.add(new RowEmitter(schedule, operations, observer).emit());
      longest = Math.max(longest, schedule.length());
    }
    general = versions.get(0);
    ordinary = versions.get(versions.size() - 1);
    guarded = specialised ? any.inputs() : new int[0];
    length = longest;
  }

  /**
   * Compiles a program in time linear in its size.
   *
   * @param observer sees each class file before it is defined
   */
  public static RowCode compile(Program program, Consumer<byte[]> observer) {
    return compile(program, LaneOp::emit, observer);
  }

  /**
   * Compiles a program in time linear in its size.
   *
   * @param liveSlots the lanes that are read after a run, each as 2 × address + lane, in order. The
   *     code may leave any other lane stale.
   * @param observer sees each class file before it is defined
   */
  public static RowCode compile(Program code, int[] liveSlots, Consumer<byte[]> observer) {
    return new RowCode(code, liveSlots, LaneOp::emit, observer);
  }

  static RowCode compile(
      Program program, BiConsumer<LaneOp, MethodVisitor> operations, Consumer<byte[]> observer) {
    return new RowCode(program, slotsReadLater(program), operations, observer);
  }

  /** The length that the array of values must have: the program's own, and scratch space. */
  public int length() {
    return length;
  }

  @Override
  public void run(float[] values) {
    (isOrdinary(values) ? ordinary : general).run(values);
  }

  private boolean isOrdinary(float[] values) {
    for (int slot : guarded) {
      if (!Interval.isOrdinary(values[slot])) {
        return false;
      }
    }
    return true;
  }

  /** Both lanes of every address that an output or a drawing table names. */
  static int[] slotsReadLater(Program program) {
    BitSet slots = new BitSet();
    Consumer<int[]> mark =
        addresses -> Arrays.stream(addresses).forEach(a -> slots.set(2 * a, 2 * a + 2));
    Drawing drawing = program.drawing();
    mark.accept(program.outputs().stream().mapToInt(Program.Output::address).toArray());
    drawing.steps().forEach(step -> mark.accept(drawing.segment(step).addresses()));
    drawing.triangles().forEach(triangle -> mark.accept(triangle.addresses()));
    drawing.strokers().forEach(stroker -> mark.accept(stroker.addresses()));
    return slots.stream().toArray();
  }
}
