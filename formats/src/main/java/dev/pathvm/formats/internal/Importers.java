package dev.pathvm.formats.internal;

import dev.pathvm.formats.Format;
import dev.pathvm.formats.image.BitmapDecoder;
import dev.pathvm.formats.lottie.LottieReader;
import dev.pathvm.formats.office.PresetBuilder;
import dev.pathvm.formats.pack.IconImport;
import dev.pathvm.formats.rvg.RvgImport;
import dev.pathvm.formats.svg.SvgImport;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.ModelReader;
import dev.pathvm.vm.fmt.Lifting;
import dev.pathvm.vm.pvm.PvmReader;
import dev.pathvm.vm.scene.Model;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The reader of each format but the language's, and the service by which the language uses them.
 */
public final class Importers implements ModelReader {
  private static final String OFFICE = "office:";

  /** For {@link ServiceLoader}. */
  public Importers() {}

  public static boolean isPreset(String name) {
    return name.startsWith(OFFICE);
  }

  public static String presetName(String name) {
    return name.substring(OFFICE.length());
  }

  /** Errors and warnings do not name the file. */
  public static Model read(Format format, byte[] bytes, ReadOptions options) {
    Limits limits = options.limits();
    return switch (format) {
      case FMT -> Lifting.lift(Fmt.read(bytes, limits), limits);
      case PVM -> PvmReader.read(bytes, limits);
      case RVG -> RvgImport.read(bytes, options);
      case ICON_PACK -> IconImport.read(bytes, options);
      case SVG -> SvgImport.read(bytes, options);
      case LOTTIE -> LottieReader.read(bytes, options);
      case SHAPE ->
          throw new PathVmException(
              "it is none of FMT, .pvm, SVG, Lottie, RVG, an icon pack, PNG, JPEG and GIF");
    };
  }

  @Override
  public Model read(
      byte[] bytes,
      String name,
      boolean colourParameters,
      Limits limits,
      Consumer<String> warnings) {
    if (bytes.length == 0 && isPreset(name)) {
      return PresetBuilder.read(presetName(name), limits);
    }
    Set<String> losses = new LinkedHashSet<>();
    ReadOptions options =
        new ReadOptions(
            limits,
            file(name),
            ReadOptions.Selection.FIRST,
            colourParameters,
            FontSources.NONE,
            losses::add);
    Model model;
    try {
      limits.check(Limit.FILE_BYTES, bytes.length, "the file");
      model =
          BitmapDecoder.recognises(bytes)
              ? Artboard.of(new BitmapDecoder(limits).decode(bytes), limits)
              : read(Format.of(bytes), bytes, options);
    } catch (PathVmException e) {
      throw e.at(name);
    }
    losses.forEach(loss -> warnings.accept(name + ": " + loss));
    return model;
  }

  private static @Nullable Path file(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
