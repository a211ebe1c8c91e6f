package dev.pathvm.runtime.geometry;

/**
 * Replaces curves with chords that stay within a tolerance. A piece that cannot be seen becomes one
 * chord, so a deep zoom costs only what is in view.
 */
final class Flattener {
  /** A piece of this many chords is not worth testing against the view. */
  private static final int FEW = 8;

  /** More chords than this would need more digits of t than a double has. */
  private static final double MOST = 0x1p50;

  private final Polyline line;
  private final Work work;
  private final Directions directions = new Directions();
  private final Box view = new Box();
  private final Box piece = new Box();
  private final Segment shortened = new Segment();
  private boolean culling;
  private double tolerance;

  /** Half the pen's width, or 0 for a fill. */
  private double radius;

  private boolean dashed;
  private boolean headed;
  private double chords;
  private double bend;
  private double distance;

  Flattener(Work work) {
    this.work = work;
    line = new Polyline(work);
  }

  /** Prepares for the contours of a fill. */
  void begin(Box visible, double newTolerance) {
    begin(visible, newTolerance, 0, false, false);
  }

  /**
   * Prepares for the contours of a stroke.
   *
   * @param withHeadings whether the pen needs the true directions at ends and corners
   */
  void begin(
      Box visible,
      double newTolerance,
      double penRadius,
      boolean withDashes,
      boolean withHeadings) {
    view.set(visible);
    culling = visible.isFinite();
    tolerance = newTolerance;
    radius = penRadius;
    dashed = withDashes;
    headed = withHeadings;
  }

  /** Adds a loop for each of some contours. */
  void fill(Curves curves, int from, int to, Polygons out) {
    for (int contour = from; contour < to; contour++) {
      flatten(curves, contour).dropClosingPoint();
      out.addLoop(line.xs, line.ys, line.size);
    }
  }

  /** Returns a contour's points, good until the next call. */
  Polyline flatten(Curves curves, int contour) {
    double grain = tolerance / 16;
    line.clear(grain, headed);
    distance = 0;
    int first = curves.start(contour);
    line.add(curves.segment(first).x0, curves.segment(first).y0, 0);
    for (int i = first, end = curves.start(contour + 1); i < end; i++) {
      Segment s = curves.segment(i);
      int start = line.size - 1;
      add(s);
      if (headed && line.size - 1 > start) {
        s.heading(false, grain);
        line.setHeading(Polyline.heading(start, true), s.x, s.y);
        s.heading(true, grain);
        line.setHeading(Polyline.heading(line.size - 1, false), s.x, s.y);
      }
    }
    return line;
  }

  private void add(Segment given) {
    Segment s = given;
    if (s.kind == Segment.Kind.LINE) {
      distance += dashed ? Angles.length(s.x3 - s.x0, s.y3 - s.y0) : 0;
      line.add(s.x3, s.y3, distance);
      return;
    }
    if (radius > 0
        && !dashed
        && s.kind == Segment.Kind.ARC
        && s.growth == 0
        && Math.abs(s.sweep) > 2 * Angles.TURN) {
      // Further turns of a circle paint nothing new.
      s = shortened;
      s.set(given);
      s.sweep = s.sweep % Angles.TURN + Math.copySign(Angles.TURN, s.sweep);
    }
    bend = s.bend();
    double needed = Math.sqrt(bend / (8 * tolerance));
    if (dashed) {
      // A dash ends square to its chord, and a wide pen magnifies the error in that direction.
      needed = Math.max(needed, Math.min(s.turning() * radius / (8 * tolerance), 16 * needed));
    }
    chords = Math.min(MOST, Math.max(1, Math.ceil(needed)));
    if (dashed || !isOnePiece((long) chords)) {
      piece(s, 0, (long) chords);
    } else if (s.kind == Segment.Kind.ARC) {
      wholeArc(s, (int) chords);
    } else {
      wholeCubic(s, (int) chords);
    }
  }

  private boolean isOnePiece(long count) {
    return count <= FEW || (!culling && count <= 1024);
  }

  /** Turns each point from the one before, so that the arc costs two sines and two cosines. */
  private void wholeArc(Segment s, int count) {
    work.spend(2L * Work.POINT * (count + 2));
    directions.find(s.angle);
    double cos = directions.cos;
    double sin = directions.sin;
    directions.find(s.sweep / count);
    double stepCos = directions.cos;
    double stepSin = directions.sin;
    double growth = s.growth / count;
    for (int i = 1; i < count; i++) {
      double turned = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = turned;
      double r = s.radius + i * growth;
      line.add(s.x1 + r * (s.ux * cos + s.vx * sin), s.y1 + r * (s.uy * cos + s.vy * sin), 0);
    }
    line.add(s.x3, s.y3, 0);
  }

  private void wholeCubic(Segment s, int count) {
    work.spend((long) Work.POINT * count);
    double step = 1 / chords;
    double t = step;
    for (int i = 1; i < count; i++, t += step) {
      double u = 1 - t;
      line.add(
          u * u * (u * s.x0 + 3 * t * s.x1) + t * t * (3 * u * s.x2 + t * s.x3),
          u * u * (u * s.y0 + 3 * t * s.y1) + t * t * (3 * u * s.y2 + t * s.y3),
          0);
    }
    line.add(s.x3, s.y3, 0);
  }

  private void piece(Segment s, long from, long to) {
    if (isOnePiece(to - from)) {
      work.spend((to - from) * Work.POINT * (s.kind == Segment.Kind.ARC ? 4 : 1));
      double step = 1 / chords;
      for (long i = from + 1; i < to; i++) {
        chord(s, (double) (i - 1) * step, (double) i * step, 1);
      }
      chord(s, (double) (to - 1) * step, (double) to / chords, 1);
    } else if (isHidden(s, (double) from / chords, (double) to / chords)) {
      chord(s, (double) from / chords, (double) to / chords, 32);
    } else {
      piece(s, from, (from + to) / 2);
      piece(s, (from + to) / 2, to);
    }
  }

  private void chord(Segment s, double from, double to, int samples) {
    if (dashed) {
      work.spend(2L * samples);
      double width = (to - from) / samples;
      for (int i = 0; i < samples; i++) {
        distance += s.length(from + i * width, from + (i + 1) * width);
      }
    }
    s.point(to);
    line.add(s.x, s.y, distance);
  }

  private boolean isHidden(Segment s, double from, double to) {
    work.spend(12 * Work.POINT);
    piece.clear();
    s.point(from);
    piece.add(s.x, s.y);
    s.point(to);
    piece.add(s.x, s.y);
    double stray = bend * (to - from) * (to - from) / 8;
    return !piece
        .grow(s.kind == Segment.Kind.ARC ? Math.min(stray, 2 * s.reach() * s.stretch()) : stray)
        .meets(view);
  }
}
