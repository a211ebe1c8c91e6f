package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;
  private Path disc;

  @BeforeEach
  void writeDisc() throws IOException {
    ProgramBuilder b = new ProgramBuilder();
    Value centre = b.point("size", 40, 20).times(0.5f);
    Value radius = b.number("radius", 8, 0, 10);
    b.fill(
        b.path().arc(centre, b.constant(0, 6.2831855f), radius.withYOf(radius.swap())),
        b.solid(b.colour("ink", 0xff102030)));
    b.output("edge", centre.plus(radius));
    disc = Files.write(folder.resolve("disc.rwy"), Fmt.write(b.build()));
  }

  private BufferedImage render(String... options) throws IOException {
    Path png = folder.resolve("new/folder/out.png");
    Run.of(Stream.concat(Stream.of("render", disc, "-o", png), Stream.of(options)).toArray()).ok();
    return ImageIO.read(png.toFile());
  }

  @Test
  void infoListsKindsDefaultsAndRanges() {
    assertThat(Run.of("info", disc).ok().replaceAll(" +", " "))
        .contains(
            "size point 40,20\n", "radius number 8 in 0..10\n", "ink colour #102030\n", "edge");
    assertThat(Run.of("info", disc, "--json").ok().replaceAll("\\s", ""))
        .contains(
            "{\"name\":\"radius\",\"kind\":\"number\",\"type\":\"number\",\"default\":8,\"range\":[0,10],\"label\":\"radius\"}");
  }

  @Test
  void evalUsesAValueOutOfRangeWithAWarning() {
    Run run = Run.of("eval", disc, "--set", "radius=12.5", "--set", "size.y=4");
    assertThat(run.ok()).isEqualTo("edge = 32.5, 2\n");
    assertThat(run.err()).isEqualTo("warning: 'radius' is 12.5, outside its range 0..10\n");
    assertThat(Run.of("eval", disc, "--json", "--set", "radius=nan").ok().replaceAll("\\s", ""))
        .isEqualTo("{\"edge\":[\"NaN\",10]}");
  }

  @Test
  void wrongSettingsAreExplained() {
    assertThat(Run.of("eval", disc, "--set", "raduis=1").failed(1))
        .contains("did you mean 'radius'?");
    assertThat(Run.of("eval", disc, "--set", "size=1").failed(1)).contains("'size' takes a point");
    assertThat(Run.of("eval", disc, "--set", "ink=red").failed(1)).contains("'ink' takes a colour");
    assertThat(Run.of("eval", disc, "--set", "radius=1f").failed(1))
        .contains("'radius' takes a number, not '1f'");
    assertThat(Run.of("eval", disc, "--set", "radius").failed(2)).contains("NAME=VALUE");
    assertThat(Run.of("evl", disc).failed(2)).contains("eval");
    assertThat(Run.of().failed(2)).contains("--help");
  }

  @Test
  void sizeFitsTheCanvasAndSetSizeLaysItOutAnew() throws IOException {
    BufferedImage fitted = render("--size", "80x80", "--background", "white", "--set", "ink=#f00");
    assertThat(
            List.of(
                fitted.getWidth(),
                fitted.getHeight(),
                fitted.getRGB(54, 40),
                fitted.getRGB(58, 40)))
        .containsExactly(80, 80, 0xffff0000, 0xffffffff);
    BufferedImage anew = render("--set", "size=80,80", "--scale", "0.5");
    assertThat(List.of(anew.getWidth(), anew.getRGB(22, 20), anew.getRGB(25, 20)))
        .containsExactly(40, 0xff102030, 0);
  }

  @Test
  void aFailureKeepsTheEarlierResult() throws IOException {
    Path png = Files.writeString(folder.resolve("out.png"), "earlier");
    assertThat(Run.of("render", disc, "-o", png, "--set", "size=1e5,1e5").failed(1))
        .contains("disc.rwy", "--limit canvas-pixels=");
    assertThat(Run.of("render", disc, "-o", png, "--set", "size=0,5").failed(1))
        .contains("size is 0, 5");
    assertThat(png).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("disc.rwy", "out.png");
  }

  @Test
  void verifyReportsEveryFile() throws IOException {
    Path cut = Files.write(folder.resolve("cut.rwy"), Arrays.copyOf(Files.readAllBytes(disc), 50));
    Run run = Run.of("verify", cut, folder.resolve("missing.rwy"), disc);
    assertThat(run.failed(1)).contains("cut.rwy: byte 4: ", "missing.rwy: no such file");
    assertThat(run.out()).isEqualTo(disc + ": ok\n");
  }

  @Test
  void dumpListsValuesOrBytecode() {
    assertThat(Run.of("dump", disc).ok()).containsPattern("multiply @0 @1 += 20, 10");
    assertThat(Run.of("dump", disc, "--bytecode").ok()).contains("FMUL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    Supplier<String> results =
        () ->
            Run.of("info", disc).ok()
                + Run.of("dump", disc).ok()
                + Run.of("eval", disc, "--engine", "JIT", "--set", "radius=-INFINITY").ok()
                + Run.fed("RADIUS,INK\n1.5,#ABCDEF\n".getBytes(UTF_8), "batch", disc).ok()
                + Run.of("eval", disc, "--limit", "file-bytes=10").failed(1);
    String expected = results.get();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(results.get()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void presetsStoredByTheFirstReleaseStillApply() {
    Run run =
        Run.of("eval", "../formats/src/test/resources/fixtures/badge.rwy", "--preset", "wide");
    assertThat(run.ok() + run.err()).isEqualTo("rim = 60, 32\n");
  }

  @Test
  void aMeshHasAStepForEachLayerAndAScale() throws IOException {
    Path shape =
        Files.writeString(
            folder.resolve("a.shape"),
            "size 100, 50; for k in 0..3 { fill rectangle((0, 0), size / (k + 1)) with black }");
    Run.of("mesh", shape, "-o", folder.resolve("a.glb"), "--scale", "0.001").ok();
    ByteBuffer glb =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.glb"))).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(new String(glb.array(), 20, glb.getInt(12), UTF_8))
        .contains("\"scale\":[0.001,-0.001,0.001]", "\"count\":12,", "\"max\":[100,50,0.0399");
    FloatBuffer positions = glb.position(28 + glb.getInt(12)).asFloatBuffer();
    for (int vertex = 0; vertex < 12; vertex++) {
      assertThat(positions.get(3 * vertex + 2))
          .isEqualTo(List.of(0f, 0.02f, 0.04f).get(vertex / 4));
    }
    assertThat(Run.of("mesh", shape, "-o", "a.glb", "--scale", "0").failed(2)).contains("--scale");
  }

  @Test
  void aPackKeepsItsVariantsWithOnePaletteOrNamesTheLoss() {
    String pack = "src/test/resources/release/stored/icons.iconpk";
    Path one = folder.resolve("one.iconpk");
    Run.of("convert", pack, "--item", "badge", "--palette", 1, "-o", one, "--strict").ok();
    assertThat(Run.of("info", one).ok()).contains("64x64", "16x16", "#ffffff");
    assertThat(Run.of("convert", pack, "--item", "badge", "--size", 16, "-o", one).err())
        .contains("only one variant");
    assertThat(Run.of("eval", pack).err()).contains("choose one with --item");
  }
}
