package dev.pathvm.compiler;

import dev.pathvm.compiler.optimise.Interval;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.optimise.ScalarProgram;
import dev.pathvm.compiler.row.Reach;
import dev.pathvm.compiler.row.RowEmitter;
import dev.pathvm.compiler.row.Schedule;
import dev.pathvm.compiler.row.Version;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Machine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;

/**
 * Compiled code for one evaluation of a program. Immutable, and safe to share between threads. It
 * keeps each run's inputs in the array's scratch space, and the next run does only what their
 * changes reach.
 */
public final class RowCode implements Machine {
  /** A second version for ordinary parameters must save a tenth of the work to earn its space. */
  private static final double WORTH_SPECIALISING = 0.9;

  /** And this many additions beyond that. */
  private static final int LEAST_SAVING = 8;

  static final int LARGEST_SPECIALISED = 200_000;

  private final Version general;
  private final Version ordinary;
  private final int[] inputs;

  /** The bit of {@link Reach} for each input. */
  private final int[] bits;

  /**
   * The slot that tells which version ran last: 0 in a new array. The inputs of that run follow.
   */
  private final int lastRun;

  RowCode(
      Program program,
      int[] wanted,
      BiConsumer<LaneOp, MethodVisitor> operations,
      Consumer<byte[]> observer) {
    ScalarProgram any = new ScalarProgram(program, Interval.ANY, wanted);
    ScalarProgram special =
        program.valueCount() <= LARGEST_SPECIALISED
            ? new ScalarProgram(program, Interval.ORDINARY, wanted)
            : any;
    boolean specialised = special.cost() < WORTH_SPECIALISING * any.cost() - LEAST_SAVING;
    // What is constant for all parameters is in place from the start.
    int[] written =
        Arrays.stream(wanted).filter(slot -> !any.graph.isConstant(any.node(slot))).toArray();
    List<Version> versions = new ArrayList<>();
    int longest = 0;
    for (ScalarProgram scalar : specialised ? List.of(any, special) : List.of(any)) {
      Schedule schedule = new Schedule(scalar, written, 2 * program.valueCount());
      versions.add(new RowEmitter(schedule, operations, observer).emit());
      longest = Math.max(longest, schedule.length());
    }
    general = versions.get(0);
    ordinary = versions.get(versions.size() - 1);
    inputs = any.inputs();
    bits = Arrays.stream(inputs).map(Reach::bit).toArray();
    lastRun = longest;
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

  /**
   * The length that the array of values must have: the program's own, and scratch space that starts
   * as zeros.
   */
  public int length() {
    return lastRun + 1 + inputs.length;
  }

  @Override
  public void run(float[] values) {
    int changed = 0;
    boolean allOrdinary = true;
    for (int i = 0; i < inputs.length; i++) {
      float value = values[inputs[i]];
      if (Float.floatToRawIntBits(value) != Float.floatToRawIntBits(values[lastRun + 1 + i])) {
        values[lastRun + 1 + i] = value;
        changed |= bits[i];
      }
      allOrdinary &= Interval.isOrdinary(value);
    }
    Version version = allOrdinary ? ordinary : general;
    float mark = version == general ? 1 : 2;
    boolean resumes = values[lastRun] == mark;
    values[lastRun] = 0;
    version.run(values, resumes ? changed : Reach.EVERYTHING);
    values[lastRun] = mark;
  }

  /** Runs all of the code, whatever has changed, as is needed to time it or to warm it up. */
  public void runAfresh(float[] values) {
    values[lastRun] = 0;
    run(values);
  }
}
