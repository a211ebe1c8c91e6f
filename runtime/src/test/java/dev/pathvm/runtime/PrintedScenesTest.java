package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.testing.RandomScenes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Any scene, written as text and compiled again, has the same parts and picture. */
class PrintedScenesTest {
  private static int[] draw(ParametricShape shape, long seed) {
    Random random = new Random(seed);
    ShapeInstance instance = shape.newInstance();
    for (String name : List.of("a", "b")) {
      instance.set(shape.parameter(name), random.nextInt(21) - 10, random.nextInt(21) - 10);
    }
    instance.set(shape.parameter("w"), random.nextFloat());
    instance.set(shape.parameter("t"), random.nextFloat());
    instance.setColour(shape.parameter("ink"), random.nextInt());
    return Sketch.draw(instance, new Placement()).pixels();
  }

  @Property(seed = "4", tries = 80)
  void aPrintedSceneDrawsTheSamePixels(@ForAll long seed) {
    Model model = RandomScenes.of(new Random(seed));
    String text = Models.print(model, Limits.DEFAULT);
    ParametricShape original = Shapes.of(model, Limits.DEFAULT);
    ParametricShape again = ParametricShape.parse(text);
    assertThat(again.parts().toString()).isEqualTo(original.parts().toString());
    for (int values = 0; values < 2; values++) {
      assertThat(Arrays.mismatch(draw(again, seed + values), draw(original, seed + values)))
          .as(text)
          .isEqualTo(-1);
    }
  }

  @Test
  void deepAndSharedBlocksStayWithinTheLimitsOfText() {
    ModelBuilder builder = new ModelBuilder(Limits.DEFAULT);
    Path line =
        new Path.Outline(
            List.of(Command.move(builder.point(0, 5)), Command.line(builder.point(10, 5))));
    Node node =
        new Node.Stroke(
            line,
            new Pen(builder.number(2), Pen.Cap.FLAT, Pen.Join.ROUND),
            builder.colour(0xff000000));
    for (int i = 0; i < 100; i++) {
      node =
          new Node.Part("{p\"" + i, new Node.Transformed(builder.matrix(1, 0, 0, 1, 0.5, 0), node));
      node = i < 8 ? new Node.Group(List.of(node, node)) : node;
    }
    String text = Models.print(builder.build(node), Limits.DEFAULT);
    ParametricShape shape = ParametricShape.parse(text);
    assertThat(text.lines().filter(l -> l.contains("stroke"))).hasSize(1);
    assertThat(shape.part("{p\"7")).isNotNull();
    assertThat(Sketch.area(shape.newInstance(), new Placement())).isCloseTo(20, within(0.1));
  }
}
