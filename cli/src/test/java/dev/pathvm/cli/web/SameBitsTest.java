package dev.pathvm.cli.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The browser computes and draws what the JVM does, to the bit. */
final class SameBitsTest {
  private static final String BIND_AND_READ =
      """
      for (const [name, x, y] of arguments[0]) {
        shape.set(name, y === undefined ? Number(x) : [Number(x), Number(y)]);
      }
      const bits = (lane) => (lane !== lane ? 0x7fc00000 : new Int32Array(Float32Array.of(lane).buffer)[0]);
      const numeric = shape.outputs.filter(({ type }) => /number|angle|point/.test(type));
      const lanes = numeric.flatMap(({ name }) => shape.output(name)).map(bits);
      return [...lanes, hash(shape.toImageData(arguments[1]))];
      """;

  /** Compares the canvas, which has had only its damage repainted, with a whole picture. */
  private static final String IS_UP_TO_DATE =
      """
      await frame();
      const shown = root.querySelector("canvas"), whole = shown.cloneNode();
      whole.getContext("2d").putImageData(shape.toImageData(), 0, 0);
      const read = (canvas) => hash(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height));
      return read(shown) === read(whole);
      """;

  private static Page page;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    page = new Page(folder);
    page.embed("<pathvm-shape style='max-width: none'></pathvm-shape>");
  }

  @AfterAll
  static void stop() {
    if (page != null) {
      page.close();
    }
  }

  static List<Path> gallery() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples/shapes"))) {
      return files.filter(file -> file.toString().endsWith(".shape")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("gallery")
  void drawsTheGallery(Path file) throws IOException {
    ShapeInstance instance = load(ParametricShape.load(file));
    compare(instance, List.of(), 1);

    Random random = new Random(1);
    List<List<String>> values = new ArrayList<>();
    for (Parameter parameter : instance.shape().parameters()) {
      if (parameter.kind() == Parameter.Kind.NUMBER && parameter.rangeX().isPresent()) {
        Parameter.Range range = parameter.rangeX().get();
        float x = random.nextFloat(range.min(), range.max());
        instance.set(parameter, x);
        values.add(List.of(parameter.name(), Double.toString(x)));
      }
    }
    compare(instance, values, 1.37);
    assertThat(page.run(IS_UP_TO_DATE)).isEqualTo(true);
  }

  /** TeaVM's own {@code Math} rounds halves otherwise, and its {@code rint} stops at 2^63. */
  @Test
  void computesWithOddNumbers() {
    ShapeInstance instance =
        load(
            ParametricShape.parse(
                """
                size 96, 32
                param p = (0, 0)
                output a = (round(p.x), floor(p.x))
                output b = (min(p.x, p.y), max(p.x, p.y))
                output c = (sin(p.x), angle(p))
                output d = (p.x / p.y, mod(p.x, p.y))
                output e = (sqrt(p.x), if p.x < p.y then 1 else 2)
                fill circle((16, 16) + p, 9) with #f00
                text "{p.x}" at (p.y, 20) size 12 with black
                """));
    float[] odd = {-0f, 0.5f, -2.5f, 2.5f, 1e-42f, 3e38f, Float.NEGATIVE_INFINITY, Float.NaN};
    for (float x : odd) {
      for (float y : new float[] {0, -1.125f, Float.NaN}) {
        instance.set(instance.shape().parameter("p"), x, y);
        compare(instance, List.of(List.of("p", Double.toString(x), Double.toString(y))), 1);
      }
    }
  }

  private static ShapeInstance load(ParametricShape shape) {
    page.run(
        "shape.src = arguments[0]; await shape.ready; await frame(); await frame();",
        Page.address(shape.toPvm()));
    return shape.newInstance();
  }

  private static void compare(ShapeInstance instance, List<List<String>> values, double scale) {
    List<Long> expected = new ArrayList<>();
    for (Output output : instance.shape().typedOutputs()) {
      if (output.type() != ValueType.COLOUR && output.type() != ValueType.SWITCH) {
        expected.add((long) Float.floatToIntBits(instance.x(output)));
      }
      if (output.type() == ValueType.POINT) {
        expected.add((long) Float.floatToIntBits(instance.y(output)));
      }
    }
    expected.add(Page.hash(instance, scale));
    assertThat(page.run(BIND_AND_READ, values, scale)).as("%s", values).isEqualTo(expected);
  }
}
