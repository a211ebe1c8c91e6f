package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.Drawing.Step;

/**
 * Replaces curves with chords that stay within a tolerance. A piece that cannot be seen becomes one
 * chord, so a deep zoom costs only what is in view.
 */
final class OldFlattener {
  /** A piece of this many chords is not worth testing against the view. */
  private static final int FEW = 8;

  /** More chords than this would need more digits of t than a double has. */
  private static final double MOST = 0x1p50;

  final OldPolyline line;

  private final Work work;
  private final Curve curve = new Curve();
  private final Box view = new Box();
  private final Box piece = new Box();
  private boolean culling;
  private double tolerance;
  private double dashRadius;
  private boolean solidStroke;
  private double chords;
  private double bend;
  private double distance;

  OldFlattener(Work work) {
    this.work = work;
    line = new OldPolyline(work);
  }

  /**
   * Starts a path.
   *
   * @param radius half the stroke's width, or 0 for a fill
   */
  void begin(Box visible, double newTolerance, double radius, boolean dashed) {
    view.set(visible);
    culling = visible.isFinite();
    tolerance = newTolerance;
    dashRadius = dashed ? radius : 0;
    solidStroke = radius > 0 && !dashed;
    distance = 0;
    line.clear(tolerance / 16);
  }

  void add(Scene scene, int step, float[] values) {
    curve.load(scene, step, values);
    if (curve.kind == Step.Kind.LINE) {
      lineTo(curve.x0, curve.y0);
      lineTo(curve.x1, curve.y1);
      return;
    }
    if (solidStroke
        && curve.kind == Step.Kind.ARC
        && curve.growth == 0
        && Math.abs(curve.sweep) > 2 * Angles.TURN) {
      // Further turns of a circle paint nothing new.
      curve.sweep = curve.sweep % Angles.TURN + Math.copySign(Angles.TURN, curve.sweep);
    }
    bend = curve.bend();
    double needed = Math.sqrt(bend / (8 * tolerance));
    if (dashRadius > 0) {
      // A dash ends square to its chord, and a wide pen magnifies the error in that direction.
      needed =
          Math.max(needed, Math.min(curve.turning() * dashRadius / (8 * tolerance), 16 * needed));
    }
    chords = Math.min(MOST, Math.max(1, Math.ceil(needed)));
    if (curve.kind == Step.Kind.ARC && dashRadius == 0 && isOnePiece((long) chords)) {
      wholeArc((int) chords);
    } else {
      curve.moveTo(0);
      lineTo(curve.x, curve.y);
      piece(0, (long) chords);
    }
  }

  /** Adds the straight line back to the start. */
  void close() {
    if (line.size > 0) {
      lineTo(line.xs[0], line.ys[0]);
    }
  }

  private void lineTo(double x, double y) {
    if (dashRadius > 0 && line.size > 0) {
      int last = line.size - 1;
      distance =
          Math.max(
              distance, line.along[last] + Angles.length(x - line.xs[last], y - line.ys[last]));
    }
    line.add(x, y, distance);
  }

  private boolean isOnePiece(long count) {
    return count <= FEW || (!culling && count <= 1024);
  }

  /** Turns each point from the one before, so that the arc costs two sines and two cosines. */
  private void wholeArc(int count) {
    work.spend(2L * Work.POINT * (count + 2));
    double cos = Angles.cos(curve.angle);
    double sin = Angles.sin(curve.angle);
    double stepCos = Angles.cos(curve.sweep / count);
    double stepSin = Angles.sin(curve.sweep / count);
    double growth = curve.growth / count;
    for (int i = 0; i <= count; i++) {
      double radius = curve.radius + i * growth;
      line.add(curve.x0 + radius * cos, curve.y0 + radius * sin, 0);
      double turned = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = turned;
    }
  }

  private void piece(long from, long to) {
    if (isOnePiece(to - from)) {
      work.spend((to - from) * Work.POINT * (curve.kind == Step.Kind.ARC ? 4 : 1));
      double step = 1 / chords;
      for (long i = from + 1; i < to; i++) {
        chord((double) (i - 1) * step, (double) i * step, 1);
      }
      chord((double) (to - 1) * step, (double) to / chords, 1);
    } else if (isHidden((double) from / chords, (double) to / chords)) {
      chord((double) from / chords, (double) to / chords, 32);
    } else {
      piece(from, (from + to) / 2);
      piece((from + to) / 2, to);
    }
  }

  private void chord(double from, double to, int samples) {
    if (dashRadius > 0) {
      work.spend(2L * samples);
      double width = (to - from) / samples;
      for (int i = 0; i < samples; i++) {
        distance += curve.length(from + i * width, from + (i + 1) * width);
      }
    }
    curve.moveTo(to);
    line.add(curve.x, curve.y, distance);
  }

  private boolean isHidden(double from, double to) {
    work.spend(12 * Work.POINT);
    piece.clear();
    curve.moveTo(from);
    piece.add(curve.x, curve.y);
    curve.moveTo(to);
    piece.add(curve.x, curve.y);
    double stray = bend * (to - from) * (to - from) / 8;
    return !piece
        .grow(curve.kind == Step.Kind.ARC ? Math.min(stray, 2 * curve.reach()) : stray)
        .meets(view);
  }
}
