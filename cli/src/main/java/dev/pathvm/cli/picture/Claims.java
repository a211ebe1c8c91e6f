package dev.pathvm.cli.picture;

import dev.pathvm.cli.AtomicFile;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Who writes each file, so that none replaces an input or another result. */
final class Claims {
  private final List<Path> inputs;

  /** Some file systems ignore case and accents' encoding, so this does too. */
  private final Map<String, String> owners = new HashMap<>();

  Claims(List<Path> inputs) {
    this.inputs = inputs;
  }

  /**
   * @param claimant an option, or a row's place
   * @param remember false for a name that cannot come again
   */
  void claim(Path file, String claimant, boolean remember) throws IOException {
    for (Path input : inputs) {
      AtomicFile.spare(input, file);
    }
    String key =
        Normalizer.normalize(file.toAbsolutePath().normalize().toString(), Normalizer.Form.NFC)
            .toLowerCase(Locale.ROOT);
    String owner = remember ? owners.putIfAbsent(key, claimant) : owners.get(key);
    if (owner != null) {
      throw new PathVmException(
          Names.quote(file.toString())
              + " is already written by "
              + owner
              + (claimant.startsWith("-") ? "" : "; put {row} in --images"));
    }
  }
}
