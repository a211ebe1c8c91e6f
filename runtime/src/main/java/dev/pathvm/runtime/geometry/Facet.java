package dev.pathvm.runtime.geometry;

import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.Drawing;

/**
 * One triangle of a paint with its present values: where it is, and its colour anywhere. Reused.
 */
public final class Facet {
  /** The corners, clockwise on screen. */
  public final double[] xs = new double[3];

  public final double[] ys = new double[3];

  /** Straight red, green, blue and alpha from 0 to 1, for each corner in turn. */
  public final double[] colours = new double[12];

  /** How each channel changes with x and with y. */
  public final double[] perX = new double[4];

  public final double[] perY = new double[4];

  /** Whether all corners have one colour. */
  public boolean flat;

  /** Creates a facet to be loaded. */
  public Facet() {}

  /** A colour channel as FMT reads it: held to 0..1, with NaN as 0. */
  public static double channel(float value) {
    return value > 0 ? (value < 1 ? value : 1) : 0;
  }

  /** Loads a triangle, and returns false if it paints nothing. */
  public boolean load(Drawing.Triangle triangle, float[] values) {
    place(0, values, 2 * triangle.a().point());
    place(1, values, 2 * triangle.b().point());
    place(2, values, 2 * triangle.c().point());
    double area = side(0, xs[2], ys[2]);
    if (area == 0 || !Double.isFinite(area)) {
      return false;
    }
    Drawing.Corner second = area < 0 ? triangle.c() : triangle.b();
    Drawing.Corner third = area < 0 ? triangle.b() : triangle.c();
    place(1, values, 2 * second.point());
    place(2, values, 2 * third.point());
    colour(0, values, 2 * triangle.a().redGreen(), 2 * triangle.a().blueAlpha());
    colour(4, values, 2 * second.redGreen(), 2 * second.blueAlpha());
    colour(8, values, 2 * third.redGreen(), 2 * third.blueAlpha());
    grade();
    return true;
  }

  /** Works out how the colour changes, from the corners. */
  public void grade() {
    double inverse = 1 / side(0, xs[2], ys[2]);
    flat = true;
    for (int channel = 0; channel < 4; channel++) {
      double toB = colours[4 + channel] - colours[channel];
      double toC = colours[8 + channel] - colours[channel];
      perX[channel] = (toB * (ys[2] - ys[0]) - toC * (ys[1] - ys[0])) * inverse;
      perY[channel] = (toC * (xs[1] - xs[0]) - toB * (xs[2] - xs[0])) * inverse;
      flat &= toB == 0 && toC == 0;
    }
  }

  private void place(int corner, float[] values, int slot) {
    xs[corner] = values[slot];
    ys[corner] = values[slot + 1];
  }

  private void colour(int at, float[] values, int redGreen, int blueAlpha) {
    colours[at] = channel(values[redGreen]);
    colours[at + 1] = channel(values[redGreen + 1]);
    colours[at + 2] = channel(values[blueAlpha]);
    colours[at + 3] = channel(values[blueAlpha + 1]);
  }

  /** A channel at a point, which outside the triangle may leave 0..1. */
  public double colourAt(int channel, double x, double y) {
    return colours[channel] + perX[channel] * (x - xs[0]) + perY[channel] * (y - ys[0]);
  }

  /** The colour at a point, as {@code 0xAARRGGBB} with straight alpha. */
  public int argb(double x, double y) {
    return Argb.pack(colourAt(0, x, y), colourAt(1, x, y), colourAt(2, x, y), colourAt(3, x, y));
  }

  public boolean isInvisible() {
    return colours[3] == 0 && colours[7] == 0 && colours[11] == 0;
  }

  /** Positive on the inner side of the edge that starts at a corner. */
  public double side(int edge, double x, double y) {
    int next = edge == 2 ? 0 : edge + 1;
    return (xs[next] - xs[edge]) * (y - ys[edge]) - (ys[next] - ys[edge]) * (x - xs[edge]);
  }

  public boolean contains(double x, double y) {
    return side(0, x, y) >= 0 && side(1, x, y) >= 0 && side(2, x, y) >= 0;
  }

  /** Whether all of a box is on the inner side of an edge. */
  public boolean hasInside(int edge, Box box) {
    int next = edge == 2 ? 0 : edge + 1;
    return side(
            edge,
            ys[next] > ys[edge] ? box.right : box.left,
            xs[next] > xs[edge] ? box.top : box.bottom)
        >= 0;
  }

  public Box bounds(Box box) {
    box.clear();
    for (int corner = 0; corner < 3; corner++) {
      box.add(xs[corner], ys[corner]);
    }
    return box;
  }
}
