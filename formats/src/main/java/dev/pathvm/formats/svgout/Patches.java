package dev.pathvm.formats.svgout;

import dev.pathvm.formats.vector.Colour;
import dev.pathvm.formats.vector.Subpath;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.mesh.ConvexPolygon;
import dev.pathvm.runtime.mesh.Stops;
import dev.pathvm.vm.internal.ColourText;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Writes the paints that SVG lacks as opaque patches, within two of 255 levels. Patches that merely
 * touched would show seams, so each reaches under its neighbours, and alpha must come from a mask.
 */
final class Patches {
  /** The most that a channel changes from one patch to the next. */
  private static final double STEP = 3 / 255.0;

  private static final double SAME = 0.25 / 255;

  /** How far a wedge reaches under those after it, as a share of a turn. */
  private static final double LAP = 1 / 16.0;

  private final Markup out;
  private final GradientWriter gradients;
  private final UnaryOperator<Colour> tint;

  /** Takes {@code tint} to make a colour opaque, or its alpha a grey. */
  Patches(Markup out, GradientWriter gradients, UnaryOperator<Colour> tint) {
    this.out = out;
    this.gradients = gradients;
    this.tint = tint;
  }

  /** A conic gradient, as wedges of one colour each. */
  void wedges(Box area, double x, double y, double start, Stops stops) {
    double radius = 2 * (area.width() + area.height() + Angles.length(area.left - x, area.top - y));
    double[] corners = {x, y, 0, 0, 0, 0};
    for (int stop = 0; stop + 1 < stops.count(); stop++) {
      double span = stops.offset(stop + 1) - stops.offset(stop);
      int steps = (int) Math.ceil(Math.max(8 * span, span > 0 ? stops.change(stop) / STEP : 0));
      for (int step = 0; step < steps; step++) {
        double from = stops.offset(stop) + span * step / steps;
        double[] ends = {from == 0 ? -LAP : from, Math.min(1, from + span / steps + LAP)};
        for (int i = 0; i < 2; i++) {
          corners[2 * i + 2] = x + radius * Angles.cos(start + Angles.TURN * ends[i]);
          corners[2 * i + 3] = y + radius * Angles.sin(start + Angles.TURN * ends[i]);
        }
        int before = stop;
        double share = (step + 0.5) / steps;
        Colour colour = tint.apply(Colour.from(channel -> stops.mix(before, share, channel)));
        out.path(List.of(Subpath.polygon(corners, 0, 3)))
            .colour("fill", "fill-opacity", colour)
            .end();
      }
    }
  }

  /**
   * A part of a triangle. SVG's gradients change in one direction only, so where the channels
   * change in different ones, it is cut into strips along the direction of the strongest. Each
   * patch is stroked too, with whatever width the group around it gives.
   */
  void strips(ConvexPolygon part, Facet plane) {
    double[] way = direction(plane);
    double acrossX = -way[1];
    double acrossY = way[0];
    double least = -part.most(-acrossX, -acrossY, 0);
    double span = part.most(acrossX, acrossY, 0) - least;
    int count =
        (int) Math.max(1, Math.ceil(Math.min(1, rate(plane, acrossX, acrossY) * span) / STEP));
    ConvexPolygon beyond = new ConvexPolygon();
    ConvexPolygon strip = new ConvexPolygon();
    for (int k = 0; k < count; k++) {
      double from = least + span * k / count;
      if (beyond.keep(part, acrossX, acrossY, -from)
          && strip.keep(beyond, -acrossX, -acrossY, from + span / count)) {
        String paint = paint(strip, plane, way, from + span / count / 2);
        out.path(List.of(Subpath.polygon(strip.xy, 0, strip.size)))
            .set("fill", paint)
            .set("stroke", paint)
            .end();
      }
    }
  }

  /** Whether a gradient says all of a plane's colours over a polygon. */
  static boolean isLinear(ConvexPolygon part, Facet plane) {
    double[] way = direction(plane);
    return rate(plane, -way[1], way[0])
            * (part.most(-way[1], way[0], 0) + part.most(way[1], -way[0], 0))
        < SAME;
  }

  /** The paint for a polygon of which {@link #isLinear} holds. */
  String paint(ConvexPolygon part, Facet plane) {
    double[] way = direction(plane);
    return paint(part, plane, way, part.xy[1] * way[0] - part.xy[0] * way[1]);
  }

  /** The colours along one line in a direction, which lies some way across it from the origin. */
  private String paint(ConvexPolygon part, Facet plane, double[] way, double across) {
    double from = -part.most(-way[0], -way[1], 0);
    double to = part.most(way[0], way[1], 0);
    double x1 = from * way[0] - across * way[1];
    double y1 = from * way[1] + across * way[0];
    double x2 = to * way[0] - across * way[1];
    double y2 = to * way[1] + across * way[0];
    Colour first = tint.apply(Colour.at(plane, x1, y1));
    Colour last = tint.apply(Colour.at(plane, x2, y2));
    return first.argb() == last.argb() && first.alpha() == 1
        ? ColourText.of(first.argb())
        : Markup.url(gradients.between(x1, y1, first, x2, y2, last));
  }

  private static double[] direction(Facet plane) {
    int strongest =
        IntStream.range(0, 4)
            .boxed()
            .max(Comparator.comparingDouble(c -> Angles.length(plane.perX[c], plane.perY[c])))
            .orElseThrow();
    double length = Angles.length(plane.perX[strongest], plane.perY[strongest]);
    return length > 0
        ? new double[] {plane.perX[strongest] / length, plane.perY[strongest] / length}
        : new double[] {1, 0};
  }

  private static double rate(Facet plane, double dx, double dy) {
    return IntStream.range(0, 4)
        .mapToDouble(c -> Math.abs(plane.perX[c] * dx + plane.perY[c] * dy))
        .max()
        .orElseThrow();
  }
}
