package dev.pathvm.vm.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpreterTest {
  private static float[] run(Layout layout, Operation operation, String operands) {
    float[] in = Arrays.copyOf(floats(operands), 6);
    List<Program.Argument> arguments =
        IntStream.range(0, 3)
            .mapToObj(i -> new Program.Argument("", in[2 * i], in[2 * i + 1]))
            .toList();
    Program program =
        new Program(
            layout,
            arguments,
            List.of(new Program.Instruction(operation, 0, 1, 2)),
            List.of(),
            new ProgramBuilder().build().drawing());
    return Arrays.copyOfRange(Interpreter.defaults(program), 6, 8);
  }

  private static float[] floats(String text) {
    String[] words = text.split(" ", -1);
    float[] values = new float[words.length];
    for (int i = 0; i < words.length; i++) {
      values[i] = Float.parseFloat(words[i]);
    }
    return values;
  }

  @ParameterizedTest
  @CsvSource({
    "ADD, 1 -0 2 -0, 3 -0",
    "SUBTRACT, 1 Infinity 3 Infinity, -2 NaN",
    "MULTIPLY, 3 -2 4 0, 12 -0",
    "DIVIDE, 1 -1 4 0, 0.25 -Infinity",
    "SELECT, 1 2 3 4, 1 4",
    "EACH_X, 1 2 3 4, 1 3",
    "EACH_Y, 1 2 3 4, 2 4",
    "INSIDE, 1 1 0 0 2 2, 1 0",
    "INSIDE, 1 2 0 0 2 2, 0 1",
    "INSIDE, NaN 1 0 0 2 2, 0 1",
    "SWAP, 1 2, 2 1",
    "ADJUSTED, 1 2 3 4 10 100, 310 420",
    "CLAMP, -5 5 0 0 1 1, 0 1",
    "CLAMP, NaN -0 0 0 1 1, NaN -0",
    "CLAMP, 5 5 NaN 9 NaN 1, 5 1"
  })
  void exactOperations(Operation operation, String operands, String expected) {
    assertThat(Arrays.toString(run(Layout.TWO, operation, operands)))
        .isEqualTo(Arrays.toString(floats(expected)));
  }

  @ParameterizedTest
  @CsvSource({
    "ONE, POLAR, 3 4, 0.9272952 5",
    "TWO, POLAR, 3 4, -0.9272952 5",
    "ONE, CARTESIAN, 0.5235988 2, 1.7320508 1",
    "TWO, CARTESIAN, 0.5235988 2, 1.7320508 -1",
    "ONE, CARTESIAN_OFFSET, 0.5235988 2 1 2, 2.7320508 3",
    "TWO, CARTESIAN_OFFSET, 0.5235988 2 1 2, 2.7320508 1"
  })
  void anglesTurnAsTheLayoutSays(
      Layout layout, Operation operation, String operands, String expected) {
    assertThat(run(layout, operation, operands)).containsExactly(floats(expected), within(1e-6f));
  }
}
