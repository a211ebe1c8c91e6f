package dev.pathvm.formats.rvg;

import static java.util.Objects.requireNonNull;

import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.rvg.RvgFile.PathOp;
import dev.pathvm.runtime.geometry.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A part of a group's path. Each segment lists its vertices from its own start on. */
record Subpath(List<List<Vertex>> segments, boolean closed) {
  static List<Subpath> of(List<PathOp> group, IntFunction<Vertex> vertices) {
    List<Subpath> subpaths = new ArrayList<>();
    List<List<Vertex>> segments = new ArrayList<>();
    Vertex start = null;
    Vertex pen = null;
    for (PathOp op : group) {
      List<Vertex> points = op.vertices().stream().map(vertices::apply).toList();
      if (op.tag() <= PathOp.MOVE || pen == null) {
        if (!segments.isEmpty()) {
          subpaths.add(new Subpath(segments, op.tag() == PathOp.CLOSE));
          segments = new ArrayList<>();
        }
        start = points.isEmpty() ? start : points.get(0);
        pen = start;
      }
      if (op.tag() > PathOp.MOVE) {
        segments.add(Stream.concat(Stream.of(requireNonNull(pen)), points.stream()).toList());
        pen = points.get(points.size() - 1);
      }
    }
    if (!segments.isEmpty()) {
      subpaths.add(new Subpath(segments, false));
    }
    return subpaths;
  }

  Contour contour() {
    return new Contour(
        segments.get(0).get(0).spot(),
        segments.stream().map(s -> s.stream().map(Vertex::spot).toList()).toList(),
        closed);
  }

  /**
   * Vertices along it, no two neighbours at one place, and without a last that repeats the first.
   */
  List<Vertex> flatten(double tolerance, Work work) {
    List<Vertex> points = new ArrayList<>(List.of(segments.get(0).get(0)));
    for (List<Vertex> segment : segments) {
      int chords = Contour.chords(segment.stream().map(Vertex::spot).toList(), tolerance);
      work.spend(256L * chords);
      for (int i = 1; i <= chords; i++) {
        Vertex next = Vertex.blend(segment, i / (double) chords);
        if (!coincide(next, points.get(points.size() - 1))) {
          points.add(next);
        }
      }
    }
    return closed && points.size() > 1 && coincide(points.get(0), points.get(points.size() - 1))
        ? points.subList(0, points.size() - 1)
        : points;
  }

  private static boolean coincide(Vertex a, Vertex b) {
    return a.x() == b.x() && a.y() == b.y();
  }
}
