package dev.pathvm.formats.internal;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Curve;
import dev.pathvm.runtime.geometry.Work;
import java.awt.geom.Path2D;

/** Adds FMT's curves to Java2D paths, which have no arcs or spirals. */
final class CurvePaths {
  /** An arc becomes a cubic for each so many radians, which is within 5e-6 of its radius. */
  private static final double ARC_STEP = Math.PI / 4;

  private CurvePaths() {}

  /** Adds a curve, and a line to its start if the path is elsewhere. */
  static void append(Path2D.Double path, Curve curve, Work work) {
    work.spend(64 * Work.POINT);
    curve.moveTo(0);
    if (path.getCurrentPoint() == null) {
      path.moveTo(curve.x, curve.y);
    }
    lineTo(path, curve.x, curve.y);
    switch (curve.kind) {
      case LINE -> lineTo(path, curve.x1, curve.y1);
      case QUADRATIC -> path.quadTo(curve.x1, curve.y1, curve.x2, curve.y2);
      case CUBIC -> path.curveTo(curve.x1, curve.y1, curve.x2, curve.y2, curve.x3, curve.y3);
      case ARC -> arc(path, curve, work);
    }
  }

  /** Leaves out the tiny steps that rounding makes where an arc meets a line. */
  private static void lineTo(Path2D.Double path, double x, double y) {
    if (path.getCurrentPoint().distance(x, y) > 5e-7 * (Math.abs(x) + Math.abs(y))) {
      path.lineTo(x, y);
    }
  }

  private static void arc(Path2D.Double path, Curve curve, Work work) {
    double pieces = Math.max(1, Math.ceil(Math.abs(curve.sweep) / ARC_STEP - 1e-6));
    work.spend((long) Math.min(pieces * 64 * Work.POINT, 1e18));
    double quarter = curve.sweep / pieces / 4;
    double handle = 4 / 3.0 * Angles.sin(quarter) / Angles.cos(quarter);
    double growth = curve.growth / pieces / 3;
    double leavingX = 0;
    double leavingY = 0;
    for (int i = 0; i <= pieces; i++) {
      double angle = curve.angle + curve.sweep * i / pieces;
      curve.moveTo(i / pieces);
      double dx = growth * Angles.cos(angle) - handle * (curve.y - curve.y0);
      double dy = growth * Angles.sin(angle) + handle * (curve.x - curve.x0);
      if (i > 0) {
        path.curveTo(leavingX, leavingY, curve.x - dx, curve.y - dy, curve.x, curve.y);
      }
      leavingX = curve.x + dx;
      leavingY = curve.y + dy;
    }
  }
}
