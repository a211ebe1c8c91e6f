package dev.pathvm.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.raster.Argb;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
final class PngChunks {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /** Each byte is stored less the one above it, which suits flat and graded colour alike. */
  private static final byte FILTER_UP = 2;

  /** The last of zlib's fast levels. Higher ones take twice as long to save a tenth. */
  private static final int LEVEL = 3;

  private PngChunks() {}

  static byte[] header(int width, int height) {
    byte[] fields =
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put((byte) 6).array();
    return ByteBuffer.allocate(33).put(SIGNATURE).put(chunk("IHDR", fields)).array();
  }

  static byte[] chunk(String type, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    ByteBuffer chunk = ByteBuffer.allocate(length + 12).putInt(length).put(type.getBytes(US_ASCII));
    for (byte[] part : parts) {
      chunk.put(part);
    }
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, length + 4);
    return chunk.putInt((int) crc.getValue()).array();
  }

  static byte[] compress(Raster raster) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    int[] above = new int[raster.width()];
    ByteBuffer line = ByteBuffer.allocate(1 + 4 * raster.width()).put(FILTER_UP);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 8192)) {
      for (int y = 0; y < raster.height(); y++) {
        int row = raster.offset() + y * raster.stride();
        for (int x = 0; x < above.length; x++) {
          int rgba = Integer.rotateLeft(Argb.straighten(raster.pixels()[row + x]), 8);
          line.putInt(1 + 4 * x, subtractBytes(rgba, above[x]));
          above[x] = rgba;
        }
        out.write(line.array());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static int subtractBytes(int a, int b) {
    return ((a | 0x80808080) - (b & 0x7f7f7f7f)) ^ ((a ^ ~b) & 0x80808080);
  }
}
