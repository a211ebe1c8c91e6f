package dev.pathvm.benchmarks;

import dev.pathvm.runtime.ParametricShape;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Fuzzes {@code .pvm}. Each input gets a right checksum, which a fuzzer could never find. */
public final class PvmFuzzTarget {
  private PvmFuzzTarget() {}

  /** Anything thrown from here is a finding. */
  public static void fuzzerTestOneInput(byte[] input) {
    byte[] bytes = input.clone();
    if (bytes.length > 4) {
      CRC32 crc = new CRC32();
      crc.update(bytes, 0, bytes.length - 4);
      ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue());
    }
    FuzzTarget.fuzzerTestOneInput(bytes);
  }

  /** Writes the gallery as seeds into the folder that the last argument names. */
  public static void main(String[] args) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples/shapes"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".shape")).toList()) {
        Files.write(
            Path.of(args[args.length - 1]).resolve(file.getFileName() + ".pvm"),
            ParametricShape.load(file).toPvm("none"));
      }
    }
  }
}
