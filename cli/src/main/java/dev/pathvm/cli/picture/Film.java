package dev.pathvm.cli.picture;

import dev.pathvm.cli.AtomicFile;
import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.PictureOptions;
import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.Animation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An animation with a frame for each row. */
final class Film implements Sink {
  static final int FASTEST_GIF = 50;

  private final Path file;
  private final Animation format;
  private final double rate;
  private final PictureOptions framing;
  private final List<Animation.Frame> frames = new ArrayList<>();

  Film(Path file, double rate, PictureOptions framing) {
    boolean gif = Extensions.require(file, "png", "apng", "gif").equals("gif");
    if (gif && rate > FASTEST_GIF) {
      throw new UsageException(Pictures.RATES);
    }
    this.file = file;
    this.format = gif ? Animation.GIF : Animation.APNG;
    this.rate = rate;
    this.framing = framing;
  }

  @Override
  public Pictures.Drawn draw(Shot shot) {
    Animation.Frame frame = format.encode(shot.raster(framing));
    return () -> frames.add(frame);
  }

  @Override
  public void finish(Consumer<String> loss) throws IOException {
    format.warnings(frames, rate).forEach(warning -> loss.accept(file + ": " + warning));
    try (AtomicFile out = new AtomicFile(file)) {
      format.write(frames, rate, out.stream());
      out.commit();
    }
  }
}
