package dev.pathvm.cli.picture;

import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.PictureOptions;
import dev.pathvm.cli.TimeSpan;
import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.Pdf;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.PathVmException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The picture options. Workers draw and encode; one thread then stores the results in order. */
public final class Pictures implements Closeable {
  /** What a worker made of one row. */
  public interface Drawn {
    void store() throws IOException;
  }

  static final String RATES = "--fps is from 0.02 to 1000, or to 50 for a GIF";

  @Option(
      names = "--images",
      paramLabel = "PATTERN",
      description =
          "Writes a .png, .svg or .pdf for each row, as in 'out/{row}.png'. Any column may be a placeholder.")
  @Nullable String images;

  @Option(
      names = "--pdf",
      paramLabel = "OUT",
      description = "Writes one PDF, with a page for each row.")
  @Nullable Path document;

  @Option(
      names = "--paper",
      paramLabel = "a4|letter",
      description = "Lays the PDF's pictures out as cards, with crop marks.")
  Pdf.@Nullable Paper paper;

  @Option(
      names = "--animate",
      paramLabel = "OUT",
      description = "Makes the rows the frames of a .png (APNG) or .gif.")
  @Nullable Path film;

  @Option(
      names = "--atlas",
      paramLabel = "SHEET",
      description =
          "Packs the pictures into a .png, or the pages of libGDX's .atlas, with a JSON index beside each.")
  @Nullable Path sheet;

  @Mixin public MotionOptions motion = new MotionOptions();
  @Mixin public PictureOptions framing = new PictureOptions();

  private final List<Sink> sinks = new ArrayList<>();

  /** The options for one animation or atlas. */
  public static Pictures of(Path file, MotionOptions motion, PictureOptions framing) {
    Pictures pictures = new Pictures();
    boolean packed = Extensions.of(file).equals("atlas");
    pictures.sheet = packed ? file : null;
    pictures.film = packed ? null : file;
    pictures.motion = motion;
    pictures.framing = framing;
    return pictures;
  }

  public boolean areWanted() {
    return images != null || sheet != null || film != null || document != null;
  }

  /**
   * Whether an instance is still read when its picture is stored, so that each row needs its own.
   */
  public boolean keepInstances() {
    return document != null;
  }

  /** The frames in a second, for an animation that was made for {@code own}. */
  public double rate(double own) {
    boolean gif = film != null && Extensions.of(film).equals("gif");
    double rate =
        Objects.requireNonNullElse(
            motion.framesPerSecond, Math.max(0.02, Math.min(own, gif ? Film.FASTEST_GIF : 1000)));
    if (!(rate >= 0.02 && rate <= 1000)) {
      throw new UsageException(RATES);
    }
    return rate;
  }

  /**
   * Checks the options before any row is read.
   *
   * @param read the files that must not be written over
   * @param output the table's file
   * @param clip the name of the animation whose frames the rows are, if they are
   */
  public void open(
      ParametricShape shape,
      List<String> columns,
      List<Path> read,
      @Nullable Path output,
      @Nullable String clip,
      double rate)
      throws IOException {
    if (sheet == null && motion.atlas.areGiven()) {
      throw new UsageException("--name goes with --atlas, as do --trim, --pivot and --page-size");
    }
    if (film == null && clip == null && rate != TimeSpan.USUAL_RATE) {
      throw new UsageException("--fps goes with --animate, or with an animation that is played");
    }
    if (document == null && paper != null) {
      throw new UsageException("--paper goes with --pdf");
    }
    if (!areWanted() && framing.isStyled()) {
      throw new UsageException(
          "--scale and --background go with --images, --pdf, --atlas or --animate, as does --dpi");
    }
    framing.background();
    framing.size();
    Claims claims = new Claims(read);
    if (output != null) {
      claims.claim(output, "-o", true);
    }
    if (images != null) {
      sinks.add(new ImageFiles(images, columns, framing, claims));
    }
    if (sheet != null) {
      sinks.add(new Atlas(sheet, motion.atlas, framing, claims, shape, columns, clip));
    }
    if (film != null) {
      sinks.add(new Film(film, rate, framing));
      claims.claim(film, "--animate", true);
    }
    if (document != null) {
      sinks.add(new Print(document, paper, framing));
      claims.claim(document, "--pdf", true);
    }
  }

  /** Safe to call from several threads. */
  public Drawn draw(Shot shot) {
    List<Drawn> made = sinks.stream().map(sink -> sink.draw(shot)).toList();
    String place = shot.place;
    return () -> {
      try {
        for (Drawn drawn : made) {
          drawn.store();
        }
      } catch (PathVmException e) {
        throw e.at(place);
      }
    };
  }

  public void finish(Consumer<String> loss) throws IOException {
    for (Sink sink : sinks) {
      sink.finish(loss);
    }
  }

  @Override
  public void close() throws IOException {
    for (Sink sink : sinks) {
      sink.close();
    }
  }
}
