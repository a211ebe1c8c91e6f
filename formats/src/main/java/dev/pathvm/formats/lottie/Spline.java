package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.Timeline;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Lottie's one kind of contour: vertices, each with a control point on either side.
 *
 * @param closed a truth
 */
record Spline(List<Vertex> vertices, int closed) {
  /** The reach of the control points of a quarter circle, in radii. */
  static final double QUARTER = 0.5519150245;

  /** Three points. A control point that is the same node as its vertex makes a straight side. */
  record Vertex(int in, int point, int out) {
    Vertex(int point) {
      this(point, point, point);
    }

    boolean isSharp() {
      return in == point && out == point;
    }
  }

  /** The present spline, given one for each keyframe. A shorter one repeats its last vertex. */
  static Spline mix(Maths maths, Timeline timeline, List<Spline> splines) {
    Spline longest = Collections.max(splines, Comparator.comparingInt(s -> s.vertices.size()));
    int count = longest.vertices.size();
    List<Vertex> vertices = new ArrayList<>();
    int[] ins = new int[splines.size()];
    int[] points = new int[splines.size()];
    int[] outs = new int[splines.size()];
    for (int i = 0; i < count; i++) {
      for (int key = 0; key < points.length; key++) {
        List<Vertex> own = splines.get(key).vertices;
        Vertex vertex =
            own.isEmpty()
                ? new Vertex(longest.vertices.get(0).point)
                : own.get(Math.min(i, own.size() - 1));
        points[key] = vertex.point;
        ins[key] = i < own.size() ? vertex.in : vertex.point;
        outs[key] = i < own.size() - 1 || i == count - 1 ? vertex.out : vertex.point;
      }
      vertices.add(new Vertex(timeline.mix(ins), timeline.mix(points), timeline.mix(outs)));
    }
    return new Spline(vertices, timeline.pick(splines.stream().mapToInt(Spline::closed).toArray()));
  }

  /** The same closed contour from the same start, the other way round. */
  Spline reversed() {
    List<Vertex> turned = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      Vertex vertex = at(-i);
      turned.add(new Vertex(vertex.out, vertex.point, vertex.in));
    }
    return new Spline(turned, closed);
  }

  /** Cuts each sharp corner back by a radius, or by half its side if that is less. */
  Spline rounded(Maths maths, int radius) {
    List<Vertex> result = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      Vertex corner = vertices.get(i);
      boolean isEnd = (i == 0 || i == vertices.size() - 1) && closed != maths.always;
      if (isEnd || !corner.isSharp()) {
        result.add(corner);
        continue;
      }
      int before = towards(maths, corner.point, at(i - 1).point, radius);
      int after = towards(maths, corner.point, at(i + 1).point, radius);
      int weights = maths.graph.constant((float) (1 - QUARTER), (float) QUARTER);
      result.add(new Vertex(before, before, maths.weigh(before, corner.point, weights)));
      result.add(new Vertex(maths.weigh(after, corner.point, weights), after, after));
    }
    return new Spline(result, closed);
  }

  private static int towards(Maths maths, int from, int to, int distance) {
    int side = maths.subtract(to, from);
    int length = maths.max(maths.length(side), maths.number(Float.MIN_NORMAL));
    return maths.add(
        from, maths.multiply(side, maths.within(maths.divide(distance, length), 0, 0.5f)));
  }

  /** Pulls the vertices a share of the way to their mean, and pushes the control points away. */
  Spline bloated(Maths maths, int share) {
    int sum = maths.number(0);
    for (Vertex vertex : vertices) {
      sum = maths.add(sum, vertex.point);
    }
    int centre = maths.divide(sum, maths.number(vertices.size()));
    int one = maths.number(1);
    int pull = maths.graph.pair(maths.subtract(one, share), share);
    int push = maths.graph.pair(maths.add(one, share), maths.times(share, -1));
    return new Spline(
        vertices.stream()
            .map(
                v ->
                    new Vertex(
                        maths.weigh(v.in, centre, push),
                        maths.weigh(v.point, centre, pull),
                        maths.weigh(v.out, centre, push)))
            .toList(),
        closed);
  }

  private Vertex at(int index) {
    return vertices.get(Math.floorMod(index, vertices.size()));
  }

  Path path(Maths maths) {
    if (vertices.isEmpty()) {
      return Path.EMPTY;
    }
    List<Command> commands = new ArrayList<>();
    commands.add(Command.move(vertices.get(0).point));
    for (int i = 1; i < vertices.size(); i++) {
      commands.add(side(vertices.get(i - 1), vertices.get(i)));
    }
    if (closed != maths.never) {
      int gate = closed == maths.always ? Element.NONE : closed;
      Command last = side(at(-1), at(0));
      // A lone closed vertex is a dot, which a move alone is not.
      if (last.verb() == Command.Verb.CUBIC || vertices.size() == 1) {
        commands.add(last.gated(gate));
      }
      commands.add(Command.CLOSE.gated(gate));
    }
    return new Path.Outline(commands);
  }

  private static Command side(Vertex from, Vertex to) {
    return from.out == from.point && to.in == to.point
        ? Command.line(to.point)
        : Command.cubic(from.out, to.in, to.point);
  }
}
