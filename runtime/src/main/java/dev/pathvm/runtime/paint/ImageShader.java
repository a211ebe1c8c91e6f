package dev.pathvm.runtime.paint;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.raster.Shader;
import dev.pathvm.runtime.raster.Surface;
import dev.pathvm.vm.scene.Paint;
import org.jspecify.annotations.Nullable;

/** The pixels of a surface, moved by any transform, as a function of the pixel. */
public final class ImageShader implements Shader {
  private final Surface image = new Surface();

  /** From pixels' centres to the image's plane, measured from its corner. */
  private final Affine plane = new Affine();

  private Paint.@Nullable Spread spread;
  private boolean smooth;
  private boolean aligned;

  /** How many pixels a step along each of the image's axes is, which its edges are faded by. */
  private double acrossX;

  private double acrossY;

  public ImageShader() {}

  /**
   * Takes a surface that is not empty, and whose pixels do not change during the frame.
   *
   * @param inverse from pixels to the plane that the surface lies on
   * @param beyond what lies beyond its sides, if anything
   */
  public ImageShader load(
      Surface source, Affine inverse, Paint.@Nullable Spread beyond, boolean blended) {
    image.attach(
        source.pixels,
        source.index(source.left, source.top),
        source.stride(),
        0,
        0,
        source.width(),
        source.height());
    plane.set(inverse).prepend(1, 0, 0, 1, 0.5, 0.5);
    plane.dx -= source.left;
    plane.dy -= source.top;
    spread = beyond;
    smooth = blended;
    aligned =
        beyond == null
            && plane.isUpright()
            && plane.xx == 1
            && plane.yy == 1
            && isMiddle(plane.dx)
            && isMiddle(plane.dy);
    acrossX = 1 / Angles.length(plane.xx, plane.xy);
    acrossY = 1 / Angles.length(plane.yx, plane.yy);
    return this;
  }

  private static boolean isMiddle(double place) {
    return place - Math.floor(place) == 0.5 && Math.abs(place) < 1 << 24;
  }

  @Override
  public void shade(int x, int y, int count, Scratch scratch) {
    int[] out = scratch.colours;
    if (aligned) {
      image.read(x + (int) Math.floor(plane.dx), y + (int) Math.floor(plane.dy), count, out);
      return;
    }
    double rowU = plane.xy * y + plane.dx;
    double rowV = plane.yy * y + plane.dy;
    int width = image.width();
    int height = image.height();
    for (int i = 0; i < count; i++) {
      double u = plane.xx * (x + i) + rowU;
      double v = plane.yx * (x + i) + rowV;
      if (spread != null) {
        out[i] = sample(u, v, width, height);
      } else {
        double inside = share(u, width, acrossX) * share(v, height, acrossY);
        out[i] =
            inside == 1
                ? sample(u, v, width, height)
                : inside > 0
                    ? Argb.weigh(sample(u, v, width, height), (int) (inside * 256 + 0.5))
                    : 0;
      }
    }
  }

  /** How much of a pixel lies between an image's two sides. */
  private static double share(double place, int size, double pixels) {
    double before = place * pixels;
    double after = (size - place) * pixels;
    double sum = (before < 0.5 ? before : 0.5) + (after < 0.5 ? after : 0.5);
    return sum > 0 ? sum : 0;
  }

  private int sample(double u, double v, int width, int height) {
    int[] p = image.pixels;
    if (!smooth) {
      return p[image.index(wrap((long) Math.floor(u), width), wrap((long) Math.floor(v), height))];
    }
    // In 256ths, from the middle of the first pixel.
    long across = (long) Math.floor(u * 256 - 127.5);
    long down = (long) Math.floor(v * 256 - 127.5);
    int left = wrap(across >> 8, width);
    int right = wrap((across >> 8) + 1, width);
    int upper = image.index(0, wrap(down >> 8, height));
    int lower = image.index(0, wrap((down >> 8) + 1, height));
    int weight = (int) across & 255;
    return Argb.between(
        Argb.between(p[upper + left], p[upper + right], weight),
        Argb.between(p[lower + left], p[lower + right], weight),
        (int) down & 255);
  }

  private int wrap(long place, int size) {
    return Images.wrap(place, size, spread);
  }
}
