package dev.pathvm.formats;

import dev.pathvm.runtime.Raster;
import java.io.ByteArrayOutputStream;

/** Writes rasters as PNG: 8-bit sRGB with straight alpha. Safe to call from any thread. */
public final class Png {
  private Png() {}

  /** Returns the bytes of a PNG file. */
  public static byte[] encode(Raster raster) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(PngChunks.header(raster.width(), raster.height()));
    out.writeBytes(PngChunks.chunk("IDAT", PngChunks.compress(raster)));
    out.writeBytes(PngChunks.chunk("IEND"));
    return out.toByteArray();
  }
}
