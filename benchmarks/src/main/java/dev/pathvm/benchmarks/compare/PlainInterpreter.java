package dev.pathvm.benchmarks.compare;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import java.util.List;
import java.util.stream.IntStream;

/** FMT of layout 1 as one would first write it: a loop, a switch and the JDK's mathematics. */
final class PlainInterpreter {
  /** x and y of address a, at 2a and 2a + 1. */
  final float[] values;

  private final Operation[] operations;
  private final int[] operands;
  private final int firstResult;

  PlainInterpreter(Program program) {
    if (program.layout() != Layout.ONE) {
      throw new IllegalArgumentException("the plain interpreter runs layout 1 only");
    }
    List<Program.Instruction> code = program.instructions();
    operations = code.stream().map(Program.Instruction::operation).toArray(Operation[]::new);
    operands =
        code.stream().flatMapToInt(i -> IntStream.of(2 * i.a(), 2 * i.b(), 2 * i.c())).toArray();
    values = new float[2 * program.valueCount()];
    int slot = 0;
    for (Program.Argument argument : program.arguments()) {
      values[slot++] = argument.x();
      values[slot++] = argument.y();
    }
    firstResult = slot;
  }

  void run() {
    float[] v = values;
    for (int i = 0; i < operations.length; i++) {
      int a = operands[3 * i];
      int b = operands[3 * i + 1];
      int c = operands[3 * i + 2];
      int to = firstResult + 2 * i;
      switch (operations[i]) {
        case ADD -> put(v, to, v[a] + v[b], v[a + 1] + v[b + 1]);
        case SUBTRACT -> put(v, to, v[a] - v[b], v[a + 1] - v[b + 1]);
        case MULTIPLY -> put(v, to, v[a] * v[b], v[a + 1] * v[b + 1]);
        case DIVIDE -> put(v, to, v[a] / v[b], v[a + 1] / v[b + 1]);
        case SELECT -> put(v, to, v[a], v[b + 1]);
        case SWAP -> put(v, to, v[a + 1], v[a]);
        case CARTESIAN_OFFSET ->
            put(
                v,
                to,
                v[b] + v[a + 1] * (float) Math.cos(v[a]),
                v[b + 1] + v[a + 1] * (float) Math.sin(v[a]));
        case ADJUSTED ->
            put(v, to, v[a] * v[c] + v[b] * v[c + 1], v[a + 1] * v[c] + v[b + 1] * v[c + 1]);
        case CLAMP -> put(v, to, clamp(v[a], v[b], v[c]), clamp(v[a + 1], v[b + 1], v[c + 1]));
        default -> throw new UnsupportedOperationException(operations[i] + " is in no workload");
      }
    }
  }

  private static float clamp(float value, float low, float high) {
    float atLeast = value < low ? low : value;
    return high < atLeast ? high : atLeast;
  }

  private static void put(float[] v, int slot, float x, float y) {
    v[slot] = x;
    v[slot + 1] = y;
  }
}
