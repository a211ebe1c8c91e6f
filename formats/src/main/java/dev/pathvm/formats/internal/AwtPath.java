package dev.pathvm.formats.internal;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Curves;
import dev.pathvm.runtime.geometry.PathSink;
import dev.pathvm.runtime.geometry.Polygons;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Carries contours to AWT's paths, and from them to the formats that list their segments. */
public final class AwtPath implements PathSink {
  /**
   * One segment.
   *
   * @param type one of {@link PathIterator}'s
   * @param xy the coordinates of its points, after its start
   */
  public record Segment(int type, List<Float> xy) {}

  private final Path2D.Double path = new Path2D.Double();

  private AwtPath() {}

  /** Curves, with arcs as cubics within a tolerance. */
  public static Path2D.Double of(Curves curves, double tolerance) {
    AwtPath sink = new AwtPath();
    curves.replay(sink, tolerance);
    return sink.path;
  }

  static Path2D.Double of(Curves curves, double tolerance, Affine m) {
    Path2D.Double path = of(curves, tolerance);
    path.transform(new AffineTransform(m.xx, m.yx, m.xy, m.yy, m.dx, m.dy));
    return path;
  }

  static Path2D.Double of(Polygons polygons) {
    Path2D.Double path = new Path2D.Double();
    for (int loop = 0; loop < polygons.loops; loop++) {
      int first = polygons.start(loop);
      path.moveTo(polygons.xy[2 * first], polygons.xy[2 * first + 1]);
      for (int i = first + 1; i < polygons.ends[loop]; i++) {
        path.lineTo(polygons.xy[2 * i], polygons.xy[2 * i + 1]);
      }
      path.closePath();
    }
    return path;
  }

  public static List<Segment> segments(Path2D path) {
    List<Segment> segments = new ArrayList<>();
    Float[] boxed = new Float[6];
    float[] xy = new float[6];
    for (PathIterator it = path.getPathIterator(null); !it.isDone(); it.next()) {
      int type = it.currentSegment(xy);
      // The constants of lines, quadratics and cubics are their numbers of points.
      int points = type == PathIterator.SEG_CLOSE ? 0 : Math.max(1, type);
      Arrays.setAll(boxed, i -> xy[i]);
      segments.add(new Segment(type, List.of(Arrays.copyOf(boxed, 2 * points))));
    }
    return segments;
  }

  @Override
  public void moveTo(double x, double y) {
    path.moveTo(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    path.lineTo(x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    path.quadTo(x1, y1, x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    path.curveTo(x1, y1, x2, y2, x, y);
  }

  @Override
  public void close() {
    path.closePath();
  }
}
