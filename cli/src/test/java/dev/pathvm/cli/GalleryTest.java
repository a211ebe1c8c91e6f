package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.formats.table.Lane;
import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The gallery, the examples in the docs, and conversion between text and FMT. */
class GalleryTest {
  private static final Pattern PAINTS = Pattern.compile("(?m)(^|[{;]) *(fill|stroke|text) ");

  @TempDir Path folder;

  static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static List<Path> gallery() throws IOException {
    return files("../examples/shapes", ".shape");
  }

  static List<String> examples() throws IOException {
    List<String> examples = new ArrayList<>();
    for (Path page :
        Stream.concat(files("..", ".md").stream(), files("../docs", ".md").stream()).toList()) {
      Pattern.compile("(?s)```shape\n(.*?)```")
          .matcher(Files.readString(page))
          .results()
          .forEach(m -> examples.add(m.group(1)));
    }
    return examples;
  }

  private Path convert(Path from, String name, String... options) {
    Run.of(
            Stream.concat(
                    Stream.of("convert", from, "-o", folder.resolve(name)), Stream.of(options))
                .toArray())
        .ok();
    return folder.resolve(name);
  }

  /** Draws with every range at its default (0), its low end (−1) or its high end (1). */
  private static int[] draw(Path file, int end) throws IOException {
    ShapeInstance instance = ParametricShape.load(file).newInstance();
    for (Parameter parameter : instance.shape().parameters()) {
      for (Lane lane :
          end == 0 || parameter.kind() == Parameter.Kind.COLOUR
              ? List.<Lane>of()
              : Lane.of(parameter)) {
        lane.range().ifPresent(range -> lane.set(instance, end < 0 ? range.min() : range.max()));
      }
    }
    assertThat(instance.warnings()).isEmpty();
    return new PictureOptions().draw(instance, new Renderer()).pixels();
  }

  @ParameterizedTest
  @MethodSource("gallery")
  void aGalleryShapeDrawsTheSameAsPvmAndAsTextAgain(Path shape) throws IOException {
    Path pvm = Files.write(folder.resolve("a.pvm"), ParametricShape.load(shape).toPvm());
    ParametricShape stored = ParametricShape.load(pvm);
    Path text =
        Files.writeString(
            folder.resolve("b.shape"), Models.print(Shapes.model(stored), stored.limits()));
    for (int end = -1; end <= 1; end++) {
      int[] pixels = draw(shape, end);
      assertDrawn(pixels);
      assertThat(Arrays.mismatch(pixels, draw(pvm, end))).isEqualTo(-1);
      int[] again = draw(text, end);
      assertThat(again).hasSameSizeAs(pixels);
      assertThat(IntStream.range(0, pixels.length).filter(i -> !isNear(pixels[i], again[i])))
          .isEmpty();
    }
    assertThat(Run.of("eval", text).ok()).isEqualTo(Run.of("eval", shape).ok());
  }

  private static boolean isNear(int a, int b) {
    return a == b
        || IntStream.of(0, 8, 16, 24)
            .allMatch(shift -> Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) <= 1);
  }

  /** FMT has no exact gradients or pens, so its picture is only alike. */
  @ParameterizedTest
  @MethodSource("gallery")
  void aGalleryShapeKeepsItsPictureAsFmtOrNamesWhatItLoses(Path shape) throws IOException {
    Path rwy = folder.resolve("a.rwy");
    Run conversion = Run.of("convert", shape, "-o", rwy);
    conversion.ok();
    assertThat(Run.of("eval", rwy).ok()).isEqualTo(Run.of("eval", shape).ok());
    if (conversion.err().isEmpty()) {
      Run.of("render", shape, "-o", folder.resolve("a.png")).ok();
      Run.of("render", rwy, "-o", folder.resolve("b.png")).ok();
      Difference.of(folder.resolve("a.png"), folder.resolve("b.png")).assertSlight();
    }
  }

  @ParameterizedTest
  @MethodSource("dev.pathvm.cli.CasesTest#pictures")
  void aCaseKeepsItsPictureAsTextAndInEitherLayout(String name) throws IOException {
    Path rwy = CasesTest.CASES.resolve(name + ".rwy");
    for (Path converted :
        List.of(
            convert(rwy, "a.shape"),
            convert(rwy, "1.rwy", "--layout", "1"),
            convert(rwy, "2.rwy", "--layout", "2"))) {
      Run.of("render", converted, "-o", folder.resolve("out.png")).ok();
      Difference.of(CasesTest.CASES.resolve(name + ".png"), folder.resolve("out.png"))
          .assertSlight();
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("examples")
  void anExampleInTheDocsCompilesAndDraws(String text) {
    ShapeInstance instance =
        ParametricShape.read(
                text.getBytes(UTF_8), Path.of("../examples/shapes/example.shape"), Limits.DEFAULT)
            .newInstance();
    assertThat(instance.warnings()).isEmpty();
    if (PAINTS.matcher(text).find()) {
      assertDrawn(new PictureOptions().draw(instance, new Renderer()).pixels());
    } else {
      assertThat(instance.shape().outputs()).as("outputs, since it draws nothing").isNotEmpty();
    }
  }

  /** Neither blank nor all of one colour. */
  private static void assertDrawn(int[] pixels) {
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel != 0).count()).isGreaterThan(200);
    assertThat(Arrays.stream(pixels).distinct().count()).isGreaterThan(1);
  }
}
