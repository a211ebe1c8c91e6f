package dev.pathvm.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.cli.Main;
import dev.pathvm.cli.Run;
import dev.pathvm.cli.Terminal;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandTest {
  private static final String CLEAN = "id,turn,at.x,ink\nZoë,1.5,-2,#ff0000\nb,,1200.25,\n";
  private static final String RESULT =
      "id,turn,at.x,ink,tip.x,tip.y\nZoë,1.5,-2,#ff0000,-0.5,4\nb,2,1200.25,#0000ff,1202.25,4\n";

  @TempDir Path folder;
  private Path shape;

  @BeforeEach
  void writeShape() throws IOException {
    shape =
        Files.writeString(
            folder.resolve("a.shape"),
            """
        size 8, 6
        param turn = 2 in 0..4
        param `at` = (3, 4)
        param ink = #00f
        fill rectangle((0, 0), (turn, 6)) with ink
        output tip = `at` + (turn, 0)
        """);
  }

  private Run batch(byte[] input, Object... options) {
    return Run.fed(input, Stream.concat(Stream.of("batch", shape), Stream.of(options)).toArray());
  }

  private Run batch(String input, Object... options) {
    return batch(input.getBytes(UTF_8), options);
  }

  static List<String> forms() {
    return List.of(
        CLEAN,
        "\ufeff" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r').strip(),
        CLEAN.replace(',', '\t'),
        "id;turn;at.x;ink\nZoë;1,5;-2;#f00\nb;;1.200,25;\n",
        CLEAN.replace(",", ", ").replace("1200.25", "\"1,200.25\""),
        "{\"id\":\"Zoë\",\"turn\":1.5,\"at.x\":-2,\"ink\":\"#f00\"}\n{\"At X\":1200.25,\"id\":\"b\"}",
        "sep=|\n" + CLEAN.replace(',', '|'),
        "Turn,,,\nMade in May\n\nid, TURN ,At . X,\"Ink\",,\n,,,\n\"Zoë\", \"1.5\",−2,#FF0000,,\n\nb, ,\"1,200.25\",\n,,,\n",
        "{\"id\":\"Zoë\",\"turn\":1.5,\"at\":{\"x\":-2},\"ink\":\"#f00\"}\r\n\n{\"at.x\":1200.25,\"id\":\"b\",\"turn\":null}");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("forms")
  void filesAsPeopleSaveThemGiveOneResult(String input) {
    assertThat(batch(input).ok()).isEqualTo(RESULT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void soDoOtherEncodings(String charset) {
    assertThat(batch(CLEAN.getBytes(Charset.forName(charset))).ok()).isEqualTo(RESULT);
  }

  @Test
  void anAmbiguousNumberIsNamedAndAnOptionSettlesIt() {
    String input = "at.x;turn\n1.234;0,5\n";
    assertThat(batch(input).failed(1))
        .contains("line 2, column 1 (at.x): '1.234' could be 1.234 or 1234");
    assertThat(batch(input, "--decimal", "comma").ok()).endsWith("\n1234,0.5,1234.5,4\n");
    assertThat(batch("turn\n0,5\n50%\n").ok())
        .isEqualTo("turn,tip.x,tip.y\n0.5,3.5,4\n0.5,3.5,4\n");
  }

  @Test
  void aBadRowKeepsTheEarlierFileUnlessToldToKeepGoing() throws IOException {
    String input = "turn,id\n1,a\nx,b\n3\n4,d\n2,\"e\n1,f\n";
    Path out = Files.writeString(folder.resolve("out.csv"), "earlier");
    assertThat(batch(input, "-o", out).failed(1))
        .contains("line 3, column 1 (turn): 'x' is not a number");
    assertThat(out).hasContent("earlier");
    assertThat(batch(input, "-o", out, "--keep-going").failed(1))
        .contains(
            "line 4: it has 1 cell, but the header has 2",
            "line 6: a quote in column 2 is never closed",
            "3 rows failed");
    assertThat(out).hasContent("turn,id,tip.x,tip.y\n1,a,4,4\n4,d,7,4\n");
  }

  @Test
  void headersAreChecked() {
    assertThat(batch("trun,id\n1,2\n").failed(1))
        .contains("no column matches a parameter", "did you mean 'turn'?");
    assertThat(batch("turn,inc\n1,2\n").err()).containsOnlyOnce("'inc' (did you mean 'ink'?)");
    assertThat(batch("turn,turn.x\n1,2\n").failed(1)).contains("given twice");
    assertThat(batch("turn\n1\n", "--set", "turn=2").failed(1))
        .contains("by --set and by column 1");
    assertThat(batch("", "--sweep", "turn=3", "--set", "turn=2").failed(2)).contains("given twice");
  }

  @Test
  void textCannotBecomeAFormulaAndNegativeNumbersStayNumbers() {
    assertThat(batch("turn,=h\n1,=1+1\n1, @x\n1,-5.5\n1,-2+3\n1,a;=b\n").ok().replace(",4,4", ""))
        .isEqualTo("turn,'=h,tip.x,tip.y\n1,'=1+1\n1,' @x\n1,-5.5\n1,'-2+3\n1,\"a;=b\"\n");
  }

  @Test
  void jsonLinesKeepWhatPassesThrough() {
    assertThat(
            batch(
                    "{\"n\":7,\"s\":\"=\\\"\",\"o\":{\"a\":[1]},\"at\":[\"NaN\",2]}\n",
                    "--format",
                    "jsonl")
                .ok())
        .isEqualTo(
            "{\"n\":7,\"s\":\"=\\\"\",\"o\":{\"a\":[1]},\"at.x\":\"NaN\",\"at.y\":2,\"tip.x\":\"NaN\",\"tip.y\":2}\n");
    assertThat(batch("{\"turn\":1}\n{\"turn\":}\n").failed(1)).contains("line 2: column 9");
  }

  @Test
  void sweepsMakeAGridWithBothEnds() {
    assertThat(batch("", "--sweep", "at.y=0.1:0.3:3", "--sweep", "turn=2", "--set", "at.x=0").ok())
        .isEqualTo(
            "at.y,turn,tip.x,tip.y\n0.1,0,0,0.1\n0.1,4,4,0.1\n0.2,0,0,0.2\n0.2,4,4,0.2\n0.3,0,0,0.3\n0.3,4,4,0.3\n");
  }

  @Test
  void randomRowsDependOnTheSeedAndNotOnThreadsOrEngine() {
    String rows =
        batch("", "--random", 20_000, "--seed", 7, "--threads", 1, "--engine", "interpreter").ok();
    assertThat(batch("", "--random", 20_000, "--seed", 7, "--threads", 3).ok()).isEqualTo(rows);
    assertThat(batch("", "--random", 20_000, "--seed", 8).ok()).isNotEqualTo(rows);
    assertThat(
            rows.lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[0]))
                .average()
                .orElseThrow())
        .isCloseTo(2, within(0.03));
    assertThat(batch(rows).ok()).as("a result is good input").isEqualTo(rows);
  }

  @Test
  void aCellCannotLeaveTheFolderOrOverwriteAnotherRow() {
    Path out = folder.resolve("out");
    batch("id,turn\n../up,1\n..,2\n/abs,3\n", "--images", out + "/{id}/{row:2}.png").ok();
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("_._up", "__", "_abs");
    assertThat(out.resolve("__/02.png")).exists();
    assertThat(batch("id,turn\na,1\nA,2\n", "--images", out + "/{id}.png").failed(1))
        .contains("line 3", "already written by standard input: line 2");
  }

  @Test
  void anAtlasIndexesItsFrames() throws IOException {
    batch(CLEAN, "--atlas", folder.resolve("sheet.png"), "--name", "{id}").ok();
    assertThat(Files.readString(folder.resolve("sheet.json")).replaceAll("\\s", ""))
        .contains("\"b\":{\"frame\":{\"x\":12,\"y\":2,\"w\":8,\"h\":6}", "\"image\":\"sheet.png\"");
    BufferedImage sheet = ImageIO.read(folder.resolve("sheet.png").toFile());
    assertThat(List.of(sheet.getRGB(2, 2), sheet.getRGB(13, 7), sheet.getRGB(14, 7)))
        .containsExactly(0xffff0000, 0xff0000ff, 0);
  }

  @Test
  void animationsHaveAFrameForEachRow() throws IOException {
    batch(CLEAN, "--animate", folder.resolve("a.gif")).ok();
    ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
    gif.setInput(
        ImageIO.createImageInputStream(
            new ByteArrayInputStream(Files.readAllBytes(folder.resolve("a.gif")))));
    assertThat(
            List.of(
                gif.getNumImages(true),
                gif.read(0).getRGB(0, 0),
                gif.read(1).getRGB(1, 0),
                gif.read(1).getRGB(5, 0) >>> 24))
        .containsExactly(2, 0xffff0000, 0xff0000ff, 0);
    batch(CLEAN, "--animate", folder.resolve("a.png")).ok();
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getRGB(0, 0)).isEqualTo(0xffff0000);
    assertThat(Files.readString(folder.resolve("a.png"), StandardCharsets.ISO_8859_1))
        .matches("(?s).*acTL\0\0\0\2.*fcTL.*IDAT.*fcTL.*fdAT\0\0\0\2.*");
  }

  @Test
  void picturesAreFinishedWhenNobodyReadsTheTable() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    Terminal terminal = new Terminal(InputStream.nullInputStream(), closed, System.err, false);
    assertThat(Main.run(terminal, "batch", shape.toString(), "--sweep", "turn=9")).isZero();
    assertThat(
            Main.run(
                terminal,
                "batch",
                shape.toString(),
                "--sweep",
                "turn=9",
                "--atlas",
                folder.resolve("a.png").toString()))
        .isZero();
    assertThat(folder.resolve("a.json")).content().contains("\"9\"");
  }

  @Test
  void lanesMayBeSpeltWithoutADotAndMissingKeysAreNull() {
    assertThat(batch("At X,at_y\n1,2\n").ok()).isEqualTo("at.x,at.y,tip.x,tip.y\n1,2,3,2\n");
    assertThat(batch("{\"turn\":NaN}\n{\"turn\":1,\"n\":2}\n", "--format", "jsonl").ok())
        .startsWith("{\"turn\":\"NaN\",\"n\":null,");
  }

  @Test
  void rowsBetweenStrayQuotesAreNotLostSilently() {
    assertThat(batch("turn\tnote\n1\t\"open\n2\tx\n3\t5\" gear\n").err())
        .contains("line 2, column 2: a quoted cell runs on");
    assertThat(batch("turn\tnote\n1\t\"two\nlines\"\n").err()).doesNotContain("runs on");
  }

  @Test
  void noOutputReplacesAnInput() throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.json"), "{\"turn\":1}");
    String source = Files.readString(shape);
    for (Run run :
        List.of(
            batch("", "-i", rows, "--atlas", folder.resolve("rows.png")),
            batch("", "-i", rows, "-o", folder.resolve("./rows.json"), "--format", "jsonl"),
            batch("", "-i", rows, "-o", shape),
            Run.of("convert", shape, "-o", shape))) {
      assertThat(run.failed(2)).contains("would replace the input");
    }
    assertThat(rows).hasContent("{\"turn\":1}");
    assertThat(shape).hasContent(source);
  }

  @Test
  void optionsThatCannotTakeEffectAreNamed() {
    assertThat(batch(CLEAN, "--fps", 3).failed(2)).contains("--animate");
    assertThat(batch(CLEAN, "--scale", 3).failed(2)).contains("--images");
    assertThat(batch(CLEAN, "-o", folder + "/new/").failed(2)).contains("not a folder");
    assertThat(batch(CLEAN, "-o", shape.resolve("a.csv")).failed(1)).contains("is not a folder");
    assertThat(batch(CLEAN, "--encoding", "foo").failed(2)).contains("'foo' is not an encoding");
  }
}
