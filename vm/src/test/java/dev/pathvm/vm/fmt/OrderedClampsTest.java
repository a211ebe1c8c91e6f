package dev.pathvm.vm.fmt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.code.Code;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The format's own crate stops at a clamp whose bounds are crossed or NaN. */
class OrderedClampsTest {
  private static final float[] VALUES = {0, -0f, 1, -1, 0.5f, 2, 3, -7, 100};

  /** Random mathematics of two parameters, each step of which is an output. */
  private static Model model(Random random) {
    ModelBuilder builder = new ModelBuilder(Limits.DEFAULT);
    Maths m = builder.maths;
    List<Integer> nodes =
        new ArrayList<>(
            List.of(
                builder.pointParameter("a", 1, 2), builder.pointParameter("b", 3, 4), m.number(0)));
    for (int i = 0; i < 10; i++) {
      int[] in = random.ints(4, 0, nodes.size()).map(nodes::get).toArray();
      nodes.add(
          switch (random.nextInt(11)) {
            case 0 -> m.subtract(in[0], in[1]);
            case 1 -> m.multiply(in[0], in[1]);
            case 2 -> m.divide(in[0], in[1]);
            case 3 -> m.sqrt(in[0]);
            case 4 -> m.clamp(in[0], in[1], in[2]);
            case 5 -> m.weigh(in[0], in[1], in[2]);
            case 6 -> m.abs(m.floor(in[0]));
            case 7 -> m.graph.pair(m.length(in[0]), m.graph.swap(in[1]));
            default -> m.choose(m.less(in[0], in[1]), in[2], in[3]);
          });
      builder.output("o" + i, Declaration.Type.POINT, nodes.get(nodes.size() - 1));
    }
    return builder.build(Node.EMPTY);
  }

  private static float[] run(Program program, float[] parameters) {
    List<Program.Argument> arguments = new ArrayList<>(program.arguments());
    arguments.set(0, new Program.Argument("a", parameters[0], parameters[1]));
    arguments.set(1, new Program.Argument("b", parameters[2], parameters[3]));
    return Interpreter.defaults(Code.of(Layout.ONE, arguments, program.instructions()));
  }

  private static Program lower(Model model) {
    return Lowering.lower(model, Limits.DEFAULT, null, loss -> {}).program();
  }

  @Property(seed = "1", tries = 500)
  void boundsAreOrderedAndValuesKeepTheirBits(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = model(random);
    Program lowered = lower(model);
    for (int row = 0; row < 12; row++) {
      float[] parameters = new float[4];
      IntStream.range(0, 4).forEach(i -> parameters[i] = VALUES[random.nextInt(VALUES.length)]);
      float[] before = run(model.code(), parameters);
      float[] after = run(lowered, parameters);
      for (int lane = 0; lane < 2; lane++) {
        int side = lane;
        assertThat(lowered.instructions())
            .noneMatch(
                i ->
                    i.operation() == Operation.CLAMP
                        && !(after[2 * i.b() + side] <= after[2 * i.c() + side]));
        assertThat(lowered.outputs().stream().map(o -> after[2 * o.address() + side]).toList())
            .isEqualTo(
                model.declared(Declaration.Output.class).stream()
                    .map(o -> before[2 * o.addresses().get(0) + side])
                    .toList());
      }
    }
  }

  @Test
  void aChainOfChoicesBetweenFiniteValuesStaysSmall() {
    ModelBuilder builder = new ModelBuilder(Limits.DEFAULT);
    Maths m = builder.maths;
    int a = builder.numberParameter("a", 1, 0, 9);
    int value = a;
    for (int i = 0; i < 50; i++) {
      value = m.choose(m.less(m.number(i), a), m.add(value, a), value);
    }
    builder.output("o", Declaration.Type.NUMBER, value);
    Model model = builder.build(Node.EMPTY);
    assertThat(lower(model).instructions()).hasSize(model.code().instructions().size() + 50);
  }
}
