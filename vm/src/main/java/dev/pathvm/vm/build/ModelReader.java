package dev.pathvm.vm.build;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Model;
import java.util.function.Consumer;

/**
 * Reads the formats that the language cannot, so that a source can place them. The {@code formats}
 * module provides it as a service.
 */
public interface ModelReader {
  /**
   * Reads a file's content, or with no bytes a built-in name such as {@code office:star5}.
   *
   * @param name names it in messages
   * @param colourParameters whether each distinct colour of an SVG or a Lottie becomes a parameter
   * @throws PathVmException with the place and the cause
   */
  Model read(
      byte[] bytes,
      String name,
      boolean colourParameters,
      Limits limits,
      Consumer<String> warnings);

  /** Reads a file with only the parameters that it declares. */
  default Model read(byte[] bytes, String name, Limits limits, Consumer<String> warnings) {
    return read(bytes, name, false, limits, warnings);
  }
}
