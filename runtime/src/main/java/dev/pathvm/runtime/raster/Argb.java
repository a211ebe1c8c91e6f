package dev.pathvm.runtime.raster;

/** Arithmetic on premultiplied {@code 0xAARRGGBB} pixels, two channels at a time. */
public final class Argb {
  /** Two channels, each with room to be multiplied by a weight up to 256. */
  public static final int PAIR = 0x00ff00ff;

  /** Added to such products, so that dividing them by 256 rounds. */
  public static final int HALVES = 0x00800080;

  /** 2²³/255, rounded up: multiplying by it and shifting by 23 divides by 255. */
  static final int BY_255 = 32897;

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

  /** Multiplies every channel by {@code weight}/256. */
  public static int weigh(int pixel, int weight) {
    return ((((pixel & PAIR) * weight + HALVES) >>> 8) & PAIR)
        | ((((pixel >>> 8) & PAIR) * weight + HALVES) & ~PAIR);
  }

  /** The pixel that is {@code weight}/256 of the way from one to another. */
  public static int between(int from, int to, int weight) {
    return ((((from & PAIR) * (256 - weight) + (to & PAIR) * weight + HALVES) >>> 8) & PAIR)
        | ((((from >>> 8) & PAIR) * (256 - weight) + ((to >>> 8) & PAIR) * weight + HALVES)
            & ~PAIR);
  }

  /**
   * The weight left to what lies beneath a colour: 256 less the rounded {@code weight}·alpha/255.
   */
  static int rest(int colour, int weight) {
    return 256 - ((weight * ((colour >>> 24) * BY_255) + (1 << 22)) >>> 23);
  }

  /** Source-over, with the source multiplied by {@code weight}/256. */
  public static int mix(int colour, int weight, int beneath) {
    return narrow(
        widen(colour) * weight
            + widen(beneath) * rest(colour, weight)
            + ((long) lift(colour, weight) << 48));
  }

  /**
   * What alpha gains before it is rounded, in 256ths of a level. As in FreeType, an opaque colour
   * that covers n 256ths of a pixel then has an alpha of n; rounding alone would give n − 1 from
   * half upwards.
   */
  static int lift(int colour, int weight) {
    return weight & 127 & -((weight >> 7) & (((colour >>> 24) + 1) >> 8));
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
