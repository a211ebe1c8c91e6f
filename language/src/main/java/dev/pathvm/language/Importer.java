package dev.pathvm.language;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Supplies the files that a source imports. It is called on the compiling thread. */
@FunctionalInterface
public interface Importer {
  /**
   * Returns a file's content.
   *
   * @param file the name in the {@code import}, resolved beside the importing file and normalised
   * @throws IOException if it is missing or not allowed; the message goes into the error
   */
  byte[] read(Path file) throws IOException;

  /** Returns the usual importer, which reads any plain file that is within the limits. */
  static Importer files(Limits limits) {
    return file -> {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is not a plain file");
      }
      return Input.read(file, limits);
    };
  }
}
