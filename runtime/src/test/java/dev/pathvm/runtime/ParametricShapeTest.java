package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParametricShapeTest {
  private static Program program() {
    ProgramBuilder b = new ProgramBuilder();
    Value radius = b.number("radius", 10, 0, 50);
    Value centre = b.point("centre", 20, 30);
    ProgramBuilder.Colour ink = b.colour("ink", 0x80ff0000);
    b.point("centre", 99, 99);
    b.output("edge", centre.plus(radius));
    b.fill(
        b.path()
            .arc(
                centre,
                b.constant(0, 6),
                b.constant(1, 1).dividedBy(radius.withYOf(radius.swap()))),
        b.solid(ink));
    return b.build();
  }

  private final ParametricShape shape = ParametricShape.of(program());

  @Test
  void parametersHaveKindsRangesAndDefaults() {
    assertThat(shape.parameters())
        .extracting(p -> p.name() + " " + p.kind())
        .containsExactly("radius NUMBER", "centre POINT", "ink COLOUR");
    assertThat(shape.parameter("radius").rangeX()).contains(new Parameter.Range(0, 50));
    assertThat(shape.parameter("centre").rangeX()).isEmpty();
    assertThat(shape.parameter("centre").defaultX())
        .as("the first of a repeated name")
        .isEqualTo(20);
    assertThat(shape.parameter("ink").defaultColour()).isEqualTo(0x80ff0000);
    assertThat(shape.parameter("ink-ba")).isSameAs(shape.parameter("ink").blueAlpha());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void readersEvaluateWhenDueAndBindingNeverClamps(Engine engine) {
    ShapeInstance instance = shape.withEngine(engine).newInstance();
    assertThat(instance.x(shape.output("edge"))).isEqualTo(30);
    instance.set(shape.parameter("radius"), 500);
    assertThat(instance.x(shape.output("edge"))).isEqualTo(520);
    instance.reset();
    assertThat(instance.x(shape.output("edge"))).isEqualTo(30);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> shape.parameter("raduis"))
        .hasMessageContaining("did you mean 'radius'?");
    assertThatThrownBy(() -> shape.output("egde")).hasMessageContaining("did you mean 'edge'?");
    assertThatThrownBy(() -> shape.newInstance().set(shape.parameter("ink"), 1))
        .hasMessageContaining("is a colour");
    assertThatThrownBy(
            () -> ParametricShape.of(program()).newInstance().set(shape.parameter("radius"), 1))
        .hasMessageContaining("another shape");
  }

  @Test
  void aSkippedStepNamesTheInstructionWhereItBegan() {
    ShapeInstance instance = shape.newInstance();
    assertThat(instance.warnings()).isEmpty();
    instance.set(shape.parameter("radius"), 0);
    assertThat(instance.warnings())
        .containsExactly("instruction 3 (divide) gives Infinity, so rendering step 0 is skipped");
  }

  @Test
  void withoutASizeTheCanvasReachesTheFarCornerOfWhatIsDrawn() {
    Sketch s = new Sketch();
    Canvas canvas = Canvas.of(s.stroke(s.polygon(5, 5, 30.5, 5, 5, 20), 4, 0, 0).instance());
    assertThat(List.of(canvas.width(), canvas.height())).containsExactly(33, 22);
  }
}
