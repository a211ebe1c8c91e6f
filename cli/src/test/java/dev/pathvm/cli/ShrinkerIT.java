package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A game shrunk by ProGuard, with only the rules that the jars carry, behaves as it did. */
class ShrinkerIT {
  private static final String HOME = System.getProperty("java.home");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  /** Uses the prelude, both compilers and the renderer. */
  public static final class Game {
    private Game() {}

    public static void main(String[] args) {
      ParametricShape shape =
          ParametricShape.parse(
                  """
                  param turn = 1 in 0..tau
                  for k in 0..40 { fill circle((16, 16) + polar(turn + k, k / 3), 2) with black }
                  output tip = (clamp(sqrt(turn), 0, 2), angle(polar(turn, 5)))
                  """)
              .withEngine(Engine.JIT);
      ShapeInstance instance = shape.newInstance();
      Raster raster = new Raster(32, 32);
      new Renderer().draw(instance, raster);
      Batch batch = shape.newBatch(5000);
      float[] turns = batch.xs(shape.parameter("turn"));
      for (int i = 0; i < turns.length; i++) {
        turns[i] = i / 1000f;
      }
      batch.evaluate(1);
      System.out.println(shape.engineInUse());
      System.out.println(Arrays.hashCode(raster.pixels()));
      System.out.println(Arrays.hashCode(batch.ys(shape.output("tip"))));
    }
  }

  private static String java(String classPath, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(HOME + "/bin/java", "-cp", classPath));
    command.add("-XX:TieredStopAtLevel=1");
    command.add("-XX:+UseSerialGC");
    Collections.addAll(command, arguments);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void theJarsCarryTheRulesThatTheyNeed() throws IOException, InterruptedException {
    Path library = Path.of(HOME, "jmods/java.base.jmod");
    assumeTrue(Files.exists(library), "ProGuard needs a JDK with its jmods");
    Path shrunk = folder.resolve("game.jar");
    List<String> rules = new ArrayList<>();
    for (String entry : CLASS_PATH.split(File.pathSeparator, -1)) {
      if (entry.matches(".*[/\\\\](pathvm-(vm|compiler|language|runtime)|asm)-[0-9.]+\\.jar")) {
        rules.add("-injars '" + entry + "'(!META-INF/**,!module-info.class)");
      }
    }
    rules.add("-injars '" + Path.of("target/test-classes").toAbsolutePath() + "'(**IT$Game.class)");
    rules.add("-outjars '" + shrunk + "'");
    rules.add("-libraryjars '" + library + "'(!**.jar;java/**,jdk/internal/misc/**)");
    rules.add("-keep class " + Game.class.getName() + " { public static void main(...); }");
    rules.add("-dontwarn " + Game.class.getName());
    rules.add("-repackageclasses -allowaccessmodification -dontnote");
    for (String module : List.of("vm", "compiler")) {
      String name = "META-INF/proguard/pathvm-" + module + ".pro";
      rules.add(new String(Main.resource("/" + name), UTF_8));
    }
    java(CLASS_PATH, "proguard.ProGuard", "@" + Files.write(folder.resolve("rules"), rules));
    assertThat(java(shrunk.toString(), Game.class.getName()))
        .startsWith("JIT")
        .isEqualTo(java(CLASS_PATH, Game.class.getName()));
  }
}
