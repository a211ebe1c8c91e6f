package dev.pathvm.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.PathVmException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Animated GIF. ImageIO's own sequences are written on one thread, so it encodes each frame as a
 * still picture, and their blocks are joined here.
 */
final class GifBlocks {
  private static final int LONGEST_SIDE = 65_535;
  private static final int HEADER = 13;
  private static final int EXTENSION = 0x21;
  private static final int CONTROL_LENGTH = 8;
  private static final int DESCRIPTOR_LENGTH = 10;
  private static final int HAS_TABLE = 0x80;

  /** A control block's flag that clears a frame before the next is shown. */
  private static final int RESTORE_BACKGROUND = 2 << 2;

  /** An alpha within this of 0 or 255 loses nothing that can be seen. */
  private static final int NEARLY = 16;

  /** The share of the visible pixels that may be translucent unwarned, as at sharp tips. */
  private static final double MOST_TRANSLUCENT = 0.01;

  /** The change of colours, in levels of 255, above which bands show. */
  private static final double MOST_ERROR = 2;

  private GifBlocks() {}

  static byte[] encode(Raster raster, Consumer<String> loss) {
    int width = raster.width();
    if (Math.max(width, raster.height()) > LONGEST_SIDE) {
      throw new PathVmException("a GIF is at most " + LONGEST_SIDE + " pixels on a side");
    }
    int[] pixels = new int[width * raster.height()];
    int visible = 0;
    int translucent = 0;
    for (int y = 0; y < raster.height(); y++) {
      for (int x = 0; x < width; x++) {
        int pixel = raster.pixels()[raster.offset() + y * raster.stride() + x];
        pixels[y * width + x] = pixel >>> 24 < 128 ? 0 : Argb.straighten(pixel) | 0xff000000;
        if (pixel >>> 24 >= NEARLY) {
          visible++;
          translucent += pixel >>> 24 == 255 || touchesOpaque(raster, x, y) ? 0 : 1;
        }
      }
    }
    if (translucent > MOST_TRANSLUCENT * visible) {
      loss.accept(
          "a GIF's pixels are opaque or clear, so translucent parts vanish or turn solid;"
              + " give it a background, or write an animated PNG");
    }
    GifPalette palette = new GifPalette(pixels, width);
    if (palette.error() > MOST_ERROR) {
      loss.accept("a GIF has 256 colours, so gradients show bands; an animated PNG is exact");
    }
    return still(palette.image());
  }

  /** Whether a pixel is opaque, or only the soft edge of something that is. */
  private static boolean touchesOpaque(Raster raster, int x, int y) {
    for (int v = Math.max(0, y - 1); v < Math.min(raster.height(), y + 2); v++) {
      for (int u = Math.max(0, x - 1); u < Math.min(raster.width(), x + 2); u++) {
        if (raster.pixels()[raster.offset() + v * raster.stride() + u] >>> 24 > 255 - NEARLY) {
          return true;
        }
      }
    }
    return false;
  }

  private static byte[] still(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam options = writer.getDefaultWriteParam();
      options.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  static void write(List<Animation.Frame> frames, double framesPerSecond, OutputStream out)
      throws IOException {
    out.write(frames.get(0).data, 0, 10);
    out.write(new byte[] {0x70, 0, 0, EXTENSION, (byte) 0xff, 11});
    out.write("NETSCAPE2.0".getBytes(US_ASCII));
    out.write(new byte[] {3, 1, 0, 0, 0});
    for (int i = 0; i < frames.size(); i++) {
      // Rounding the moments, not the delays, keeps the overall speed. Viewers slow down delays
      // below 2.
      long delay =
          Math.round((i + 1) * 100 / framesPerSecond) - Math.round(i * 100 / framesPerSecond);
      frame(frames.get(i).data, (int) Math.max(2, delay), out);
    }
    out.write(0x3b);
  }

  /** Copies a still picture's image, with its global colour table made local. */
  private static void frame(byte[] still, int delay, OutputStream out) throws IOException {
    int table = (still[10] & HAS_TABLE) == 0 ? 0 : 3 << ((still[10] & 7) + 1);
    int at = HEADER + table;
    byte[] control = {
      EXTENSION, (byte) 0xf9, 4, RESTORE_BACKGROUND, (byte) delay, (byte) (delay >> 8), 0, 0
    };
    if (still[at] == EXTENSION) {
      control[3] |= (byte) (still[at + 3] & 1);
      control[6] = still[at + 6];
      at += CONTROL_LENGTH;
    }
    out.write(control);
    out.write(still, at, DESCRIPTOR_LENGTH - 1);
    at += DESCRIPTOR_LENGTH;
    if ((still[at - 1] & HAS_TABLE) == 0) {
      out.write(HAS_TABLE | (still[10] & 7));
      out.write(still, HEADER, table);
    } else {
      out.write(still[at - 1]);
    }
    out.write(still, at, still.length - 1 - at);
  }
}
