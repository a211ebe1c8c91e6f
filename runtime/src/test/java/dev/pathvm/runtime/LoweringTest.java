package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.runtime.internal.SceneFreezer;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.testing.RandomScenes;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.fmt.Lowering;
import dev.pathvm.vm.scene.Model;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain FMT draws what its scene does, or says why not. */
class LoweringTest {
  private static final int SIDE = 100;

  /** A pixel that two edges share can differ by this much once their outlines are merged. */
  private static final int EDGE = 128;

  private final List<String> losses = new ArrayList<>();

  private static ParametricShape parse(String body) {
    return ParametricShape.parse(
        "size 100, 100\nparam k = 0.5 in 0..1\n" + body.replace("; ", "\n"));
  }

  private Program lower(Model model) {
    losses.clear();
    return Lowering.lower(model, Limits.DEFAULT, new SceneFreezer(Limits.DEFAULT), losses::add)
        .program();
  }

  private static int[] pixels(ShapeInstance instance) {
    Raster raster = new Raster(SIDE, SIDE);
    new Renderer().draw(instance, raster);
    return raster.pixels();
  }

  private static int[] pixels(ParametricShape shape, float k) {
    ShapeInstance instance = shape.newInstance();
    instance.set(shape.parameter("k"), k);
    return pixels(instance);
  }

  /** The number of pixels in which some channel is clearly another. */
  private static long differences(int[] a, int[] b) {
    return differences(a, b, 48);
  }

  private static long differences(int[] a, int[] b, int levels) {
    return IntStream.range(0, a.length)
        .filter(
            i ->
                IntStream.of(0, 8, 16, 24)
                    .anyMatch(
                        shift ->
                            Math.abs((a[i] >>> shift & 255) - (b[i] >>> shift & 255)) > levels))
        .count();
  }

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void aRandomSceneDrawsTheSameUnlessALossIsNamed(@ForAll long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    RandomScenes.Feature[] all = RandomScenes.Feature.values();
    Model model =
        RandomScenes.of(
            random, EnumSet.of(all[random.nextInt(all.length)], all[random.nextInt(all.length)]));
    ShapeInstance plain = ParametricShape.of(Fmt.read(Fmt.write(lower(model)))).newInstance();
    ShapeInstance whole = Shapes.of(model, Limits.DEFAULT).newInstance();
    losses.removeIf(loss -> loss.contains("no parts"));
    if (losses.stream().allMatch(loss -> loss.matches(".*(present values|comes to overlap).*"))) {
      assertThat(differences(pixels(plain), pixels(whole), EDGE)).as("%s", losses).isLessThan(10);
    }
    if (losses.isEmpty()) {
      for (String name : List.of("a", "b", "w", "t")) {
        float value =
            name.equals("a") || name.equals("b") ? random.nextInt(30) : random.nextFloat();
        plain.set(plain.shape().parameter(name), value);
        whole.set(whole.shape().parameter(name), value);
      }
      assertThat(differences(pixels(plain), pixels(whole), EDGE)).as("moved").isLessThan(10);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fill polygon((50, 50), 40, 3 + 6 * k) with linear((10, 0), (90 * k + 20, 9), #f00, #00f)",
        "fill path { add circle((50, 50), 40); hole circle((50, 50), 5 + 20 * k) } with radial((50, 50), 40, #f00, #00f)",
        "rotate k around (50, 50) { scale 1 + k / 4 { stroke open path { spiral (40, 40) radius 0..30 angle 0..40 * k } width 2 with black } }",
        "scale (1, k + 0.5) { stroke arc((50, 40), 30, 0, 4) width 9 ends flat with black }",
        "stroke arc((50, 50), 35, 0, 3 + k) width 8 dash 9 gap 7 with black",
        "if k > 0.6 { fill rounded_rectangle((9, 9), (80, 60), 20 * k) with black } else { stroke line((5, 5), (90, 90)) with black }",
        "stroke path { move (9, 9); line (90, 9); if k > 0.3 { line (90, 90) }; if k > 0.7 { move (9, 50); line (40, 90); line (9, 90) } } width 4 with black",
        "opacity k { fill circle((50, 50), 40) with conic((50, 50), k, #f00, #00f, #f00) }"
      })
  void whatFmtCanSayStaysLive(String body) {
    ParametricShape shape = parse(body);
    Program program =
        Lowering.lower(Shapes.model(shape), Limits.DEFAULT, null, losses::add).program();
    assertThat(losses).isEmpty();
    for (float k : new float[] {0.1f, 0.5f, 0.9f}) {
      assertThat(differences(pixels(ParametricShape.of(program), k), pixels(shape, k))).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "booleans | fill union(circle((30, 50), 40 * k), circle((60, 50), 20)) with black",
        "grow | fill grow(rectangle((30, 30), (30, 30)), 9 * k) with black",
        "trim | stroke circle((50, 50), 30) width 6 trim 0..k with black",
        "clips | clip circle((50, 50), 60 * k) { fill rectangle((0, 0), (50, 90)) with black }",
        "even-odd rule | fill path { move (9, 9); line (90, 9); line (50, 90); move (40, 2); line (60, 2); line (50, 80 * k) } rule evenodd with black",
        "mitre joins | stroke rectangle((20, 20), (90 * k, 40)) width 9 joins mitre with black",
        "square ends | stroke line((20, 20), (90 * k, 40)) width 9 ends square with black",
        "dash offsets | stroke circle((50, 50), 30) width 6 dash 9 gap 5 offset k with black",
        "gradients or images on strokes | stroke circle((50, 50), 60 * k) width 9 with linear((0, 0), (99, 0), #f00, #00f)"
      })
  void whatNeedsGeometryIsFrozenOrRefusedByName(String feature, String body) {
    ParametricShape shape = parse(body);
    Model model = Shapes.model(shape);
    assertThat(differences(pixels(ParametricShape.of(lower(model)), 0.5f), pixels(shape, 0.5f)))
        .isZero();
    assertThat(losses)
        .singleElement()
        .asString()
        .contains(":3:", "FMT has no " + feature, "frozen");
    assertThatThrownBy(() -> Lowering.lower(model, Limits.DEFAULT, null, loss -> {}))
        .hasMessageContaining("FMT has no " + feature);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "blur | blur 3 { fill circle((50, 50), 30) with black }",
        "blend modes | blend multiply { fill circle((50, 50), 30) with black }",
        "masks | mask { fill circle((9, 9), 30) with black } over { fill circle((50, 50), 30) with black }",
        "unions | fill path { move (9, 9); line (90, 90); line (90, 9); line (9, 60); add circle((50, 40), 70 * k) } with black",
        "true holes | fill path { add circle((50, 50), 30); hole circle((80, 50), 20 * k) } with black"
      })
  void whatIsLostIsNamed(String feature, String body) {
    lower(Shapes.model(parse(body)));
    assertThat(losses).singleElement().asString().contains("FMT has no " + feature);
  }

  @Test
  void aRadiusOfZeroMakesLines() {
    Program program = parse("fill rounded_rectangle((9, 9), (80 * k, 60), 0) with black").program();
    assertThat(program.drawing().arcs()).isEmpty();
    assertThat(program.drawing().lines()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0..40",
        "40..0",
        "-20..40",
        "40..-20",
        "-40..-5",
        "80 * k - 40..40",
        "-30..-30",
        "35..35"
      })
  void aSpiralIsTheSameCurveInLayoutTwo(String radii) {
    for (String pen : List.of("", "dash 9 gap 7")) {
      ParametricShape shape =
          parse(
              "stroke open path { spiral (50, 50) radius "
                  + radii
                  + " angle 1..6 + 16 * k } width 2 "
                  + pen
                  + " with black");
      Program second = shape.program().inLayout(Layout.TWO, Limits.DEFAULT);
      String text = ShapeLanguage.decompile(second, Limits.DEFAULT);
      for (ParametricShape other :
          List.of(
              ParametricShape.of(second),
              ParametricShape.of(second.inLayout(Layout.ONE, Limits.DEFAULT)),
              ParametricShape.parse(text))) {
        for (float k : new float[] {0, 0.5f, 0.8f}) {
          assertThat(differences(pixels(other, k), pixels(shape, k)))
              .as("%s at %s", pen, k)
              .isZero();
        }
      }
    }
  }
}
