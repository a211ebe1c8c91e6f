package dev.pathvm.runtime.geometry;

/** Keeps a stretch of some contours by length. Curves are split, and stay curves. */
final class Trimmer {
  /** A cubic is measured in this many pieces, which is good to about a millionth without a cusp. */
  private static final int PIECES = 16;

  private static final double MOST_PIECES = 1 << 14;

  private final Work work;
  private final Curves kept;
  private double[] lengths = new double[0];

  Trimmer(Work work) {
    this.work = work;
    kept = new Curves(work);
  }

  /**
   * Replaces the contours from {@code first} on with their part between two shares, moved round by
   * an offset.
   */
  void trim(Curves curves, int first, double from, double to, double offset) {
    double share = to - from;
    if (share >= 1) {
      return;
    }
    kept.clear();
    if (share > 0) {
      double total = measure(curves, first);
      double start = from + offset - Math.floor(from + offset);
      boolean loop = curves.contours() == first + 1 && curves.isClosed(first);
      boolean wraps = start + share > 1 + 1e-9;
      keep(curves, first, start * total, (start + share) * total, loop && wraps);
      if (wraps) {
        keep(curves, first, 0, (start + share - 1) * total, false);
      }
    }
    curves.truncate(first);
    curves.add(kept);
  }

  private double measure(Curves curves, int first) {
    int end = curves.start(curves.contours());
    if (lengths.length < end) {
      lengths = new double[work.room(end)];
    }
    double total = 0;
    for (int i = curves.start(first); i < end; i++) {
      Segment s = curves.segment(i);
      double pieces = pieces(s);
      work.spend(4 * (long) pieces);
      lengths[i] = 0;
      for (int k = 0; k < pieces; k++) {
        lengths[i] += s.length(k / pieces, (k + 1) / pieces);
      }
      total += lengths[i];
    }
    return total;
  }

  private static double pieces(Segment s) {
    if (s.kind == Segment.Kind.LINE || (s.isRound() && s.growth == 0)) {
      return 1;
    }
    return s.kind == Segment.Kind.CUBIC
        ? PIECES
        : Math.min(MOST_PIECES, PIECES + Math.floor(8 * Math.abs(s.sweep)));
  }

  /** Copies what lies between two distances. If it runs on, the last contour is left for more. */
  private void keep(Curves curves, int first, double from, double to, boolean runsOn) {
    double at = 0;
    for (int contour = first; contour < curves.contours(); contour++) {
      double contourStart = at;
      for (int i = curves.start(contour); i < curves.start(contour + 1); i++) {
        double length = lengths[i];
        if (length > 0 && at + length > from && at < to) {
          Segment s = curves.segment(i);
          kept.next()
              .setPart(
                  s, from > at ? place(s, from - at) : 0, to < at + length ? place(s, to - at) : 1);
        }
        at += length;
      }
      if (!runsOn) {
        kept.end(curves.isClosed(contour) && from <= contourStart && to >= at);
      }
    }
  }

  /**
   * The t at a distance along a segment: found by pieces, and then by a step of Newton's method.
   */
  private static double place(Segment s, double distance) {
    double pieces = pieces(s);
    double rest = distance;
    for (int k = 0; k < pieces; k++) {
      double from = k / pieces;
      double length = s.length(from, (k + 1) / pieces);
      if (rest < length) {
        double t = from + rest / length / pieces;
        double better = t + (rest - s.length(from, t)) / s.speed(t);
        return better >= from && better <= (k + 1) / pieces ? better : t;
      }
      rest -= length;
    }
    return 1;
  }
}
