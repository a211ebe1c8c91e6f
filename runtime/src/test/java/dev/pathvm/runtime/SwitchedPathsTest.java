package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.language.SourceException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A path whose commands a parameter switches looks like the same path with that value written in.
 */
class SwitchedPathsTest {
  private static ShapeInstance at(String text, float n) {
    ParametricShape shape = ParametricShape.parse("param n = 0 in -4..4\n" + text);
    ShapeInstance instance = shape.newInstance();
    instance.set(shape.parameter("n"), n);
    return instance;
  }

  private static void looksAsIfConstant(String text, float n) {
    ShapeInstance live = at(text, n);
    ShapeInstance fixed = ParametricShape.parse("let n = " + n + "\n" + text).newInstance();
    int[] actual = Sketch.draw(live, new Placement()).pixels();
    int[] expected = Sketch.draw(fixed, new Placement()).pixels();
    int difference = 0;
    for (int i = 0; i < actual.length; i++) {
      difference += Math.abs((actual[i] >>> 24) - (expected[i] >>> 24));
    }
    assertThat(difference / 255.0).as("at %s: %s", n, text).isLessThan(2);
    assertThat(live.warnings()).isEmpty();
  }

  private static String point(Random random) {
    return "(" + (10 + random.nextInt(80)) + ", " + (10 + random.nextInt(80)) + ")";
  }

  private static String commands(Random random, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(4); i >= 0; i--) {
      String p = point(random);
      String test = "if n " + (random.nextBoolean() ? "> " : "< ") + random.nextInt(4);
      text.append(
              switch (random.nextInt(depth == 0 ? 7 : 11)) {
                case 0, 1, 2 -> "line " + p;
                case 3 -> "move " + p;
                case 4 -> "line " + p + "; quad " + point(random) + ", " + point(random);
                case 5 -> "arc " + p + " radius 9 angle 1.." + random.nextInt(6);
                case 6 -> (random.nextBoolean() ? "add" : "hole") + " circle(" + p + ", 9)";
                case 7, 8 -> test + " { " + commands(random, depth - 1) + " }";
                case 9 ->
                    test
                        + " { "
                        + commands(random, depth - 1)
                        + " } else { "
                        + commands(random, depth - 1)
                        + " }";
                default ->
                    "for k in 0..n { translate (k, 2 * k) { "
                        + commands(random, depth - 1)
                        + " } }";
              })
          .append('\n');
    }
    return text.toString();
  }

  @Property(seed = "7", tries = 250)
  void anySwitchedPathIsRightOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    String path = "path { " + commands(random, 2) + "}";
    String text =
        switch (random.nextInt(3)) {
          case 0 -> "fill " + path + " with black";
          case 1 -> "stroke " + path + " width 3 with #0008";
          default -> "stroke open " + path + " width 3 dash 5 with #0008";
        };
    try {
      for (int n = 0; n <= 4; n++) {
        looksAsIfConstant(text, n);
      }
    } catch (SourceException e) {
      assertThat(e.problems()).allMatch(p -> p.message().contains("which contour"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if n > 2 { move (50, 10) } else { move (10, 10) }; line (90, 90); line (10, 90)",
        "if n > 2 { line (10, 10) }; line (50, 50); line (90, 10); line (90, 90)",
        "for k in 0..n { move (20 * k, 0) + (9, 9) / n; line (20 * k, 90); line (20 * k + 15, 90) }",
        "for k in 0..n { if mod(k, 3) == 0 { move (20 * k, 5) }; line (20 * k + 9, 50 + 9 * k) }",
        "for k in 0..3 { if n > k { move (30 * k, 5) } else if n > 1 { move (9, 9) } else { move (5, 5) }; line (30 * k, 90); line (90, 90) }",
        "add circle((50, 50), 45); hole path { move (50, 50 - 6 * n); line (50 - 6 * n, 60); line (50 + 6 * n, 60) }",
        "add circle((50, 50), 45); hole rectangle((50, 50), (9, 7 * n))",
        "add rectangle((10, 50), (80, 10 * n)); hole circle((50, 50 + 5 * n), n)"
      })
  void commonFormsAreAccepted(String commands) {
    for (int n = -4; n <= 4; n += 2) {
      looksAsIfConstant("fill path { " + commands + " } with black", n);
      looksAsIfConstant("stroke path { " + commands + " } with black", n);
    }
  }

  @Test
  void aMirroredPartJoinsTheRestAndAHoleCutsWhicheverWayItRuns() {
    String text =
        "fill path { for side in [-1, 1] { scale (side, 1) around (50, 0) { add rectangle((40, 10),"
            + " (40, 50)) } }; hole rectangle((20, 35), (10, 5 * n)) } with black";
    assertThat(Sketch.area(at(text, -2), new Placement())).isCloseTo(2900, within(1.0));
    assertThat(Sketch.area(at(text, 4), new Placement())).isCloseTo(2800, within(1.0));
  }

  @Test
  void partsThatAreOffAreOutsideTheBounds() {
    String text =
        "fill path { if n > 1 { add circle((9, 9), 5) }; add rectangle((40, 40), (20, 20));"
            + " if n > 1 { hole circle((50, 50), 5) } } with black";
    float[] bounds = new float[4];
    new Probe().bounds(at(text, 0), new Placement(), bounds);
    assertThat(bounds).containsExactly(40, 40, 60, 60);
    assertThat(new Probe().bounds(at(text, 0), new Placement().clip(50, 50, 0, 0), bounds))
        .isFalse();
    assertThat(new Probe().stepAt(at(text, 0), new Placement().clip(50, 50, 0, 0), 50, 50))
        .isEqualTo(-1);
  }

  @Test
  void flatEndsStayFlatWhenTheGapCloses() {
    String text = "stroke line((10, 50), (90, 50)) width 10 dash 5 gap n ends flat with black";
    assertThat(Sketch.area(at(text, 0), new Placement())).isCloseTo(800, within(1.0));
  }

  @Test
  void aGuardedDivisionGivesNoWarning() {
    String text =
        "if n > 0 { let p = circle((9, 9), 1 / n); fill p with black; stroke p with black }";
    assertThat(at(text, 0).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "arc (50, 60) radius 30 angle 180deg..360deg; quad (50, 10), (20, 60) | 413.7",
        "arc (50, 60) radius 30 angle 180deg..360deg; cubic (80, 25), (20, 25), (20, 60) | 153.7",
        "arc (50, 60) radius 30 angle 180deg..360deg; cubic (80, 15), (20, 15), (20, 60) | 206.3",
        "move (50, 20); line (50 + (n - 1) * (n - 3) * 20, 20); line (50, 60) | 400"
      })
  void aHoleIsCutByItsTrueDirection(String commands, double area) {
    String text =
        "fill path { add rectangle((0, 0), (100, 100)); hole path { "
            + commands
            + " } } with black";
    assertThat(10_000 - Sketch.area(at(text, 2), new Placement())).isCloseTo(area, within(8.0));
  }
}
