package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.IntList;

/** The boolean of loops that do not touch: each is kept, turned or dropped whole. */
final class Nesting {
  /** Beyond this many comparisons for each point, the sweep is the quicker way. */
  private static final int PATIENCE = 128;

  private final Work work;
  private final Operands operands;
  private final Windings windings = new Windings();

  /** Left, top, right and bottom of each loop. */
  private double[] boxes = new double[16];

  /** 1 for each loop that runs clockwise, and otherwise −1. */
  private final IntList turns = new IntList();

  private long budget;

  Nesting(Work work, Operands operands) {
    this.work = work;
    this.operands = operands;
  }

  /** Adds the result to {@code out}, or gives up part of the way and returns false. */
  boolean select(Rule rule, Polygons out) {
    Polygons all = operands.all;
    long allowed = (long) PATIENCE * all.points;
    budget = allowed - (long) all.loops * all.loops;
    if (budget < 0) {
      return false;
    }
    measure(all);
    for (int loop = 0; loop < all.loops && budget >= 0; loop++) {
      surround(all, loop);
      boolean outside = rule.keeps(windings, operands);
      operands.cross(windings, loop, turns.get(loop));
      if (rule.keeps(windings, operands) != outside) {
        copy(all, loop, outside == turns.get(loop) > 0, out);
      }
    }
    work.spend((allowed - budget) / 2);
    return budget >= 0;
  }

  private void measure(Polygons all) {
    if (boxes.length < 4 * all.loops) {
      boxes = new double[8 * all.loops];
    }
    turns.clear();
    double[] xy = all.xy;
    for (int loop = 0; loop < all.loops; loop++) {
      int first = 2 * all.start(loop);
      double left = xy[first];
      double top = xy[first + 1];
      double right = left;
      double bottom = top;
      double area = 0;
      for (int i = first + 2; i < 2 * all.ends[loop]; i += 2) {
        double x = xy[i];
        double y = xy[i + 1];
        area +=
            (xy[i - 2] - xy[first]) * (y - xy[first + 1])
                - (xy[i - 1] - xy[first + 1]) * (x - xy[first]);
        left = x < left ? x : left;
        right = x > right ? x : right;
        top = y < top ? y : top;
        bottom = y > bottom ? y : bottom;
      }
      boxes[4 * loop] = left;
      boxes[4 * loop + 1] = top;
      boxes[4 * loop + 2] = right;
      boxes[4 * loop + 3] = bottom;
      turns.add(area > 0 ? 1 : -1);
    }
  }

  /** Sets the windings to those just outside a loop. */
  private void surround(Polygons all, int loop) {
    windings.clear();
    int inner = 4 * loop;
    for (int other = 0; other < all.loops; other++) {
      if (boxes[4 * other] < boxes[inner]
          && boxes[4 * other + 1] < boxes[inner + 1]
          && boxes[4 * other + 2] > boxes[inner + 2]
          && boxes[4 * other + 3] > boxes[inner + 3]
          && holds(all, other, 2 * all.start(loop))) {
        operands.cross(windings, other, turns.get(other));
      }
    }
  }

  private boolean holds(Polygons all, int loop, int point) {
    double[] xy = all.xy;
    double x = xy[point];
    double y = xy[point + 1];
    boolean inside = false;
    int end = 2 * all.ends[loop];
    for (int b = 2 * all.start(loop), a = end - 2; b < end; a = b, b += 2) {
      double ay = xy[a + 1] - y;
      double by = xy[b + 1] - y;
      if ((ay <= 0) != (by <= 0)) {
        inside ^= ((xy[a] - x) * by > (xy[b] - x) * ay) == (ay <= 0);
      }
    }
    budget -= all.ends[loop] - all.start(loop);
    return inside;
  }

  private static void copy(Polygons all, int loop, boolean turned, Polygons out) {
    int first = all.start(loop);
    int count = all.ends[loop] - first;
    for (int i = 0; i < count; i++) {
      int point = first + (turned && i > 0 ? count - i : i);
      out.add(all.xy[2 * point], all.xy[2 * point + 1]);
    }
    out.close();
  }
}
