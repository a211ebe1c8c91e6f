package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.fmt.Lowering;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Commands that parameters switch stay live in plain FMT. */
class GatedLoweringTest {
  private static final int SIDE = 64;
  private static final List<String> SWITCHES = List.of("a", "b", "c");

  private static Model model(Random random, boolean fill) {
    ModelBuilder builder = new ModelBuilder(Limits.DEFAULT);
    Maths m = builder.maths;
    int[] truths =
        SWITCHES.stream()
            .mapToInt(name -> m.less(m.number(0.5), builder.numberParameter(name, 1, 0, 1)))
            .toArray();
    IntSupplier point = () -> m.graph.constant(6 + random.nextInt(52), 6 + random.nextInt(52));
    IntSupplier truth =
        () -> random.nextInt(3) == 0 ? m.not(truths[random.nextInt(3)]) : truths[random.nextInt(3)];
    List<Command> commands = new ArrayList<>();
    int gate = Element.NONE;
    for (int left = 2 + random.nextInt(9); left > 0; left--) {
      gate =
          switch (random.nextInt(6)) {
            case 0 -> Element.NONE;
            case 1, 2 -> m.graph.x(truth.getAsInt());
            case 3 -> m.graph.x(m.and(truth.getAsInt(), truth.getAsInt()));
            default -> gate;
          };
      int a = point.getAsInt();
      Command command =
          switch (random.nextInt(9)) {
            case 0, 1 -> Command.move(a);
            case 2 -> Command.CLOSE;
            case 3 -> Command.quadratic(a, point.getAsInt());
            case 4 -> Command.cubic(a, point.getAsInt(), point.getAsInt());
            case 5 -> Command.arc(a, m.graph.constant(1, 4), m.graph.constant(9, 14));
            default -> Command.line(a);
          };
      commands.add(command.gated(gate));
    }
    Path path = new Path.Outline(commands);
    Paint black = new Paint.Colour(m.number(0), m.graph.constant(0, 1));
    return builder.build(
        fill
            ? new Node.Fill(path, FillRule.NON_ZERO, black)
            : new Node.Stroke(
                path,
                new Pen(
                    m.number(5),
                    Pen.Cap.ROUND,
                    Pen.Join.ROUND,
                    Element.NONE,
                    List.of(),
                    Element.NONE,
                    Pen.Cap.FLAT),
                black));
  }

  private static int[] pixels(ParametricShape shape, int on) {
    ShapeInstance instance = shape.newInstance();
    for (int i = 0; i < SWITCHES.size(); i++) {
      instance.set(shape.parameter(SWITCHES.get(i)), on >> i & 1);
    }
    Raster raster = new Raster(SIDE, SIDE);
    new Renderer().draw(instance, raster);
    return raster.pixels();
  }

  private static void assertStaysLive(Model model) {
    List<String> losses = new ArrayList<>();
    ParametricShape whole = Shapes.of(model, Limits.DEFAULT);
    ParametricShape plain =
        ParametricShape.of(Lowering.lower(model, Limits.DEFAULT, null, losses::add).program());
    assertThat(losses).isEmpty();
    for (int on = 0; on < 1 << SWITCHES.size(); on++) {
      int[] expected = pixels(whole, on);
      int[] actual = pixels(plain, on);
      assertThat(
              IntStream.range(0, SIDE * SIDE).filter(i -> differ(expected[i], actual[i])).count())
          .as("switches %d of %s", on, model.scene())
          .isLessThan(4);
    }
  }

  /** A pixel that two edges share can differ by half its range. */
  private static boolean differ(int a, int b) {
    return Math.abs((a >>> 24) - (b >>> 24)) > 160 || Math.abs((a & 255) - (b & 255)) > 160;
  }

  @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
  void aRandomOutlineDrawsTheSameWhateverIsOn(@ForAll long seed, @ForAll boolean fill) {
    assertStaysLive(model(new Random(seed * 0x9e3779b97f4a7c15L), fill));
  }

  @Test
  void tooManyWaysToJoinContoursAreFrozenAndNamed() {
    ParametricShape shape =
        ParametricShape.parse(
            """
            size 64, 64
            param a = 1 in 0..1
            stroke open path {
              for k in 0..300 {
                if sin(a * k) > 0 { move (k / 5, 5) }
                line (k / 5, 60)
              }
            } with black
            """);
    List<String> losses = new ArrayList<>();
    Lowering.lower(Shapes.model(shape), Limits.DEFAULT, null, losses::add);
    assertThat(losses).singleElement().asString().contains("so many contours");
  }

  @Test
  void aStopThatIsNanLiesAtTheOneBefore() {
    assertStaysLive(
        Shapes.model(
            ParametricShape.parse(
                """
                size 64, 64
                param a = 1 in 0..1
                param b = 1 in 0..1
                param c = 1 in 0..1
                let paint = linear((0, 0), (64, 0), #f00, #0f0 at a / b / 2, #00f)
                fill rectangle((4, 4), (56, 56)) with paint
                """)));
  }
}
