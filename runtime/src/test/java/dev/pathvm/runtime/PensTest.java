package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What pens cover, against areas that are known by formula, and under any rotation. */
class PensTest {
  private static ShapeInstance stroke(String rest) {
    return ParametricShape.parse("stroke " + rest + " with black").newInstance();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      line((30, 50), (70, 50)) width 10 ends flat                                  | 400
      line((30, 50), (70, 50)) width 10 ends square                                | 500
      line((30, 50), (70, 50)) width 10                                            | 478.5
      rectangle((30, 30), (40, 40)) width 10 joins mitre                           | 1600
      rectangle((30, 30), (40, 40)) width 10 joins bevel                           | 1550
      rectangle((30, 30), (40, 40)) width 10                                       | 1578.5
      arc((50, 50), 30, 0, 2) width 12 ends flat                                   | 720
      circle((50, 50), 30) width 12 ends flat trim 0.1..0.35                       | 565.5
      line((20, 50), (80, 50)) width 4 dash 6 gap 4 offset 3                       | 144
      line((20, 50), (79, 50)) width 4 dash 0 gap 10 dashes square                 | 96
      line((20, 50), (80, 50)) width 20 dash 6 gap 30 dashes round                 | 868.3
      rectangle((30, 30), (40, 40)) width 4 dash 20 gap 20 offset 10 joins mitre   | 320
      """)
  void aStrokeCoversItsArea(String rest, double area) {
    for (double turn = 0; turn < 3; turn += 0.7) {
      assertThat(
              Sketch.area(
                  stroke(rest), new Placement().translate(50, 50).rotate(turn).translate(-50, -50)))
          .isCloseTo(area, within(0.012 * area));
    }
  }

  @Test
  void aFlatEndIsSquareToTheTrueTangent() {
    int[] pixels =
        Sketch.draw(stroke("arc((5, 50), 50, 0, 1) width 80 ends flat"), new Placement()).pixels();
    assertThat(IntStream.range(18, 93).map(x -> pixels[49 * 100 + x])).containsOnly(0);
    assertThat(IntStream.range(18, 93).map(x -> pixels[50 * 100 + x])).containsOnly(0xff000000);
  }

  @Test
  void crossingContoursArePaintedOnce() {
    ShapeInstance cross =
        ParametricShape.parse(
                "stroke open path { move (0, 50); line (99, 50); move (50, 0); line (50, 99) } width 8 with #00000080")
            .newInstance();
    assertThat(Sketch.draw(cross, new Placement()).pixels()[5050]).isEqualTo(0x80000000);
  }
}
