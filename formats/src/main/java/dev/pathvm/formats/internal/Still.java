package dev.pathvm.formats.internal;

import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Curve;
import dev.pathvm.runtime.geometry.OutlineCache;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Retracing;
import dev.pathvm.runtime.geometry.Scene;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.Interpreter;
import java.awt.geom.Path2D;

/** An instance's drawing at one moment, for the formats that have no parameters. For one thread. */
public final class Still {
  /** An arc becomes a cubic for each so many radians, which is within 5e-6 of its radius. */
  private static final double ARC_STEP = Math.PI / 4;

  public final Scene scene;
  public final float[] values;
  public final Limits limits;
  public final Tracer tracer = new Tracer();

  private final OutlineCache cache;
  private final Curve curve = new Curve();

  /** Takes the present values. Outlines are made as if for {@code scale} pixels to a unit. */
  public Still(ShapeInstance instance, double scale, Box view) {
    Program program = instance.toProgram();
    scene = new Scene(program);
    values = Interpreter.defaults(program);
    limits = instance.shape().limits();
    cache = new OutlineCache(scene);
    Affine transform = new Affine();
    transform.set(scale, 0, 0, scale, 0, 0);
    Box pixels = new Box();
    transform.map(view, pixels);
    tracer.look(transform, pixels);
    tracer.work.begin(limits, 0);
  }

  /** What a step covers, as polygons that are good until the next call. */
  public Polygons outline(int step) {
    return tracer.trace(scene, values, cache, step);
  }

  /** A step's path with its curves; open for an open stroke, and empty if the step is skipped. */
  public Path2D.Double path(int index) {
    tracer.work.enter(index);
    Drawing.RenderStep step = scene.step(index);
    Drawing.Range range = scene.drawing.paths().get(step.path());
    boolean dashed =
        step.stroke() && values[2 * scene.drawing.strokers().get(step.paint()).pattern() + 1] > 0;
    int wayOut = step.stroke() ? Retracing.wayOut(scene, range, values, dashed) : 0;
    Path2D.Double path = new Path2D.Double();
    for (int i = 0; i < (wayOut > 0 ? wayOut : range.length()); i++) {
      curve.load(scene, range.first() + i, values);
      if (!curve.isFinite()) {
        return new Path2D.Double();
      }
      append(path);
    }
    if (wayOut == 0 && range.length() > 0) {
      path.closePath();
    }
    return path;
  }

  private void append(Path2D.Double path) {
    tracer.work.spend(64 * Work.POINT);
    curve.moveTo(0);
    if (path.getCurrentPoint() == null) {
      path.moveTo(curve.x, curve.y);
    }
    lineTo(path, curve.x, curve.y);
    switch (curve.kind) {
      case LINE -> lineTo(path, curve.x1, curve.y1);
      case QUADRATIC -> path.quadTo(curve.x1, curve.y1, curve.x2, curve.y2);
      case CUBIC -> path.curveTo(curve.x1, curve.y1, curve.x2, curve.y2, curve.x3, curve.y3);
      case ARC -> arc(path);
    }
  }

  /** Leaves out the tiny steps that rounding makes where an arc meets a line. */
  private static void lineTo(Path2D.Double path, double x, double y) {
    if (path.getCurrentPoint().distance(x, y) > 5e-7 * (Math.abs(x) + Math.abs(y))) {
      path.lineTo(x, y);
    }
  }

  private void arc(Path2D.Double path) {
    double pieces = Math.max(1, Math.ceil(Math.abs(curve.sweep) / ARC_STEP - 1e-6));
    tracer.work.spend((long) Math.min(pieces * 64 * Work.POINT, 1e18));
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
