package dev.pathvm.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pathvm.cli.JsonTree;
import dev.pathvm.cli.Main;
import dev.pathvm.cli.Run;
import dev.pathvm.cli.Terminal;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows in every wrapping, at their limits, and in conversation. */
class RowsTest {
  private static final String RESULT = "a,twice.x,twice.y\n1,2,0\n2.5,5,0\n";

  @TempDir Path folder;
  private Path shape;

  @BeforeEach
  void writeShape() throws IOException {
    shape =
        Files.writeString(folder.resolve("a.shape"), "param a = 1 in 0..20\noutput twice = 2 * a");
  }

  private Run batch(byte[] input, Object... options) {
    return Run.fed(input, Stream.concat(Stream.of("batch", shape), Stream.of(options)).toArray());
  }

  /** In the input, ' stands for ". */
  private Run batch(String input, Object... options) {
    return batch(input.replace('\'', '"').getBytes(UTF_8), options);
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void gzipIsReadAndWritten() throws IOException {
    byte[] packed = gzip("a\n1\n", "2.5\n");
    assertThat(batch(packed).ok()).isEqualTo(RESULT);
    Path out = folder.resolve("out.JSONL.gz");
    batch(packed, "-o", out).ok();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(out))) {
      assertThat(new String(in.readAllBytes(), UTF_8)).startsWith("{\"a\":1,\"twice.x\":2,");
    }
    assertThat(batch("", "-i", out).ok()).isEqualTo(RESULT);
    assertThat(batch(Arrays.copyOf(packed, 14)).failed(1))
        .contains("standard input: its gzip data is cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "pdf", "xlsx", "json.gz", "csv.zst", "zip", "tar.gz"})
  void aFormatThatIsNotWrittenIsRefused(String ending) {
    Path out = folder.resolve("out." + ending);
    assertThat(batch("a\n1\n", "-o", out).failed(2)).contains("-o ");
    assertThat(out).doesNotExist();
  }

  @Test
  void aNameThatPromisesNothingGetsCsv() {
    batch("a\n1\n2.5\n", "-o", folder.resolve("out.txt")).ok();
    assertThat(folder.resolve("out.txt")).hasContent(RESULT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'a':1},{'a':2.5}]",
        " [\r\n  {\r\n    'a': 1\r\n  } ,\r\n  {\r\n    'a': 2.5\r\n  }\r\n]\r\n",
        "{\n  'a': 1\n}\n{\n  'a': 2.5\n}\n",
        "a\n１\n２．５\n",
        "a\n١\n٢٫٥\n",
        "a\n１００％\n２，５\n"
      })
  void otherFormsGiveTheSameRows(String input) {
    assertThat(batch(input).ok()).isEqualTo(RESULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[{'a':1},{'a':'x'}] | line 1, item 2, column 1 (a): 'x' is not a number",
        "[{'a':1},7] | line 1, item 2: it is not an object",
        "[{'a':1} {'a':2}] | a comma is missing after item 1",
        "[{'a':1},{'a':2} | the array is never closed",
        "[{'a':1}] x | there is more after the array",
        "[] | the array is empty",
        "{'a':'10²'} | is not a number",
        "{'a':'1/2'} | is not a number"
      })
  void faultsInJsonHaveTheirPlace(String input, String message) {
    assertThat(batch(input).failed(1)).contains(message);
  }

  @Test
  void aLongArrayLosesOnlyItsBadItem() {
    String items =
        IntStream.range(0, 5000)
            .mapToObj(i -> i == 3000 ? "{'a':}" : "{'a':1,'s':'],\\'{\\\\'}")
            .collect(Collectors.joining(",", "[", "]"));
    Run run = batch(items, "--keep-going");
    assertThat(run.failed(1)).contains("item 3001", "1 row failed");
    assertThat(run.out().lines()).hasSize(5000).endsWith("1,\"],\"\"{\\\",2,0");
  }

  @Test
  void whatPassesTheParsersLimitsIsAnOrdinaryError() throws IOException {
    for (String value : List.of("1".repeat(1001), "[".repeat(1001) + "]".repeat(1001))) {
      Run run = batch("{'a':1,'v':0}\n{'a':2,'v':" + value + "}\n", "--keep-going");
      assertThat(run.failed(1)).contains("line 2: column", "exceeds").doesNotContain("`");
      assertThat(run.out().lines()).hasSize(2);
    }
    for (String value : List.of("1e99999999999", "1".repeat(1001))) {
      Files.writeString(folder.resolve("a.presets.json"), "{\"p\": {\"a\": " + value + "}}");
      assertThat(Run.of("eval", shape, "--preset", "p").failed(1))
          .contains("a.presets.json: line 1, column");
    }
  }

  @Test
  void nestedValuesStayValidJsonOnOneLine() {
    String row =
        batch("[{'a':9,'v':[NaN, 1,\n {'k': -Infinity, 's':'NaN'},+INF]}]", "--format", "jsonl")
            .ok();
    assertThat(row.replace('"', '\''))
        .startsWith("{'a':9,'v':['NaN', 1,{'k': '-Infinity', 's':'NaN'},'+INF'],");
    assertThat(JsonTree.read(row)).containsKey("v");
  }

  @Test
  void spacesAfterDelimitersChangeNothing() {
    assertThat(batch("a, id\n8, z\n9, 'Big' gear\n10, c\n").ok().lines()).hasSize(4);
    List<String> cells = List.of("x", "'Big' gear", "'p, q'", "'l\n m'", "5' nail", "'''q'''", "");
    Random random = new Random(1);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("a", "id", "note")));
    for (int i = 0; i < 3000; i++) {
      rows.add(List.of("1", cells.get(random.nextInt(7)), cells.get(random.nextInt(7))));
    }
    List<String> results =
        Stream.of(",", ",  ")
            .map(comma -> rows.stream().map(row -> String.join(comma, row)).toList())
            .map(lines -> batch(String.join("\n", lines)).ok())
            .toList();
    assertThat(results.get(1)).isEqualTo(results.get(0));
    assertThat(batch("a, id\n1, 'p' \n").ok()).endsWith("\n1,p,2,0\n");
  }

  private static String wide(int columns, String form) {
    return IntStream.range(1, columns).mapToObj(form::formatted).collect(Collectors.joining());
  }

  @Test
  void columnsHaveALimitAndItIsNamed() {
    assertThat(batch("a" + wide(16_384, ",column%d") + "\n1" + wide(16_384, ",%d")).ok())
        .endsWith(",16383,2,0\n");
    for (String input :
        List.of(
            "a" + wide(17_001, ",c%d") + "\n1" + wide(17_001, ",%d"),
            "a,b\n1,2\n1" + wide(17_001, ",%d"),
            "{'a':1" + wide(17_001, ",'c%d':0") + "}\n{'a':")) {
      assertThat(batch(input).failed(1)).contains("more than 16384 columns");
    }
  }

  @Test
  void verbatimTextGainsNoApostrophe() {
    assertThat(batch("a,id\n1,-a1\n").ok()).endsWith("\n1,'-a1,2,0\n");
    assertThat(batch("a,id\n1,-a1\n", "--verbatim").ok()).endsWith("\n1,-a1,2,0\n");
  }

  @Test
  void anOutputNamedLikeItsParameterCanBeFedBackIn() throws IOException {
    Files.writeString(shape, "param a = 1 in 0..9\noutput a = (a + 1, 5)");
    String result = batch("a\n3\n").ok();
    assertThat(result).isEqualTo("a,a.x,a.y\n3,4,5\n");
    assertThat(batch(result).ok()).isEqualTo(result);
  }

  @Test
  void anOpenSweepLeavesOutItsEnd() {
    assertThat(batch("", "--sweep", "a=4:open").ok().lines().map(line -> line.split(",", -1)[0]))
        .containsExactly("a", "0", "5", "10", "15");
    assertThat(batch("", "--sweep", "a=0:tau:2:open").ok()).endsWith("\n3.1415927,6.2831855,0\n");
    assertThat(batch("", "--sweep", "a=90deg:pi:1:open").ok()).endsWith("1.5707964,3.1415927,0\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"90deg", "-12.5°", "tau", "-pi", "tau / 3", "2*pi - 1e-3", "(1 + 2) / 7"})
  void anOptionTakesNumbersAsTheLanguageWritesThem(String number) throws IOException {
    String given = Run.of("eval", shape, "--set", "a=" + number).ok();
    Files.writeString(shape, "output twice = 2 * (" + number + ")");
    assertThat(given).isEqualTo(Run.of("eval", shape).ok());
  }

  @Test
  void aFullDiskIsNamed() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    assertThat(batch("a\n1\n", "-o", "/dev/full").failed(1))
        .contains("/dev/full: cannot be written: ");
  }

  /** Sends each question, and requires its answer while the input is still open. */
  private void converse(String... questionsAndAnswers) throws IOException {
    Pipe questions = Pipe.open();
    Pipe answers = Pipe.open();
    OutputStream out = Channels.newOutputStream(answers.sink());
    Terminal terminal =
        new Terminal(
            Channels.newInputStream(questions.source()),
            out,
            new PrintStream(out, true, UTF_8),
            false);
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(() -> Main.run(terminal, "batch", shape.toString()));
    BufferedReader heard = new BufferedReader(Channels.newReader(answers.source(), UTF_8));
    try (OutputStream said = Channels.newOutputStream(questions.sink())) {
      for (int i = 0; i < questionsAndAnswers.length; i += 2) {
        said.write(questionsAndAnswers[i].replace('\'', '"').getBytes(UTF_8));
        for (String answer : questionsAndAnswers[i + 1].lines().toList()) {
          assertThat(heard.readLine()).isEqualTo(answer);
        }
      }
    }
    assertThat(status.join())
        .isEqualTo(String.join("", questionsAndAnswers).contains("error") ? 1 : 0);
  }

  @Test
  @Timeout(60)
  void eachRowIsAnsweredWhileTheInputStaysOpen() throws IOException {
    String header = "a,twice.x,twice.y\n";
    converse("a\n", header, "1\n", "1,2,0", "\n2\r\n\n", "2,4,0", "3", "", ".5\n", "3.5,7,0");
    converse("{'a':1}\n", header + "1,2,0", "{'a':2}\n", "2,4,0");
    converse("[{'a':1}\n", header + "1,2,0", ",{'a':2}", "2,4,0", "]", "");
    String error = "error: standard input: line 3, column 1 (a): 'x' is not a number";
    converse("a\n1\n", header + "1,2,0", "x\n", error);
  }
}
