package dev.pathvm.formats.png;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.raster.Argb;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * The parts that still and animated PNG files share. ImageIO cannot write animations, and takes
 * longer to start than a picture takes to draw.
 */
public final class PngChunks {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /** Each byte is stored less the one above it, which suits flat and graded colour alike. */
  private static final byte FILTER_UP = 2;

  /** The last of zlib's fast levels. Higher ones take twice as long to save a tenth. */
  private static final int LEVEL = 3;

  private PngChunks() {}

  public static byte[] header(int width, int height) {
    byte[] fields =
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put((byte) 6).array();
    return ByteBuffer.allocate(33).put(SIGNATURE).put(chunk("IHDR", fields)).array();
  }

  /** PNG counts whole pixels to the metre. */
  public static byte[] resolution(double pixelsPerInch) {
    int perMetre = (int) Math.round(pixelsPerInch / 0.0254);
    return chunk(
        "pHYs", ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1).array());
  }

  public static byte[] chunk(String type, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    ByteBuffer chunk = ByteBuffer.allocate(length + 12).putInt(length).put(type.getBytes(US_ASCII));
    for (byte[] part : parts) {
      chunk.put(part);
    }
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, length + 4);
    return chunk.putInt((int) crc.getValue()).array();
  }

  public static byte[] compress(Raster raster) {
    try (Scanlines lines = new Scanlines(raster.width())) {
      return lines.compress(raster, true);
    }
  }

  /** Filters and compresses the rows of one picture, a band at a time. */
  public static final class Scanlines implements AutoCloseable {
    private final Deflater deflater = new Deflater(LEVEL);
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DeflaterOutputStream out = new DeflaterOutputStream(bytes, deflater, 8192);
    private final int[] above;
    private final boolean straight;
    private final ByteBuffer line;

    public Scanlines(int width) {
      this(width, false);
    }

    /**
     * @param straight whether the pixels have straight alpha already, and so a colour where they
     *     are clear
     */
    public Scanlines(int width, boolean straight) {
      this.straight = straight;
      above = new int[width];
      line = ByteBuffer.allocate(1 + 4 * width).put(FILTER_UP);
    }

    /** Returns the next part of the picture's data. */
    public byte[] compress(Raster band, boolean last) {
      bytes.reset();
      try {
        for (int y = 0; y < band.height(); y++) {
          int row = band.offset() + y * band.stride();
          for (int x = 0; x < above.length; x++) {
            int pixel = band.pixels()[row + x];
            int rgba = Integer.rotateLeft(straight ? pixel : Argb.straighten(pixel), 8);
            line.putInt(1 + 4 * x, subtractBytes(rgba, above[x]));
            above[x] = rgba;
          }
          out.write(line.array());
        }
        if (last) {
          out.finish();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return bytes.toByteArray();
    }

    @Override
    public void close() {
      deflater.end();
    }
  }

  private static int subtractBytes(int a, int b) {
    return ((a | 0x80808080) - (b & 0x7f7f7f7f)) ^ ((a ^ ~b) & 0x80808080);
  }
}
