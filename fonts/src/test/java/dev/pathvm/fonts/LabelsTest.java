package dev.pathvm.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small text of one colour is drawn from masks, and the same with a gradient from its outlines. */
class LabelsTest {
  private static ShapeInstance label(String paint) {
    return ParametricShape.parse(
            "size 240, 80\nparam n = 0 in 0..99\ntext \"AVg {n:0} سلام किताब\" at (3 + n / 7, 30 + n / 11) size 9 + n / 4 with "
                + paint)
        .newInstance();
  }

  private static int[] draw(Renderer renderer, ShapeInstance instance, int n, Placement placement) {
    instance.set(instance.shape().parameter("n"), (float) n);
    Raster raster = new Raster(240, 80);
    renderer.draw(instance, raster, placement);
    return raster.pixels();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0, 0", "-1, 0.7, 200.3, 0", "1.2, -1, -20.5, 60.2"})
  void masksLookLikeOutlines(double across, double down, double x, double y) {
    Placement placement = new Placement().translate(x, y).scale(across, down).clip(5, 0, 150, 80);
    ShapeInstance masks = label("#204080c0");
    ShapeInstance outlines = label("linear((0, 0), (240, 0), #204080c0, #204081c0)");
    Renderer renderer = new Renderer();
    for (int n = 0; n < 99; n += 7) {
      int[] found = draw(renderer, masks, n, placement);
      int[] expected = draw(renderer, outlines, n, placement);
      assertThat(Arrays.stream(found).filter(pixel -> pixel != 0).count()).isGreaterThan(50);
      assertThat(
              IntStream.range(0, found.length)
                  .map(i -> Math.abs((found[i] >>> 24) - (expected[i] >>> 24)))
                  .max()
                  .orElseThrow())
          .isLessThanOrEqualTo(24);
    }
  }

  @Test
  void whatWasDrawnBeforeChangesNoPixel() {
    ShapeInstance label = label("black");
    Renderer used = new Renderer(2);
    Raster redrawn = new Raster(240, 80);
    // Enough sizes and places to empty the cache of masks more than once.
    for (int frame = 0; frame < 1500; frame++) {
      label.set(label.shape().parameter("n"), frame / 16f);
      used.redraw(label, redrawn);
      if (frame % 160 == 0) {
        assertThat(
                Arrays.mismatch(
                    redrawn.pixels(), draw(new Renderer(), label, frame / 16, new Placement())))
            .isEqualTo(-1);
      }
    }
  }
}
