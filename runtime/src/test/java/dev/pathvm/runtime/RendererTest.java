package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.internal.Shapes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RendererTest {
  private static final ParametricShape SQUARES =
      ParametricShape.parse(
          """
          param a = 0 in 0..9
          param ink = #f00
          param unseen = 0 in 0..1
          fill rectangle((0, 0), (4, 4)) with ink
          fill rectangle((2 + a, 0), (4, 4)) with #00f
          output unseen
          """);

  @Property(seed = "1", tries = 100)
  void aRedrawnInstanceEqualsAFreshOne(@ForAll long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    ParametricShape shape = Scenes.of(random, 4);
    ShapeInstance used = shape.newInstance();
    Renderer renderer = new Renderer();
    Placement placement = new Placement();
    for (int frame = 0; frame < 10; frame++) {
      used.set(shape.parameters().get(random.nextInt(4)), random.nextInt(3) * 7.5f);
      placement = random.nextInt(3) == 0 ? Scenes.placement(random) : placement;
      if (random.nextBoolean()) {
        new Probe().stepAt(used, Scenes.placement(random), 50, 50);
      }
      Raster raster = new Raster(100, 100);
      renderer.draw(used, raster, placement);
      assertThat(
              Arrays.mismatch(
                  raster.pixels(),
                  Sketch.draw(
                          Shapes.of(Shapes.snapshot(used), shape.limits()).newInstance(), placement)
                      .pixels()))
          .isEqualTo(-1);
    }
  }

  /** The two rules agree on a triangle, though its short rows are blended by different loops. */
  @Property(seed = "2", tries = 200)
  void aTranslucentSliverIsTheSameByEitherRule(@ForAll long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    double x = random.nextDouble(-10, 100);
    String sliver =
        """
        fill rectangle((0, 0), (100, 50)) with #3a7c
        fill path { move (%s, 95); line (%s, 95); line (%s, 3) } rule %%s with #%06x%02x
        """
            .formatted(
                (float) x,
                (float) (x + random.nextDouble(-20, 20)),
                (float) (x + random.nextDouble(-30, 30)),
                random.nextInt(1 << 24),
                random.nextInt(1, 255));
    assertThat(pixels(sliver.formatted("nonzero"))).isEqualTo(pixels(sliver.formatted("evenodd")));
  }

  private static int[] pixels(String source) {
    return Sketch.draw(ParametricShape.parse(source).newInstance(), new Placement()).pixels();
  }

  @Test
  void onlyThePathsThatDependOnAChangeAreTracedAgain() {
    ShapeInstance instance = SQUARES.newInstance();
    Sketch.draw(instance, new Placement());
    instance.setColour(SQUARES.parameter("ink"), 0xff00ff00);
    Sketch.draw(instance, new Placement().translate(30, 30).rotate(1));
    assertThat(instance.state().traced()).isEqualTo(2);
    instance.set(SQUARES.parameter("a"), 1);
    Sketch.draw(instance, new Placement());
    assertThat(instance.state().traced()).isEqualTo(3);
  }

  @Test
  void theRevisionMovesOnlyWhenThePictureMay() {
    ShapeInstance instance = SQUARES.newInstance();
    instance.set(SQUARES.parameter("a"), 0);
    instance.set(SQUARES.parameter("unseen"), 1);
    assertThat(instance.revision()).isZero();
    instance.setColour(SQUARES.parameter("ink"), 0x80ff0000);
    assertThat(instance.revision()).isPositive();
  }

  @Test
  void aShapeFadesAsAWholeWithinItsClipOnTheCallersArray() {
    int[] pixels = new int[3 + 10 * 4];
    Arrays.fill(pixels, 0xffffffff);
    new Renderer()
        .draw(
            SQUARES.newInstance(),
            new Raster(pixels, 3, 10, 8, 4),
            new Placement().clip(1, 1, 4, 1).opacity(0.2f));
    assertThat(Arrays.copyOfRange(pixels, 13, 19))
        .containsExactly(0xffffffff, 0xffffcccc, 0xffccccff, 0xffccccff, 0xffccccff, 0xffffffff);
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel != 0xffffffff)).hasSize(4);
  }

  @Test
  void theTopmostStepIsHit() {
    Probe probe = new Probe();
    assertThat(
            IntStream.of(1, 3, 7)
                .map(x -> probe.stepAt(SQUARES.newInstance(), new Placement(), x, 1)))
        .containsExactly(0, 1, -1);
    float[] bounds = new float[4];
    probe.bounds(SQUARES.newInstance(), new Placement().translate(1, 2).scale(2, 2), bounds);
    assertThat(bounds).containsExactly(1, 2, 13, 10);
  }

  @Test
  void bytesAreRgbaInEitherOrderWithTheAlphaAskedFor() {
    Raster raster = new Raster(1, 1);
    raster.fill(0x33ff0000);
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      ByteBuffer bytes = ByteBuffer.allocate(4).order(order);
      raster.copyRgba(bytes, Raster.Alpha.PREMULTIPLIED);
      assertThat(bytes.array()).containsExactly(0x33, 0, 0, 0x33);
      raster.copyRgba(bytes, Raster.Alpha.STRAIGHT);
      assertThat(bytes.array()).containsExactly(0xff, 0, 0, 0x33);
    }
  }

  @Test
  void bandsOfALargeCanvasLeaveNoSeam() {
    Raster raster = new Raster(1500, 1500);
    new Renderer()
        .draw(
            ParametricShape.parse("fill circle((750, 750), 700) with #00000080").newInstance(),
            raster);
    assertThat(IntStream.range(52, 1448).map(y -> raster.pixels()[y * 1500 + 750]).distinct())
        .containsExactly(0x80000000);
  }
}
