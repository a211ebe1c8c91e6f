package dev.pathvm.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.language.internal.Models;
import dev.pathvm.vm.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the scripts that carry their own expectations: {@code // = X, Y} or {@code // error COLUMN:
 * TEXT}.
 */
class ScriptsTest {
  private static final Pattern VALUE = Pattern.compile("// = (\\S+), (\\S+)");
  private static final Pattern ERROR = Pattern.compile("// error (\\d+): (.*)");

  static List<Path> scripts() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/scripts"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void meetsItsExpectations(Path script) throws IOException {
    String text = Files.readString(script);
    if (ERROR.matcher(text).find()) {
      checkErrors(script, text);
      return;
    }
    List<List<Float>> actual =
        List.copyOf(
            Outputs.of(Models.of(ShapeLanguage.compile(text, script, Limits.DEFAULT))).values());
    List<MatchResult> expected = VALUE.matcher(text).results().toList();
    assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
    for (int i = 0; i < 2 * expected.size(); i++) {
      assertThat((float) actual.get(i / 2).get(i % 2))
          .as("output %d", i / 2)
          .isCloseTo(Float.parseFloat(expected.get(i / 2).group(1 + i % 2)), within(1e-5f));
    }
  }

  private static void checkErrors(Path script, String text) {
    List<String> lines = text.lines().toList();
    List<String> expected = new ArrayList<>();
    for (int line = 1; line <= lines.size(); line++) {
      Matcher error = ERROR.matcher(lines.get(line - 1));
      if (error.find()) {
        expected.add(line + ":" + error.group(1) + " " + error.group(2));
      }
    }
    SourceException thrown =
        catchThrowableOfType(
            SourceException.class, () -> ShapeLanguage.compile(text, script, Limits.DEFAULT));
    assertThat(thrown.problems()).as(thrown.getMessage()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      SourceException.Problem p = thrown.problems().get(i);
      assertThat(p.line() + ":" + p.column() + " " + p.message() + " (" + p.help() + ")")
          .startsWith(expected.get(i));
    }
  }
}
