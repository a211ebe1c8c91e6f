package dev.pathvm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every picture that we have, through each format that we write. */
class ExportsTest {
  @TempDir Path folder;

  static List<Path> pictures() throws IOException {
    return Stream.concat(
            GalleryTest.gallery().stream(),
            CasesTest.pictures().stream().map(name -> CasesTest.CASES.resolve(name + ".rwy")))
        .toList();
  }

  private Path render(Path shape, String name) {
    Run.of("render", shape, "-o", folder.resolve(name)).ok();
    return folder.resolve(name);
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void librsvgDrawsOurSvgAsWeDrawTheShape(Path shape) throws IOException, InterruptedException {
    Path ours = render(shape, "ours.png");
    BufferedImage size = ImageIO.read(ours.toFile());
    Process rsvg;
    try {
      rsvg =
          new ProcessBuilder(
                  "rsvg-convert",
                  "--width=" + size.getWidth(),
                  "--height=" + size.getHeight(),
                  render(shape, "a.svg").toString(),
                  "-o",
                  folder.resolve("theirs.png").toString())
              .start();
    } catch (IOException e) {
      Assumptions.abort("rsvg-convert is not on the PATH");
      return;
    }
    assertThat(rsvg.waitFor()).isZero();
    Difference.of(ours, folder.resolve("theirs.png")).assertSlight();
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void aStillRvgKeepsThePictureOrNamesWhatItLoses(Path shape) throws IOException {
    Run conversion = Run.of("convert", shape, "-o", folder.resolve("a.rvg"));
    conversion.ok();
    Difference difference =
        Difference.of(render(shape, "ours.png"), render(folder.resolve("a.rvg"), "again.png"));
    if (conversion.err().contains("RVG has no blur, shadows or filters")) {
      assertThat(difference.mean()).as("all but the shadows").isLessThan(8);
    } else {
      difference.assertSlight();
    }
  }

  @Test
  void svgKeepsCurvesAndExactGradients() throws IOException {
    Path shape =
        Files.writeString(
            folder.resolve("a.shape"),
            "size 40, 40; fill circle((20, 20), 15) with linear((0, 0), (40, 0), #f00, #00f)");
    assertThat(Files.readString(render(shape, "a.svg")))
        .containsOnlyOnce("<path")
        .containsOnlyOnce("<linearGradient")
        .containsPattern("d=\"M[^L]*A[^L]*Z");
  }

  @Test
  void aFolderBecomesAPackWithVariantsAndThemes() throws IOException {
    Path icons = Files.createDirectories(folder.resolve("icons/12")).getParent();
    Path svg =
        Files.writeString(
            icons.resolve("tick.svg"),
            "<svg viewBox='0 0 96 96'><path d='M9 50l30 30L88 9M20 20l60 60' fill='none' stroke='currentColor' stroke-width='9'/></svg>");
    Files.writeString(
        icons.resolve("12/tick.shape"), "size 6, 6; fill circle((3, 3), 2) with black");
    Path theme = Files.writeString(folder.resolve("dark.json"), "{\"#000\": \"#fff\"}");
    Path pack = folder.resolve("a.iconpk");
    Run.of("pack", icons, "-o", pack, "--theme", theme, "--strict").ok();
    assertThat(Run.of("info", pack).ok().replaceAll(" +", " "))
        .contains("tick 96x96 12x12", "0 #000000\n 1 #ffffff");
    Difference.of(render(svg, "svg.png"), render(pack, "pack.png")).assertSlight();
    Path one = folder.resolve("one.iconpk");
    Run.of("convert", pack, "--item", "tick", "-o", one, "--strict").ok();
    assertThat(one).hasSameBinaryContentAs(pack);
    Files.writeString(icons.resolve("notes.txt"), "");
    assertThat(Run.of("pack", icons, "-o", pack, "--strict").failed(1)).contains("notes.txt");
    assertThat(Run.of("render", pack, "--item", "tik", "-o", folder.resolve("a.png")).failed(1))
        .contains("did you mean 'tick'?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linear((20, 0), (80, 0), #f00, #00f0)",
        "linear((20, 10), (70, 45), #f00, #ff08 at 0.3, #0f0 at 0.3, #00f)"
      })
  void aGradientWithStopsIsOneGradientAndReadsBack(String paint) throws IOException {
    Path shape =
        Files.writeString(
            folder.resolve("a.shape"),
            "size 100, 60; fill rectangle((10, 0), (80, 60)) with " + paint);
    Path svg = render(shape, "a.svg");
    assertThat(Files.readString(svg)).containsOnlyOnce("<path").containsOnlyOnce("<linearGradient");
    Difference.of(render(shape, "a.png"), render(svg, "b.png")).assertSlight();
  }
}
