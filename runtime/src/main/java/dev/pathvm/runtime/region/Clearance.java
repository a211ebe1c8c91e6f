package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.IntList;
import java.util.Arrays;

/**
 * Tells quickly whether edges keep clear of each other. Loops are cut into runs that are monotone
 * in both x and y. Such a run cannot meet itself, and the ends of any stretch of it give that
 * stretch's bounds, so two runs are compared by halving them.
 */
final class Clearance {
  /** Beyond this many comparisons for each point, the sweep is the quicker way. */
  private static final int PATIENCE = 48;

  private final Work work;
  private final Operands operands;

  /** For each run its first point, the point after its last edge's first, and its loop. */
  private final IntList runs = new IntList();

  /** The runs by where they begin along the axis: a float's ordered bits, then the run. */
  private long[] order = new long[16];

  /** The least and greatest x, then y, of each run, with the tolerance. */
  private double[] boxes = new double[64];

  private double[] xy = new double[0];
  private int loopA;
  private int loopB;
  private double margin;
  private long budget;

  Clearance(Work work, Operands operands) {
    this.work = work;
    this.operands = operands;
  }

  /** True only if no two edges touch, other than neighbours at their shared corner. */
  boolean isClear() {
    Polygons all = operands.all;
    xy = all.xy;
    runs.clear();
    for (int loop = 0; loop < all.loops; loop++) {
      split(loop, all.start(loop), all.ends[loop]);
    }
    long allowed = (long) PATIENCE * all.points;
    budget = allowed;
    boolean clear = compareRuns(runs.size() / 3, all.bounds.width() > all.bounds.height() ? 0 : 2);
    work.spend(all.points + (allowed - budget) / 2);
    return clear;
  }

  private void split(int loop, int from, int to) {
    int first = from;
    int ways = 0;
    for (int a = from; a < to; a++) {
      int b = a + 1 == to ? from : a + 1;
      double dx = xy[2 * b] - xy[2 * a];
      double dy = xy[2 * b + 1] - xy[2 * a + 1];
      int way = (dx > 0 ? 1 : dx < 0 ? 4 : 0) | (dy > 0 ? 2 : dy < 0 ? 8 : 0);
      ways |= way;
      if ((ways & (ways >> 2)) != 0) {
        addRun(first, a, loop);
        first = a;
        ways = way;
      }
    }
    addRun(first, to, loop);
  }

  private void addRun(int from, int to, int loop) {
    int run = runs.size() / 3;
    if (run == order.length) {
      order = new long[2 * run];
      boxes = Arrays.copyOf(boxes, 8 * run);
    }
    runs.add(from);
    runs.add(to);
    runs.add(loop);
    int a = 2 * from;
    int b = 2 * wrap(to, loop);
    double slack =
        Math.max(operands.tolerance(xy[a], xy[a + 1]), operands.tolerance(xy[b], xy[b + 1]));
    for (int axis = 0; axis < 2; axis++) {
      boxes[4 * run + 2 * axis] = Math.min(xy[a + axis], xy[b + axis]) - slack;
      boxes[4 * run + 2 * axis + 1] = Math.max(xy[a + axis], xy[b + axis]) + slack;
    }
  }

  private int wrap(int point, int loop) {
    return point == operands.all.ends[loop] ? operands.all.start(loop) : point;
  }

  private boolean compareRuns(int count, int axis) {
    for (int run = 0; run < count; run++) {
      order[run] = Keys.of(boxes[4 * run + axis], run);
    }
    Keys.sort(order, count);
    int other = 2 - axis;
    for (int i = 0; i < count; i++) {
      int a = Keys.item(order[i]);
      long last = Keys.of(boxes[4 * a + axis + 1], Integer.MAX_VALUE);
      for (int j = i + 1; j < count && order[j] <= last; j++) {
        int b = Keys.item(order[j]);
        if (--budget < 0
            || (boxes[4 * a + other] <= boxes[4 * b + other + 1]
                && boxes[4 * b + other] <= boxes[4 * a + other + 1]
                && runsTouch(a, b))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean runsTouch(int a, int b) {
    loopA = runs.get(3 * a + 2);
    loopB = runs.get(3 * b + 2);
    margin = Math.min(slack(a), slack(b));
    return touch(runs.get(3 * a), runs.get(3 * a + 1), runs.get(3 * b), runs.get(3 * b + 1));
  }

  private double slack(int run) {
    return Math.max(
        operands.tolerance(boxes[4 * run], boxes[4 * run + 2]),
        operands.tolerance(boxes[4 * run + 1], boxes[4 * run + 3]));
  }

  private boolean touch(int fromA, int toA, int fromB, int toB) {
    int a0 = 2 * fromA;
    int a1 = 2 * wrap(toA, loopA);
    int b0 = 2 * fromB;
    int b1 = 2 * wrap(toB, loopB);
    if (isApart(xy[a0], xy[a1], xy[b0], xy[b1])
        || isApart(xy[a0 + 1], xy[a1 + 1], xy[b0 + 1], xy[b1 + 1])) {
      return false;
    }
    budget -= 2;
    if (toA - fromA > toB - fromB) {
      int middle = (fromA + toA) >>> 1;
      return touch(fromA, middle, fromB, toB) || touch(middle, toA, fromB, toB);
    }
    if (toB - fromB > 1) {
      int middle = (fromB + toB) >>> 1;
      return touch(fromA, toA, fromB, middle) || touch(fromA, toA, middle, toB);
    }
    if (a1 == b0 || b1 == a0) {
      return a1 == b0 ? foldsBack(a0, a1, b1) : foldsBack(b0, b1, a1);
    }
    return !isBeside(a0, a1, b0, b1) && !isBeside(b0, b1, a0, a1);
  }

  private boolean isApart(double a0, double a1, double b0, double b1) {
    return (a0 < a1 ? a0 : a1) > (b0 > b1 ? b0 : b1) + margin
        || (b0 < b1 ? b0 : b1) > (a0 > a1 ? a0 : a1) + margin;
  }

  private boolean foldsBack(int a, int b, int c) {
    double dot =
        (xy[b] - xy[a]) * (xy[c] - xy[b]) + (xy[b + 1] - xy[a + 1]) * (xy[c + 1] - xy[b + 1]);
    return dot < 0 && !(isBeside(a, b, c, c) && isBeside(b, c, a, a));
  }

  /** Whether p and q lie well to one side of the line through a and b. */
  private boolean isBeside(int a, int b, int p, int q) {
    double dx = xy[b] - xy[a];
    double dy = xy[b + 1] - xy[a + 1];
    double least = margin * (Math.abs(dx) + Math.abs(dy));
    double first = dx * (xy[p + 1] - xy[a + 1]) - dy * (xy[p] - xy[a]);
    double second = dx * (xy[q + 1] - xy[a + 1]) - dy * (xy[q] - xy[a]);
    return (first > least && second > least) || (first < -least && second < -least);
  }
}
