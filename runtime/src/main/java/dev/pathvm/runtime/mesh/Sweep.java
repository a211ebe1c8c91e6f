package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the inside of any polygons into convex pieces that do not overlap.
 *
 * <p>A horizontal line sweeps down. Between two corners the edges that it meets can only change
 * places, and they do so one neighbouring pair at a time, until they are in order at the lower
 * corner. Each exchange removes one inversion, so rounding can misplace a crossing slightly but can
 * never make the sweep loop or lose an edge. A trapezoid stays open while its two sides stay the
 * same.
 */
public final class Sweep {
  /** A side of a polygon, from top to bottom. */
  private static final class Edge {
    int id;
    double x0;
    double y0;
    double x1;
    double y1;
    double slope;
    int direction;

    /** Its place among the active edges, and the winding number just right of it. */
    int place;

    int winding;

    /** Its x at the top and the bottom of the present slab. */
    double upper;

    double lower;

    /** The right side of the trapezoid that this is the left side of, and where that began. */
    @Nullable Edge partner;

    double since;

    double at(double y) {
      return y == y1 ? x1 : x0 + (y - y0) * slope;
    }
  }

  private final Work work;
  private final Convex.Sink sink;
  private final Heap starts;
  private final Heap crossings;
  private final Convex piece = new Convex();

  /** Every edge object, by id. Those not in use are listed as spare. */
  private final List<Edge> all = new ArrayList<>();

  private final IntList spare = new IntList();
  private final IntList ended = new IntList();

  /** The edges that the line meets, from left to right. */
  private Edge[] active = new Edge[0];

  private Edge[] merged = new Edge[0];
  private int count;

  /** The first edge object that this sweep has not used yet. */
  private int fresh;

  private IntPredicate rule = Sweep::isNonZero;
  private int firstWeighted;
  private int laterWeight;

  /** Creates a sweep that hands its pieces to {@code sink}. */
  public Sweep(Work work, Convex.Sink sink) {
    this.work = work;
    starts = new Heap(work);
    crossings = new Heap(work);
    this.sink = sink;
  }

  public static boolean isNonZero(int winding) {
    return winding != 0;
  }

  /** Cuts by the non-zero rule. */
  public void cut(Polygons polygons) {
    if (!polygons.isConvex()) {
      cut(polygons, polygons.loops, 1, Sweep::isNonZero);
      return;
    }
    piece.size = 0;
    for (int i = 0; i < polygons.points; i++) {
      piece.add(polygons.xy[2 * i], polygons.xy[2 * i + 1]);
    }
    emit();
  }

  /**
   * Cuts by any rule for which a winding number of zero is outside. Every piece runs clockwise.
   *
   * @param weight how much the loops after the first {@code plainLoops} add to the winding number
   */
  public void cut(Polygons polygons, int plainLoops, int weight, IntPredicate inside) {
    rule = inside;
    firstWeighted = polygons.start(plainLoops);
    laterWeight = weight;
    list(polygons);
    double y = starts.isEmpty() ? 0 : starts.key();
    while (count > 0 || !starts.isEmpty()) {
      double next = renew(polygons.xy, y);
      reconcile(0, count - 1, y);
      uncross(y, next);
      y = next;
    }
  }

  private void list(Polygons polygons) {
    work.spend(8L * Work.POINT * polygons.points);
    starts.clear();
    crossings.clear();
    spare.clear();
    ended.clear();
    fresh = 0;
    count = 0;
    double[] xy = polygons.xy;
    for (int loop = 0; loop < polygons.loops; loop++) {
      for (int b = polygons.start(loop), a = polygons.ends[loop] - 1;
          b < polygons.ends[loop];
          a = b++) {
        if (xy[2 * a + 1] != xy[2 * b + 1]) {
          int top = xy[2 * a + 1] < xy[2 * b + 1] ? a : b;
          starts.add(xy[2 * top + 1], xy[2 * top], a, b);
        }
      }
    }
  }

  /** Drops the edges that end at y and merges in those that start. Returns the next such y. */
  private double renew(double[] xy, double y) {
    work.spend(2L * count + 1);
    double next = Double.POSITIVE_INFINITY;
    int size = 0;
    for (int old = 0; old < count || isStarting(y); ) {
      Edge edge;
      if (old < count && !(isStarting(y) && starts.tie() < active[old].lower)) {
        edge = active[old++];
        if (edge.y1 == y) {
          close(edge, y);
          ended.add(edge.id);
          continue;
        }
      } else {
        edge = start(xy);
      }
      if (size == merged.length) {
        merged = Arrays.copyOf(merged, work.room(4 * size + 4) / 4 + 1);
      }
      edge.place = size;
      merged[size++] = edge;
      next = edge.y1 < next ? edge.y1 : next;
    }
    Edge[] old = active;
    active = merged;
    merged = old;
    count = size;
    return starts.isEmpty() ? next : Math.min(next, starts.key());
  }

  private boolean isStarting(double y) {
    return !starts.isEmpty() && starts.key() == y;
  }

  private Edge start(double[] xy) {
    int id = spare.size() > 0 ? spare.pop() : fresh++;
    if (id == all.size()) {
      all.add(new Edge());
    }
    Edge edge = all.get(id);
    edge.id = id;
    edge.direction = xy[2 * starts.first() + 1] == starts.key() ? 1 : -1;
    int bottom = edge.direction > 0 ? starts.second() : starts.first();
    edge.direction *= bottom < firstWeighted ? 1 : laterWeight;
    edge.x0 = starts.tie();
    edge.y0 = starts.key();
    edge.x1 = xy[2 * bottom];
    edge.y1 = xy[2 * bottom + 1];
    edge.slope = (edge.x1 - edge.x0) / (edge.y1 - edge.y0);
    edge.lower = edge.x0;
    edge.partner = null;
    starts.remove();
    return edge;
  }

  private boolean isInside(int winding) {
    return rule.test(winding);
  }

  private int windingBefore(int place) {
    return place == 0 ? 0 : active[place - 1].winding;
  }

  /**
   * Makes the open trapezoids match the edges between two places that have the outside beside them.
   */
  private void reconcile(int from, int to, double y) {
    work.spend(to - from + 1);
    int winding = windingBefore(from);
    int left = from;
    for (int place = from; place <= to; place++) {
      Edge edge = active[place];
      if (isInside(winding)) {
        close(edge, y);
      } else {
        left = place;
      }
      winding += edge.direction;
      edge.winding = winding;
      if (!isInside(winding) && active[left].partner != edge) {
        close(active[left], y);
        active[left].partner = edge;
        active[left].since = y;
      }
    }
  }

  private void uncross(double top, double bottom) {
    // Only now, since a trapezoid whose right side has ended needed that edge until it was closed.
    while (ended.size() > 0) {
      spare.add(ended.pop());
    }
    for (int place = 0; place < count; place++) {
      active[place].upper = active[place].lower;
      active[place].lower = active[place].at(bottom);
      watch(place - 1, top, bottom);
    }
    double y = top;
    while (!crossings.isEmpty()) {
      Edge left = all.get(crossings.first());
      Edge right = all.get(crossings.second());
      y = Math.max(y, crossings.key());
      crossings.remove();
      if (left.place + 1 == right.place) {
        exchange(left, right, y);
        watch(right.place - 1, top, bottom);
        watch(left.place, top, bottom);
      }
    }
  }

  /** Queues the edge at a place and its right neighbour, if they are out of order at the bottom. */
  private void watch(int place, double top, double bottom) {
    if (place >= 0 && place + 1 < count && active[place].lower > active[place + 1].lower) {
      work.spend(4 * Work.POINT);
      Edge left = active[place];
      Edge right = active[place + 1];
      double apart = Math.max(0, right.upper - left.upper);
      double y = top + (bottom - top) * (apart / (apart + (left.lower - right.lower)));
      crossings.add(y < bottom ? y : bottom, 0, left.id, right.id);
    }
  }

  private void exchange(Edge left, Edge right, double y) {
    int from = left.place;
    int to = right.place;
    boolean hidden =
        isInside(windingBefore(from)) && isInside(left.winding) && isInside(right.winding);
    active[from] = right;
    active[to] = left;
    right.place = from;
    left.place = to;
    left.winding = right.winding;
    right.winding = windingBefore(from) + right.direction;
    if (hidden && isInside(right.winding)) {
      return;
    }
    while (isInside(windingBefore(from))) {
      from--;
    }
    while (isInside(active[to].winding)) {
      to++;
    }
    reconcile(from, to, y);
  }

  private void close(Edge left, double y) {
    Edge right = left.partner;
    left.partner = null;
    if (right != null && y > left.since) {
      double topLeft = left.at(left.since);
      double bottomLeft = left.at(y);
      piece.size = 0;
      piece.add(topLeft, left.since);
      piece.add(Math.max(topLeft, right.at(left.since)), left.since);
      piece.add(Math.max(bottomLeft, right.at(y)), y);
      piece.add(bottomLeft, y);
      emit();
    }
  }

  private void emit() {
    if (piece.finish()) {
      work.spend(4L * Work.POINT * piece.size);
      sink.accept(piece);
    }
  }
}
