package dev.pathvm.formats.vector;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Curves;
import dev.pathvm.runtime.geometry.PathSink;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Segment;
import dev.pathvm.runtime.geometry.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A sub-path, from a point through some pieces. */
public record Subpath(double x, double y, List<Piece> pieces, boolean closed) {
  /** What a piece is. */
  public enum Kind {
    LINE,
    CUBIC,
    /** At most a quarter of a circle, with the control points of the cubic nearest to it. */
    ARC
  }

  /**
   * A line or curve to (x, y).
   *
   * @param radius that of an arc, and below zero if it runs anticlockwise on screen
   */
  public record Piece(
      Kind kind, double x1, double y1, double x2, double y2, double x, double y, double radius) {
    static Piece line(double x, double y) {
      return new Piece(Kind.LINE, x, y, x, y, x, y, 0);
    }
  }

  /** A closed contour through some of the points in an array. */
  public static Subpath polygon(double[] xy, int from, int to) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = from + 1; i < to; i++) {
      pieces.add(Piece.line(xy[2 * i], xy[2 * i + 1]));
    }
    return new Subpath(xy[2 * from], xy[2 * from + 1], pieces, true);
  }

  public static Subpath of(Box box) {
    return polygon(
        new double[] {
          box.left, box.top, box.right, box.top, box.right, box.bottom, box.left, box.bottom
        },
        0,
        4);
  }

  static List<Subpath> of(Polygons polygons) {
    return IntStream.range(0, polygons.loops)
        .mapToObj(loop -> polygon(polygons.xy, polygons.start(loop), polygons.ends[loop]))
        .toList();
  }

  /** Arcs of circles stay arcs. A contour with other arcs has cubics within a tolerance of them. */
  public static List<Subpath> of(Curves curves, double tolerance, Work work) {
    List<Subpath> contours = new ArrayList<>();
    for (int contour = 0; contour < curves.contours(); contour++) {
      List<Segment> segments =
          IntStream.range(curves.start(contour), curves.start(contour + 1))
              .mapToObj(curves::segment)
              .toList();
      Recorder recorder = new Recorder(work);
      if (segments.stream()
          .allMatch(s -> s.kind != Segment.Kind.ARC || (s.isRound() && s.growth == 0))) {
        segments.forEach(recorder::add);
      } else {
        curves.replay(contour, recorder, tolerance);
      }
      contours.add(
          new Subpath(
              segments.get(0).x0, segments.get(0).y0, recorder.pieces, curves.isClosed(contour)));
    }
    return contours;
  }

  /** The pieces that a writer needs: without a last line that closing draws anyway. */
  public List<Piece> needed() {
    Piece last = pieces.get(pieces.size() - 1);
    boolean implied =
        closed && pieces.size() > 1 && last.kind == Kind.LINE && last.x == x && last.y == y;
    return implied ? pieces.subList(0, pieces.size() - 1) : pieces;
  }

  /** Closed, and from the same point, the other way round or not. */
  Subpath loop(boolean reversed) {
    if (!reversed) {
      return new Subpath(x, y, pieces, true);
    }
    List<Piece> back = new ArrayList<>();
    Piece last = pieces.get(pieces.size() - 1);
    if (!isNear(last.x, last.y, x, y)) {
      back.add(Piece.line(last.x, last.y));
    }
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Piece p = pieces.get(i);
      double toX = i == 0 ? x : pieces.get(i - 1).x;
      double toY = i == 0 ? y : pieces.get(i - 1).y;
      back.add(new Piece(p.kind, p.x2, p.y2, p.x1, p.y1, toX, toY, -p.radius));
    }
    return new Subpath(x, y, back, true);
  }

  /** Whether only the rounding of floats parts two points. */
  private static boolean isNear(double ax, double ay, double bx, double by) {
    return Math.abs(bx - ax) + Math.abs(by - ay) <= 2e-7 * (Math.abs(ax) + Math.abs(ay));
  }

  private static final class Recorder implements PathSink {
    private final List<Piece> pieces = new ArrayList<>();
    private final Work work;

    Recorder(Work work) {
      this.work = work;
    }

    void add(Segment s) {
      switch (s.kind) {
        case LINE -> addLine(s);
        case CUBIC -> cubicTo(s.x1, s.y1, s.x2, s.y2, s.x3, s.y3);
        case ARC -> addArc(s);
      }
    }

    /** Rounding leaves tiny lines between arcs, which would give a mitre a false direction. */
    private void addLine(Segment s) {
      if (pieces.isEmpty() || !isNear(s.x0, s.y0, s.x3, s.y3)) {
        lineTo(s.x3, s.y3);
      }
    }

    private void addArc(Segment s) {
      double count = Math.ceil(Math.abs(s.sweep) / (Math.PI / 2) - 1e-4);
      double radius = Math.abs(s.radius) * Angles.length(s.ux, s.uy);
      if (count < 1 || radius == 0) {
        addLine(s);
        return;
      }
      work.room((int) Math.min(1e9, 2 * (pieces.size() + count)));
      double handle = 4 * StrictMath.tan(s.sweep / count / 4) / (3 * s.sweep);
      double signed = Math.copySign(radius, s.sweep * (s.ux * s.vy - s.uy * s.vx));
      for (int i = 0; i < count; i++) {
        s.velocity(i / count);
        double outX = handle * s.x;
        double outY = handle * s.y;
        s.point(i / count);
        outX += s.x;
        outY += s.y;
        s.velocity((i + 1) / count);
        double inX = handle * s.x;
        double inY = handle * s.y;
        s.point((i + 1) / count);
        pieces.add(new Piece(Kind.ARC, outX, outY, s.x - inX, s.y - inY, s.x, s.y, signed));
      }
    }

    @Override
    public void moveTo(double x, double y) {
      // The caller knows where the contour starts.
    }

    @Override
    public void lineTo(double x, double y) {
      pieces.add(Piece.line(x, y));
    }

    @Override
    public void quadTo(double controlX, double controlY, double x, double y) {
      throw new AssertionError("curves hold quadratics as cubics");
    }

    @Override
    public void cubicTo(
        double firstX, double firstY, double secondX, double secondY, double x, double y) {
      pieces.add(new Piece(Kind.CUBIC, firstX, firstY, secondX, secondY, x, y, 0));
    }

    @Override
    public void close() {
      // The caller knows whether it is closed.
    }
  }
}
