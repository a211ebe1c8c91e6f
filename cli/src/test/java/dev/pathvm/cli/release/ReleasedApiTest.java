package dev.pathvm.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.testing.ReleasedApi;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs written against a release must still compile and link. */
public class ReleasedApiTest {
  private static final String HERE = ReleasedApiTest.class.getName();

  @Test
  void everyReleasedSignatureStands() throws IOException {
    assertThat(ReleasedApi.stored()).contains("dev.pathvm.runtime.ParametricShape");
    assertThat(ReleasedApi.broken(ReleasedApi.stored())).as("no longer true of the API").isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "vm, exports dev.pathvm.vm;",
    "language, exports dev.pathvm.language;",
    "language, requires transitive dev.pathvm.vm;",
    "runtime, exports dev.pathvm.runtime;",
    "runtime, requires transitive dev.pathvm.vm;",
    "runtime, requires transitive dev.pathvm.language;",
    "formats, exports dev.pathvm.formats;",
    "formats, requires transitive dev.pathvm.runtime;",
    "formats, requires transitive java.desktop;",
    "swing, exports dev.pathvm.swing;",
    "swing, requires transitive dev.pathvm.runtime;",
    "swing, requires transitive java.desktop;"
  })
  void aModuleGivesWhatItGave(String module, String directive) throws IOException {
    assertThat(Path.of("..", module, "src/main/java/module-info.java"))
        .content()
        .contains("module dev.pathvm." + module + " {", directive);
  }

  /** A name in two packages that are both imported with {@code *} stops a user's build. */
  @ParameterizedTest
  @ValueSource(strings = {"vm", "language", "runtime", "formats"})
  void aNewTypeDoesNotClashWithTheJdk(String module) throws IOException, ClassNotFoundException {
    List<String> released = ReleasedApi.stored();
    List<String> usual =
        List.of(
            "java/lang",
            "java/util",
            "java/io",
            "java/nio/file",
            "java/awt",
            "java/awt/geom",
            "java/awt/image",
            "java/awt/event",
            "javax/swing");
    String folder = "../" + module + "/src/main/java/dev/pathvm/" + module;
    for (String file : new File(folder).list((parent, name) -> name.matches("\\w+\\.java"))) {
      String simple = file.replace(".java", "");
      Class<?> type = Class.forName("dev.pathvm." + module + "." + simple);
      if (!released.contains(type.getName()) && !ReleasedApi.listing(type).isEmpty()) {
        assertThat(usual)
            .as("packages that also have a %s", simple)
            .noneMatch(p -> ClassLoader.getSystemResource(p + "/" + simple + ".class") != null);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Open, Grown, ''",
    "Open, Removed, method int count()",
    "Open, Retyped, method int count()",
    "Open, Throwing, method int count()",
    "Open, Closed, may be extended",
    "Open, Hidden, is gone",
    "Open, Missing, is gone",
    "Callback, WithDefault, ''",
    "Callback, WithAbstract, may be extended",
    "Pair, Triple, has only",
    "Order, Appended, ''",
    "Order, Reordered, FIRST at 0",
    "Cases, MoreCases, permits only"
  })
  void theCheckTellsBreaksFromAdditions(String before, String after, String complaint)
      throws ClassNotFoundException {
    List<String> broken =
        ReleasedApi.broken(
            ReleasedApi.listing(Class.forName(HERE + "$" + before)).stream()
                .map(line -> line.replaceAll("\\$" + before + "\\b", "\\$" + after))
                .toList());
    assertThat(broken.isEmpty()).as(broken.toString()).isEqualTo(complaint.isEmpty());
    assertThat(broken.toString()).contains(complaint);
  }

  public abstract static class Open {
    public abstract int count();
  }

  public abstract static class Grown extends Open {
    public void more() {}
  }

  public abstract static class Removed {}

  public abstract static class Retyped {
    public abstract long count();
  }

  public abstract static class Throwing {
    public abstract int count() throws IOException;
  }

  public abstract static class Closed extends Open {
    private Closed() {}
  }

  abstract static class Hidden extends Open {}

  public interface Callback {
    void call();
  }

  public interface WithDefault extends Callback {
    default void more() {}
  }

  public interface WithAbstract extends Callback {
    void more();
  }

  public record Pair(int a, int b) {}

  public record Triple(int a, int b, int c) {}

  public enum Order {
    FIRST
  }

  public enum Appended {
    FIRST,
    SECOND
  }

  public enum Reordered {
    SECOND,
    FIRST
  }

  public sealed interface Cases {
    record One() implements Cases {}
  }

  public sealed interface MoreCases {
    record One() implements MoreCases {}

    record Two() implements MoreCases {}
  }
}
