package dev.pathvm.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.PathVmException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Finds {@code pathvm.js}. A released jar has it. The checkout's launcher leaves it out, as it
 * takes longer to build than all the rest, and names the checkout so that it can be built on first
 * need.
 */
final class Script {
  private static final String RESOURCE = "dev/pathvm/web/pathvm.js";

  private Script() {}

  static synchronized byte[] read(Consumer<String> messages) throws IOException {
    try (InputStream bundled = Script.class.getResourceAsStream("/" + RESOURCE)) {
      if (bundled != null) {
        return bundled.readAllBytes();
      }
    }
    String checkout = System.getenv("PATHVM_CHECKOUT");
    if (checkout == null) {
      throw new PathVmException(
          "this jar was built with -Dquick, and lacks the script for browsers: use ./pathvm, or build with mvn package");
    }
    Path root = Path.of(checkout);
    Path built = root.resolve("web/target/classes").resolve(RESOURCE);
    // The launcher has just made sure that the jar is newer than every source file.
    if (built.toFile().lastModified()
        <= root.resolve("cli/target/pathvm.jar").toFile().lastModified()) {
      messages.accept("building the script for browsers; the first build downloads TeaVM");
      build(root);
    }
    return Files.readAllBytes(built);
  }

  private static void build(Path root) throws IOException {
    String maven = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    ProcessBuilder builder =
        new ProcessBuilder(
                maven,
                "--batch-mode",
                "--quiet",
                "-Dquick",
                "--projects",
                "web",
                "--also-make",
                "process-classes")
            .directory(root.toFile())
            .redirectErrorStream(true);
    builder.environment().putIfAbsent("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = builder.start();
    process.getOutputStream().close();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new PathVmException("the script for browsers could not be built:\n" + log.strip());
    }
  }
}
