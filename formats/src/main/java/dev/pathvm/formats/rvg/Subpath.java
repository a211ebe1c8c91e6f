package dev.pathvm.formats.rvg;

import static java.util.Objects.requireNonNull;

import dev.pathvm.formats.rvg.RvgFile.PathOp;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A part of a group's path. Each segment lists its vertices from its own start on. */
record Subpath(List<List<Vertex>> segments, boolean closed) {
  private static final int MOST_CHORDS = 1024;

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

  Vertex start() {
    return segments.get(0).get(0);
  }

  Stream<Vertex> vertices() {
    return segments.stream().flatMap(List::stream);
  }

  List<Command> commands(Pose pose) {
    List<Command> commands = new ArrayList<>(List.of(Command.move(pose.point(start()))));
    for (List<Vertex> segment : segments) {
      int[] p = segment.stream().skip(1).mapToInt(pose::point).toArray();
      commands.add(
          switch (p.length) {
            case 1 -> Command.line(p[0]);
            case 2 -> Command.quadratic(p[0], p[1]);
            default -> Command.cubic(p[0], p[1], p[2]);
          });
    }
    if (closed) {
      commands.add(Command.CLOSE);
    }
    return commands;
  }

  /**
   * Vertices along it, no two neighbours at one place, and without a last that repeats the first.
   */
  List<Vertex> flatten(double tolerance, Work work) {
    List<Vertex> points = new ArrayList<>(List.of(segments.get(0).get(0)));
    for (List<Vertex> segment : segments) {
      int chords = chords(segment, tolerance);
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

  /** Wang's bound on the chords that keep a curve within a tolerance. */
  private static int chords(List<Vertex> curve, double tolerance) {
    double bend = 0;
    for (int i = 2; i < curve.size(); i++) {
      Vertex a = curve.get(i - 2);
      Vertex b = curve.get(i - 1);
      Vertex c = curve.get(i);
      bend = Math.max(bend, Angles.length(a.x() - 2 * b.x() + c.x(), a.y() - 2 * b.y() + c.y()));
    }
    double chords = Math.sqrt(bend * (curve.size() == 3 ? 0.25 : 0.75) / tolerance);
    return (int) Math.max(1, Math.min(MOST_CHORDS, Math.ceil(chords)));
  }

  private static boolean coincide(Vertex a, Vertex b) {
    return a.x() == b.x() && a.y() == b.y();
  }
}
