package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SolverTest {
  /** Two links, whose tip can reach a ring. */
  private static final ParametricShape ARM =
      ParametricShape.parse(
          """
      param shoulder = 0.3 in 0..tau; param elbow = 0.5 in -3..3
      output tip = (200, 200) + polar(shoulder, 100) + polar(shoulder + elbow, 60)
      output hand = (200, 200) + polar(shoulder, 100)
      """);

  private static Solver solver(ShapeInstance instance) {
    return new Solver(instance, instance.shape().parameters());
  }

  private static ShapeInstance solved(String source, double target, boolean reached) {
    ShapeInstance instance = ParametricShape.parse(source).newInstance();
    assertThat(solver(instance).target(instance.shape().output("o"), target).solve())
        .isEqualTo(reached);
    return instance;
  }

  private static float value(ShapeInstance instance, String name) {
    return instance.x(instance.shape().parameter(name));
  }

  @Property(seed = "1", tries = 100)
  void anyPlaceThatCanBeReachedIsFromAnyStart(@ForAll long seed) {
    Random random = ScenePropertiesTest.random(seed);
    ShapeInstance arm = ARM.newInstance();
    Runnable shake =
        () ->
            ARM.parameters()
                .forEach(p -> arm.set(p, p.rangeX().orElseThrow().min() + 6 * random.nextFloat()));
    shake.run();
    float x = arm.x(ARM.output("tip"));
    float y = arm.y(ARM.output("tip"));
    shake.run();
    assertThat(solver(arm).target(ARM.output("tip"), x, y).solve()).isTrue();
    assertThat(Math.hypot(arm.x(ARM.output("tip")) - x, arm.y(ARM.output("tip")) - y))
        .isLessThan(0.04);
  }

  @Test
  void aTargetOutOfReachIsSaidToBeAndComeNear() {
    Solver solver = solver(ARM.newInstance()).target(ARM.output("tip"), 200, 400);
    assertThat(solver.solve()).isFalse();
    assertThat(solver.miss()).isCloseTo(40, within(0.01));
  }

  @Test
  void aDragGoesRoundAWholeTurnWithoutJumping() {
    ShapeInstance arm = ARM.newInstance();
    Solver drag = solver(arm);
    for (double angle = 0.3; angle > -14; angle -= 0.2) {
      drag.target(ARM.output("hand"), 200 + 130 * Math.cos(angle), 200 + 130 * Math.sin(angle))
          .follow();
      assertThat(Math.abs(Math.IEEEremainder(value(arm, "shoulder") - angle, 2 * Math.PI)))
          .isLessThan(0.003);
      assertThat(value(arm, "elbow")).isEqualTo(0.5f);
    }
  }

  @Test
  void stepsPlateausAndNaNsAreCrossed() {
    assertThat(value(solved("param n = 8 in 6..40 step 1; output o = n * n", 529, true), "n"))
        .isEqualTo(23);
    assertThat(value(solved("param n = 8 in 6..40 step 1; output o = n", 11.7, false), "n"))
        .isEqualTo(12);
    assertThat(value(solved("param a = 1 in 0..10; output o = floor(a)", 7, true), "a"))
        .isBetween(7f, 8f);
    assertThat(value(solved("param a = 1 in 0..10; output o = max(a, 9)", 9.5, true), "a"))
        .isCloseTo(9.5f, within(1e-3f));
    assertThat(value(solved("param a = 1 in 0..10; output o = sqrt(a - 8)", 1, true), "a"))
        .isCloseTo(9, within(1e-3f));
    assertThat(value(solved("param a = 1 in 0..10; output o = a", 12, false), "a")).isEqualTo(10);
    assertThat(value(solved("param a = 1 in 0..10; output o = sqrt(-1 - a)", 1, false), "a"))
        .isEqualTo(1);
    assertThat(
            value(
                solved(
                    "param on = false; param a = 1 in 0..2; output o = if on then 10 * a else a",
                    15,
                    true),
                "a"))
        .isCloseTo(1.5f, within(1e-3f));
  }

  @Test
  void aMeasureCanBeATarget() {
    ShapeInstance disc =
        ParametricShape.parse("param r = 5 in 1..99; fill circle((0, 0), r) with black")
            .newInstance();
    Measure measure = new Measure();
    assertThat(solver(disc).target(instance -> measure.of(instance).area(), 900 * Math.PI).solve())
        .isTrue();
    assertThat(value(disc, "r")).isCloseTo(30, within(0.03f));
  }
}
