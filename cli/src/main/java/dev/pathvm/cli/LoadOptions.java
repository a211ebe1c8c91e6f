package dev.pathvm.cli;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.internal.Importers;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a file is read. */
public final class LoadOptions {
  @Option(
      names = "--item",
      paramLabel = "NAME",
      description =
          "An icon of a pack, an animation of a .lottie, or a picture of an album by index or U+XXXX.")
  @Nullable String item;

  @Option(names = "--palette", paramLabel = "N", description = "A pack's palette (default: 0).")
  @Nullable Integer palette;

  @Option(
      names = "--colour-parameters",
      description =
          "Makes every colour of an SVG or a Lottie file a parameter: colour0, colour1 and so on.")
  boolean colourParameters;

  @Option(
      names = "--fonts",
      paramLabel = "DIR",
      description =
          "A folder in which an imported file's font families are looked up, before those of PATHVM_FONTS. Repeatable.")
  List<Path> fonts = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Makes it an error when a conversion cannot carry something over.")
  boolean strict;

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description =
          "Changes a limit: file-bytes, instructions, path-steps, canvas-pixels, frame-work or nesting.")
  List<String> limits = new ArrayList<>();

  public Limits limits() {
    Limits result = Limits.DEFAULT;
    Map<String, Limit> known = new LinkedHashMap<>();
    for (Limit limit : Limit.values()) {
      known.put(limit.toString(), limit);
    }
    for (String text : limits) {
      Setting setting = Setting.parse("--limit", text);
      Limit limit = known.get(setting.name());
      if (limit == null) {
        throw new UsageException(Names.unknown("limit", setting.name(), known.keySet()));
      }
      if (!setting.value().matches("[1-9][0-9]{0,17}")) {
        throw new UsageException(
            "--limit takes a positive whole number, not " + Names.quote(setting.value()));
      }
      result = result.with(limit, Long.parseLong(setting.value()));
    }
    return result;
  }

  /** These options as they would be typed. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    Optional.ofNullable(item).ifPresent(name -> words.add("--item=" + name));
    Optional.ofNullable(palette).ifPresent(number -> words.add("--palette=" + number));
    fonts.forEach(folder -> words.add("--fonts=" + folder));
    limits.forEach(limit -> words.add("--limit=" + limit));
    return Stream.concat(
            words.stream(), Stream.of("--colour-parameters").filter(flag -> colourParameters))
        .toList();
  }

  /** Hears of what a conversion loses: as a warning, or under {@code --strict} as an error. */
  public Consumer<String> losses(Consumer<String> warning) {
    return losses(strict, warning);
  }

  public boolean isStrict() {
    return strict;
  }

  public static Consumer<String> losses(boolean strict, Consumer<String> warning) {
    return loss -> {
      if (strict) {
        throw new PathVmException(loss + " (an error under --strict)");
      }
      warning.accept(loss);
    };
  }

  /** A file's content; none for {@code office:NAME}, which the reader knows by its name. */
  public byte[] read(Path file) throws IOException {
    return Importers.isPreset(file.toString()) ? new byte[0] : Input.read(file, limits());
  }

  public ShapeReader reader(Consumer<String> warning) {
    for (Path folder : fonts) {
      if (!Files.isDirectory(folder)) {
        throw new PathVmException("--fonts: " + folder + ": no such folder");
      }
    }
    ShapeReader reader =
        new ShapeReader()
            .withLimits(limits())
            .withWarnings(
                loss -> losses(warning).accept(loss.replace("with withItem", "with --item")))
            .withPalette(palette == null ? 0 : palette);
    reader = fonts.isEmpty() ? reader : reader.withFonts(fonts);
    reader = item == null ? reader : reader.withItem(item);
    return colourParameters ? reader.withColourParameters() : reader;
  }
}
