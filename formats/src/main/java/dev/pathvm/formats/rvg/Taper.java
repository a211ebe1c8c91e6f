package dev.pathvm.formats.rvg;

import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.runtime.geometry.Angles;
import java.util.ArrayList;
import java.util.List;

/**
 * Outlines a stroke whose width changes along it: a piece for each segment, and one for each
 * corner.
 */
final class Taper {
  static final int MITRE = 0;
  static final int ROUND = 2;
  static final float MITRE_LIMIT = 4;

  private static final int SIDES_OF_A_DISC = 48;

  private Taper() {}

  /** Pieces that all run clockwise, so that the non-zero rule joins them. */
  static List<Contour> pieces(List<Vertex> line, boolean closed, int join, double zoom) {
    List<Contour> pieces = new ArrayList<>();
    int segments = closed && line.size() > 2 ? line.size() : line.size() - 1;
    for (int i = 0; i < segments; i++) {
      Vertex a = line.get(i);
      Vertex b = line.get((i + 1) % line.size());
      double out = heading(a, b);
      double half = Math.PI / 2;
      pieces.add(
          Contour.polygon(
              List.of(
                  offset(a, out - half, zoom),
                  offset(b, out - half, zoom),
                  offset(b, out + half, zoom),
                  offset(a, out + half, zoom))));
      if (i > 0 || segments == line.size()) {
        pieces.add(
            corner(a, heading(line.get((i + line.size() - 1) % line.size()), a), out, join, zoom));
      }
    }
    return pieces;
  }

  private static Contour corner(Vertex at, double in, double out, int join, double zoom) {
    double turn = Math.IEEEremainder(out - in, Angles.TURN);
    double from = turn >= 0 ? in - Math.PI / 2 : out + Math.PI / 2;
    double sweep = Math.abs(turn);
    List<Spot> corners = new ArrayList<>(List.of(new Spot(at.x(), at.y()), offset(at, from, zoom)));
    if (join == MITRE && Angles.cos(sweep / 2) * MITRE_LIMIT >= 1) {
      corners.add(offset(at, from + sweep / 2, zoom / Angles.cos(sweep / 2)));
    }
    for (int k = 1; join == ROUND && k * Angles.TURN / SIDES_OF_A_DISC < sweep; k++) {
      corners.add(offset(at, from + k * Angles.TURN / SIDES_OF_A_DISC, zoom));
    }
    corners.add(offset(at, from + sweep, zoom));
    return Contour.polygon(corners);
  }

  private static double heading(Vertex from, Vertex to) {
    return Angles.atan2(to.y() - from.y(), to.x() - from.x());
  }

  private static Spot offset(Vertex vertex, double angle, double zoom) {
    double radius = Math.max(0, vertex.channels[Vertex.WIDTH]) * zoom / 2;
    return new Spot(
        vertex.x() + radius * Angles.cos(angle), vertex.y() + radius * Angles.sin(angle));
  }
}
