package dev.pathvm.runtime.raster;

/** Arithmetic on premultiplied {@code 0xAARRGGBB} pixels, two channels at a time. */
public final class Argb {
  private static final int PAIR = 0x00ff00ff;

  private static final long LANES = 0x00ff00ff00ff00ffL;

  private Argb() {}

  /**
   * Gives each channel 16 bits, so that all four can be multiplied by a weight up to 256 at once.
   */
  static long widen(int pixel) {
    long bits = Integer.toUnsignedLong(pixel);
    return (bits | (bits << 24)) & LANES;
  }

  /** Divides widened channels by 256, rounding, and packs them again. */
  static int narrow(long weighted) {
    long channels = ((weighted + 0x0080008000800080L) >>> 8) & LANES;
    return (int) (channels | (channels >>> 24));
  }

  /** Multiplies every channel by {@code factor}/255, correctly rounded. */
  public static int scale(int pixel, int factor) {
    int low = (pixel & PAIR) * factor + 0x00800080;
    int high = ((pixel >>> 8) & PAIR) * factor + 0x00800080;
    return (((low + ((low >>> 8) & PAIR)) >>> 8) & PAIR) | ((high + ((high >>> 8) & PAIR)) & ~PAIR);
  }

  /** Source-over. */
  public static int over(int source, int beneath) {
    return source + scale(beneath, 255 - (source >>> 24));
  }

  /** From straight alpha. */
  public static int premultiply(int straight) {
    return scale(straight | 0xff000000, straight >>> 24);
  }

  /** To straight alpha. */
  public static int straighten(int pixel) {
    int alpha = pixel >>> 24;
    if (alpha == 255 || alpha == 0) {
      return alpha == 0 ? 0 : pixel;
    }
    int straight = alpha << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      straight |= Math.min(255, (((pixel >> shift) & 255) * 255 + alpha / 2) / alpha) << shift;
    }
    return straight;
  }

  /** Rounds a channel from 0..1 to a byte; values beyond are held to the ends. */
  public static int toByte(double channel) {
    return Math.max(0, Math.min(255, (int) (channel * 255 + 0.5)));
  }

  /** Packs straight channels from 0 to 1. */
  public static int pack(double red, double green, double blue, double alpha) {
    return (toByte(alpha) << 24) | (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);
  }
}
