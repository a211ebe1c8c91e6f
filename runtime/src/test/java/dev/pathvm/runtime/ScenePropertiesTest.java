package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.testing.RandomScenes;
import dev.pathvm.testing.RandomScenes.Feature;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Model;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every way of getting a random scene's pixels gives the same ones. */
class ScenePropertiesTest {
  private static final int SIDE = 100;

  static Random random(long seed) {
    return new Random(seed * 0x9e3779b97f4a7c15L + 1);
  }

  static ParametricShape shape(Random random) {
    return Shapes.of(RandomScenes.of(random), Limits.DEFAULT);
  }

  /** Gives one parameter a new value, the same in all the instances. */
  static void change(Random random, ShapeInstance... instances) {
    Parameter parameter = instances[0].shape().parameters().get(random.nextInt(5));
    int bits = random.nextInt();
    for (ShapeInstance instance : instances) {
      switch (parameter.kind()) {
        case COLOUR -> instance.setColour(parameter, bits);
        case POINT ->
            instance.set(parameter, (bits & 255) / 7f - 18, ((bits >> 8) & 255) / 7f - 18);
        case NUMBER -> instance.set(parameter, (bits & 15) / 15f);
      }
    }
  }

  private static int[] fresh(ShapeInstance instance, Placement placement, int side) {
    Raster raster = new Raster(side, side);
    new Renderer()
        .draw(
            Shapes.of(Shapes.snapshot(instance), Limits.DEFAULT).newInstance(), raster, placement);
    return raster.pixels();
  }

  private static Placement placement(Random random) {
    return (random.nextBoolean() ? new Placement() : Scenes.placement(random))
        .opacity(random.nextInt(4) == 0 ? 0.6f : 1);
  }

  @Property(seed = "1", tries = 40)
  void theJitDrawsWhatTheInterpreterDoes(@ForAll long seed) {
    Random random = random(seed);
    ParametricShape shape = shape(random);
    ShapeInstance interpreted = shape.withEngine(Engine.INTERPRETER).newInstance();
    ShapeInstance compiled = shape.withEngine(Engine.JIT).newInstance();
    for (int frame = 0; frame < 6; frame++) {
      change(random, interpreted, compiled);
      assertThat(
              Arrays.mismatch(
                  Sketch.draw(compiled, new Placement()).pixels(),
                  Sketch.draw(interpreted, new Placement()).pixels()))
          .isEqualTo(-1);
    }
  }

  @Property(seed = "2", tries = 60)
  void keptOutlinesAndLayersEqualFreshOnes(@ForAll long seed) {
    Random random = random(seed);
    ShapeInstance instance = shape(random).newInstance();
    Renderer renderer = new Renderer();
    Placement placement = new Placement();
    for (int frame = 0; frame < 6; frame++) {
      change(random, instance);
      placement = random.nextInt(3) == 0 ? placement(random) : placement;
      new Probe().partAt(instance, placement(random), 50, 50);
      Raster raster = new Raster(SIDE, SIDE);
      renderer.draw(instance, raster, placement);
      assertThat(Arrays.mismatch(raster.pixels(), fresh(instance, placement, SIDE)))
          .as("frame %d", frame)
          .isEqualTo(-1);
    }
  }

  @Property(seed = "3", tries = 150)
  void aRedrawEqualsAWholeFrameAndReportsEveryChangedPixel(@ForAll long seed) {
    Random random = random(seed);
    ShapeInstance instance = shape(random).newInstance();
    Renderer renderer = new Renderer();
    Placement placement = placement(random);
    List<Raster> rasters = List.of(new Raster(SIDE, SIDE), new Raster(SIDE, SIDE));
    for (int frame = 0; frame < 10; frame++) {
      change(random, instance);
      placement = random.nextInt(12) == 0 ? placement(random) : placement;
      Raster raster = rasters.get(random.nextInt(5) / 4);
      if (random.nextInt(12) == 0) {
        raster.fill(0x40ff0000);
      }
      int[] uploaded = raster.pixels().clone();
      Damage damage = renderer.redraw(instance, raster, placement);
      for (int i = 0; i < damage.count(); i++) {
        for (int y = damage.y(i); y < damage.y(i) + damage.height(i); y++) {
          System.arraycopy(
              raster.pixels(),
              y * SIDE + damage.x(i),
              uploaded,
              y * SIDE + damage.x(i),
              damage.width(i));
        }
      }
      assertThat(Arrays.mismatch(raster.pixels(), fresh(instance, placement, SIDE)))
          .as("frame %d", frame)
          .isEqualTo(-1);
      assertThat(Arrays.mismatch(raster.pixels(), uploaded)).isEqualTo(-1);
    }
  }

  @Property(seed = "4", tries = 30)
  void threadsGiveTheSamePixels(@ForAll long seed) {
    Random random = random(seed);
    ShapeInstance instance = shape(random).newInstance();
    Renderer renderer = new Renderer(2 + random.nextInt(3));
    Placement placement = new Placement().scale(3, 3);
    Raster raster = new Raster(300, 300);
    for (int frame = 0; frame < 3; frame++) {
      change(random, instance);
      renderer.redraw(instance, raster, placement);
      assertThat(Arrays.mismatch(raster.pixels(), fresh(instance, placement, 300))).isEqualTo(-1);
    }
  }

  @Property(seed = "5", tries = 60)
  void aPointIsHitJustWhereSomethingIsPainted(@ForAll long seed) {
    Random random = random(seed);
    Model model =
        RandomScenes.of(
            random,
            EnumSet.of(
                Feature.PENS,
                Feature.REGIONS,
                Feature.GRADIENTS,
                Feature.TRIANGLES,
                Feature.CLIPS,
                Feature.BLENDS));
    ShapeInstance instance = Shapes.of(model, Limits.DEFAULT).newInstance();
    Placement placement = Scenes.placement(random);
    int[] pixels = Sketch.draw(instance, placement).pixels();
    Probe probe = new Probe();
    int wrong = 0;
    for (int i = 0; i < 300; i++) {
      int x = 1 + random.nextInt(SIDE - 2);
      int y = 1 + random.nextInt(SIDE - 2);
      int alpha = pixels[y * SIDE + x] >>> 24;
      if (Scenes.isSmooth(pixels, x, y) && (alpha == 0 || alpha > 120)) {
        wrong += probe.stepAt(instance, placement, x + 0.5f, y + 0.5f) >= 0 == alpha > 0 ? 0 : 1;
      }
    }
    assertThat(wrong).isZero();
  }

  @Property(seed = "7", tries = 150)
  void anyValuesAreDrawnOrRefusedByName(@ForAll long seed) {
    Random random = random(seed);
    float[] values = {
      0, 0.5f, -1, 1e-30f, 40, -3e3f, 2e6f, 1e12f, -3e38f, Float.POSITIVE_INFINITY, Float.NaN
    };
    ShapeInstance instance =
        Shapes.of(RandomScenes.of(random), Limits.DEFAULT.with(Limit.FRAME_WORK, 3_000_000))
            .newInstance();
    Renderer renderer = new Renderer();
    Raster raster = new Raster(SIDE, SIDE);
    for (int frame = 0; frame < 5; frame++) {
      instance.set(
          instance.shape().parameters().get(random.nextInt(4)),
          values[random.nextInt(values.length)],
          values[random.nextInt(values.length)]);
      double scale = List.of(1.0, 1.0, 1e-9, 3e3, 1e11).get(random.nextInt(5));
      Placement placement =
          Scenes.placement(random).translate(50, 50).scale(scale, scale).translate(-50, -50);
      try {
        renderer.redraw(instance, raster, placement);
        new Probe().stepAt(instance, placement, 50, 50);
        new Probe().bounds(instance, placement, new float[4]);
        new Mesher().append(instance, new Mesh(), placement);
        assertThat(instance.warnings())
            .allMatch(warning -> warning.matches(".+, so .+ (is|are) (skipped|painted wrongly)"));
        assertThat(Arrays.stream(raster.pixels()).allMatch(p -> (p & 255) <= p >>> 24))
            .as("premultiplied")
            .isTrue();
      } catch (LimitException e) {
        assertThat(e.limit()).isIn(Limit.FRAME_WORK, Limit.CANVAS_PIXELS);
      }
    }
  }

  @Property(seed = "6", tries = 100)
  void boundsHoldAllThatIsDrawn(@ForAll long seed) {
    Random random = random(seed);
    ShapeInstance instance = shape(random).newInstance();
    Placement placement = Scenes.placement(random);
    int[] pixels = Sketch.draw(instance, placement).pixels();
    float[] box = new float[4];
    new Probe().bounds(instance, placement, box);
    assertThat(IntStream.range(0, pixels.length).filter(i -> pixels[i] != 0))
        .allMatch(
            i ->
                i % SIDE + 1 >= box[0]
                    && i / SIDE + 1 >= box[1]
                    && i % SIDE <= box[2]
                    && i / SIDE <= box[3]);
  }
}
