package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A block's own contours are one solid, wherever its holes stand among them. */
class IslandsTest {
  private static final String SQUARE =
      "move (0, 0); line (100, 0); line (100, 100); line (0, 100); ";

  private static double area(String commands) {
    return Sketch.area(
        ParametricShape.parse("param on = true; fill path { " + commands + " } with black")
            .newInstance(),
        new Placement());
  }

  @Test
  void anAddAfterAHolePutsAnIslandBack() {
    String island = "hole rectangle((20, 20), (60, 60)); add rectangle((40, 40), (20, 20))";
    assertThat(area(SQUARE + island)).isEqualTo(10_000 - 3600 + 400);
    assertThat(area(SQUARE + "if on { " + island + " }")).isEqualTo(10_000 - 3600 + 400);
  }

  @Test
  void contoursKeepTheirDirectionsAcrossAHole() {
    assertThat(
            area(
                SQUARE
                    + "hole rectangle((5, 5), (10, 10)); move (40, 40); line (40, 60); line (60, 60); line (60, 40)"))
        .isEqualTo(10_000 - 100 - 400);
  }
}
