package dev.pathvm.runtime.geometry;

/** Cuts a polyline into dashes, and strokes those that can be seen. */
final class OldDasher {
  private final Work work;
  private final OldStroker stroker;
  private final OldPolyline dash;
  private double grain;

  /** The visible part of a segment, as fractions of it. */
  private double enter;

  private double leave;

  OldDasher(Work work, OldStroker stroker) {
    this.work = work;
    this.stroker = stroker;
    dash = new OldPolyline(work);
  }

  void stroke(OldPolyline line, double length, double gap, Box view, double tolerance) {
    grain = Math.min(tolerance, length) / 1024;
    dash.clear(grain);
    for (int i = 1; i < line.size; i++) {
      double x = line.xs[i - 1];
      double y = line.ys[i - 1];
      double dx = line.xs[i] - x;
      double dy = line.ys[i] - y;
      enter = 0;
      leave = 1;
      clip(x, dx, view.left, view.right);
      clip(y, dy, view.top, view.bottom);
      // After a very long way, the running length has no digits left for a short segment.
      double span = Math.max(line.along[i] - line.along[i - 1], Angles.length(dx, dy));
      if (enter < leave) {
        double part = leave - enter;
        double phase = (line.along[i - 1] + enter * span) % (length + gap);
        cut(x + enter * dx, y + enter * dy, part * dx, part * dy, part * span, phase, length, gap);
      }
      if (enter >= leave || leave < 1) {
        finish();
      }
    }
    finish();
  }

  private void clip(double start, double change, double low, double high) {
    if (change != 0) {
      enter = Math.max(enter, ((change > 0 ? low : high) - start) / change);
      leave = Math.min(leave, ((change > 0 ? high : low) - start) / change);
    } else if (start < low || start > high) {
      leave = 0;
    }
  }

  /** Lays dashes along one segment, which starts {@code phase} into the pattern. */
  private void cut(
      double x,
      double y,
      double dx,
      double dy,
      double span,
      double phase,
      double length,
      double gap) {
    if (phase >= length || phase == 0) {
      finish();
    }
    for (double start = -phase; start < span; start += length + gap) {
      work.spend(4 * Work.POINT);
      double end = start + length;
      if (end > 0) {
        double from = Math.max(start, 0) / span;
        double to = Math.min(end, span) / span;
        dash.add(x + from * dx, y + from * dy, 0);
        dash.add(x + to * dx, y + to * dy, 0);
        if (end <= span) {
          finish();
        }
      }
    }
  }

  private void finish() {
    stroker.open(dash, false);
    dash.clear(grain);
  }
}
