package dev.pathvm.formats.pdf;

import dev.pathvm.formats.vector.Sheet;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.FloatText;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A document, to which sheets are added as pages or as cards. */
public final class Pages implements Closeable {
  static final double POINTS_PER_MILLIMETRE = 72 / 25.4;

  private final PdfFile file = new PdfFile();
  private final Renderer renderer = new Renderer();
  private final Fonts fonts = new Fonts(file);
  private final ImageWriter images = new ImageWriter(file);

  /** In points, or 0 if each sheet is a page. */
  private final double paperWidth;

  private final double paperHeight;

  /** The page of cards that is not full yet. */
  private @Nullable CardGrid grid;

  private Content page = new Content(file);
  private int cards;

  /** Lays cards on paper of a size in millimetres; with zeros, gives each sheet its own page. */
  public Pages(double paperWidth, double paperHeight) {
    this.paperWidth = paperWidth * POINTS_PER_MILLIMETRE;
    this.paperHeight = paperHeight * POINTS_PER_MILLIMETRE;
  }

  /** Adds a sheet. If that fails, the pages are as they were. */
  public void add(Sheet sheet, int background) {
    double scale = sheet.millimetres * POINTS_PER_MILLIMETRE;
    Box view = sheet.view;
    double width = view.width() * scale;
    double height = view.height() * scale;
    CardGrid wanted =
        paperWidth == 0 ? null : CardGrid.fitting(paperWidth, paperHeight, width, height);
    if (wanted != null && wanted.capacity() == 0) {
      throw new PathVmException(
          "a card of "
              + millimetres(width)
              + " by "
              + millimetres(height)
              + " mm does not fit on paper of "
              + millimetres(paperWidth)
              + " by "
              + millimetres(paperHeight)
              + " mm, with 10 mm for crop marks on each side");
    }
    Content drawn = new PdfWriter(sheet, renderer, file, fonts, images).write(background);
    if (grid != null && (!grid.equals(wanted) || cards == grid.capacity())) {
      finishCards();
    }
    double left = wanted == null ? 0 : wanted.left(cards);
    double top = wanted == null ? height : wanted.top(cards);
    page.saved(
        () -> {
          page.op("cm", scale, 0, 0, -scale, left - scale * view.left, top + scale * view.top);
          (wanted == null ? page : page.rectangle(view).op("W n")).append(drawn);
        });
    if (wanted == null) {
      finishPage(width, height);
    } else {
      grid = wanted;
      cards++;
    }
  }

  private static String millimetres(double points) {
    return FloatText.of((float) (Math.rint(10 * points / POINTS_PER_MILLIMETRE) / 10));
  }

  private void finishCards() {
    if (grid != null) {
      grid.mark(page, cards);
      finishPage(grid.pageWidth(), grid.pageHeight());
      grid = null;
      cards = 0;
    }
  }

  private void finishPage(double width, double height) {
    file.addPage(width, height, page);
    page = new Content(file);
  }

  /** The number of pages, with one that is begun. */
  public int count() {
    return file.pageCount() + (grid == null ? 0 : 1);
  }

  public void save(OutputStream out) throws IOException {
    if (count() == 0) {
      throw new PathVmException("a PDF needs at least one page, and nothing was added");
    }
    finishCards();
    fonts.finish();
    file.save(out);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
