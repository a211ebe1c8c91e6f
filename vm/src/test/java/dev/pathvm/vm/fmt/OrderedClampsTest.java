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
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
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

  private static int formula(Maths m, Random random, List<Integer> nodes) {
    int[] in = random.ints(4, 0, nodes.size()).map(nodes::get).toArray();
    return switch (random.nextInt(14)) {
      case 0 -> m.subtract(in[0], in[1]);
      case 1 -> m.multiply(in[0], in[1]);
      case 2, 3 -> m.divide(in[0], in[1]);
      case 4 -> m.sqrt(in[0]);
      case 5 -> m.clamp(in[0], in[1], in[2]);
      case 6 -> m.weigh(in[0], in[1], in[2]);
      case 7 -> m.abs(m.floor(in[0]));
      case 8 -> m.graph.pair(m.length(in[0]), m.graph.swap(in[1]));
      case 9 -> m.polar(in[0], in[1]);
      case 10 -> m.graph.x(in[0]);
      default -> m.choose(m.less(in[0], in[1]), in[2], in[3]);
    };
  }

  /** Random mathematics of two parameters, each step of which is an output. */
  private static Model model(Random random) {
    ModelBuilder builder = new ModelBuilder(Limits.DEFAULT);
    Maths m = builder.maths;
    List<Integer> nodes =
        new ArrayList<>(
            List.of(
                builder.pointParameter("a", 1, 2), builder.pointParameter("b", 3, 4), m.number(0)));
    for (int i = 0; i < 10; i++) {
      nodes.add(formula(m, random, nodes));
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

  @Property(seed = "1", tries = 1000)
  void boundsAreOrderedAndValuesKeepTheirBits(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = model(random);
    Program lowered = lower(model);
    for (int row = 0; row < 12; row++) {
      float[] parameters = parameters(random);
      float[] before = run(model.code(), parameters);
      float[] after = run(lowered, parameters);
      assertThat(lowered.instructions()).noneMatch(i -> hasBadBounds(i, after));
      for (int lane = 0; lane < 2; lane++) {
        int side = lane;
        assertThat(lowered.outputs().stream().map(o -> after[2 * o.address() + side]).toList())
            .isEqualTo(
                model.declared(Declaration.Output.class).stream()
                    .map(o -> before[2 * o.addresses().get(0) + side])
                    .toList());
      }
    }
  }

  @Property(seed = "2", tries = 1000)
  void aPickGivesThePointOrElseOneThatIsNotFinite(@ForAll long seed) {
    Random random = new Random(seed);
    LoweringState session = new LoweringState(Limits.DEFAULT, loss -> {});
    ModelBuilder builder = session.builder;
    Maths m = builder.maths;
    int a = builder.pointParameter("a", 1, 2);
    int b = builder.pointParameter("b", 3, 4);
    List<Integer> nodes = new ArrayList<>(List.of(a, b, m.number(0)));
    IntStream.range(0, 7).forEach(i -> nodes.add(formula(m, random, nodes)));
    int picked = a;
    int chosen = a;
    for (int point : nodes.subList(7, 10)) {
      int truth = m.less(m.number(random.nextInt(4) - 2), m.graph.x(random.nextBoolean() ? a : b));
      picked = session.picks.pick(truth, point, picked);
      chosen = m.choose(truth, point, chosen);
    }
    builder.output("picked", Declaration.Type.POINT, picked);
    builder.output("chosen", Declaration.Type.POINT, chosen);
    Program lowered = lower(builder.build(Node.EMPTY));
    for (int row = 0; row < 12; row++) {
      float[] values = run(lowered, parameters(random));
      assertThat(lowered.instructions()).noneMatch(i -> hasBadBounds(i, values));
      assertThat(finitePoint(lowered.outputs().get(0), values))
          .isEqualTo(finitePoint(lowered.outputs().get(1), values));
    }
  }

  private static List<Float> finitePoint(Program.Output output, float[] values) {
    List<Float> point =
        List.of(values[2 * output.address()] + 0, values[2 * output.address() + 1] + 0);
    return point.stream().allMatch(Float::isFinite) ? point : List.of();
  }

  private static float[] parameters(Random random) {
    float[] parameters = new float[4];
    IntStream.range(0, 4).forEach(i -> parameters[i] = VALUES[random.nextInt(VALUES.length)]);
    return parameters;
  }

  private static boolean hasBadBounds(Program.Instruction i, float[] values) {
    return i.operation() == Operation.CLAMP
        && !(values[2 * i.b()] <= values[2 * i.c()]
            && values[2 * i.b() + 1] <= values[2 * i.c() + 1]);
  }

  /** Lowers what is made of a and 1/b, and gives the instructions that each of 100 turns adds. */
  private static double growthPerTurn(Scene scene) {
    ModelBuilder builder = new ModelBuilder(Limits.DEFAULT);
    int a = builder.numberParameter("a", 1, 0, 9);
    int pitch = builder.maths.divide(a, builder.numberParameter("b", 1, 1, 9));
    Model model = builder.build(scene.make(builder, a, pitch));
    return (lower(model).instructions().size() - model.code().instructions().size()) / 100.0;
  }

  private interface Scene {
    Node make(ModelBuilder builder, int a, int quotient);
  }

  @Test
  void gatedPointsShareTheGuardOfTheirDivisor() {
    Scene polygon =
        (builder, a, quotient) -> {
          Maths m = builder.maths;
          List<Command> commands = new ArrayList<>(List.of(Command.move(a)));
          for (int i = 0; i < 100; i++) {
            int gate = m.graph.x(m.less(m.number(i), a));
            commands.add(Command.line(m.polar(m.times(quotient, i), a)).gated(gate));
          }
          return new Node.Fill(
              new Path.Outline(commands), FillRule.NON_ZERO, new Paint.Colour(a, a));
        };
    assertThat(growthPerTurn(polygon)).isBetween(3.0, 20.0);
  }

  @Test
  void aSquareRootIsNotWorkedOutTwice() {
    Scene roots =
        (builder, a, quotient) -> {
          Maths m = builder.maths;
          for (int i = 0; i < 100; i++) {
            builder.output("o" + i, Declaration.Type.NUMBER, m.sqrt(m.within(quotient, 0, 1 + i)));
          }
          return Node.EMPTY;
        };
    assertThat(growthPerTurn(roots)).isLessThan(15);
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
