package dev.pathvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.vm.Limits;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A placed and changed file looks like the same thing written out. */
class PlacedFilesTest {
  /** The arm is the rectangle from (40, 20) to (60, 30), under a matrix of its own. */
  private static final String ROBOT =
      """
      size 80, 80
      param ink = #00f
      transform (0, 2), (-1, 0), (60, 20) { part arm { fill rectangle((0, 0), (5, 20)) with ink } }
      part wire { stroke line((10, 70), (30, 70)) width 4 with black }
      """;

  private static final String PARTS =
      """
      param n = 1 in 0..1
      fn arm(ink) { fill rectangle((40, 20), (20, 10)) with ink }
      fn wire(ink) { stroke line((10, 70), (30, 70)) width 4 with ink }
      """;

  private static ParametricShape compile(String text) {
    return ParametricShape.of(
        ShapeLanguage.compile(
            PARTS + text,
            Path.of("main.shape"),
            Limits.DEFAULT,
            file ->
                file.toString().endsWith(".pvm")
                    ? ParametricShape.parse(ROBOT).toPvm()
                    : ROBOT.getBytes(UTF_8)),
        Limits.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ ink = #f00 } | arm(#f00); wire(black)",
        "at (5, 9) fit (40, 60) | translate (5, 19) { scale 0.5 { arm(#00f); wire(black) } }",
        "{ move arm by (7 * n, 3) } | translate (7, 3) { arm(#00f) }; wire(black)",
        "{ turn arm by n } | rotate 1 around (50, 25) { arm(#00f) }; wire(black)",
        "{ turn arm by n around (40, 20); move arm by (9, 0) } | translate (9, 0) { rotate 1 around (40, 20) { arm(#00f) } }; wire(black)",
        "{ scale arm by (2, 3) } | scale (2, 3) around (50, 25) { arm(#00f) }; wire(black)",
        "{ hide arm; hide wire if n < 0.5 } | wire(black)",
        "{ hide wire if n > 0.5 } | arm(#00f)",
        "{ paint wire with #0f0; paint arm with linear((40, 0), (60, 0), #f00, white) } | arm(linear((40, 0), (60, 0), #f00, white)); wire(#0f0)"
      })
  void looksAsIfWrittenOut(String placement, String written) {
    int[] expected = Sketch.draw(compile(written).newInstance(), new Placement()).pixels();
    for (String file : List.of("robot.shape", "robot.pvm")) {
      int[] actual =
          Sketch.draw(compile("place \"" + file + "\" " + placement).newInstance(), new Placement())
              .pixels();
      for (int i = 0; i < 4 * actual.length; i++) {
        int shift = 8 * (i % 4);
        if (Math.abs(((actual[i / 4] >> shift) & 255) - ((expected[i / 4] >> shift) & 255)) > 3) {
          assertThat(actual[i / 4]).as("pixel %d of %s", i / 4, file).isEqualTo(expected[i / 4]);
        }
      }
    }
  }

  @Test
  void partsKeepTheirNamesApart() {
    ParametricShape shape =
        compile("for k in 0..2 { place \"robot.shape\" at (0, 30 * k) as \"r{k}\" }");
    assertThat(shape.parts())
        .extracting(Part::name)
        .containsExactly("r0", "r0.arm", "r0.wire", "r1", "r1.arm", "r1.wire");
    assertThat(new Probe().partAt(shape.newInstance(), new Placement(), 50, 55))
        .isEqualTo(shape.part("r1.arm"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rounded_rectangle((2, 2), (n, 30), 6)",
        "rounded_rectangle((n, 2), (30, 30), 6)",
        "rounded_rectangle((2, 2), (30, 30), n)",
        "rectangle((2, 2), (n, 30))",
        "ellipse((20, 20), (9, n))",
        "circle((20, 20), n)",
        "polygon((20, 20), n, 5)",
        "polygon((20, 20), 9, 3 + 4 * n)"
      })
  void aReadyMadePathWithNanIsSkippedAndNamed(String path) {
    ParametricShape shape = compile("fill " + path + " with black");
    ShapeInstance instance = shape.newInstance();
    instance.set(shape.parameter("n"), Float.NaN);
    assertThat(Sketch.area(instance, new Placement())).isZero();
    assertThat(instance.warnings()).singleElement().asString().contains("main.shape:4:1");
  }
}
