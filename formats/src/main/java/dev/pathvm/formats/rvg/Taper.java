package dev.pathvm.formats.rvg;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.List;

/**
 * Outlines a stroke whose width changes along it, which a scene's pen cannot: a piece for each
 * segment, and one for each corner.
 */
final class Taper {
  private static final float MITRE_LIMIT = 4;
  private static final int SIDES_OF_A_DISC = 48;

  private Taper() {}

  /** Pieces that all run clockwise, so that the non-zero rule joins them. */
  static List<List<Point3>> pieces(List<Vertex> line, boolean closed, Pen.Join join, double zoom) {
    List<List<Point3>> pieces = new ArrayList<>();
    int segments = closed && line.size() > 2 ? line.size() : line.size() - 1;
    for (int i = 0; i < segments; i++) {
      Vertex a = line.get(i);
      Vertex b = line.get((i + 1) % line.size());
      double out = heading(a, b);
      double half = Math.PI / 2;
      pieces.add(
          List.of(
              offset(a, out - half, zoom),
              offset(b, out - half, zoom),
              offset(b, out + half, zoom),
              offset(a, out + half, zoom)));
      if (i > 0 || segments == line.size()) {
        pieces.add(
            corner(a, heading(line.get((i + line.size() - 1) % line.size()), a), out, join, zoom));
      }
    }
    return pieces;
  }

  private static List<Point3> corner(Vertex at, double in, double out, Pen.Join join, double zoom) {
    double turn = Math.IEEEremainder(out - in, Angles.TURN);
    double from = turn >= 0 ? in - Math.PI / 2 : out + Math.PI / 2;
    double sweep = Math.abs(turn);
    List<Point3> corners =
        new ArrayList<>(List.of(new Point3(at.x(), at.y(), 0), offset(at, from, zoom)));
    if (join == Pen.Join.MITRE && Angles.cos(sweep / 2) * MITRE_LIMIT >= 1) {
      corners.add(offset(at, from + sweep / 2, zoom / Angles.cos(sweep / 2)));
    }
    for (int k = 1; join == Pen.Join.ROUND && k * Angles.TURN / SIDES_OF_A_DISC < sweep; k++) {
      corners.add(offset(at, from + k * Angles.TURN / SIDES_OF_A_DISC, zoom));
    }
    corners.add(offset(at, from + sweep, zoom));
    return corners;
  }

  private static double heading(Vertex from, Vertex to) {
    return Angles.atan2(to.y() - from.y(), to.x() - from.x());
  }

  private static Point3 offset(Vertex vertex, double angle, double zoom) {
    double radius = Math.max(0, vertex.channels[Vertex.WIDTH]) * zoom / 2;
    return new Point3(
        vertex.x() + radius * Angles.cos(angle), vertex.y() + radius * Angles.sin(angle), 0);
  }
}
