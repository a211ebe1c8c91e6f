package dev.pathvm.formats.rvg;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Triangles between a group's vertices, over which their attributes are blended. */
final class Triangulation {
  /**
   * Four more vertices lie this many times the group's size away, so that curves' bulges are
   * covered.
   */
  private static final int FAR = 16;

  private record Triangle(int a, int b, int c) {}

  private Triangulation() {}

  /** Three vertices for each triangle. A group that is made of triangles keeps them. */
  static List<Vertex> of(List<Subpath> group, double tolerance, Work work) {
    List<List<Vertex>> loops =
        group.stream()
            .map(s -> new Subpath(s.segments(), true).flatten(50 * tolerance, work))
            .toList();
    List<Vertex> points = new ArrayList<>(loops.stream().flatMap(List::stream).toList());
    if (loops.stream().allMatch(loop -> loop.size() <= 3)
        && group.stream().allMatch(s -> s.segments().stream().allMatch(line -> line.size() == 2))) {
      return loops.stream().filter(loop -> loop.size() == 3).flatMap(List::stream).toList();
    }
    int count = points.size();
    Box box = new Box();
    points.forEach(p -> box.add(p.x(), p.y()));
    box.grow(FAR * Math.max(box.width(), box.height()));
    for (int corner = 0; corner < 4; corner++) {
      double x = corner % 3 == 0 ? box.left : box.right;
      double y = corner < 2 ? box.top : box.bottom;
      Vertex nearest =
          Collections.min(
              points.subList(0, count),
              Comparator.comparingDouble(p -> Angles.length(p.x() - x, p.y() - y)));
      points.add(nearest.at(new Point3(x, y, nearest.position().z())));
    }
    List<Triangle> triangles =
        new ArrayList<>(
            List.of(
                new Triangle(count, count + 1, count + 2),
                new Triangle(count, count + 2, count + 3)));
    for (int point = 0; point < count; point++) {
      work.spend(4L * triangles.size());
      insert(triangles, points, point);
    }
    return triangles.stream()
        .flatMap(t -> Stream.of(points.get(t.a()), points.get(t.b()), points.get(t.c())))
        .toList();
  }

  /**
   * Bowyer and Watson's step: the triangles whose circles hold the point give way to a fan around
   * it.
   */
  private static void insert(List<Triangle> triangles, List<Vertex> points, int point) {
    Set<List<Integer>> rim = new LinkedHashSet<>();
    triangles.removeIf(
        t -> {
          if (!encircles(
              points.get(t.a()), points.get(t.b()), points.get(t.c()), points.get(point))) {
            return false;
          }
          for (List<Integer> edge :
              List.of(List.of(t.a(), t.b()), List.of(t.b(), t.c()), List.of(t.c(), t.a()))) {
            if (!rim.remove(List.of(edge.get(1), edge.get(0)))) {
              rim.add(edge);
            }
          }
          return true;
        });
    rim.forEach(edge -> triangles.add(new Triangle(edge.get(0), edge.get(1), point)));
  }

  private static boolean encircles(Vertex a, Vertex b, Vertex c, Vertex p) {
    return lift(a, b, c, p) + lift(b, c, a, p) + lift(c, a, b, p) > 0;
  }

  private static double lift(Vertex a, Vertex b, Vertex c, Vertex p) {
    double x = a.x() - p.x();
    double y = a.y() - p.y();
    return (x * x + y * y)
        * ((b.x() - p.x()) * (c.y() - p.y()) - (c.x() - p.x()) * (b.y() - p.y()));
  }
}
