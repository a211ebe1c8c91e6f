package dev.pathvm.formats.rvg;

import dev.pathvm.formats.rvg.RvgFile.Transform;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.vm.PathVmException;
import java.util.List;

/** A frame's transforms, seen from the front: where the three unit vectors and the origin go. */
record Projection(Point3 across, Point3 down, Point3 deep, Point3 origin) {
  static final Projection FRONT = of(List.of());

  static Projection of(List<Transform> transforms) {
    Point3 origin = apply(transforms, new Point3(0, 0, 0), 1);
    return new Projection(
        apply(transforms, new Point3(1, 0, 0), 0),
        apply(transforms, new Point3(0, 1, 0), 0),
        apply(transforms, new Point3(0, 0, 1), 0),
        origin);
  }

  /**
   * @param weight 1 for a point, and 0 for a direction, which translation leaves alone
   */
  private static Point3 apply(List<Transform> transforms, Point3 start, double weight) {
    Point3 p = start;
    for (Transform transform : transforms) {
      double x = transform.values().get(0);
      double y = transform.values().get(1);
      double z = transform.values().get(2);
      p =
          switch (transform.tag()) {
            case Transform.TRANSLATE ->
                new Point3(p.x() + weight * x, p.y() + weight * y, p.z() + weight * z);
            case Transform.SCALE -> new Point3(p.x() * x, p.y() * y, p.z() * z);
            default -> rotate(p, x, y, z, transform.values().get(3) % 1 * Angles.TURN);
          };
    }
    if (!Double.isFinite(p.x() + p.y())) {
      throw new PathVmException("a frame's transform is infinite");
    }
    return p;
  }

  /** Rodrigues' formula. */
  private static Point3 rotate(Point3 p, double x, double y, double z, double angle) {
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length == 0) {
      return p;
    }
    double cos = Angles.cos(angle);
    double sin = Angles.sin(angle) / length;
    double along = (x * p.x() + y * p.y() + z * p.z()) * (1 - cos) / (length * length);
    return new Point3(
        p.x() * cos + (y * p.z() - z * p.y()) * sin + x * along,
        p.y() * cos + (z * p.x() - x * p.z()) * sin + y * along,
        p.z() * cos + (x * p.y() - y * p.x()) * sin + z * along);
  }

  List<Point3> columns() {
    return List.of(across, down, deep, origin);
  }

  Point3 flatten(Point3 p) {
    return new Point3(
        across.x() * p.x() + down.x() * p.y() + deep.x() * p.z() + origin.x(),
        across.y() * p.x() + down.y() * p.y() + deep.y() * p.z() + origin.y(),
        0);
  }

  /** Whether depth shows. */
  boolean tilts() {
    return Math.abs(deep.x()) + Math.abs(deep.y()) > 1e-9;
  }

  /** How much a pen grows. */
  double zoom() {
    return Math.sqrt(
        columns().stream().limit(3).mapToDouble(c -> c.x() * c.x() + c.y() * c.y()).sum() / 2);
  }
}
