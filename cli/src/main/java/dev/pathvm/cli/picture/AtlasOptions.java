package dev.pathvm.cli.picture;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of an atlas. */
final class AtlasOptions {
  @Option(
      names = "--name",
      paramLabel = "PATTERN",
      description =
          "Names an atlas's frames (default: {row}). In a .atlas, frames of one name are indexed as an animation.")
  @Nullable String name;

  @Option(
      names = "--trim",
      description = "Cuts the clear border off each frame of an atlas, and records the offset.")
  boolean trim;

  @Option(
      names = "--pivot",
      paramLabel = "OUTPUT",
      description = "Records where this point lies in each frame of an atlas.")
  @Nullable String pivot;

  @Option(
      names = "--page-size",
      paramLabel = "N",
      description =
          "The longest side of an atlas's pages (default: 2048 for a .atlas; a .png is one page).")
  @Nullable Integer pageSize;

  boolean areGiven() {
    return name != null || trim || pivot != null || pageSize != null;
  }
}
