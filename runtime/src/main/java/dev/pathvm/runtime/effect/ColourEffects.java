package dev.pathvm.runtime.effect;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.raster.Compositing;
import dev.pathvm.vm.scene.Effect;
import java.util.List;

/**
 * The effects that make each pixel from the same pixel of their inputs. They change rows in place.
 */
final class ColourEffects {
  private static final int[] TO_LINEAR = new int[256];
  private static final int[] TO_SRGB = new int[256];

  static {
    for (int i = 0; i < 256; i++) {
      double c = i / 255.0;
      TO_LINEAR[i] =
          Argb.toByte(c <= 0.04045 ? c / 12.92 : ExactPowers.pow((c + 0.055) / 1.055, 2.4));
      TO_SRGB[i] =
          Argb.toByte(c <= 0.0031308 ? c * 12.92 : 1.055 * ExactPowers.pow(c, 1 / 2.4) - 0.055);
    }
  }

  private final float[] matrix = new float[20];
  private final int[] tables = new int[4 * 256];

  /** A straight colour in linear light, or from that in sRGB. */
  static int convert(int straight, boolean toLinear) {
    int[] table = toLinear ? TO_LINEAR : TO_SRGB;
    return (straight & 0xff000000)
        | (table[(straight >> 16) & 255] << 16)
        | (table[(straight >> 8) & 255] << 8)
        | table[straight & 255];
  }

  static void convert(int[] row, int count, boolean toLinear) {
    for (int i = 0; i < count; i++) {
      // Transparent and black are the same in both.
      if ((row[i] & 0xffffff) != 0) {
        row[i] = Argb.premultiply(convert(Argb.straighten(row[i]), toLinear));
      }
    }
  }

  /** Takes the numbers of a colour matrix or a transfer. */
  void load(Effect effect, Bindings b) {
    if (effect instanceof Effect.ColourMatrix given) {
      for (int i = 0; i < 20; i++) {
        matrix[i] = (float) b.number(given.entries().get(i)) * (i % 5 == 4 ? 255 : 1);
      }
    } else if (effect instanceof Effect.Transfer transfer) {
      for (int i = 0; i < tables.length; i++) {
        tables[i] = Argb.toByte(apply(transfer.channels().get(i >> 8), b, (i & 255) / 255.0));
      }
    }
  }

  /** A transfer curve's value for a channel from 0 to 1. */
  static double apply(Effect.Transfer.Curve curve, Bindings b, double c) {
    List<Integer> numbers = curve.numbers();
    int count = numbers.size();
    if (count == 0) {
      return c;
    }
    return switch (curve.form()) {
      case GAMMA ->
          b.number(numbers.get(0)) * ExactPowers.pow(c, b.number(numbers.get(1)))
              + b.number(numbers.get(2));
      case DISCRETE -> b.number(numbers.get(Math.min(count - 1, (int) (c * count))));
      case TABLE -> {
        int k = (int) (c * (count - 1));
        double share = c * (count - 1) - k;
        yield b.number(numbers.get(k)) * (1 - share)
            + b.number(numbers.get(Math.min(count - 1, k + 1))) * share;
      }
    };
  }

  /** Applies what was loaded: a matrix, or else a transfer. */
  void recolour(int[] row, int count, boolean byMatrix) {
    int given = 0;
    int made = recolour(0, byMatrix);
    for (int i = 0; i < count; i++) {
      if (row[i] != given) {
        given = row[i];
        made = recolour(Argb.straighten(given), byMatrix);
      }
      row[i] = made;
    }
  }

  private int recolour(int straight, boolean byMatrix) {
    int r = (straight >> 16) & 255;
    int g = (straight >> 8) & 255;
    int b = straight & 255;
    int a = straight >>> 24;
    if (!byMatrix) {
      return Argb.premultiply(
          (tables[768 + a] << 24) | (tables[r] << 16) | (tables[256 + g] << 8) | tables[512 + b]);
    }
    int rgba = 0;
    for (int at = 0; at < 20; at += 5) {
      rgba =
          (rgba << 8)
              | hold(
                  matrix[at] * r
                      + matrix[at + 1] * g
                      + matrix[at + 2] * b
                      + matrix[at + 3] * a
                      + matrix[at + 4],
                  255);
    }
    return Argb.premultiply(Integer.rotateRight(rgba, 8));
  }

  private static int hold(float value, int most) {
    return Math.max(0, Math.min(most, (int) (value + 0.5f)));
  }

  /** Leaves the result in {@code under}, and may change {@code top}. */
  static void composite(Effect.Composite.Operator operator, int[] top, int[] under, int count) {
    switch (operator) {
      case OVER -> Compositing.over(top, under, count, 256);
      case IN, OUT -> {
        Compositing.mask(top, under, count, operator == Effect.Composite.Operator.OUT);
        System.arraycopy(top, 0, under, 0, count);
      }
      case ATOP, XOR -> {
        int flip = operator == Effect.Composite.Operator.XOR ? 255 : 0;
        for (int i = 0; i < count; i++) {
          under[i] =
              Argb.scale(top[i], (under[i] >>> 24) ^ flip)
                  + Argb.scale(under[i], 255 - (top[i] >>> 24));
        }
      }
    }
  }

  /** Leaves the result in {@code under}. */
  static void arithmetic(Effect.Arithmetic sum, Bindings b, int[] top, int[] under, int count) {
    float k1 = (float) b.number(sum.k1()) / 255;
    float k2 = (float) b.number(sum.k2());
    float k3 = (float) b.number(sum.k3());
    float k4 = (float) b.number(sum.k4()) * 255;
    for (int i = 0; i < count; i++) {
      int result = 0;
      int most = 255;
      for (int shift = 24; shift >= 0 && most > 0; shift -= 8) {
        int p = (top[i] >>> shift) & 255;
        int q = (under[i] >>> shift) & 255;
        result |= hold(k1 * p * q + k2 * p + k3 * q + k4, most) << shift;
        most = result >>> 24;
      }
      under[i] = result;
    }
  }
}
