package dev.pathvm.vm.code;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;

/** The definition of the machine. Every other engine must give the same bits. */
public final class Interpreter implements Machine {
  private final Instruction[] instructions;
  private final int firstSlot;
  private final float turning;

  /** Prepares to run {@code program}. */
  public Interpreter(Program program) {
    instructions = program.instructions().toArray(new Instruction[0]);
    firstSlot = 2 * program.arguments().size();
    turning = program.layout() == Layout.ONE ? 1 : -1;
  }

  /** Returns all the values of {@code program} with each parameter at its default. */
  public static float[] defaults(Program program) {
    float[] values = new float[2 * program.valueCount()];
    int slot = 0;
    for (Argument argument : program.arguments()) {
      values[slot++] = argument.x();
      values[slot++] = argument.y();
    }
    new Interpreter(program).run(values);
    return values;
  }

  @Override
  public void run(float[] v) {
    int to = firstSlot;
    for (Instruction instruction : instructions) {
      step(
          instruction.operation(),
          v,
          2 * instruction.a(),
          2 * instruction.b(),
          2 * instruction.c(),
          to,
          turning);
      to += 2;
    }
  }

  /**
   * Applies one operation to the pairs at slots a, b and c.
   *
   * @param s +1 in layout 1, −1 in layout 2
   */
  public static void step(Operation operation, float[] v, int a, int b, int c, int to, float s) {
    float x = v[a];
    float y = v[a + 1];
    switch (operation) {
      case ADD -> put(v, to, x + v[b], y + v[b + 1]);
      case SUBTRACT -> put(v, to, x - v[b], y - v[b + 1]);
      case MULTIPLY -> put(v, to, x * v[b], y * v[b + 1]);
      case DIVIDE -> put(v, to, x / v[b], y / v[b + 1]);
      case SELECT -> put(v, to, x, v[b + 1]);
      case EACH_X -> put(v, to, x, v[b]);
      case EACH_Y -> put(v, to, y, v[b + 1]);
      case POLAR -> put(v, to, Trig.atan2(s * y, x), Lanes.sqrt(x * x + y * y));
      case CARTESIAN -> put(v, to, Trig.cos(x) * y, s * Trig.sin(x) * y);
      case CARTESIAN_OFFSET -> put(v, to, Trig.cos(x) * y + v[b], s * Trig.sin(x) * y + v[b + 1]);
      case INSIDE -> {
        boolean inside = v[b] < x && x < v[c] && v[b + 1] < y && y < v[c + 1];
        put(v, to, inside ? 1 : 0, inside ? 0 : 1);
      }
      case SWAP -> put(v, to, y, x);
      case ADJUSTED -> put(v, to, x * v[c] + v[b] * v[c + 1], y * v[c] + v[b + 1] * v[c + 1]);
      case CLAMP -> put(v, to, Lanes.clamp(x, v[b], v[c]), Lanes.clamp(y, v[b + 1], v[c + 1]));
    }
  }

  private static void put(float[] v, int slot, float x, float y) {
    v[slot] = x;
    v[slot + 1] = y;
  }
}
