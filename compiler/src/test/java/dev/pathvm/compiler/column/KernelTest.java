package dev.pathvm.compiler.column;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.compiler.bytecode.Bytecode;
import dev.pathvm.compiler.column.Formula.Apply;
import dev.pathvm.compiler.column.Formula.Leaf;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.testing.RandomPrograms;
import dev.pathvm.vm.code.Lanes;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.util.CheckClassAdapter;

/** Both forms of a generated loop against the operations themselves. */
class KernelTest {
  @ParameterizedTest
  @EnumSource(names = {"ADD", "SUBTRACT", "MULTIPLY", "DIVIDE", "RAISE", "LOWER", "LESS"})
  void plainAndVectorLoopsGiveTheSameBits(LaneOp op) {
    assertThat(RacingKernel.HAS_VECTORS)
        .as("this module's tests run with the vector module")
        .isTrue();
    Apply apply = new Apply(op, false);
    Formula formula =
        new Formula(
            List.of(
                Leaf.COLUMN,
                Leaf.COLUMN,
                apply,
                Leaf.SCALAR,
                Leaf.COLUMN,
                new Apply(LaneOp.SQRT, false),
                apply,
                apply));
    Random random = new Random(1);
    for (boolean vectors : new boolean[] {false, true}) {
      byte[] bytes = KernelEmitter.classOf(formula, vectors);
      new ClassReader(bytes).accept(new CheckClassAdapter(new ClassNode(), true), 0);
      Kernel kernel = Bytecode.instantiate(MethodHandles.lookup(), bytes, Kernel.class);
      for (int rows = 1; rows < 200; rows += 7) {
        float[][] c = new float[4][ColumnPlan.TILE];
        for (int i = 0; i < 4 * rows; i++) {
          c[i % 4][i / 4] = RandomPrograms.value(random, 50);
        }
        float scalar = RandomPrograms.value(random, 50);
        kernel.run(c, new float[] {scalar}, new int[] {0, 1, 2, 0, 3}, rows);
        for (int row = 0; row < rows; row++) {
          float expected =
              op.apply(op.apply(c[1][row], c[2][row]), op.apply(scalar, Lanes.sqrt(c[3][row])));
          assertThat(Float.toString(c[0][row])).isEqualTo(Float.toString(expected));
        }
      }
    }
  }
}
