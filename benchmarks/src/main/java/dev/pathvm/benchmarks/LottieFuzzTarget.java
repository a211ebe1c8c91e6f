package dev.pathvm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * What {@code benchmarks/fuzz lottie} runs: {@link FuzzTarget}, from seeds of JSON and dotLottie.
 */
public final class LottieFuzzTarget {
  private LottieFuzzTarget() {}

  /** Anything thrown from here is a finding. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    FuzzTarget.fuzzerTestOneInput(bytes);
  }

  /** Writes seeds into the folder that the first argument names. */
  public static void main(String[] args) throws IOException {
    byte[] json = Files.readAllBytes(Path.of("formats/src/test/resources/fixtures/badge.json"));
    Files.write(Path.of(args[0], "badge.json"), json);
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(Path.of(args[0], "badge.lottie")))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      zip.putNextEntry(new ZipEntry("a/badge.json"));
      zip.write(json);
    }
  }
}
