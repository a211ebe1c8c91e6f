package dev.pathvm.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.cli.JsonTree;
import dev.pathvm.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Replays {@code commands.txt}: what release 1.0.0 did with the files that it wrote.
 *
 * <p>A line with {@code $} is a command, in which {@code @} stands for the folder of those files
 * and {@code %} for a scratch folder. Under it stand its output, and these checks:
 *
 * <ul>
 *   <li>{@code ? N}: the exit status, if it is not 0;
 *   <li>{@code ! TEXT}, {@code ~ TEXT}: standard error, or output, has this text;
 *   <li>{@code = FILE RELEASED}: a file has the picture, JSON or text of the released one.
 * </ul>
 */
class ReleasedCommandsTest {
  private static final Path RELEASE = Path.of("src/test/resources/release");
  private static final Pattern CHECK = Pattern.compile("[?!~=] .*");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> aCommandDoesWhatItDid() throws IOException {
    return Stream.of(Files.readString(RELEASE.resolve("commands.txt")).split("(?m)^\\$ "))
        .skip(1)
        .map(entry -> entry.lines().toList())
        .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> replay(lines)));
  }

  private String expand(String word) {
    if (word.startsWith("@") || word.startsWith("%")) {
      return (word.startsWith("@") ? RELEASE : scratch).resolve(word.substring(1)).toString();
    }
    return word;
  }

  private void replay(List<String> lines) throws IOException {
    String command = lines.get(0);
    Run run = Run.of(Stream.of(command.split(" ")).map(this::expand).toArray());
    List<String> body = lines.subList(1, lines.size());
    List<String> status = marked(body, "?");
    assertThat(run.status())
        .as("the status of %s, which said: %s", command, run.err())
        .isEqualTo(status.isEmpty() ? 0 : Integer.parseInt(status.get(0)));
    marked(body, "!").forEach(text -> assertThat(run.err()).as(command).contains(text));
    marked(body, "~").forEach(text -> assertThat(run.out()).as(command).contains(text));
    if (marked(body, "~").isEmpty()) {
      List<String> output = body.stream().filter(CHECK.asMatchPredicate().negate()).toList();
      assertText(run.out(), String.join("\n", output), command.contains("--json"), command);
    }
    for (String pair : marked(body, "=")) {
      Path today = Path.of(expand(pair.split(" ", 2)[0]));
      Path released = Path.of(expand(pair.split(" ", 2)[1]));
      if (pair.endsWith(".png")) {
        Likeness.assertLooksLike(today, released);
      } else {
        assertText(
            Files.readString(today), Files.readString(released), pair.endsWith(".json"), command);
      }
    }
  }

  private static void assertText(String today, String released, boolean json, String command) {
    if (json) {
      Likeness.assertKeeps(JsonTree.read(today), JsonTree.read(released), command + ": ");
    } else {
      assertThat(today.lines()).as(command).containsExactlyElementsOf(released.lines().toList());
    }
  }

  private static List<String> marked(List<String> lines, String mark) {
    return lines.stream()
        .filter(line -> line.startsWith(mark + " "))
        .map(line -> line.substring(2))
        .toList();
  }
}
