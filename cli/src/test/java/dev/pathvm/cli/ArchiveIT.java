package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.testing.Notices;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar, the archive and the shell's launcher, as they are shipped. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final Path JAR = Path.of("target/pathvm.jar").toAbsolutePath();

  @TempDir static Path cache;
  @TempDir Path folder;

  /** Runs a script in which {@code $PATHVM} is the launcher, beside a small {@code a.shape}. */
  private Run shell(String script) throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("a.shape"),
        "size 8, 8; param a = 1 in 0..4; fill circle((4, 4), a) with black; output twice = 2 * a");
    Files.writeString(folder.resolve("script"), script);
    Path err = folder.resolve("err");
    ProcessBuilder shell =
        new ProcessBuilder("sh", "script").directory(folder.toFile()).redirectError(err.toFile());
    shell.environment().keySet().removeIf(name -> name.matches("LC_.*|LANG.*|JAVA_OPTS"));
    shell.environment().put("PATHVM", new File("src/main/dist/bin/pathvm").getAbsolutePath());
    shell.environment().put("PATHVM_JAR", JAR.toString());
    shell.environment().put("PATHVM_CACHE", cache.toString());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = shell.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
  }

  @Test
  void bothCarryTheLicencesOfWhatTheyBundle() throws IOException {
    String zip = new File("target").list((parent, name) -> name.matches("pathvm-.*\\.zip"))[0];
    for (Notices notices :
        List.of(
            Notices.in(JAR, "META-INF/third-party"),
            Notices.in(Path.of("target", zip), zip.replace(".zip", "/third-party")))) {
      assertThat(notices.libraries()).contains("asm", "picocli", "fastcsv", "zstd-jni");
      assertThat(notices.unlicensed()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "_JAVA_OPTIONS=-XX:+UseG1GC",
        "JAVA_OPTS=@options",
        "LC_ALL=C",
        "LANG=xx_YY.UTF-8",
        "LANG=C.UTF-8 LC_TIME=xx_YY.UTF-8"
      })
  void theLauncherWorksInAnyEnvironment(String variables) throws IOException, InterruptedException {
    String script =
        """
        echo -XX:+UseParallelGC > options; cp a.shape é.shape
        %s "$PATHVM" eval é.shape; status=$?; rm é.shape; exit $status
        """;
    assertThat(shell(script.formatted(variables)).ok()).isEqualTo("twice = 2, 0\n");
  }

  /** The system's messages are in French wherever their translations are installed. */
  @Test
  void aReaderThatLeavesEarlyIsNoErrorInAnyLanguage() throws IOException, InterruptedException {
    Run run =
        shell(
            """
            export LC_ALL=fr_FR.UTF-8 LANGUAGE=fr
            "$PATHVM" batch a.shape --sweep a=1000000 | head -1
            "$PATHVM" batch a.shape --sweep a=3 --animate film.png | true
            """);
    assertThat(run.ok() + run.err()).isEqualTo("a,twice.x,twice.y\n");
    assertThat(folder.resolve("film.png")).exists();
  }

  @Test
  void aScriptConversesWithOneProcess() throws IOException, InterruptedException {
    String script =
        """
        mkfifo questions answers
        "$PATHVM" batch a.shape < questions > answers &
        exec 3> questions 4< answers
        echo a >&3; read -r line <&4
        for a in 1 2; do echo $a >&3; read -r line <&4; echo "$line"; done
        exec 3>&-; wait
        """;
    assertThat(shell(script).ok()).isEqualTo("1,2,0\n2,4,0\n");
  }

  @Test
  void anAtlasLargerThanTheHeapIsWritten() throws IOException, InterruptedException {
    shell("JAVA_OPTS=-Xmx64m \"$PATHVM\" batch a.shape --sweep a=400 --size 256 --atlas b.atlas")
        .ok();
    assertThat(Files.readAllLines(folder.resolve("b.atlas")))
        .filteredOn(line -> line.startsWith("bounds:"))
        .hasSize(400);
  }

  @Test
  void theJarRunsTextPresetsPrintAndPagesByItself() throws IOException, InterruptedException {
    Run run =
        shell(
"""
set -e
echo 'size 80, 20; text "Ada" at (2, 15) size 14 with black' > text.shape
"$PATHVM" render text.shape -o text.pdf
"$PATHVM" convert office:star5 -o star.html
"$PATHVM" site -o site
""");
    assertThat(run.ok() + run.err()).isEmpty();
    assertThat(folder.resolve("text.pdf")).content(ISO_8859_1).startsWith("%PDF");
    assertThat(folder.resolve("star.html")).content().contains("<pathvm-shape");
    assertThat(folder.resolve("site/dashboard.html")).exists();
  }

  @Test
  void aPictureLargerThanTheHeapIsWrittenOrRefusedByName()
      throws IOException, InterruptedException {
    String command = "JAVA_OPTS=-Xmx64m \"$PATHVM\" %s a.shape --size 8192x8192 %s";
    shell(command.formatted("render", "-o large.png")).ok();
    try (ImageInputStream in =
        ImageIO.createImageInputStream(folder.resolve("large.png").toFile())) {
      ImageReader png = ImageIO.getImageReaders(in).next();
      png.setInput(in);
      assertThat(List.of(png.getWidth(0), png.getHeight(0))).containsOnly(8192);
    }
    assertThat(shell(command.formatted("batch", "--sweep a=2 --animate film.png")).failed(1))
        .contains("a picture of 8192x8192 needs 256 MB");
  }
}
