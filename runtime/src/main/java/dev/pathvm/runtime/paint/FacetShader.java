package dev.pathvm.runtime.paint;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.raster.Shader;

/** A triangle's colours as a function of the pixel. */
public final class FacetShader implements Shader {
  /** Channels run from 0 to 255 with 23 fractional bits. */
  private static final double ONE = 255 << 23;

  private final double[] origin = new double[4];
  private final double[] perY = new double[4];
  private final long[] perX = new long[4];
  private final int[] least = new int[4];
  private final int[] most = new int[4];
  private int originX;
  private boolean level;

  public FacetShader() {}

  /**
   * Takes a facet.
   *
   * @param left a column near those that will be shaded
   * @param confined whether to hold colours to the corners' range. A pixel at the edge of a thin
   *     triangle has its centre far outside it, in terms of colour
   */
  public FacetShader load(Facet facet, Affine inverse, int left, boolean confined) {
    originX = left;
    level = true;
    double[] corners = facet.colours;
    for (int c = 0; c < 4; c++) {
      origin[c] = facet.colourAt(c, inverse.x(left + 0.5, 0.5), inverse.y(left + 0.5, 0.5)) * ONE;
      perX[c] =
          (long)
              Math.max(
                  -0x1p40,
                  Math.min(
                      0x1p40, (facet.perX[c] * inverse.xx + facet.perY[c] * inverse.yx) * ONE));
      perY[c] = (facet.perX[c] * inverse.xy + facet.perY[c] * inverse.yy) * ONE;
      least[c] = (int) (Math.min(corners[c], Math.min(corners[4 + c], corners[8 + c])) * ONE);
      most[c] = (int) (Math.max(corners[c], Math.max(corners[4 + c], corners[8 + c])) * ONE);
      if (!confined && least[c] < most[c]) {
        least[c] = 0;
        most[c] = (int) ONE;
      }
      level &= perX[c] == 0;
    }
    return this;
  }

  @Override
  public boolean isLevel() {
    return level;
  }

  @Override
  public boolean isOpaque() {
    return least[3] == ONE;
  }

  @Override
  public void shade(int x, int y, int count, Scratch scratch) {
    int[] out = scratch.colours;
    long red = start(0, x, y);
    long green = start(1, x, y);
    long blue = start(2, x, y);
    long alpha = start(3, x, y);
    if (count > 1
        && stays(0, red, count)
        && stays(1, green, count)
        && stays(2, blue, count)
        && stays(3, alpha, count)) {
      run(out, count, (int) red, (int) green, (int) blue, (int) alpha);
    } else {
      for (int i = 0; i < count; i++) {
        out[i] =
            pack(
                hold(0, red + i * perX[0]),
                hold(1, green + i * perX[1]),
                hold(2, blue + i * perX[2]),
                hold(3, alpha + i * perX[3]));
      }
    }
    if (!isOpaque()) {
      for (int i = 0; i < count; i++) {
        out[i] = Argb.premultiply(out[i]);
      }
    }
  }

  private void run(int[] out, int count, int red, int green, int blue, int alpha) {
    int redStep = (int) perX[0];
    int greenStep = (int) perX[1];
    int blueStep = (int) perX[2];
    int alphaStep = (int) perX[3];
    for (int i = 0; i < count; i++) {
      out[i] =
          pack(
              red + i * redStep, green + i * greenStep, blue + i * blueStep, alpha + i * alphaStep);
    }
  }

  private long start(int channel, int x, int y) {
    double row = origin[channel] + perY[channel] * y;
    return (long) (row > 0x1p61 ? 0x1p61 : row < -0x1p61 ? -0x1p61 : row)
        + perX[channel] * (x - originX);
  }

  private boolean stays(int channel, long start, int count) {
    long end = start + perX[channel] * (count - 1);
    return hold(channel, start) == start && hold(channel, end) == end;
  }

  private int hold(int channel, long value) {
    return value < least[channel]
        ? least[channel]
        : value > most[channel] ? most[channel] : (int) value;
  }

  private static int pack(int red, int green, int blue, int alpha) {
    int half = 1 << 22;
    return (((alpha + half) >> 23) << 24)
        | (((red + half) >> 23) << 16)
        | (((green + half) >> 23) << 8)
        | ((blue + half) >> 23);
  }
}
