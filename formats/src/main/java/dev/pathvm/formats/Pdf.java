package dev.pathvm.formats;

import dev.pathvm.formats.pdf.Pages;
import dev.pathvm.formats.vector.Sheet;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.PathVmException;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Writes shapes as PDF: vectors, with text that can be searched. Only filters and the blend mode
 * {@code add}, which PDF lacks, become images. A shape that declares its unit keeps its size on
 * paper, and any other has 96 of its canvas's pixels to the inch.
 *
 * <pre>{@code
 * try (Pdf pdf = Pdf.cards(Pdf.Paper.A4)) {
 *   for (String name : names) {
 *     instance.set(nameParameter, name);
 *     pdf.add(instance, Canvas.of(instance), 0);
 *   }
 *   pdf.save(out);
 * }
 * }</pre>
 *
 * A document is for one thread. A long one is held in a temporary file until it is closed.
 */
public final class Pdf implements Closeable {
  /** A size of paper. It is turned if more cards fit that way. */
  public enum Paper {
    /** 210 by 297 mm. */
    A4(210, 297),
    /** 8½ by 11 inches. */
    LETTER(215.9, 279.4);

    private final double width;
    private final double height;

    Paper(double width, double height) {
      this.width = width;
      this.height = height;
    }
  }

  private final Pages pages;

  private Pdf(Pages pages) {
    this.pages = pages;
  }

  /** Starts a document in which each picture is a page of its own size. */
  public static Pdf pages() {
    return new Pdf(new Pages(0, 0));
  }

  /**
   * Starts a document in which pictures lie edge to edge on paper, with crop marks. A picture of
   * another size than the one before it starts a new page.
   */
  public static Pdf cards(Paper paper) {
    return new Pdf(new Pages(paper.width, paper.height));
  }

  /**
   * Returns a document of one page, with the picture of an instance as it is now.
   *
   * @param background {@code 0xAARRGGBB}; 0 for none
   * @throws LimitException if the picture is too much work
   */
  public static byte[] encode(ShapeInstance instance, Canvas canvas, int background) {
    try (Pdf pdf = pages()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      pdf.add(instance, canvas, background);
      pdf.save(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Adds the picture of an instance as it is now. If that fails, the pages are as they were.
   *
   * @param background {@code 0xAARRGGBB}; 0 for none
   * @throws PathVmException if it is too much work, or a card that does not fit on the paper
   * @throws IOException if the temporary file cannot be written
   */
  public void add(ShapeInstance instance, Canvas canvas, int background) throws IOException {
    try {
      pages.add(new Sheet(instance, canvas), background);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Returns the number of pages so far. */
  public int pageCount() {
    return pages.count();
  }

  /**
   * Writes the document, and leaves the stream open. The same pictures give the same bytes.
   *
   * @throws PathVmException if nothing was added
   */
  public void save(OutputStream out) throws IOException {
    try {
      pages.save(out);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Frees the document's memory and temporary file. It does not save. */
  @Override
  public void close() throws IOException {
    pages.close();
  }
}
