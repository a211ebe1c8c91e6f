package dev.pathvm.formats;

import dev.pathvm.formats.png.PngChunks;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes pictures as PNG: 8-bit sRGB with straight alpha. Safe to call from any thread. */
public final class Png {
  /** The pixels of a band, which take 16 MB. It is fixed, so that a file does not vary by heap. */
  private static final int BAND = 1 << 22;

  /**
   * A narrower picture gets no taller bands than one of this width, as a raster's sides are
   * bounded.
   */
  private static final int NARROWEST = 64;

  private Png() {}

  /** Returns the bytes of a PNG file. */
  public static byte[] encode(Raster raster) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(PngChunks.header(raster.width(), raster.height()));
    out.writeBytes(PngChunks.chunk("IDAT", PngChunks.compress(raster)));
    out.writeBytes(PngChunks.chunk("IEND"));
    return out.toByteArray();
  }

  /**
   * Draws a shape and writes it as a PNG file. A large picture is drawn in bands, so the memory
   * needed does not grow with its size.
   *
   * @param background {@code 0xAARRGGBB}, with straight alpha
   * @throws LimitException if the canvas has too many pixels, or a band is too much work
   */
  public static void write(
      ShapeInstance instance, Canvas canvas, int background, Renderer renderer, OutputStream out)
      throws IOException {
    write(instance, canvas, background, 0, renderer, out);
  }

  /**
   * Does the same, and records the resolution at which the picture is to be printed.
   *
   * @param pixelsPerInch 0 for none
   */
  public static void write(
      ShapeInstance instance,
      Canvas canvas,
      int background,
      double pixelsPerInch,
      Renderer renderer,
      OutputStream out)
      throws IOException {
    if (!(pixelsPerInch >= 0 && pixelsPerInch <= 1e7)) {
      throw new IllegalArgumentException("an inch cannot have " + pixelsPerInch + " pixels");
    }
    int width = canvas.width();
    int height = canvas.height();
    String name = "a canvas of " + width + "x" + height;
    instance.shape().limits().check(Limit.CANVAS_PIXELS, (long) width * height, name);
    int rows = Math.max(1, Math.min(height, BAND / Math.max(width, NARROWEST)));
    int[] pixels = (rows == height ? canvas.newRaster() : new Raster(width, rows)).pixels();
    try (PngChunks.Scanlines lines = new PngChunks.Scanlines(width)) {
      for (int top = 0; top < height; top += rows) {
        Raster band = new Raster(pixels, 0, width, width, Math.min(rows, height - top));
        band.fill(background);
        renderer.draw(instance, band, canvas.placement(top));
        if (top == 0) {
          out.write(PngChunks.header(width, height));
          if (pixelsPerInch > 0) {
            out.write(PngChunks.resolution(pixelsPerInch));
          }
        }
        out.write(PngChunks.chunk("IDAT", lines.compress(band, rows >= height - top)));
      }
    }
    out.write(PngChunks.chunk("IEND"));
  }
}
