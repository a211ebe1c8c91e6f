package dev.pathvm.formats.image;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Bitmap;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Decodes PNG, JPEG and the first frame of GIF. All the images that one decoder reads count
 * together towards the limit on a canvas's pixels, and each is counted before any memory is taken
 * for it. For one thread.
 */
public final class BitmapDecoder {
  private final Limits limits;
  private long pixels;

  public BitmapDecoder(Limits limits) {
    this.limits = limits;
  }

  /** Whether content starts like one of the three formats. */
  public static boolean recognises(byte[] bytes) {
    return !format(bytes).isEmpty();
  }

  /**
   * Returns an image's pixels, upright.
   *
   * @throws LimitException if it is too large
   * @throws PathVmException if it is damaged or of another format
   */
  public Bitmap decode(byte[] bytes) {
    String format = format(bytes);
    if (format.isEmpty()) {
      throw new PathVmException("it is not a PNG, JPEG or GIF image");
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      pixels += (long) reader.getWidth(0) * reader.getHeight(0);
      limits.check(Limit.CANVAS_PIXELS, pixels, "decoding images");
      Bitmap bitmap = premultiplied(reader.read(0));
      return format.equals("JPEG") ? Orientation.upright(bitmap, bytes) : bitmap;
    } catch (PathVmException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // ImageIO reports some damage with unchecked exceptions.
      throw new PathVmException(
          "the "
              + format
              + " image cannot be decoded: "
              + Objects.requireNonNullElse(e.getMessage(), "it is damaged"),
          e);
    } finally {
      reader.dispose();
    }
  }

  private static String format(byte[] bytes) {
    int head =
        bytes.length < 4 ? 0 : (bytes[0] & 255) << 16 | (bytes[1] & 255) << 8 | (bytes[2] & 255);
    return switch (head) {
      case 0x89504e -> "PNG";
      case 0xffd8ff -> "JPEG";
      case 0x474946 -> "GIF";
      default -> "";
    };
  }

  private static Bitmap premultiplied(BufferedImage image) {
    int width = image.getWidth();
    ColorModel model = image.getColorModel();
    boolean grey =
        model instanceof ComponentColorModel
            && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    int[] argb = grey ? greys(image) : image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    for (int i = 0; i < argb.length; i++) {
      int alpha = argb[i] >>> 24;
      if (alpha < 255) {
        argb[i] =
            alpha << 24
                | faded(argb[i], 16, alpha)
                | faded(argb[i], 8, alpha)
                | faded(argb[i], 0, alpha);
      }
    }
    return new Bitmap(width, image.getHeight(), argb);
  }

  private static int faded(int argb, int shift, int alpha) {
    return ((((argb >>> shift) & 255) * alpha + 127) / 255) << shift;
  }

  /**
   * Java takes grey samples for linear light and would brighten them; in these formats they are
   * sRGB.
   */
  private static int[] greys(BufferedImage image) {
    int width = image.getWidth();
    int bands = image.getRaster().getNumBands();
    int most = (1 << image.getColorModel().getComponentSize(0)) - 1;
    int[] argb = new int[width * image.getHeight()];
    int[] row = new int[width * bands];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRaster().getPixels(0, y, width, 1, row);
      for (int x = 0; x < width; x++) {
        int alpha = bands > 1 ? (row[bands * x + 1] * 255 + most / 2) / most : 255;
        argb[y * width + x] = alpha << 24 | ((row[bands * x] * 255 + most / 2) / most) * 0x010101;
      }
    }
    return argb;
  }
}
