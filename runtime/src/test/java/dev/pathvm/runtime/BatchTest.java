package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.testing.RandomPrograms;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BatchTest {
  private static void assertRowsEqualTheInterpreter(
      Program program, long seed, int rows, int threads) {
    Random random = new Random(seed);
    ParametricShape shape = ParametricShape.of(program).withEngine(Engine.JIT);
    ShapeInstance expected = shape.withEngine(Engine.INTERPRETER).newInstance();
    Batch batch = shape.newBatch(rows);
    for (int round = 0; round < 3; round++) {
      for (Parameter parameter : shape.parameters()) {
        for (float[] column : List.of(batch.xs(parameter), batch.ys(parameter))) {
          boolean uniform = random.nextInt(3) == 0;
          for (int row = 0; row < rows; row++) {
            column[row] =
                uniform && row > 0 ? column[0] : RandomPrograms.value(random, round == 1 ? 20 : 0);
          }
        }
      }
      batch.evaluate(threads);
      for (int row = 0; row < rows; row++) {
        for (Parameter parameter : shape.parameters()) {
          expected.set(parameter, batch.xs(parameter)[row], batch.ys(parameter)[row]);
        }
        for (Output output : shape.outputs()) {
          if (Float.compare(batch.xs(output)[row], expected.x(output)) != 0
              || Float.compare(batch.ys(output)[row], expected.y(output)) != 0) {
            assertThat(List.of(batch.xs(output)[row], batch.ys(output)[row]))
                .as("row %d of %s", row, output)
                .containsExactly(expected.x(output), expected.y(output));
          }
        }
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void everyRowEqualsTheInterpreter(
      @ForAll long seed,
      @ForAll @IntRange(max = 120) int size,
      @ForAll @IntRange(max = 1100) int rows,
      @ForAll @IntRange(min = 1, max = 3) int threads) {
    assertRowsEqualTheInterpreter(RandomPrograms.of(seed, size), seed, rows, threads);
  }

  @Property(seed = "2", tries = 60)
  void fusedLoopsEqualTheInterpreter(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 25) int block) {
    assertRowsEqualTheInterpreter(RandomPrograms.repetitive(seed, block, 20), seed, 531, 2);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyNanHasTheSameBits(Engine engine) {
    ProgramBuilder b = new ProgramBuilder();
    Value p = b.point("p", 0, 0);
    b.output("o", p.plus(b.constant(0, 0).dividedBy(b.constant(0, 0))));
    b.output("q", p.dividedBy(p));
    ParametricShape shape = ParametricShape.of(b.build()).withEngine(engine);
    Batch batch = shape.newBatch(50_000);
    batch.xs(shape.parameter("p"))[7] = Float.intBitsToFloat(0xffc00123);
    batch.evaluate(1);
    for (Output output : shape.outputs()) {
      for (float[] column : List.of(batch.xs(output), batch.ys(output))) {
        assertThat(IntStream.range(0, 20).map(row -> Float.floatToRawIntBits(column[row])))
            .containsOnly(Float.floatToRawIntBits(Float.NaN));
      }
    }
  }

  @Test
  void columnsStartAtTheDefaultsAndOnlyChosenOutputsAndRowsAreComputed() {
    ParametricShape shape =
        ParametricShape.parse("param n = 2 in 0..9; output twice = 2 * n; output other = n");
    Batch batch = shape.newBatch(3, List.of(shape.output("twice")));
    batch.xs(shape.parameter("n"))[1] = 5;
    batch.evaluateFirst(2, 1);
    assertThat(batch.xs(shape.output("twice"))).containsExactly(4, 10, 0);
    assertThatThrownBy(() -> batch.xs(shape.output("other")))
        .hasMessageContaining("was not asked for");
  }
}
