package dev.pathvm.formats.vector;

import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.mesh.Stops;
import dev.pathvm.runtime.raster.Argb;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A colour with straight alpha. Each part is from 0 to 1. */
public record Colour(double red, double green, double blue, double alpha) {
  public static Colour of(int argb) {
    return new Colour(
        (argb >> 16 & 255) / 255.0,
        (argb >> 8 & 255) / 255.0,
        (argb & 255) / 255.0,
        (argb >>> 24) / 255.0);
  }

  /** Takes red, green, blue and alpha by their indexes. */
  public static Colour from(IntToDoubleFunction channels) {
    double[] c =
        IntStream.range(0, 4)
            .mapToDouble(i -> Facet.channel((float) channels.applyAsDouble(i)))
            .toArray();
    return new Colour(c[0], c[1], c[2], c[3]);
  }

  public static Colour at(Facet plane, double x, double y) {
    return from(channel -> plane.colourAt(channel, x, y));
  }

  public static Colour at(Stops stops, int stop) {
    return from(channel -> stops.channel(stop, channel));
  }

  public int argb() {
    return Argb.pack(red, green, blue, alpha);
  }

  public Colour opaque() {
    return new Colour(red, green, blue, 1);
  }

  /** Its alpha as an opaque grey, for a mask. */
  public Colour alphaAsGrey() {
    return new Colour(alpha, alpha, alpha, 1);
  }

  /** The grey of the same luminance, by SVG's weights. */
  public Colour grey() {
    double luminance = 0.2125 * red + 0.7154 * green + 0.0721 * blue;
    return new Colour(luminance, luminance, luminance, alpha);
  }
}
