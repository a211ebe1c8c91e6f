package dev.pathvm.formats.svg;

import dev.pathvm.formats.internal.Still;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.mesh.Convex;
import dev.pathvm.runtime.mesh.Partition;
import dev.pathvm.vm.Limit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Writes backgrounds in SVG, which has no triangles of three colours.
 *
 * <p>A triangle whose colour changes in one direction is a linear gradient. Any other is cut into
 * strips that each are. Shapes that merely touch would show seams, so all are drawn opaque, first
 * with an outline and then without; one clip gives the outer edge, and alpha comes from a mask.
 */
final class SvgShading {
  /** The most that a strip's colour is off, from 0 to 1. */
  private static final double ERROR = 1.5 / 255;

  private static final double SAME = 0.25 / 255;

  private final Still still;
  private final StringBuilder out;
  private final double pixel;

  private final Convex scratch = new Convex();
  private int ids;

  SvgShading(Still still, StringBuilder out, double pixel) {
    this.still = still;
    this.out = out;
    this.pixel = pixel;
  }

  /** Whether the corners' colours lie on one line, so that all channels change in one direction. */
  static boolean isLinear(Facet facet) {
    double[] c = facet.colours;
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < i; j++) {
        double cross =
            (c[4 + i] - c[i]) * (c[8 + j] - c[j]) - (c[4 + j] - c[j]) * (c[8 + i] - c[i]);
        if (Math.abs(cross) > SAME * Math.max(spread(facet, i), spread(facet, j))) {
          return false;
        }
      }
    }
    return true;
  }

  private static double spread(Facet facet, int channel) {
    return Math.abs(facet.colours[4 + channel] - facet.colours[channel])
        + Math.abs(facet.colours[8 + channel] - facet.colours[channel]);
  }

  /**
   * The fill attributes for a linear facet over a polygon. A gradient's definition is written
   * first.
   */
  String paint(Facet linear, Convex area) {
    int strongest =
        IntStream.range(0, 4)
            .boxed()
            .max(Comparator.comparingDouble(c -> spread(linear, c)))
            .orElseThrow();
    double length = Angles.length(linear.perX[strongest], linear.perY[strongest]);
    double dx = linear.perX[strongest] / length;
    double dy = linear.perY[strongest] / length;
    double x = area.xy[0];
    double y = area.xy[1];
    if (linear.flat || length == 0) {
      return SvgExport.paint("fill", linear.argb(x, y));
    }
    double from = -area.most(-dx, -dy, dx * x + dy * y);
    double to = area.most(dx, dy, -dx * x - dy * y);
    String id = id();
    out.append(
        gradient(
            id,
            x + from * dx,
            y + from * dy,
            x + to * dx,
            y + to * dy,
            "<stop"
                + SvgExport.paint("stop", linear.argb(x + from * dx, y + from * dy))
                + "/><stop offset=\"1\""
                + SvgExport.paint("stop", linear.argb(x + to * dx, y + to * dy))
                + "/>"));
    return " fill=\"url(#" + id + ")\"";
  }

  static String gradient(String id, double x1, double y1, double x2, double y2, String stops) {
    return "<linearGradient id=\"%s\" gradientUnits=\"userSpaceOnUse\" x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\">%s</linearGradient>"
            .formatted(
                id,
                SvgExport.numbers(x1),
                SvgExport.numbers(y1),
                SvgExport.numbers(x2),
                SvgExport.numbers(y2),
                stops)
        + '\n';
  }

  /** Writes a fill's whole background, seen through its path. */
  void triangles(int step, Box bounds) {
    bounds.grow(2 * pixel);
    TreeSet<Double> alphas = new TreeSet<>();
    SvgRamp ramp = new SvgRamp();
    each(
        step,
        bounds,
        (area, facet) -> {
          IntStream.of(3, 7, 11).forEach(i -> alphas.add(facet.colours[i]));
          ramp.add(area, facet);
        });
    if (alphas.isEmpty() || alphas.last() == 0) {
      return;
    }
    String name = id();
    Optional<String> gradient = ramp.gradient(name, bounds, still.tracer.work);
    if (gradient.isPresent()) {
      out.append(gradient.get()).append("<path d=\"").append(SvgExport.data(still.painted(step)));
      out.append("\" fill=\"url(#").append(name).append(")\"/>\n");
      return;
    }
    // An opacity below 1 makes renderers finish the group before clipping it, not clip each part.
    String alpha = " opacity=\"" + SvgExport.numbers(Math.min(0.9999, alphas.last())) + "\"";
    if (alphas.size() > 1) {
      String id = id();
      out.append("<mask id=\"").append(id).append("\">\n");
      layer(step, bounds, true);
      out.append("</mask>\n");
      alpha = " mask=\"url(#" + id + ")\"";
    }
    String clip = id();
    out.append("<clipPath id=\"")
        .append(clip)
        .append("\"><path d=\"")
        .append(SvgExport.data(still.painted(step)))
        .append("\"/></clipPath>\n");
    out.append("<g clip-path=\"url(#").append(clip).append(")\"><g").append(alpha).append(">\n");
    layer(step, bounds, false);
    out.append("</g></g>\n");
  }

  /** Visits the parts of a box that each triangle paints. No two overlap. */
  private void each(int step, Box bounds, Partition.Sink visitor) {
    Partition partition =
        new Partition(
            still.tracer.work,
            (area, facet) -> {
              visitor.accept(area, facet);
              still.limits.check(Limit.FILE_BYTES, out.length(), "the SVG");
            });
    partition.load(still.scene, step, still.values, bounds);
    partition.split(new Convex().set(bounds));
  }

  /** The opaque colours, or the alphas as greys. */
  private void layer(int step, Box bounds, boolean ofAlpha) {
    String id = id();
    out.append("<g stroke-width=\"")
        .append(SvgExport.numbers(2 * pixel))
        .append("\"><g id=\"")
        .append(id)
        .append("\">\n");
    each(
        step,
        bounds,
        (area, facet) -> {
          for (int corner = 0; corner < 12; corner += 4) {
            if (ofAlpha) {
              Arrays.fill(facet.colours, corner, corner + 3, facet.colours[corner + 3]);
            }
            facet.colours[corner + 3] = 1;
          }
          facet.grade();
          if (isLinear(facet)) {
            polygon(facet, area);
          } else {
            strips(area, facet);
          }
        });
    out.append("</g></g><use xlink:href=\"#").append(id).append("\" stroke-width=\"0\"/>\n");
  }

  /**
   * Each strip takes the third corner's share as fixed, and reaches on to that corner, under the
   * next.
   */
  private void strips(Convex area, Facet facet) {
    double[] c = facet.colours;
    double twiceArea = facet.side(0, facet.xs[2], facet.ys[2]);
    double a = (facet.ys[0] - facet.ys[1]) / twiceArea;
    double b = (facet.xs[1] - facet.xs[0]) / twiceArea;
    double offset = -a * facet.xs[0] - b * facet.ys[0];
    double least = -area.most(-a, -b, -offset);
    double span = area.most(a, b, offset) - least;
    double change =
        IntStream.range(0, 3).mapToDouble(i -> Math.abs(c[8 + i] - c[i])).max().orElseThrow();
    int count = (int) Math.max(1, Math.ceil(change * span / (2 * ERROR)));
    Facet strip = new Facet();
    System.arraycopy(facet.xs, 0, strip.xs, 0, 3);
    System.arraycopy(facet.ys, 0, strip.ys, 0, 3);
    for (int k = 0; k < count; k++) {
      double share = least + (k + 0.5) * span / count;
      for (int i = 0; i < 4; i++) {
        strip.colours[i] = c[i] + share * (c[8 + i] - c[i]);
        strip.colours[4 + i] = strip.colours[i] + c[4 + i] - c[i];
        strip.colours[8 + i] = strip.colours[i];
      }
      strip.grade();
      if (scratch.keep(area, a, b, offset - least - k * span / count)) {
        polygon(strip, scratch);
      }
    }
  }

  private void polygon(Facet linear, Convex area) {
    String fill = paint(linear, area);
    out.append("<path d=\"")
        .append(SvgExport.data(area))
        .append('"')
        .append(fill)
        .append(fill.replace("fill", "stroke"))
        .append("/>\n");
  }

  private String id() {
    return "p" + ids++;
  }
}
