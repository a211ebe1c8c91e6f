package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An effect under rotations and scales looks as it does under the same matrix. */
class TurnedEffectsTest {
  private static int[] draw(String text) {
    return Sketch.draw(
            ParametricShape.parse("size 100, 100\n" + text).newInstance(), new Placement())
        .pixels();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "blur (6, 0)",
        "blur 2",
        "shadow (4, 2) blur (5, 0) with black",
        "inner shadow (4, 2) blur (0, 3) with #f00",
        "filter dilate(source, (6, 1))",
        "filter erode(source, (6, 1)) at (-9, -9) size (14, 30)"
      })
  void followsTheTransformsAroundIt(String effect) {
    String body = " { " + effect + " { fill rectangle((-10, -10), (20, 20)) with #00f } }";
    String turned = "translate (50, 50) { rotate angle((0.6, 0.8))";
    compare(turned + body + " }", "transform (0.6, 0.8), (-0.8, 0.6), (50, 50)" + body);
    compare(
        turned + " { scale (2, 1)" + body + " } }",
        "transform (1.2, 1.6), (-0.8, 0.6), (50, 50)" + body);
  }

  private static void compare(String source, String reference) {
    int[] actual = draw(source);
    int[] expected = draw(reference);
    int worst = 0;
    for (int i = 0; i < actual.length; i++) {
      worst = Math.max(worst, Math.abs((actual[i] >>> 24) - (expected[i] >>> 24)));
    }
    assertThat(worst).as(source).isLessThan(9);
  }
}
