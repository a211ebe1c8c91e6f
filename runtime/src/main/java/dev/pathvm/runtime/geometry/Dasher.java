package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.scene.Pen;
import java.util.Arrays;

/** Cuts polylines into dashes, and strokes those that can be seen. */
final class Dasher {
  /** An endless dash or gap is held to a length that leaves room for arithmetic. */
  private static final double LONGEST = 1e100;

  private final Work work;
  private final Stroker stroker;
  private final Polyline dash;

  /** A closed contour's first dash, kept back so that the last can run on into it. */
  private final Polyline first;

  /** Where in the pattern each dash starts, and its length. */
  private double[] starts = new double[4];

  private double[] lengths = new double[4];
  private int count;
  private double period;
  private double painted;
  private double offset;
  private Pen.Cap cap = Pen.Cap.FLAT;
  private double grain;
  private boolean headed;
  private boolean holding;

  /** The visible part of a segment, as fractions of it. */
  private double enter;

  private double leave;

  Dasher(Work work, Stroker stroker) {
    this.work = work;
    this.stroker = stroker;
    dash = new Polyline(work);
    first = new Polyline(work);
  }

  /** Takes a pen's pattern, and returns whether it has any gap. */
  boolean load(Pen pen, Bindings bindings) {
    count = pen.dashes().size();
    work.spend(count);
    if (starts.length < count) {
      starts = new double[2 * count];
      lengths = new double[2 * count];
    }
    period = 0;
    painted = 0;
    boolean gaps = false;
    for (int i = 0; i < count; i++) {
      int pair = pen.dashes().get(i);
      starts[i] = period;
      lengths[i] = length(bindings.x(pair));
      painted += lengths[i];
      period += lengths[i] + length(bindings.y(pair));
      gaps |= bindings.y(pair) > 0;
    }
    if (gaps) {
      double shift = bindings.number(pen.dashOffset(), 0) % period;
      offset = shift < 0 ? shift + period : shift > 0 ? shift : 0;
      cap = pen.dashCap();
    }
    return gaps;
  }

  private static double length(double given) {
    return given > 0 ? Math.min(given, LONGEST) : 0;
  }

  /** The mean distance from one dash to the next. */
  double spacing() {
    return period / count;
  }

  /** The share of a line that dashes too fine to tell apart cover. */
  double density() {
    return cap == Pen.Cap.FLAT ? painted / period : 1;
  }

  void stroke(Polyline line, boolean closed, Box view, double tolerance) {
    grain = Math.min(tolerance, painted > 0 ? painted / count : tolerance) / 1024;
    headed = line.isHeaded();
    dash.clear(grain, headed);
    first.clear(grain, headed);
    holding = closed;
    if (line.size == 1 && offset <= lengths[0]) {
      stroker.open(line, cap);
    }
    for (int i = 1; i < line.size; i++) {
      enter = 0;
      leave = 1;
      clip(line.xs[i - 1], line.xs[i] - line.xs[i - 1], view.left, view.right);
      clip(line.ys[i - 1], line.ys[i] - line.ys[i - 1], view.top, view.bottom);
      if (enter < leave) {
        cut(line, i);
      }
      if (enter >= leave || leave < 1) {
        finish();
      }
      holding &= dash.size > 0;
    }
    if (holding && dash.size > 0) {
      stroker.closed(dash, cap);
      return;
    }
    if (dash.size > 0) {
      dash.append(first);
      finish();
    } else {
      stroker.open(first, cap);
    }
  }

  private void clip(double start, double change, double low, double high) {
    if (change != 0) {
      enter = Math.max(enter, ((change > 0 ? low : high) - start) / change);
      leave = Math.min(leave, ((change > 0 ? high : low) - start) / change);
    } else if (start < low || start > high) {
      leave = 0;
    }
  }

  /** Lays dashes along the visible part of the segment that ends at a point. */
  private void cut(Polyline line, int point) {
    double dx = line.xs[point] - line.xs[point - 1];
    double dy = line.ys[point] - line.ys[point - 1];
    // After a very long way, the running length has no digits left for a short segment.
    double whole = Math.max(line.along[point] - line.along[point - 1], Angles.length(dx, dy));
    double span = (leave - enter) * whole;
    double phase = (line.along[point - 1] + enter * whole + offset) % period;
    int k = Arrays.binarySearch(starts, 0, count, phase);
    k = k < 0 ? -k - 2 : k;
    if (dash.size > 0 && (phase >= starts[k] + lengths[k] || phase == starts[k])) {
      finish();
    }
    for (double origin = -phase; origin + starts[k] < span; ) {
      work.spend(4 * Work.POINT);
      double start = origin + starts[k];
      double end = start + lengths[k];
      if (end > 0 || (lengths[k] == 0 && start > -grain)) {
        double from = enter + Math.max(start, 0) / whole;
        holding &= dash.size > 0 || (point == 1 && from == 0);
        add(line, point, from, true);
        add(line, point, end >= span ? leave : enter + end / whole, false);
        if (dash.size == 1) {
          dash.setHeading(Polyline.heading(0, true), dx, dy);
        }
        if (end <= span) {
          finish();
        }
      }
      if (++k == count) {
        k = 0;
        origin += period;
      }
    }
  }

  /**
   * Adds the place at a fraction of a segment. At either of its points, the true direction comes
   * too.
   */
  private void add(Polyline line, int point, double fraction, boolean leaving) {
    double x = line.xs[point - 1];
    double y = line.ys[point - 1];
    dash.add(x + fraction * (line.xs[point] - x), y + fraction * (line.ys[point] - y), 0);
    if (fraction == (leaving ? 0 : 1)) {
      dash.copyHeading(
          Polyline.heading(dash.size - 1, leaving),
          line,
          Polyline.heading(leaving ? point - 1 : point, leaving));
    }
  }

  private void finish() {
    if (holding) {
      first.append(dash);
    } else {
      stroker.open(dash, cap);
    }
    holding = false;
    dash.clear(grain, headed);
  }
}
