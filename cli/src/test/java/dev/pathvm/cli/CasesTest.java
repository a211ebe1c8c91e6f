package dev.pathvm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs whose right values and pictures come from an independent evaluator. */
class CasesTest {
  static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir Path folder;

  static List<String> named(String ending) throws IOException {
    try (Stream<Path> files = Files.list(CASES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(ending))
          .map(name -> name.replace(ending, ""))
          .sorted()
          .toList();
    }
  }

  static List<String> pictures() throws IOException {
    return named(".png");
  }

  static List<String> tables() throws IOException {
    return named(".out.csv");
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void draws(String name) throws IOException {
    Run.of("render", CASES.resolve(name + ".rwy"), "-o", folder.resolve("out.png")).ok();
    Difference.of(CASES.resolve(name + ".png"), folder.resolve("out.png")).assertSlight();
  }

  @ParameterizedTest
  @MethodSource("tables")
  void evaluates(String name) throws IOException {
    Function<String, String> batch =
        engine ->
            Run.of(
                    "batch",
                    CASES.resolve(name + ".rwy"),
                    "--input",
                    CASES.resolve(name + ".in.csv"),
                    "--engine",
                    engine)
                .ok();
    String printed = batch.apply("jit");
    assertThat(printed).isEqualTo(batch.apply("interpreter"));
    List<List<String>> actual = printed.lines().map(line -> List.of(line.split(",", -1))).toList();
    List<List<String>> expected =
        Files.readAllLines(CASES.resolve(name + ".out.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    assertThat(actual).hasSameSizeAs(expected);
    for (int column = 0; column < expected.get(0).size(); column++) {
      int place = actual.get(0).indexOf(expected.get(0).get(column));
      for (int row = 1; row < expected.size(); row++) {
        float want = Float.parseFloat(expected.get(row).get(column));
        float got = Float.parseFloat(actual.get(row).get(place));
        if (name.startsWith("trig") && Float.isFinite(want)) {
          assertThat(got).isCloseTo(want, within(2e-6f * Math.max(1, Math.abs(want))));
        } else {
          assertThat(Float.toString(got)).isEqualTo(Float.toString(want));
        }
      }
    }
  }
}
