package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.Measure;
import dev.pathvm.runtime.Mesh;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Animations, atlases and PDF, read back by other people's libraries. */
class MotionAndPrintTest {
  private static final String LOTTIE =
      """
      {"v":"5.7.0","fr":12,"ip":0,"op":18,"w":20,"h":20,"markers":[{"cm":"wave","tm":6,"dr":4}],
       "layers":[{"ty":1,"ip":0,"op":18,"st":0,"sw":10,"sh":10,"sc":"#ff0000","ks":{}}]}
      """;

  @TempDir Path folder;
  private Path ball;

  @BeforeEach
  void write() throws IOException {
    ball =
        Files.writeString(
            folder.resolve("ball.shape"),
            """
        size 40, 30
        param time = 0 in 0..1
        param radius = 4 in 0..10
        output centre = (10 + 20 * time, 10)
        fill circle((10 + 20 * time, 10), radius) with #ff8000
        """);
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  private TextureAtlasData atlas(String name) {
    return new TextureAtlasData(
        new FileHandle(file(name).toFile()), new FileHandle(folder.toFile()), false);
  }

  private int framesOf(String name) throws IOException {
    return Files.readString(file(name), ISO_8859_1).split("fcTL", -1).length - 1;
  }

  @Test
  void anAnimationIsPlayedWholeAtItsOwnRate() throws IOException {
    Path lottie = Files.writeString(file("a.json"), LOTTIE);
    Run.of("render", lottie, "-o", file("whole.apng")).ok();
    Run.of("render", lottie, "-o", file("clip.apng"), "--clip", "wave").ok();
    Run.of("render", lottie, "-o", file("slow.apng"), "--fps", 2).ok();
    Run.of("batch", lottie, "--animate", file("batch.png")).ok();
    assertThat(List.of(framesOf("whole.apng"), framesOf("clip.apng"), framesOf("slow.apng")))
        .containsExactly(18, 4, 3);
    assertThat(file("batch.png")).hasSameBinaryContentAs(file("whole.apng"));
    assertThat(
            Run.of("batch", ball, "--play", "--fps", 4)
                .ok()
                .lines()
                .map(line -> line.split(",", -1)[0]))
        .containsExactly("time", "0", "0.25", "0.5", "0.75");
    assertThat(Run.of("render", lottie, "-o", file("a.gif"), "--clip", "wav").failed(1))
        .contains("'wave'");
    assertThat(Run.of("render", "office:star5", "-o", file("a.gif")).failed(1))
        .contains("does not move");
    assertThat(Run.of("render", lottie, "-o", file("a.atlas")).failed(2))
        .contains("would replace the input");
  }

  @Test
  void aTourEasesBetweenPresets() throws IOException {
    Files.writeString(
        file("ball.presets.json"), "{\"small\": {\"radius\": 2}, \"large\": {\"radius\": 9}}");
    List<Float> radii =
        Run.of("batch", ball, "--through", "small,large:0.5", "--fps", 10)
            .ok()
            .lines()
            .skip(1)
            .map(line -> Float.valueOf(line.split(",", -1)[0]))
            .toList();
    assertThat(radii).hasSize(6).startsWith(2f).endsWith(9f).isSorted().doesNotHaveDuplicates();
    Run.of("render", ball, "--through", "small,large,small", "-o", file("loop.apng")).ok();
    assertThat(framesOf("loop.apng")).isEqualTo(60);
    assertThat(Run.of("batch", ball, "--through", "small,larg").failed(1)).contains("'large'");
  }

  @Test
  void aTourStaysInAStateThatThePointerWouldLeave() throws IOException {
    Path button =
        Files.writeString(
            file("button.shape"),
"""
size 9, 9
param lift = 0 in 0..1
part face { fill circle((4, 4), 2 + lift) with black }
state idle
state hover { lift = 1 }
transition to hover on hover face over 0.5 with linear
transition to idle on leave face over 0.25 with linear
""");
    assertThat(
            Run.of("batch", button, "--through", "idle,hover,hover:0.25,idle", "--fps", 8)
                .ok()
                .lines())
        .containsExactly("lift", "0", "0.25", "0.5", "0.75", "1", "1", "1", "0.5");
  }

  @Test
  void libGdxFindsEachTrimmedFrameWhereItWasDrawn() throws IOException {
    Run.of(
            "batch",
            ball,
            "--atlas",
            file("b.atlas"),
            "--trim",
            "--pivot",
            "centre",
            "--page-size",
            40,
            "--images",
            file("{row}.png"))
        .ok();
    TextureAtlasData atlas = atlas("b.atlas");
    assertThat(atlas.getPages().size).isGreaterThan(1);
    assertThat(atlas.getRegions())
        .extracting(region -> region.index)
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 30).boxed().toList());
    for (TextureAtlasData.Region region : atlas.getRegions()) {
      BufferedImage page = ImageIO.read(region.page.textureFile.file());
      BufferedImage frame = ImageIO.read(file(region.index + 1 + ".png").toFile());
      assertThat(List.of(page.getWidth(), page.getHeight()))
          .containsExactly((int) region.page.width, (int) region.page.height)
          .allMatch(side -> side <= 40);
      assertThat(region.name).isEqualTo("ball");
      assertThat(region.width).isLessThanOrEqualTo(9);
      assertThat(region.findValue("pivot"))
          .containsExactly(Math.round(10 + 20 * region.index / 30f), 20);
      int left = (int) region.offsetX;
      int top = region.originalHeight - (int) region.offsetY - region.height;
      for (int y = 0; y < 30; y++) {
        for (int x = 0; x < 40; x++) {
          boolean kept =
              x >= left && x < left + region.width && y >= top && y < top + region.height;
          int pixel = kept ? page.getRGB(region.left + x - left, region.top + y - top) : 0;
          assertThat(pixel >>> 24 == 0 ? 0 : pixel).isEqualTo(frame.getRGB(x, y));
        }
      }
      assertThat(page.getRGB(region.left - 1, region.top + 4) >>> 16)
          .as("clear, and bled red")
          .isBetween(0xf0, 0xff);
    }
    assertThat(file("b.json")).content().contains("b-2.json", "\"ball_0\"", "\"trimmed\" : true");
  }

  @Test
  void libGdxKeepsNamesAndEmptyFrames() {
    Run.fed(
            "id,radius\na: b,0\nc_1,3\n".getBytes(UTF_8),
            "batch",
            ball,
            "--atlas",
            file("b.atlas"),
            "--trim",
            "--name",
            "{id}")
        .ok();
    assertThat(atlas("b.atlas").getRegions())
        .extracting(region -> region.name + region.index)
        .containsExactly("a_ b-1", "c_1-1");
  }

  @Test
  void cardsArePrintedAtTheirSize() throws IOException {
    Path card =
        Files.writeString(
            file("card.shape"),
            "size 63, 88 mm; param name = \"\"; text name at (5, 20) size 8 with black");
    byte[] rows = ("name\n" + "Ada\nGrace\n".repeat(5)).getBytes(UTF_8);
    Run.fed(rows, "batch", card, "--pdf", file("pages.pdf"), "--images", file("{row}.svg")).ok();
    Run.fed(rows, "batch", card, "--pdf", file("cards.pdf"), "--paper", "A4").ok();
    try (PDDocument pages = Loader.loadPDF(file("pages.pdf").toFile());
        PDDocument cards = Loader.loadPDF(file("cards.pdf").toFile())) {
      assertThat(List.of(pages.getNumberOfPages(), cards.getNumberOfPages()))
          .containsExactly(10, 2);
      assertThat(pages.getPage(9).getMediaBox().getWidth())
          .isCloseTo(63 * 72 / 25.4f, within(0.01f));
      assertThat(new PDFTextStripper().getText(pages))
          .isEqualToIgnoringWhitespace("AdaGrace".repeat(5));
    }
    assertThat(file("10.svg")).content().contains("63mm");
    assertThat(Run.of("render", card, "-o", file("big.svg"), "--scale", 2).err())
        .contains("declares its size on paper");
    Run.of("render", card, "-o", file("card.png"), "--dpi", 300).ok();
    BufferedImage png = ImageIO.read(file("card.png").toFile());
    assertThat(List.of(png.getWidth(), png.getHeight())).containsExactly(744, 1039);
    int chunk = Files.readString(file("card.png"), ISO_8859_1).indexOf("pHYs");
    assertThat(ByteBuffer.wrap(Files.readAllBytes(file("card.png"))).getInt(chunk + 4))
        .isEqualTo(11_811);
  }

  @Test
  void everyCommandTakesEveryNewKindOfFile() throws IOException {
    Run.of("convert", ball, "-o", file("in/ball.pvm")).ok();
    Path lottie = Files.writeString(file("in/a.json"), LOTTIE);
    for (Object source : List.of(file("in/ball.pvm"), lottie, "office:star5")) {
      for (String command : List.of("info", "verify", "dump")) {
        assertThat(Run.of(command, source).ok()).isNotEmpty();
      }
      assertThat(Run.of("batch", source, "--random", 2, "--measure", "area").ok()).hasLineCount(3);
      Run.of("mesh", source, "-o", file("a.glb")).ok();
      Run.of("render", source, "-o", file("first.png")).ok();
      Run.of("convert", source, "-o", file("b.pvm")).ok();
      Run.of("convert", file("b.pvm"), "-o", file("b.shape")).ok();
      Run.of("render", file("b.shape"), "-o", file("again.png")).ok();
      Difference.of(file("first.png"), file("again.png")).assertSlight();
    }
    Run.of("pack", file("in"), "-o", file("a.iconpk")).ok();
    assertThat(Run.of("info", file("a.iconpk")).ok()).contains("  a ", "  ball ");
    assertThat(Run.of("info", "office:").ok()).hasLineCount(188).contains("star5");
  }

  @Test
  void whatAMeshOmitsIsAWarning() throws IOException {
    Path soft =
        Files.writeString(
            file("soft.shape"),
            "size 9, 9; shadow (0, 1) blur 2 with black { fill circle((4, 4), 3) with white }");
    assertThat(Run.of("mesh", soft, "-o", file("a.glb")).err())
        .contains(Mesh.Omission.FILTER.toString());
    Run.of("mesh", soft, "-o", file("a.glb"), "--strict").failed(1);
  }

  @Test
  void anInvalidValueInAnSvgIsOnlyEverAWarning() throws IOException {
    Path svg =
        Files.writeString(
            file("a.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect width='5' height='5' fill='bogus'/></svg>");
    assertThat(new Measure().of(new ShapeReader().load(svg).newInstance()).area()).isEqualTo(25);
    assertThat(Run.of("verify", svg).err()).contains("warning", "bogus");
  }

  @Test
  void theIdsOfAnSvgAreNoLossToFmt() throws IOException {
    Path svg =
        Files.writeString(
            file("a.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect id='a' width='5' height='5'/></svg>");
    assertThat(Run.of("convert", svg, "-o", file("a.rwy"), "--strict").ok()).isEmpty();
    Path soft =
        Files.writeString(
            file("soft.shape"), "size 9, 9; blur 2 { fill circle((4, 4), 3) with white }");
    assertThat(Run.of("convert", soft, "-o", file("a.rwy"), "--strict").failed(1))
        .containsOnlyOnce("soft.shape");
  }
}
