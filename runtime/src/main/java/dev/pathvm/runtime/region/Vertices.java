package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.IntList;
import java.util.Arrays;

/** Points, with a k-d tree to find those that touch a segment. */
final class Vertices {
  private static final int LEAF = 8;

  private final Work work;
  private final Operands operands;
  private double[] xy = new double[32];

  /** For each, the point of the operands that it is, or {@link PlaneSweep#CROSSING}. */
  private int[] sources = new int[16];

  private int count;

  /** The vertices, so that each node of the tree has a stretch. Node n has 2n and 2n + 1. */
  private int[] order = new int[16];

  /** Left, top, right and bottom of each node, with the tolerance. */
  private double[] boxes = new double[0];

  private final IntList found = new IntList();
  private double fromX;
  private double fromY;
  private double dx;
  private double dy;
  private final Box span = new Box();
  private final Box bounds = new Box();

  Vertices(Work work, Operands operands) {
    this.work = work;
    this.operands = operands;
  }

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  double x(int vertex) {
    return xy[2 * vertex];
  }

  double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  int source(int vertex) {
    return sources[vertex];
  }

  double tolerance(int vertex) {
    return operands.tolerance(x(vertex), y(vertex));
  }

  /** Notes that a vertex is also a point of the operands. It goes by the earliest. */
  void identify(int vertex, int source) {
    sources[vertex] = Math.min(sources[vertex], source);
  }

  int add(double x, double y, int source) {
    if (count == sources.length) {
      sources = Arrays.copyOf(sources, work.room(count + 1));
      xy = Arrays.copyOf(xy, 2 * sources.length);
      order = new int[sources.length];
    }
    xy[2 * count] = x;
    xy[2 * count + 1] = y;
    sources[count] = source;
    return count++;
  }

  /** Builds the tree, after the last {@link #add}. */
  void index() {
    int nodes = 4 * (count / LEAF + 1);
    if (boxes.length < 4 * nodes) {
      boxes = new double[8 * nodes];
    }
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    build(1, 0, count);
  }

  private void build(int node, int from, int to) {
    bounds.clear();
    for (int i = from; i < to; i++) {
      bounds.add(x(order[i]), y(order[i]));
    }
    bounds.grow(
        Math.max(
            operands.tolerance(bounds.left, bounds.top),
            operands.tolerance(bounds.right, bounds.bottom)));
    boxes[4 * node] = bounds.left;
    boxes[4 * node + 1] = bounds.top;
    boxes[4 * node + 2] = bounds.right;
    boxes[4 * node + 3] = bounds.bottom;
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, bounds.width() > bounds.height() ? 0 : 1);
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Hoare's selection: puts the lesser along an axis before {@code middle}. */
  private void select(int first, int last, int middle, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      work.spend(high - low);
      // A scattered pivot, as the points of a curve come in just the order that a middle one hates.
      double pivot =
          xy[2 * order[low + (((low + high) * 0x9e3779b9) >>> 1) % (high - low + 1)] + axis];
      int i = low;
      int j = high;
      while (i <= j) {
        while (xy[2 * order[i] + axis] < pivot) {
          i++;
        }
        while (xy[2 * order[j] + axis] > pivot) {
          j--;
        }
        if (i <= j) {
          int held = order[i];
          order[i++] = order[j];
          order[j--] = held;
        }
      }
      low = j < middle ? i : low;
      high = middle < i ? j : high;
    }
  }

  /** The vertices that touch the segment between two, or one vertex. Good until the next call. */
  IntList touching(int from, int to) {
    fromX = x(from);
    fromY = y(from);
    dx = x(to) - fromX;
    dy = y(to) - fromY;
    span.set(fromX, fromY, fromX, fromY).add(x(to), y(to));
    found.clear();
    search(1, 0, count);
    return found;
  }

  private void search(int node, int from, int to) {
    double left = boxes[4 * node];
    double top = boxes[4 * node + 1];
    double right = boxes[4 * node + 2];
    double bottom = boxes[4 * node + 3];
    if (left > span.right || right < span.left || top > span.bottom || bottom < span.top) {
      return;
    }
    double offLine = dx * (top + bottom - 2 * fromY) - dy * (left + right - 2 * fromX);
    if (Math.abs(offLine) > Math.abs(dx) * (bottom - top) + Math.abs(dy) * (right - left)) {
      return;
    }
    if (to - from > LEAF) {
      search(2 * node, from, (from + to) >>> 1);
      search(2 * node + 1, (from + to) >>> 1, to);
      return;
    }
    work.spend(2 * LEAF);
    double squared = dx * dx + dy * dy;
    double inverse = squared > 0 ? 1 / squared : 0;
    for (int i = from; i < to; i++) {
      int vertex = order[i];
      double px = x(vertex) - fromX;
      double py = y(vertex) - fromY;
      double along = (px * dx + py * dy) * inverse;
      along = along < 0 ? 0 : along > 1 ? 1 : along;
      px -= along * dx;
      py -= along * dy;
      double tolerance = tolerance(vertex);
      if (px * px + py * py <= tolerance * tolerance) {
        found.add(vertex);
      }
    }
  }
}
