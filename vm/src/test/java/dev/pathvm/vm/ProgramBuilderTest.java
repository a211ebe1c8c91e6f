package dev.pathvm.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.vm.code.Interpreter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ProgramBuilderTest {
  @Test
  void argumentsMayBeDeclaredAfterInstructions() {
    ProgramBuilder b = new ProgramBuilder();
    Value doubled = b.point("p", 1, 2).times(2);
    b.output("sum", doubled.plus(b.constant(10, 20)).times(2));
    Program program = b.build();
    int slot = 2 * program.outputs().get(0).address();
    assertThat(Arrays.copyOfRange(Interpreter.defaults(program), slot, slot + 2))
        .containsExactly(24, 48);
    assertThat(program.arguments()).as("the constant 2 is stored once").hasSize(3);
  }

  @Test
  void zeroAndNegativeZeroAreDifferentConstants() {
    ProgramBuilder b = new ProgramBuilder();
    assertThat(b.constant(0f, 0f)).isNotSameAs(b.constant(-0f, 0f));
  }

  @Test
  void aPathDrawnTwiceIsStoredOnce() {
    ProgramBuilder b = new ProgramBuilder();
    ProgramBuilder.Outline path =
        b.path().lines(b.constant(0, 0), b.constant(9, 0), b.constant(0, 9));
    b.fill(path, b.solid(b.colour("ink", 0xff102030)));
    b.stroke(path, b.constant(1, 0), b.colour(0xff000000));
    assertThat(b.build().drawing().paths()).containsExactly(new Drawing.Range(0, 2));
    assertThat(b.build().arguments())
        .extracting(Program.Argument::name)
        .contains("ink-rg", "ink-ba");
  }

  @Test
  void mistakesAreRefused() {
    ProgramBuilder b = new ProgramBuilder();
    Value foreign = new ProgramBuilder().constant(1, 1);
    assertThatThrownBy(() -> b.output("x", foreign)).hasMessageContaining("another builder");
    assertThatThrownBy(() -> b.apply(Operation.ADD, b.constant(1, 1)))
        .hasMessage("add takes 2 operands, not 1");
    b.point("a\0b", 0, 0);
    assertThatThrownBy(b::build).hasMessage("argument 1: its name contains a NUL");
  }
}
