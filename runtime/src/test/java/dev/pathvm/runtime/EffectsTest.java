package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.vm.LimitException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers, blurs and blends, against their formulas. */
class EffectsTest {
  private static int[] draw(String source) {
    return Sketch.draw(ParametricShape.parse(source).newInstance(), new Placement()).pixels();
  }

  /** The share of a Gaussian that lies below a number of deviations, by the midpoint rule. */
  private static double below(double deviations) {
    return 0.5
        + IntStream.range(0, 1000)
                .mapToDouble(i -> Math.exp(-Math.pow((i + 0.5) / 1000 * deviations, 2) / 2))
                .sum()
            * deviations
            / 1000
            / Math.sqrt(2 * Math.PI);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2.5, 3.9, 4, 7, 15, 40, 300, 20_000})
  void aBlurredEdgeFollowsTheGaussian(double deviation) {
    int[] pixels =
        draw("blur " + deviation + " { fill rectangle((-1e6, -1e6), (1000050, 2e6)) with black }");
    for (int x = 0; x < 100; x++) {
      assertThat((double) (pixels[5000 + x] >>> 24))
          .as("column %d", x)
          .isCloseTo(255 * below(Math.max(-6, Math.min(6, (49.5 - x) / deviation))), within(4.0));
    }
  }

  @Test
  void aRadialGradientsRadiusHasNoSign() {
    String source = "fill circle((50, 50), 50) with radial((50, 50), %d, #f00, #00f)";
    assertThat(draw(source.replace("%d", "-40"))).isEqualTo(draw(source.replace("%d", "40")));
  }

  @Test
  void aShadowComesFromContentOutsideTheRaster() {
    int[] pixels =
        draw("shadow (60, 0) blur 0 with #f00 { fill rectangle((-50, 10), (20, 20)) with black }");
    assertThat(IntStream.of(9, 10, 29, 30).map(x -> pixels[2000 + x]))
        .containsExactly(0, 0xffff0000, 0xffff0000, 0);
  }

  /** #cc6633 on #3399ff, by the formulas of CSS Compositing worked by hand. */
  @ParameterizedTest
  @CsvSource({
    "multiply, 293d33",
    "screen, d6c2ff",
    "overlay, 5285ff",
    "darken, 336633",
    "lighten, cc99ff",
    "difference, 9933cc",
    "exclusion, ad85cc",
    "add, ffffff"
  })
  void aBlendMixesWithWhatLiesBeneath(String mode, String expected) {
    int pixel =
        draw(
            "let all = rectangle((0, 0), (9, 9)); fill all with #3399ff; blend "
                + mode
                + " { fill all with #cc6633 }")[0];
    assertThat(Scenes.distance(pixel, 0xff000000 | Integer.parseInt(expected, 16)))
        .as("%08x", pixel)
        .isLessThanOrEqualTo(1);
  }

  @Test
  void aBlendNeverReachesWhatTheRasterHeld() {
    Raster raster = new Raster(2, 2);
    raster.fill(0xff0000ff);
    new Renderer()
        .draw(
            ParametricShape.parse("blend multiply { fill rectangle((0, 0), (2, 2)) with #f00 }")
                .newInstance(),
            raster);
    assertThat(raster.pixels()).containsOnly(0xffff0000);
  }

  @Test
  void nestedLayersAreDrawnUpToTheLimit() {
    String content =
        "fill rectangle((0, 0), (99, 99)) with black; fill circle((9, 9), 5) with black";
    int pixel =
        draw(
            "opacity 0.99 { fill circle((90, 90), 2) with black; ".repeat(90)
                + content
                + "}".repeat(90))[5050];
    assertThat((double) (pixel >>> 24)).isCloseTo(255 * Math.pow(0.99, 90), within(20.0));
  }

  @Test
  void layersThatAreTooLargeOrTooManyAreRefusedByName() {
    assertThatThrownBy(
            () ->
                draw("shadow (0, 0) blur 2000 with black { fill circle((0, 0), 1e6) with black }"))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("layers", "canvas-pixels");
    ShapeInstance many =
        ParametricShape.parse(
                "for k in 0..20000 { blend screen { fill rectangle((0, 0), (999, 999)) with #102030 } }")
            .newInstance();
    Renderer renderer = new Renderer(2);
    assertThatThrownBy(() -> renderer.draw(many, new Raster(500, 500)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("frame-work");
    Raster raster = new Raster(500, 500);
    renderer.draw(
        ParametricShape.parse("fill rectangle((0, 0), (500, 500)) with #f00").newInstance(),
        raster);
    assertThat(Arrays.stream(raster.pixels()).distinct()).containsExactly(0xffff0000);
  }

  @Test
  void aShadowIsDrawnAgainOnlyWhenItChanges() {
    ParametricShape shape =
        ParametricShape.parse(
            """
        param x = 0 in 0..9; param r = 20 in 0..30
        shadow (3, 3) blur 5 with black { fill circle((50, 50), r) with white }
        fill circle((50 + x, 50), 5) with #f00
        """);
    ShapeInstance instance = shape.newInstance();
    Renderer renderer = new Renderer();
    Raster raster = new Raster(100, 100);
    for (int x = 0; x < 5; x++) {
      instance.set(shape.parameter("x"), x);
      renderer.draw(instance, raster);
      renderer.redraw(instance, raster);
    }
    assertThat(renderer.painter.layersDrawn()).isEqualTo(1);
    instance.set(shape.parameter("r"), 21);
    renderer.redraw(instance, raster);
    assertThat(renderer.painter.layersDrawn()).isEqualTo(2);
  }
}
