package dev.pathvm.cli.batch;

import dev.pathvm.cli.AtomicFile;
import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.PictureOptions;
import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.Animation;
import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The picture options. Workers draw and encode; one thread then stores the results in order. */
final class Pictures {
  /** What a worker made of one row. */
  record Drawn(
      String place,
      String file,
      @Nullable ByteBuffer png,
      String name,
      @Nullable Raster raster,
      Animation.@Nullable Frame frame) {}

  @Option(
      names = "--images",
      paramLabel = "PATTERN",
      description =
          "Writes a PNG for each row, as in 'out/{row}.png'. Any column may be a placeholder.")
  @Nullable String images;

  @Option(
      names = "--atlas",
      paramLabel = "SHEET",
      description = "Packs the pictures into one PNG, with a JSON index beside it.")
  @Nullable Path sheet;

  @Option(
      names = "--name",
      paramLabel = "PATTERN",
      description = "Names the atlas's frames (default: {row}).")
  String name = "{row}";

  @Option(
      names = "--animate",
      paramLabel = "OUT",
      description = "Makes the rows the frames of a .png (APNG) or .gif.")
  @Nullable Path film;

  @Option(names = "--fps", paramLabel = "N", description = "Frames a second (default: 30).")
  double framesPerSecond = 30;

  @Mixin PictureOptions framing = new PictureOptions();

  private Template files = new Template("", "", List.of());
  private List<Path> inputs = List.of();
  private Template names = files;
  private Animation animation = Animation.APNG;
  private Atlas atlas = new Atlas(Limits.DEFAULT);
  private final List<Animation.Frame> frames = new ArrayList<>();

  /** Who has each file. Some file systems ignore case and accents' encoding, so this does too. */
  private final Map<String, String> owners = new HashMap<>();

  boolean areWanted() {
    return images != null || sheet != null || film != null;
  }

  /** Checks the options before any row is read. */
  void prepare(Table table, List<Path> read, @Nullable Path output) throws IOException {
    inputs = read;
    if ((sheet == null && !name.equals("{row}")) || (film == null && framesPerSecond != 30)) {
      throw new UsageException("--name goes with --atlas, and --fps with --animate");
    }
    if (!areWanted() && framing.isStyled()) {
      throw new UsageException("--scale and --background go with --images, --atlas or --animate");
    }
    framing.background();
    framing.size();
    if (output != null) {
      claim(output, "-o", true);
    }
    if (images != null) {
      if (!images.toLowerCase(Locale.ROOT).endsWith(".png")) {
        throw new UsageException("--images must end in .png");
      }
      files = new Template("--images", images, table.names());
    }
    if (sheet != null) {
      Extensions.require(sheet, "png");
      claim(sheet, "--atlas", true);
      claim(Atlas.indexOf(sheet), "--atlas", true);
      names = new Template("--name", name, table.names());
      atlas = new Atlas(table.shape.limits());
    }
    if (film != null) {
      animation =
          Extensions.require(film, "png", "apng", "gif").equals("gif")
              ? Animation.GIF
              : Animation.APNG;
      claim(film, "--animate", true);
      if (!(framesPerSecond >= 0.02
          && framesPerSecond <= (animation == Animation.GIF ? 50 : 1000))) {
        throw new UsageException("--fps is from 0.02 to 1000, or to 50 for a GIF");
      }
    }
  }

  /** Safe to call from several threads. */
  Drawn draw(
      ShapeInstance instance,
      Renderer renderer,
      long row,
      String place,
      IntFunction<String> cells) {
    String file = files.fill(row, cells);
    if (sheet == null && film == null) {
      byte[] png = framing.png(instance, renderer);
      return new Drawn(place, file, ByteBuffer.wrap(png), "", null, null);
    }
    Raster raster = framing.draw(instance, renderer);
    return new Drawn(
        place,
        file,
        images == null ? null : ByteBuffer.wrap(Png.encode(raster)),
        names.fill(row, cells),
        sheet == null ? null : raster,
        film == null ? null : animation.encode(raster));
  }

  void store(Drawn drawn) throws IOException {
    try {
      if (drawn.png() != null) {
        Path file = Path.of(drawn.file());
        claim(file, drawn.place(), !files.isAlwaysUnique());
        AtomicFile.write(file, drawn.png().array());
      }
      if (drawn.raster() != null) {
        atlas.add(drawn.name(), drawn.raster());
      }
    } catch (PathVmException e) {
      throw e.at(drawn.place());
    } catch (InvalidPathException e) {
      throw new PathVmException(
          drawn.place()
              + ": "
              + Names.quote(drawn.file())
              + " cannot be a file name in this locale",
          e);
    }
    if (drawn.frame() != null) {
      frames.add(drawn.frame());
    }
  }

  private void claim(Path file, String claimant, boolean remember) throws IOException {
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

  void finish(Consumer<String> loss) throws IOException {
    if (film != null) {
      for (String warning : animation.warnings(frames, framesPerSecond)) {
        loss.accept(film + ": " + warning);
      }
      try (AtomicFile file = new AtomicFile(film)) {
        animation.write(frames, framesPerSecond, file.stream());
        file.commit();
      }
    }
    if (sheet != null) {
      atlas.write(sheet);
    }
  }
}
