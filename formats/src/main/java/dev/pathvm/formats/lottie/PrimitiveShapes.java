package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Rectangles, ellipses, stars and polygons, with the start and direction that a trim relies on. */
final class PrimitiveShapes {
  /** The value of {@code d} for a shape that runs anticlockwise. */
  private static final int REVERSED = 3;

  private static final int POLYGON = 2;

  private final Properties properties;
  private final Maths maths;
  private final Graph graph;

  PrimitiveShapes(Properties properties) {
    this.properties = properties;
    maths = properties.maths;
    graph = properties.graph;
  }

  /** From the top, clockwise. */
  Spline ellipse(JsonValue shape) {
    int centre = properties.point(shape.get("p"), 0);
    int radii = maths.times(properties.point(shape.get("s"), 0), 0.5);
    List<Spline.Vertex> vertices = new ArrayList<>();
    for (int[] side : new int[][] {{0, -1}, {1, 0}, {0, 1}, {-1, 0}}) {
      double alongX = -side[1] * Spline.QUARTER;
      double alongY = side[0] * Spline.QUARTER;
      vertices.add(
          new Spline.Vertex(
              offset(centre, radii, side[0] - alongX, side[1] - alongY),
              offset(centre, radii, side[0], side[1]),
              offset(centre, radii, side[0] + alongX, side[1] + alongY)));
    }
    return directed(shape, vertices);
  }

  /** From the top of the right side, clockwise. */
  Spline rectangle(JsonValue shape) {
    int centre = properties.point(shape.get("p"), 0);
    int half = maths.times(properties.point(shape.get("s"), 0), 0.5);
    int wanted = maths.max(properties.number(shape.get("r"), 0), maths.number(0));
    int reach = maths.abs(half);
    int radius = maths.min(wanted, maths.min(reach, graph.swap(reach)));
    List<Spline.Vertex> vertices = new ArrayList<>();
    for (int[] sign : new int[][] {{1, -1}, {1, 1}, {-1, 1}, {-1, -1}}) {
      if (graph.isNumber(wanted, 0)) {
        vertices.add(new Spline.Vertex(offset(centre, half, sign[0], sign[1])));
        continue;
      }
      int corner = offset(centre, reach, sign[0], sign[1]);
      // The side that leads into a corner is level if the corner's signs differ.
      int backX = sign[0] == sign[1] ? 0 : -sign[0];
      int backY = sign[0] == sign[1] ? -sign[1] : 0;
      int onX = -sign[0] - backX;
      int onY = -sign[1] - backY;
      double near = 1 - Spline.QUARTER;
      int before = offset(corner, radius, backX, backY);
      int after = offset(corner, radius, onX, onY);
      vertices.add(
          new Spline.Vertex(before, before, offset(corner, radius, backX * near, backY * near)));
      vertices.add(new Spline.Vertex(offset(corner, radius, onX * near, onY * near), after, after));
    }
    Collections.rotate(vertices, vertices.size() > 4 ? -1 : 0);
    return directed(shape, vertices);
  }

  /**
   * From an outer point. If their number moves, the vertices that are not in use wait at the first.
   */
  Spline star(JsonValue shape) {
    int perPoint = shape.integer("sy", 1) == POLYGON ? 1 : 2;
    double most = Math.max(0, Math.floor(properties.greatest(shape.get("pt"), 5)));
    properties.animation.spend(most * perPoint * 16, "a star of " + (long) most + " points");
    int points =
        maths.within(
            maths.floor(properties.number(shape.get("pt"), 5)), 1, (float) Math.max(1, most));
    int count = maths.times(points, perPoint);
    int centre = properties.point(shape.get("p"), 0);
    int start = maths.subtract(properties.angle(shape.get("r")), maths.number(Math.PI / 2));
    int turn = maths.number(shape.integer("d", 1) == REVERSED ? -2 * Math.PI : 2 * Math.PI);
    int[] radii = {properties.number(shape.get("or"), 0), properties.number(shape.get("ir"), 0)};
    int[] roundness = {properties.share(shape.get("os"), 0), properties.share(shape.get("is"), 0)};
    boolean fixed = graph.isConstant(count);
    List<Spline.Vertex> vertices = new ArrayList<>();
    for (int i = 0; i < most * perPoint + (fixed ? 0 : 1); i++) {
      int used = maths.less(maths.number(i), count);
      int ring = i % perPoint;
      int angle = maths.multiply(turn, maths.divide(maths.min(maths.number(i), count), count));
      int spoke = maths.polar(maths.add(start, angle), maths.choose(used, radii[ring], radii[0]));
      int point = maths.add(centre, spoke);
      if (graph.isNumber(roundness[ring], 0)) {
        vertices.add(new Spline.Vertex(point));
        continue;
      }
      int lean = maths.divide(maths.multiply(roundness[ring], turn), maths.times(points, 4));
      int tangent = maths.multiply(maths.perpendicular(spoke), lean);
      int arrives = !fixed && i == 0 ? maths.never : maths.less(maths.number(i - 1), count);
      vertices.add(
          new Spline.Vertex(
              maths.choose(arrives, maths.subtract(point, tangent), point),
              point,
              maths.choose(used, maths.add(point, tangent), point)));
    }
    return new Spline(vertices, maths.always);
  }

  private int offset(int from, int lengths, double x, double y) {
    return maths.add(from, maths.multiply(lengths, graph.constant((float) x, (float) y)));
  }

  private Spline directed(JsonValue shape, List<Spline.Vertex> vertices) {
    Spline spline = new Spline(vertices, maths.always);
    return shape.integer("d", 1) == REVERSED ? spline.reversed() : spline;
  }
}
