package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the language's drawing statements paint. */
class ShapeDrawingTest {
  private static ShapeInstance shape(String text) {
    return ParametricShape.parse("param n = 3 in 0..8; let c = (50, 50)\n" + text).newInstance();
  }

  private static int pixel(String text, int x, int y) {
    return Sketch.draw(shape(text), new Placement()).pixels()[y * 100 + x];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fill ellipse(c, (40, 20)) with black | 2513.3",
        "fill rounded_rectangle((90, 90), (-80, -60), 10) with black | 4714.2",
        "fill polygon(c, 40, n + 3) with black | 4156.9",
        "fill path { add rectangle((10, 10), (80, 80)); hole circle(c, 20) } with black | 5143.4",
        "fill path { move (10, 10); line (10, 90); line (90, 90); line (90, 10); hole circle(c, 20) } with black | 5143.4",
        "fill path { for k in 0..n { add circle((15 + 20 * k, 50), 9.5) } } with black | 850.6",
        "for k in 0..n { fill rectangle((10 * k, 0), (10, 10)) with black } | 300",
        "if n > 5 { stroke circle(c, 9) with black } else { fill rectangle(c, (9, 9)) with black } | 81",
        "stroke arc(c, 30, 0, pi) width 10 with black | 1021.0",
        "stroke arc(c, 30, 0, pi) width 10 ends flat with black | 942.5",
        "stroke arc(c, 30, 0, pi) width 10 dash 6 * pi with black | 565.5",
        "stroke open path { move (10, 10); line (90, 10); line (90, 90) } width 2 dash 10 gap 10 with black | 160",
        "scale n around c { stroke circle(c, 10) width 2 with black } | 1131.0",
        "scale (n, 1) around c { fill arc(c, 15, 0, n * pi / 3) with black } | 1060.3"
      })
  void paintsTheAreaThatGeometrySays(String text, double area) {
    assertThat(Sketch.area(shape(text), new Placement())).isCloseTo(area, withinPercentage(1));
  }

  @Test
  void aLinearGradientHasStopsAndIsPaddedAtBothEnds() {
    String text =
        "fill rectangle((0, 0), (100, 100)) with linear((20.5, 0), (80.5, 0), #f00, #00c800 at 0.5, #00f)";
    assertThat(List.of(pixel(text, 2, 9), pixel(text, 50, 50), pixel(text, 98, 99)))
        .containsExactly(0xffff0000, 0xff00c800, 0xff0000ff);
    assertThat(pixel(text, 26, 70)).isEqualTo(0xffcc2800);
  }

  @Test
  void aTranslucentRadialGradientHasNoSeams() {
    int[] pixels =
        Sketch.draw(
                shape(
                    "fill rectangle((0, 0), (100, 100)) with radial(c, 40, #ffffff80, #00000080)"),
                new Placement())
            .pixels();
    assertThat(Arrays.stream(pixels).map(p -> p >>> 24).distinct()).containsExactly(0x80);
    assertThat(pixels[50 * 100 + 70] & 255).isBetween(61, 64);
  }

  @Test
  void aSkippedStepNamesItsSourceLine() {
    ShapeInstance instance =
        shape("let r = 10 / n\nfill circle(c, if n < 5 then r else 1) with black");
    instance.set(instance.shape().parameter("n"), 0);
    assertThat(instance.warnings())
        .containsExactly(
            "the value at shape:2:12 (divide) gives Infinity, so the fill at shape:3:1 is skipped");
  }

  @Test
  void aPaintThatReadsAnInfiniteValueNamesItsSourceLine() {
    for (String paint :
        List.of(
            "linear((0, 0), (r, 0), black, white)",
            "radial(c, r, black, white)",
            "conic(c, r, black, white)",
            "linear((0, 0), c, black, white at r, black)")) {
      ShapeInstance instance = shape("let r = 10 / n\nfill circle(c, 9) with " + paint);
      instance.set(instance.shape().parameter("n"), 2);
      assertThat(instance.warnings()).as(paint).isEmpty();
      instance.set(instance.shape().parameter("n"), 0);
      assertThat(instance.warnings())
          .as(paint)
          .containsExactly(
              "the value at shape:2:12 (divide) gives Infinity, so the fill at shape:3:1 is painted wrongly");
    }
  }
}
