package dev.pathvm.runtime.paint;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.scene.Paint;

/** The mathematics of gradients, in their own units. */
public final class Gradients {
  private Gradients() {}

  /** Whether a gradient has no length, and so paints its last colour. */
  public static boolean isDegenerate(Paint.Gradient gradient, Bindings b) {
    if (gradient instanceof Paint.Linear l) {
      return !isLength(Angles.length(b.x(l.to()) - b.x(l.from()), b.y(l.to()) - b.y(l.from())));
    } else if (gradient instanceof Paint.Radial r) {
      return !isLength(b.number(r.radius()))
          || !Double.isFinite(
              b.x(r.centre())
                  + b.y(r.centre())
                  + b.x(r.focus())
                  + b.y(r.focus())
                  + b.number(r.focalRadius(), 0));
    }
    Paint.Conic c = (Paint.Conic) gradient;
    return !Double.isFinite(b.x(c.centre()) + b.y(c.centre()) + b.number(c.start()));
  }

  private static boolean isLength(double length) {
    return length > 0 && length < Double.POSITIVE_INFINITY;
  }

  /** The colour at a point, as {@code 0xAARRGGBB} with straight alpha. */
  public static int argb(Paint.Gradient gradient, Bindings b, double x, double y) {
    if (isDegenerate(gradient, b)) {
      return last(gradient.ramp(), b);
    }
    double t = position(gradient, b, x, y);
    return Double.isNaN(t) ? 0 : argb(gradient.ramp(), b, t);
  }

  public static int last(Paint.Ramp ramp, Bindings b) {
    return ramp.stops().isEmpty() ? 0 : b.argb(ramp.stops().get(ramp.stops().size() - 1).colour());
  }

  /** How far along its ramp a point is, or NaN where a radial gradient paints nothing. */
  public static double position(Paint.Gradient gradient, Bindings b, double x, double y) {
    if (gradient instanceof Paint.Linear l) {
      double dx = b.x(l.to()) - b.x(l.from());
      double dy = b.y(l.to()) - b.y(l.from());
      return ((x - b.x(l.from())) * dx + (y - b.y(l.from())) * dy) / (dx * dx + dy * dy);
    } else if (gradient instanceof Paint.Radial r) {
      double first = Math.max(0, b.number(r.focalRadius(), 0));
      return conical(
          x - b.x(r.focus()),
          y - b.y(r.focus()),
          b.x(r.centre()) - b.x(r.focus()),
          b.y(r.centre()) - b.y(r.focus()),
          first,
          b.number(r.radius()) - first);
    }
    Paint.Conic c = (Paint.Conic) gradient;
    double turns =
        (Angles.atan2(y - b.y(c.centre()), x - b.x(c.centre())) - b.number(c.start()))
            / Angles.TURN;
    return turns - Math.floor(turns);
  }

  /**
   * The greatest t for which the circle about t·(dx, dy), of radius {@code first} + t·{@code
   * growth}, passes through (x, y) and has no negative radius: the roots of a·t² − 2b·t + c.
   */
  static double conical(double x, double y, double dx, double dy, double first, double growth) {
    double a = dx * dx + dy * dy - growth * growth;
    double b = x * dx + y * dy + first * growth;
    double c = x * x + y * y - first * first;
    if (Math.abs(a) <= 1e-9 * growth * growth) {
      double t = c / (2 * b);
      return first + t * growth >= 0 && Double.isFinite(t) ? t : Double.NaN;
    }
    double root = Math.copySign(Math.sqrt(b * b - a * c), a);
    double greater = (b + root) / a;
    if (first + greater * growth >= 0) {
      return greater;
    }
    double lesser = (b - root) / a;
    return first + lesser * growth >= 0 ? lesser : Double.NaN;
  }

  /** A stop's place, which is not below that of the one before it. */
  public static double offset(Paint.Stop stop, Bindings b, double before) {
    double offset = b.number(stop.offset());
    return offset > before ? Math.min(offset, 1e6) : before;
  }

  /** The colour at a position, as {@code 0xAARRGGBB} with straight alpha. */
  public static int argb(Paint.Ramp ramp, Bindings b, double position) {
    double t =
        switch (ramp.spread()) {
          case PAD -> position;
          case REPEAT -> position - Math.floor(position);
          case REFLECT -> Math.abs(position - 2 * Math.rint(position / 2));
        };
    double before = 0;
    for (int i = 0; i < ramp.stops().size(); i++) {
      Paint.Stop stop = ramp.stops().get(i);
      double offset = offset(stop, b, before);
      if (t < offset) {
        Paint.Colour from = ramp.stops().get(Math.max(0, i - 1)).colour();
        double share = i == 0 ? 0 : (t - before) / (offset - before);
        return Argb.pack(
            mix(b, from, stop, 0, share),
            mix(b, from, stop, 1, share),
            mix(b, from, stop, 2, share),
            mix(b, from, stop, 3, share));
      }
      before = offset;
    }
    return last(ramp, b);
  }

  private static double mix(
      Bindings b, Paint.Colour from, Paint.Stop to, int channel, double share) {
    return b.channel(from, channel) * (1 - share) + b.channel(to.colour(), channel) * share;
  }
}
