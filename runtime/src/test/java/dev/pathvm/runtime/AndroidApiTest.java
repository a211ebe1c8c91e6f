package dev.pathvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a game embeds may use only what Android API 26 has, with standard library desugaring. */
class AndroidApiTest {
  /** D8 rewrites records, and the buffers' covariant methods, but the signature does not say so. */
  private static final Pattern DESUGARED =
      Pattern.compile(
          "(void Record\\.<init>\\(\\)"
              + "|Buffer\\.((position|limit)\\(int\\)|(flip|clear|rewind|mark|reset)\\(\\)))$");

  private static final ClassLoader LOADER = AndroidApiTest.class.getClassLoader();

  private static final class Sniffer extends SignatureChecker {
    Sniffer(InputStream signature, PrintStream log) throws IOException {
      super(signature, Set.of("dev.pathvm.*"), new PrintWriterLogger(log));
      setSourcePath(List.of());
    }

    void check(Class<?> type) throws IOException {
      String file = type.getName().replace('.', '/') + ".class";
      try (InputStream in = LOADER.getResourceAsStream(file)) {
        process(file, in);
      }
    }
  }

  private static List<String> missing(List<Class<?>> types) throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (InputStream signature = LOADER.getResourceAsStream("android-26.signature")) {
      Sniffer sniffer = new Sniffer(signature, new PrintStream(log, true, UTF_8));
      for (Class<?> type : types) {
        sniffer.check(type);
      }
    }
    return log.toString(UTF_8).lines().filter(DESUGARED.asPredicate().negate()).toList();
  }

  private static Stream<Class<?>> declaredIn(Path source) {
    String name = source.toString().replaceFirst("\\.java$", "").replace(File.separatorChar, '.');
    try {
      return Stream.of(Class.forName(name, false, LOADER).getNestMembers());
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vm", "language", "runtime"})
  void aModuleUsesNothingThatAndroidLacks(String module) throws IOException {
    Path root = Path.of("..", module, "src/main/java");
    try (Stream<Path> files = Files.walk(root)) {
      List<Class<?>> types =
          files
              .filter(file -> file.getFileName().toString().matches("\\w+\\.java"))
              .flatMap(file -> declaredIn(root.relativize(file)))
              .toList();
      assertThat(types).isNotEmpty();
      assertThat(String.join("\n", missing(types))).isEmpty();
    }
  }

  @Test
  void theCheckFindsANewerClass() throws IOException {
    class Newer {
      @Override
      public String toString() {
        return HexFormat.of().toHexDigits(1);
      }
    }
    assertThat(missing(List.of(Newer.class))).isNotEmpty().allMatch(m -> m.contains("HexFormat"));
  }
}
