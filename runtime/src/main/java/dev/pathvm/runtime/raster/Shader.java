package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Facet;
import java.util.Arrays;

/** A facet's colour as a function of the pixel. */
final class Shader {
  private final double[] origin = new double[4];
  private final double[] perX = new double[4];
  private final double[] perY = new double[4];
  private final double[] least = new double[4];
  private final double[] most = new double[4];

  /** The premultiplied colours made by {@link #shade}. */
  int[] row = new int[0];

  private boolean level;
  private int levelRow;
  private int levelColour;

  void reserve(int width) {
    if (row.length < width) {
      row = new int[width];
    }
  }

  /**
   * @param confined whether to hold colours to the corners' range. A pixel at the edge of a thin
   *     triangle has its centre far outside it, in terms of colour.
   */
  void load(Facet facet, Affine inverse, boolean confined) {
    level = true;
    levelRow = -1;
    for (int c = 0; c < 4; c++) {
      origin[c] = facet.colourAt(c, inverse.x(0.5, 0.5), inverse.y(0.5, 0.5));
      perX[c] = facet.perX[c] * inverse.xx + facet.perY[c] * inverse.yx;
      perY[c] = facet.perX[c] * inverse.xy + facet.perY[c] * inverse.yy;
      double[] corners = facet.colours;
      least[c] = confined ? Math.min(corners[c], Math.min(corners[4 + c], corners[8 + c])) : 0;
      most[c] = confined ? Math.max(corners[c], Math.max(corners[4 + c], corners[8 + c])) : 1;
      level &= perX[c] == 0;
    }
  }

  /** Whether each row has one colour, which {@link #colourOfRow} gives. */
  boolean isLevel() {
    return level;
  }

  int colourOfRow(int y) {
    if (y != levelRow) {
      shade(0, y, 1);
      levelRow = y;
      levelColour = row[0];
    }
    return levelColour;
  }

  /** Fills the start of {@link #row} with the colours from (x, y) rightwards. */
  void shade(int x, int y, int count) {
    int red = fixed(0, x, y);
    int green = fixed(1, x, y);
    int blue = fixed(2, x, y);
    int alpha = fixed(3, x, y);
    if (count == 1 || level) {
      Arrays.fill(row, 0, count, Argb.premultiply(pack(red, green, blue, alpha)));
      return;
    }
    int last = x + count - 1;
    double share = 1.0 / (count - 1);
    int redStep = (int) ((fixed(0, last, y) - red) * share);
    int greenStep = (int) ((fixed(1, last, y) - green) * share);
    int blueStep = (int) ((fixed(2, last, y) - blue) * share);
    int alphaStep = (int) ((fixed(3, last, y) - alpha) * share);
    boolean opaque = alphaStep == 0 && alpha >> 23 == 255;
    int[] out = row;
    for (int i = 0; i < count; i++) {
      out[i] = pack(red, green, blue, alpha);
      red += redStep;
      green += greenStep;
      blue += blueStep;
      alpha += alphaStep;
    }
    for (int i = 0; !opaque && i < count; i++) {
      out[i] = Argb.premultiply(out[i]);
    }
  }

  /** A channel from 0 to 255 with 23 fractional bits, plus a half for rounding. */
  private int fixed(int channel, int x, int y) {
    double value = origin[channel] + perX[channel] * x + perY[channel] * y;
    value =
        value > least[channel] ? (value < most[channel] ? value : most[channel]) : least[channel];
    return (int) (value * (255 << 23)) + (1 << 22);
  }

  private static int pack(int red, int green, int blue, int alpha) {
    return ((alpha >> 23) << 24) | ((red >> 23) << 16) | ((green >> 23) << 8) | (blue >> 23);
  }
}
