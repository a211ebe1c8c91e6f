package dev.pathvm.formats.lottie;

import static dev.pathvm.formats.lottie.Lotties.BLUE;
import static dev.pathvm.formats.lottie.Lotties.FILL;
import static dev.pathvm.formats.lottie.Lotties.RED;
import static dev.pathvm.formats.lottie.Lotties.box;
import static dev.pathvm.formats.lottie.Lotties.bytes;
import static dev.pathvm.formats.lottie.Lotties.file;
import static dev.pathvm.formats.lottie.Lotties.fixture;
import static dev.pathvm.formats.lottie.Lotties.frame;
import static dev.pathvm.formats.lottie.Lotties.read;
import static dev.pathvm.formats.lottie.Lotties.shapeLayer;
import static dev.pathvm.formats.lottie.Lotties.solid;
import static dev.pathvm.formats.lottie.Lotties.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.internal.ReadOptions;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LottieFileTest {
  private static final Path NAME = Path.of("test.json");

  private final List<String> warnings = new ArrayList<>();
  private final ShapeReader reader = new ShapeReader().withWarnings(warnings::add);

  @Test
  void declaresItsTimeRateMarkersAndParts() {
    Model model = LottieReader.read(fixture(), new ReadOptions(Limits.DEFAULT, warnings::add));
    assertThat(model.declared(Declaration.Parameter.class))
        .extracting(Declaration.Parameter::name)
        .containsExactly("size", "time", "accent");
    assertThat(model.declarations())
        .contains(new Declaration.FrameRate(25), new Declaration.Clip("intro", 0, 0.8f));
    assertThat(read(fixture()).parameter("time").rangeX()).contains(new Parameter.Range(0, 2));
    assertThat(model.scene().toString()).contains("Part[name=Café", "Part[name=ring");
  }

  @Test
  void aStillPictureHasNoCodeButItsStretch() {
    Model model =
        LottieReader.read(
            file(
                "",
                shapeLayer(
                    "'ip':0,'op':100,'ks':{'r':{'k':30}},", "{'ty':'el','s':{'k':[9,9]}}", FILL)),
            new ReadOptions(Limits.DEFAULT, warnings::add));
    assertThat(model.code().instructions()).hasSize(3);
    assertThat(model.scene().toString()).doesNotContain("Switched", "Opacity");
  }

  @Test
  void slotsAndColoursBecomeParameters() {
    byte[] file =
        file(
            "'slots':{'time':{'p':{'k':50}}},",
            shapeLayer(
                    "",
                    box(0, 0, 9, 9),
                    "{'ty':'fl','c':{'sid':'ink','k':[0,1,0]},'o':{'sid':'time'}}")
                + ","
                + shapeLayer("", box(20, 0, 29, 9), FILL)
                + ","
                + solid(""));
    ParametricShape shape = reader.withColourParameters().read(file, NAME);
    assertThat(shape.parameters())
        .extracting(Parameter::name)
        .containsExactly("size", "time", "ink", "time_2", "colour0");
    ShapeInstance instance = shape.newInstance();
    instance.set(shape.parameter("time_2"), 100);
    instance.setColour(shape.parameter("ink"), RED);
    instance.setColour(shape.parameter("colour0"), BLUE);
    Lotties.Frame frame = new Lotties.Frame(instance);
    assertThat(new int[] {frame.at(4, 4), frame.at(24, 4), frame.at(50, 50)})
        .containsExactly(RED, BLUE, BLUE);
  }

  @Test
  void aTextWithoutOutlinesTakesAnotherFontAndItsSlotIsLive() {
    ParametricShape shape =
        reader.read(
            file(
                "'fonts':{'list':[{'fName':'F','fFamily':'No Such','fStyle':'Bold'}]},",
                "{'ty':5,'ks':{'p':{'k':[0,50]}},'t':{'d':{'sid':'label','k':[{'s':{'t':'H','f':'F','s':30,'fc':[1,0,0]}}]}}}"),
            NAME);
    assertThat(warnings).singleElement().asString().contains("'No Such'");
    ShapeInstance instance = shape.newInstance();
    double one = new Lotties.Frame(instance).area();
    instance.setText(shape.parameter("label"), "HHH");
    assertThat(one).isGreaterThan(100);
    assertThat(new Lotties.Frame(instance).area()).isCloseTo(3 * one, within(3.0));
  }

  @Test
  void whatIsLeftOutIsNamedWithItsLayer() {
    String effects = "'ef':[{'ty':5,'mn':'ADBE Slider Control'},{'ty':5,'mn':'ADBE Bulge'}],";
    reader.read(
        file("", solid("'nm':'sky','ks':{'r':{'k':0,'x':'wiggle(1,9)'}}," + effects)), NAME);
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.endsWith("(layer 'sky')"));
    assertThat(String.join("\n", warnings)).contains("expressions are never run", "'ADBE Bulge'");
  }

  private static byte[] bluePixel() throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, BLUE);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return png.toByteArray();
  }

  private static byte[] showing(String folder, String image) {
    return file(
        "'assets':[{'id':'i','w':20,'h':20,'u':'" + folder + "','p':'" + image + "'}],",
        "{'ty':2,'refId':'i'}");
  }

  @Test
  void imagesComeFromTheFileOrItsFolderAndNowhereElse(@TempDir Path root) throws IOException {
    assertThat(
            frame(
                    read(
                        showing(
                            "",
                            "data:image/png;base64,"
                                + Base64.getEncoder().encodeToString(bluePixel()))),
                    0)
                .area())
        .isEqualTo(400);
    Files.write(Files.createDirectories(root.resolve("own/images")).resolve("a.png"), bluePixel());
    Files.write(root.resolve("b.png"), bluePixel());
    Path file = root.resolve("own/test.json");
    assertThat(frame(reader.read(showing("images/", "a.png"), file), 0).at(9, 9)).isEqualTo(BLUE);
    assertThat(frame(reader.read(showing("../", "b.png"), file), 0).area()).isZero();
    assertThat(warnings).singleElement().asString().contains("'../b.png' is left out");
  }

  @Test
  void readsDotLottieGzipAndUtf16() throws IOException {
    byte[] zip =
        zip(
            Map.of(
                "manifest.json",
                bytes("{'initial':{'animation':'two'}}"),
                "a/one.json",
                file("", solid("")),
                "a/two.json",
                showing("/i/", "p.png"),
                "i/p.png",
                bluePixel()));
    assertThat(frame(reader.read(zip, NAME), 0).at(9, 9)).isEqualTo(BLUE);
    assertThat(frame(reader.withItem("one").read(zip, NAME), 0).at(9, 9)).isEqualTo(RED);
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(gzip)) {
      out.write(fixture());
    }
    byte[] utf16 =
        ("// saved by hand\r\n" + new String(fixture(), StandardCharsets.UTF_8))
            .getBytes(StandardCharsets.UTF_16);
    for (byte[] form :
        List.of(gzip.toByteArray(), utf16, zip(Map.of("animations/a.json", fixture())))) {
      assertThat(frame(read(form), 9).pixels).isEqualTo(frame(read(fixture()), 9).pixels);
    }
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(PathVmException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void brokenFilesAreRefusedWithThePlace() throws IOException {
    assertRefused(bytes("{'w':1,\n 'layers':[}"), "line 2, column 12: this is not JSON");
    assertRefused(bytes("{'name':'a package'}"), "no 'layers'");
    assertRefused(
        bytes("{'w':1,'h':1,'op':1,\n'fr':0,'layers':[]}"), "line 2, column 6: its frame rate");
    assertRefused(file("", solid("'ks':{'r':{'k':'left'}},")), "'left' is not a number");
    assertRefused(file("", solid("'ks':{'r':{'k':1e99}},")), "too large");
    assertRefused(file("", solid("'ks':{'p':{'k':[null,1]}},")), "a number was expected");
    assertRefused(zip(Map.of("word/document.xml", new byte[9])), "no dotLottie");
    assertRefused(Arrays.copyOf(zip(Map.of("a/a.json", fixture())), 200), "cannot be unpacked");
  }

  @Test
  void endlessFilesAreRefusedByName() throws IOException {
    String use = "{'ty':0,'refId':'%s'}";
    assertRefused(
        file(
            "'assets':[{'id':'a','layers':["
                + use.formatted("b")
                + "]},{'id':'b','layers':["
                + use.formatted("a")
                + "]}],",
            use.formatted("a")),
        "'a' holds itself");
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    "{'id':'"
                        + i
                        + "','layers':["
                        + use.formatted(i + 1)
                        + ","
                        + use.formatted(i + 1)
                        + "]}")
            .collect(Collectors.joining(","));
    assertRefused(
        file("'assets':[" + doubling + "],", use.formatted(0)), "placing each precomposition");
    assertRefused(file("", solid("'nm':'a','ind':1,'parent':1,")), "'a' is its own parent");
    assertRefused(file("", solid("'nm':'a','ind':1,'tt':1,'tp':1,")), "'a' is its own matte");
    String repeat = "{'ty':'rp','c':{'k':%s}}";
    assertRefused(
        file("", shapeLayer("", box(0, 0, 1, 1), FILL, repeat.formatted("1e6"))),
        "a repeater of 1000000 copies");
    assertRefused(
        file(
            "",
            shapeLayer(
                "",
                box(0, 0, 1, 1),
                repeat.formatted(200),
                repeat.formatted(200),
                repeat.formatted(200),
                FILL)),
        "a repeater of 200 copies");
    assertRefused(
        file("", shapeLayer("", box(0, 0, 1, 1), (repeat.formatted(1) + ",").repeat(5000) + FILL)),
        "nesting");
    assertRefused(
        file("", shapeLayer("", "{'ty':'sr','pt':{'k':1e9}}")), "a star of 1000000000 points");
    assertRefused(bytes("{'layers':" + "[".repeat(100_000)), "nesting");
    byte[] swelling =
        zip(
            Map.of(
                "a/a.json", fixture(), "i/a.png", new byte[600_000], "i/b.png", new byte[600_000]));
    assertThatThrownBy(
            () ->
                reader
                    .withLimits(Limits.DEFAULT.with(Limit.FILE_BYTES, 1_000_000))
                    .read(swelling, NAME))
        .hasMessageContaining("the unpacked zip needs more than");
  }

  /** Keys and values change places with others, which keeps it JSON and so gets past the parser. */
  @Test
  void aMangledFileIsDrawnOrRefused() {
    String text = new String(fixture(), StandardCharsets.UTF_8);
    List<MatchResult> keys = Pattern.compile("\"\\w+\":").matcher(text).results().toList();
    List<MatchResult> values =
        Pattern.compile("(?<=[ \\[])(-?[\\d.]+|\\[[-\\d., ]*]|\"\\w+\")(?=[,\\]}])")
            .matcher(text)
            .results()
            .toList();
    List<String> odd =
        List.of(
            "null", "[]", "{}", "[null]", "[[]]", "[{}]", "0", "-1", "3e38", "-3e38", "1e-40", "99",
            "\"\"", "true");
    Limits small = Limits.DEFAULT.with(Limit.FRAME_WORK, 400_000).with(Limit.INSTRUCTIONS, 20_000);
    Random random = new Random(3);
    int trials = Integer.getInteger("trials", 200);
    int drawn = 0;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder mangled = new StringBuilder(text);
      List<MatchResult> kind = trial % 3 == 0 ? keys : values;
      for (int at = kind.size() - 1 - random.nextInt(60);
          at >= 0;
          at -= 1 + random.nextInt(trial % 2 == 0 ? 60 : 240)) {
        String other =
            kind == values && random.nextInt(3) > 0
                ? odd.get(random.nextInt(odd.size()))
                : kind.get(random.nextInt(kind.size())).group();
        mangled.replace(kind.get(at).start(), kind.get(at).end(), other);
      }
      try {
        frame(reader.withLimits(small).read(bytes(mangled.toString()), NAME), trial % 20);
        drawn++;
      } catch (PathVmException refusal) {
        assertThat(refusal.getMessage()).isNotBlank().doesNotContain("null");
      } catch (RuntimeException crash) {
        throw new AssertionError(mangled.toString(), crash);
      }
    }
    assertThat(drawn).isGreaterThan(trials / 4);
  }
}
