package dev.pathvm.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.text.FontService;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a game does that has the runtime and a {@code .pvm}, and not this module. */
class WithoutFontsTest {
  private static final String SCOREBOARD =
      """
      size 200, 100
      param score = 0 in 0..100000
      param player = "Ada"
      text "{player}: {score:0}" at (10, 30) size 20 fit 180 with black
      text "النقاط {score / 7:1}" at (10, 70) size 20 bold with black
      """;

  /** Runs in a JVM of its own. */
  static final class Game {
    private Game() {}

    public static void main(String[] args) throws IOException {
      System.out.println("fonts " + (FontService.find() != null));
      ShapeInstance board = ParametricShape.load(Path.of(args[0])).newInstance();
      Parameter score = board.shape().parameter("score");
      Parameter player = board.shape().parameter("player");
      Renderer renderer = new Renderer();
      Raster raster = new Raster(200, 100);
      Mesher mesher = new Mesher();
      Mesh mesh = new Mesh();
      var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
      long least = Long.MAX_VALUE;
      // Buffers grow, and the JIT allocates now and then, so one round without garbage is the
      // proof.
      for (int round = 0; round < 12 && least > 0; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int frame = 0; frame < 60; frame++) {
          board.set(score, 10_000f + 60 * round + 997 * frame);
          board.setText(player, frame % 2 == 0 ? "Жук" : "Ελένη");
          raster.clear();
          renderer.draw(board, raster);
          mesh.clear();
          mesher.append(board, mesh);
        }
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      System.out.println("allocated " + least);
      System.out.println(
          "drawn "
              + Arrays.stream(raster.pixels()).anyMatch(pixel -> pixel != 0)
              + " "
              + (mesh.indexCount() > 0));
      System.out.println(board.warnings());
      board.setText(player, "سلام");
      System.out.println(board.warnings());
    }
  }

  @Test
  void drawsAndMeshesAChangingScoreWithoutGarbage(@TempDir Path folder) throws Exception {
    Path file =
        Files.write(
            folder.resolve("score.pvm"),
            ParametricShape.parse(SCOREBOARD).toPvm("greek,cyrillic,arabic"));
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    !Files.exists(
                        Path.of(entry, "META-INF", "services", FontService.class.getName())))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process game =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Game.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(game.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .containsExactly(
            "fonts false",
            "allocated 0",
            "drawn true true",
            "[]",
            "[Arabic text is not shaped: that needs dev.pathvm:pathvm-fonts on the class path]");
  }
}
