package dev.pathvm.formats.internal;

import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.runtime.geometry.Angles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Joins the slanting sides of trapezoids into the outlines of their union. */
final class Outliner {
  record Side(double x0, double y0, double x1, double y1) {}

  private Outliner() {}

  /**
   * Level lines add nothing to a winding number, so any side that arrives at some height may go on
   * to any that leaves it. Pairing them from left to right gives the natural outline.
   */
  static List<Contour> join(List<Side> sides, double tolerance) {
    int[] arriving =
        order(sides, Comparator.comparingDouble(Side::y1).thenComparingDouble(Side::x1));
    int[] leaving =
        order(sides, Comparator.comparingDouble(Side::y0).thenComparingDouble(Side::x0));
    int[] next = new int[sides.size()];
    for (int i = 0; i < next.length; i++) {
      next[arriving[i]] = leaving[i];
    }
    List<Contour> contours = new ArrayList<>();
    BitSet used = new BitSet();
    for (int first = 0; first < next.length; first = used.nextClearBit(first)) {
      List<Spot> corners = new ArrayList<>();
      for (int at = first; !used.get(at); at = next[at]) {
        used.set(at);
        add(corners, new Spot(sides.get(at).x0(), sides.get(at).y0()), tolerance);
        add(corners, new Spot(sides.get(at).x1(), sides.get(at).y1()), tolerance);
      }
      if (corners.size() > 2) {
        contours.add(Contour.polygon(corners));
      }
    }
    return contours;
  }

  private static int[] order(List<Side> sides, Comparator<Side> comparator) {
    return IntStream.range(0, sides.size())
        .boxed()
        .sorted(Comparator.comparing(sides::get, comparator))
        .mapToInt(i -> i)
        .toArray();
  }

  /** Adds a corner, in place of the last if that lies on the way to it. */
  private static void add(List<Spot> corners, Spot c, double tolerance) {
    if (corners.size() > 1) {
      Spot a = corners.get(corners.size() - 2);
      Spot b = corners.get(corners.size() - 1);
      double cross = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
      if (Math.abs(cross) <= tolerance / 1000 * Angles.length(c.x() - a.x(), c.y() - a.y())) {
        corners.remove(corners.size() - 1);
      }
    }
    corners.add(c);
  }
}
