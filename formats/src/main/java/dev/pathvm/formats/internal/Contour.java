package dev.pathvm.formats.internal;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One subpath. Each segment lists its points from its own start on: two, three or four of them.
 *
 * @param closed whether a stroke joins its end to its start
 */
public record Contour(Spot start, List<List<Spot>> segments, boolean closed) {
  /** A point. Only RVG gives it a depth. */
  public record Spot(double x, double y, double z) {
    public Spot(double x, double y) {
      this(x, y, 0);
    }
  }

  /** The subpaths that have a segment. */
  public static List<Contour> of(Shape shape) {
    List<Contour> contours = new ArrayList<>();
    List<List<Spot>> segments = new ArrayList<>();
    Spot start = new Spot(0, 0);
    Spot pen = start;
    double[] xy = new double[6];
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
      int type = it.currentSegment(xy);
      if (type == PathIterator.SEG_MOVETO || type == PathIterator.SEG_CLOSE) {
        if (!segments.isEmpty()) {
          contours.add(new Contour(start, segments, type == PathIterator.SEG_CLOSE));
          segments = new ArrayList<>();
        }
        start = type == PathIterator.SEG_CLOSE ? start : new Spot(xy[0], xy[1]);
        pen = start;
      } else {
        // The constants of lines, quadratics and cubics are their numbers of points.
        segments.add(
            Stream.concat(
                    Stream.of(pen),
                    IntStream.range(0, type).mapToObj(i -> new Spot(xy[2 * i], xy[2 * i + 1])))
                .toList());
        pen = new Spot(xy[2 * type - 2], xy[2 * type - 1]);
      }
    }
    if (!segments.isEmpty()) {
      contours.add(new Contour(start, segments, false));
    }
    return contours;
  }

  public static Contour polygon(List<Spot> corners) {
    return new Contour(
        corners.get(0),
        IntStream.range(1, corners.size())
            .mapToObj(i -> List.of(corners.get(i - 1), corners.get(i)))
            .toList(),
        true);
  }

  public static Path2D.Double path(List<Contour> contours) {
    Path2D.Double path = new Path2D.Double();
    for (Contour contour : contours) {
      path.moveTo(contour.start.x, contour.start.y);
      for (List<Spot> s : contour.segments) {
        switch (s.size()) {
          case 2 -> path.lineTo(s.get(1).x, s.get(1).y);
          case 3 -> path.quadTo(s.get(1).x, s.get(1).y, s.get(2).x, s.get(2).y);
          default ->
              path.curveTo(s.get(1).x, s.get(1).y, s.get(2).x, s.get(2).y, s.get(3).x, s.get(3).y);
        }
      }
      if (contour.closed) {
        path.closePath();
      }
    }
    return path;
  }

  /** Holds all points, control points too. */
  public static Box bounds(List<Contour> contours) {
    Box box = new Box();
    contours.forEach(
        contour ->
            contour.segments.forEach(segment -> segment.forEach(spot -> box.add(spot.x, spot.y))));
    return box;
  }

  public Spot end() {
    List<Spot> last = segments.get(segments.size() - 1);
    return last.get(last.size() - 1);
  }

  public Contour reversed() {
    return new Contour(
        end(), backwards(segments).stream().map(Contour::backwards).toList(), closed);
  }

  public Contour map(UnaryOperator<Spot> move) {
    return new Contour(
        move.apply(start),
        segments.stream().map(segment -> segment.stream().map(move).toList()).toList(),
        closed);
  }

  private static <T> List<T> backwards(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }

  /** The number of chords that keep a segment within a tolerance. */
  public static int chords(List<Spot> segment, double tolerance) {
    double bend = 0;
    for (int i = 2; i < segment.size(); i++) {
      Spot a = segment.get(i - 2);
      Spot b = segment.get(i - 1);
      Spot c = segment.get(i);
      bend = Math.max(bend, Angles.length(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y));
    }
    return (int)
        Math.max(
            1,
            Math.min(
                1024,
                Math.ceil(Math.sqrt(bend * (segment.size() == 3 ? 0.25 : 0.75) / tolerance))));
  }

  /** The value at t of a Bézier curve with the given control values, which are overwritten. */
  public static double blend(double[] values, double t) {
    for (int level = values.length - 1; level > 0; level--) {
      for (int i = 0; i < level; i++) {
        values[i] = values[i] * (1 - t) + values[i + 1] * t;
      }
    }
    return values[0];
  }
}
