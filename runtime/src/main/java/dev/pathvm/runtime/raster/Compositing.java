package dev.pathvm.runtime.raster;

import dev.pathvm.vm.scene.BlendMode;

/**
 * Combines rows of premultiplied pixels, by the formulas of CSS Compositing and Blending. For one
 * thread.
 */
public final class Compositing {
  private static final int PAIR = Argb.PAIR;
  private static final int HALVES = Argb.HALVES;

  /** Straight red, green and blue, from 0 to 1. */
  private final float[] top = new float[3];

  private final float[] under = new float[3];

  public Compositing() {}

  /**
   * Puts a source, times {@code weight}/256, over what lies beneath: {@link Argb#mix} for each
   * pixel.
   */
  public static void over(int[] source, int[] beneath, int count, int weight) {
    if (weight == 256) {
      over(source, beneath, count);
      return;
    }
    int factor = weight * Argb.BY_255;
    int lift = Argb.lift(-1, weight) << 16;
    for (int i = 0; i < count; i++) {
      int s = source[i];
      int b = beneath[i];
      int rest = 256 - (((s >>> 24) * factor + (1 << 22)) >>> 23);
      beneath[i] =
          ((((s & PAIR) * weight + (b & PAIR) * rest + HALVES) >>> 8) & PAIR)
              | ((((s >>> 8) & PAIR) * weight
                      + ((b >>> 8) & PAIR) * rest
                      + HALVES
                      + (((s >>> 24) + 1) >> 8) * lift)
                  & ~PAIR);
    }
  }

  private static void over(int[] source, int[] beneath, int count) {
    for (int i = 0; i < count; i++) {
      int s = source[i];
      int b = beneath[i];
      int rest = 256 - (s >>> 24) - (s >>> 31);
      beneath[i] =
          s
              + (((((b & PAIR) * rest + HALVES) >>> 8) & PAIR)
                  | ((((b >>> 8) & PAIR) * rest + HALVES) & ~PAIR));
    }
  }

  /**
   * Multiplies each pixel by the alpha of a mask's, or with {@code inverted} by what that lacks.
   */
  public static void mask(int[] pixels, int[] mask, int count, boolean inverted) {
    int flip = inverted ? -1 : 0;
    for (int i = 0; i < count; i++) {
      int m = mask[i] ^ flip;
      pixels[i] = Argb.weigh(pixels[i], (m >>> 24) + (m >>> 31));
    }
  }

  /**
   * Makes each pixel's alpha its luminance: 0.2125, 0.7154 and 0.0721 of red, green and blue, in
   * 65,536ths.
   */
  static void luminanceToAlpha(int[] pixels, int count) {
    for (int i = 0; i < count; i++) {
      int p = pixels[i];
      pixels[i] =
          ((((p >>> 16) & 255) * 13926 + ((p >>> 8) & 255) * 46885 + (p & 255) * 4725 + 32768) << 8)
              & 0xff000000;
    }
  }

  /** Blends a source, times {@code weight}/256, onto what lies beneath. */
  public void blend(BlendMode mode, int[] source, int[] beneath, int count, int weight) {
    if (mode == BlendMode.NORMAL) {
      over(source, beneath, count, weight);
      return;
    }
    int lastSource = 0;
    int lastBeneath = 0;
    int last = 0;
    for (int i = 0; i < count; i++) {
      // Flat colours on flat colours are most of any picture.
      if (source[i] != lastSource || beneath[i] != lastBeneath) {
        lastSource = source[i];
        lastBeneath = beneath[i];
        last = blend(mode, Argb.weigh(lastSource, weight), lastBeneath);
      }
      beneath[i] = last;
    }
  }

  private int blend(BlendMode mode, int source, int beneath) {
    int sa = source >>> 24;
    int ba = beneath >>> 24;
    if (sa == 0 || ba == 0) {
      return sa == 0 ? beneath : source;
    }
    if (mode == BlendMode.ADD) {
      int sum = 0;
      for (int shift = 0; shift < 32; shift += 8) {
        sum |= Math.min(255, ((source >>> shift) & 255) + ((beneath >>> shift) & 255)) << shift;
      }
      return sum;
    }
    for (int c = 0; c < 3; c++) {
      top[c] = Math.min(1, ((source >>> (16 - 8 * c)) & 255) / (float) sa);
      under[c] = Math.min(1, ((beneath >>> (16 - 8 * c)) & 255) / (float) ba);
    }
    mix(mode);
    int alpha = sa + ba - (sa * ba + 127) / 255;
    int result = alpha << 24;
    for (int c = 0; c < 3; c++) {
      int shift = 16 - 8 * c;
      float sum =
          ((source >>> shift) & 255) * (255 - ba)
              + ((beneath >>> shift) & 255) * (255 - sa)
              + sa * ba * top[c];
      result |= Math.max(0, Math.min(alpha, (int) (sum * (1 / 255f) + 0.5f))) << shift;
    }
    return result;
  }

  /** Leaves the blended colour in {@link #top}. */
  private void mix(BlendMode mode) {
    switch (mode) {
      case HUE -> recolour(top, saturation(under), luminosity(under));
      case SATURATION -> recolour(under, saturation(top), luminosity(under));
      case COLOUR -> recolour(top, saturation(top), luminosity(under));
      case LUMINOSITY -> recolour(under, saturation(under), luminosity(top));
      default -> {
        for (int c = 0; c < 3; c++) {
          top[c] = channel(mode, top[c], under[c]);
        }
      }
    }
  }

  private static float channel(BlendMode mode, float s, float b) {
    return switch (mode) {
      case MULTIPLY -> s * b;
      case SCREEN -> s + b - s * b;
      case OVERLAY -> hardLight(b, s);
      case DARKEN -> Math.min(s, b);
      case LIGHTEN -> Math.max(s, b);
      case COLOUR_DODGE -> b == 0 ? 0 : Math.min(1, b / (1 - s));
      case COLOUR_BURN -> b == 1 ? 1 : 1 - Math.min(1, (1 - b) / s);
      case HARD_LIGHT -> hardLight(s, b);
      case SOFT_LIGHT ->
          s <= 0.5f
              ? b - (1 - 2 * s) * b * (1 - b)
              : b
                  + (2 * s - 1)
                      * ((b <= 0.25f ? ((16 * b - 12) * b + 4) * b : (float) Math.sqrt(b)) - b);
      case DIFFERENCE -> Math.abs(s - b);
      case EXCLUSION -> s + b - 2 * s * b;
      default -> s;
    };
  }

  private static float hardLight(float s, float b) {
    return s <= 0.5f ? 2 * s * b : 1 - 2 * (1 - s) * (1 - b);
  }

  /** Sets {@link #top} to a colour's hue, with the given saturation and luminosity. */
  private void recolour(float[] hue, float saturation, float luminosity) {
    float least = least(hue);
    float span = saturation(hue);
    for (int c = 0; c < 3; c++) {
      top[c] = span > 0 ? (hue[c] - least) * saturation / span : 0;
    }
    float shift = luminosity - luminosity(top);
    float low = least(top) + shift;
    float high = low + saturation(top);
    float squeeze =
        low < 0
            ? luminosity / (luminosity - low)
            : high > 1 ? (1 - luminosity) / (high - luminosity) : 1;
    for (int c = 0; c < 3; c++) {
      top[c] = luminosity + (top[c] + shift - luminosity) * squeeze;
    }
  }

  private static float least(float[] c) {
    return Math.min(c[0], Math.min(c[1], c[2]));
  }

  private static float saturation(float[] c) {
    return Math.max(c[0], Math.max(c[1], c[2])) - least(c);
  }

  private static float luminosity(float[] c) {
    return 0.3f * c[0] + 0.59f * c[1] + 0.11f * c[2];
  }
}
