package dev.pathvm.cli.picture;

import dev.pathvm.cli.AtomicFile;
import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.PictureOptions;
import dev.pathvm.formats.Pdf;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ShapeInstance;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A PDF with a page or a card for each row. */
final class Print implements Sink {
  private final Path file;
  private final PictureOptions framing;
  private final Pdf pdf;

  /**
   * @param paper null for pages of the pictures' own sizes
   */
  Print(Path file, Pdf.@Nullable Paper paper, PictureOptions framing) {
    Extensions.require(file, "pdf");
    this.file = file;
    this.framing = framing;
    pdf = paper == null ? Pdf.pages() : Pdf.cards(paper);
  }

  /** A document is for one thread, so the picture is made when it is stored. */
  @Override
  public Pictures.Drawn draw(Shot shot) {
    ShapeInstance instance = shot.instance;
    Canvas page = framing.page(instance, shot.losses);
    return () -> pdf.add(instance, page, framing.background());
  }

  @Override
  public void finish(Consumer<String> loss) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      OutputStream out = new BufferedOutputStream(atomic.stream(), 1 << 16);
      pdf.save(out);
      out.flush();
      atomic.commit();
    }
  }

  @Override
  public void close() throws IOException {
    pdf.close();
  }
}
