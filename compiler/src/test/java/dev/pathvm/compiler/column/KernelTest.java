package dev.pathvm.compiler.column;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.compiler.column.Formula.Apply;
import dev.pathvm.compiler.column.Formula.Leaf;
import dev.pathvm.compiler.optimise.LaneOp;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.util.CheckClassAdapter;

/** Generated loops against the operations themselves, on every pair of awkward values. */
class KernelTest {
  private static final float[] FINITE = {
    0f,
    -0f,
    1,
    -1,
    Math.nextUp(1f),
    Float.MIN_VALUE,
    -Float.MIN_VALUE,
    Float.MIN_NORMAL,
    Float.MAX_VALUE,
    -Float.MAX_VALUE
  };

  @ParameterizedTest
  @CsvSource({
    "ADD, DIRECT",
    "SUBTRACT, DIRECT",
    "MULTIPLY, DIRECT",
    "DIVIDE, DIRECT",
    "RAISE, BRANCH",
    "LOWER, BRANCH",
    "LESS, BRANCH",
    "RAISE, BRANCHLESS",
    "LOWER, BRANCHLESS",
    "LESS, BRANCHLESS"
  })
  void aLoopGivesTheOperationsBitsEvenInPlace(LaneOp op, Encoding encoding) {
    Formula formula =
        new Formula(
            List.of(
                Leaf.COLUMN,
                Leaf.SCALAR,
                new Apply(op, encoding, 0, 1),
                new Apply(LaneOp.SQRT, Encoding.DIRECT, 0, 0)),
            List.of(new Formula.Result(2, 2), new Formula.Result(3, -1)));
    new ClassReader(KernelEmitter.classOf(formula))
        .accept(new CheckClassAdapter(new ClassNode(), true), 0);
    float[] rights = Arrays.copyOf(FINITE, FINITE.length + 2);
    rights[FINITE.length] = Float.POSITIVE_INFINITY;
    rights[FINITE.length + 1] = Float.NEGATIVE_INFINITY;
    for (float right : rights) {
      float[][] columns = {FINITE.clone(), new float[FINITE.length]};
      Kernels.of(formula).run(columns, new float[] {right}, new int[] {0, 1, 0, 0}, FINITE.length);
      for (int row = 0; row < FINITE.length; row++) {
        float left = FINITE[row];
        assertThat(List.of(columns[0][row], columns[1][row]))
            .as("%s and %s", left, right)
            .isEqualTo(List.of(op.apply(left, right), LaneOp.SQRT.apply(left, left)));
      }
    }
  }
}
