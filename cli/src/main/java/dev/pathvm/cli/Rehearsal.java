package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the quick commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Main.prepare();
    Path shape =
        Files.write(Files.createTempFile("pathvm", ".shape"), Main.resource("gallery/gauge.shape"));
    Path program = Files.createTempFile("pathvm", ".rwy");
    Terminal silent =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
            false);
    try {
      Main.run(silent, "convert", shape.toString(), "-o", program.toString());
      for (String command :
          List.of(
              "eval",
              "eval --json --set value=0.5",
              "info",
              "verify",
              "render -o -",
              "batch --sweep value=3")) {
        Main.run(
            silent,
            Stream.concat(Stream.of(command.split(" ")), Stream.of(program.toString()))
                .toArray(String[]::new));
      }
    } finally {
      Files.delete(shape);
      Files.delete(program);
    }
  }
}
