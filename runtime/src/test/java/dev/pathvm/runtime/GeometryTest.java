package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pathvm.testing.RandomPrograms;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Painted areas against formulas. */
class GeometryTest {
  private final Sketch s = new Sketch();

  private void assertAreaUnderRotation(double expected) {
    for (double angle = 0; angle < 6; angle += 0.7) {
      Placement turned = new Placement().translate(50, 50).rotate(angle).translate(-50, -50);
      assertThat(Sketch.area(s.instance(), turned)).isCloseTo(expected, withinPercentage(0.8));
    }
  }

  @Test
  void aDisc() {
    s.fill(s.arc(50, 50, 30, Sketch.TAU));
    assertAreaUnderRotation(Math.PI * 900);
  }

  @Test
  void aParabolaHoldsTwoThirdsOfItsTriangle() {
    s.fill(s.builder.path().quadratic(s.at(20, 70), s.at(50, 10), s.at(80, 70)));
    assertAreaUnderRotation(2 / 3.0 * 60 * 60 / 2);
  }

  @Test
  void aSpiralSweepsTheIntegralOfItsRadius() {
    s.fill(s.builder.path().arc(s.at(50, 50), s.at(0, Math.PI), s.at(0, 40)));
    assertAreaUnderRotation(Math.PI * 1600 / 6);
  }

  @Test
  void aStrokedSquareHasRoundCorners() {
    s.stroke(s.polygon(30, 30, 70, 30, 70, 70, 30, 70), 10, 0, 0);
    assertAreaUnderRotation(160 * 10 - 4 * 25 + Math.PI * 25);
  }

  @Test
  void aThinLineAndItsWayBackArePaintedOnce() {
    s.stroke(s.polygon(40, 50.3, 15, 50.3, 85, 50.3), 0.5, 0, 0);
    assertAreaUnderRotation(70 * 0.5 + 0.15);
  }

  @Test
  void aPointIsStrokedAsADisc() {
    s.stroke(s.arc(50, 50, 0, 0), 60, 0, 0);
    assertAreaUnderRotation(Math.PI * 900);
  }

  @Test
  void dashesPaintTheirShareOfARing() {
    double period = 2 * Math.PI * 30 / 10;
    s.stroke(s.arc(50, 50, 30, Sketch.TAU), 8, period / 4, period * 3 / 4);
    assertAreaUnderRotation(2 * Math.PI * 30 * 8 / 4);
  }

  @Test
  void aMarkedWayBackIsDashedOnce() {
    s.stroke(s.polygon(15, 50, 80, 50, 80, 50, 15, 50), 4, 5, 5);
    assertAreaUnderRotation(7 * 5 * 4);
  }

  @Test
  void anUnmarkedWayBackIsDashedAsTheFormatSays() {
    s.stroke(s.polygon(15, 50, 75, 50, 15, 50), 4, 5, 5);
    assertThat(s.area()).isCloseTo(60 * 4, within(1.0));
  }

  @Test
  void dashesTooFineToSeePaintTheirAverage() {
    s.stroke(s.arc(50, 50, 30, Sketch.TAU), 8, 1e-9, 3e-9);
    assertAreaUnderRotation(2 * Math.PI * 30 * 8 / 4);
  }

  @Test
  void aDashedLineToFarAwayCostsOnlyWhatIsSeen() {
    s.stroke(s.polygon(0, 50, 4e7, 50, 4e7, 4e7, 0, 4e7, -500, 50, -500, -500, 0, -500), 2, 1, 1);
    Placement right = new Placement().clip(10, 0, 90, 100);
    ShapeInstance frugal =
        ParametricShape.of(s.builder.build(), Limits.DEFAULT.with(Limit.FRAME_WORK, 100_000))
            .newInstance();
    assertThat(Sketch.area(frugal, right)).isCloseTo(90, within(0.5));
  }

  @Test
  void aDeepZoomStaysSmooth() {
    s.fill(s.arc(0, 0, 100, Sketch.TAU));
    double radius = 100 * 50;
    Placement edge = new Placement().translate(50, 50 + radius).scale(50, 50).rotate(0.4);
    assertThat(Sketch.area(s.instance(), edge))
        .isCloseTo(5000 - 2 * Math.pow(50, 3) / (6 * radius), within(6.0));
  }

  @Test
  void aCircleOfEndlessTurnsIsStrokedAsARing() {
    s.stroke(s.arc(50, 50, 30, 1e30), 8, 0, 0);
    assertThat(Sketch.draw(s.instance(), new Placement()).pixels()[50 * 100 + 20])
        .isEqualTo(0xff000000);
  }

  @Test
  void aFillOfEndlessTurnsIsRefusedByNameAndTheRendererLivesOn() {
    Renderer renderer = new Renderer();
    Raster raster = new Raster(100, 100);
    assertThatThrownBy(() -> renderer.draw(s.fill(s.arc(50, 50, 30, 1e30)).instance(), raster))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("rendering step 0", "frame-work");
    Sketch square = new Sketch();
    ShapeInstance instance = square.fill(square.polygon(1, 1, 9, 1, 9, 9)).instance();
    renderer.draw(instance, raster);
    assertThat(raster.pixels()).isEqualTo(Sketch.draw(instance, new Placement()).pixels());
  }

  @ParameterizedTest
  @ValueSource(floats = {1e6f, 1e30f, Float.POSITIVE_INFINITY})
  void aHugePenCoversEverything(float width) {
    assertThat(s.stroke(s.polygon(40, 40, 45, 40, 45, 43), width, 0, 0).area()).isEqualTo(10_000);
  }

  @Property(seed = "1", tries = 400)
  void anyProgramIsDrawnOrRefusedByName(@ForAll long seed) {
    Limits small = Limits.DEFAULT.with(Limit.FRAME_WORK, 2_000_000);
    ShapeInstance instance = ParametricShape.of(RandomPrograms.of(seed, 12), small).newInstance();
    try {
      int[] pixels = Sketch.draw(instance, new Placement().translate(50, 50)).pixels();
      assertThat(Arrays.stream(pixels).allMatch(p -> (p & 255) <= p >>> 24))
          .as("premultiplied")
          .isTrue();
    } catch (LimitException e) {
      assertThat(e.limit()).isEqualTo(Limit.FRAME_WORK);
    }
  }

  @Test
  void aVeryHighWindingNumberIsStillInside() {
    s.fill(s.arc(50, 50, 10, 16_384 * 2 * Math.PI));
    assertThat(Sketch.draw(s.instance(), new Placement()).pixels()[50 * 100 + 50])
        .isEqualTo(0xff000000);
  }

  @Test
  void secondLayoutArcsThatMeetAtTheirCentreAreNotTakenForAWayBack() {
    float quarter = (float) Math.PI / 2;
    Function<Boolean, Double> area =
        withPoint -> {
          ProgramBuilder b = new ProgramBuilder();
          ProgramBuilder.Outline path =
              b.path()
                  .arc(b.constant(70, 50), b.constant(50, 50), b.constant(quarter, -20))
                  .arc(b.constant(50, 50), b.constant(50, 50), b.constant(-quarter, 20));
          b.stroke(
              withPoint ? path.line(b.constant(70, 50), b.constant(70, 50)) : path,
              b.constant(2, 0),
              b.colour(-1));
          Program first = b.build();
          return Sketch.area(
              ParametricShape.of(
                      new Program(
                          Layout.TWO, first.arguments(), List.of(), List.of(), first.drawing()))
                  .newInstance(),
              new Placement());
        };
    assertThat(area.apply(false)).isEqualTo(area.apply(true));
  }
}
