package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.region.SweepLine.Slot;
import java.util.Arrays;

/**
 * Finds the sides of a boolean's result, by moving a horizontal line down the plane (Vatti, 1992).
 * It takes O((n + k) log n) for n points and k crossings.
 *
 * <p>The order of the chains changes in three ways only: two begin side by side, two neighbours
 * change places, or two neighbours end. Each keeps the winding numbers right, whatever rounding
 * does. Two edges change places only if they are out of order where the first of them ends, so they
 * do it once. Rounding can therefore misplace a crossing slightly, but cannot make the sweep loop
 * or leave an outline open.
 */
final class PlaneSweep {
  /** Stands for a corner that is no point of an operand. */
  static final int CROSSING = Integer.MAX_VALUE;

  /** Follows the sides of the result. */
  interface Listener {
    /** A chain is about to bend or to change its side, at an operand's point or a crossing. */
    void corner(Chain chain, double x, double y, int point);

    /** So many outlines pass from one chain's last corner to another's; if negative, back. */
    void bridge(Chain from, Chain to, int count);
  }

  private static final int EVENT = 6 * Work.POINT;
  private static final int NOBODY = -1;

  private final Work work;
  private final Operands operands;
  private final SweepLine line = new SweepLine();
  private final Heap tops;
  private final Heap bends;
  private final Heap crossings;
  private final Listener listener;

  /** Whether the edge from each point runs down. A level one counts as the one before it does. */
  private boolean[] falls = new boolean[0];

  /** For each point, the chain that has ended there and waits for the other. */
  private int[] waiting = new int[0];

  private Rule rule = Rule.UNION;
  private double y;

  PlaneSweep(Work work, Operands operands, Listener listener) {
    this.work = work;
    this.operands = operands;
    this.listener = listener;
    tops = new Heap(work);
    bends = new Heap(work);
    crossings = new Heap(work);
  }

  void run(Rule newRule) {
    rule = newRule;
    prepare(operands.all);
    while (!tops.isEmpty() || !bends.isEmpty()) {
      work.spend(EVENT);
      Heap next = bends.isEmpty() || (!tops.isEmpty() && tops.key() < bends.key()) ? tops : bends;
      next = !crossings.isEmpty() && crossings.key() <= next.key() ? crossings : next;
      y = next.key();
      int first = next.first();
      int second = next.second();
      next.remove();
      if (next == bends) {
        advance(line.chain(first));
      } else if (next == tops) {
        begin(first, second);
      } else {
        cross(line.chain(first), line.chain(second));
      }
    }
  }

  private void prepare(Polygons all) {
    line.clear();
    tops.clear();
    bends.clear();
    crossings.clear();
    if (falls.length < all.points) {
      falls = new boolean[work.room(all.points)];
      waiting = new int[falls.length];
    }
    Arrays.fill(waiting, 0, all.points, NOBODY);
    for (int loop = 0; loop < all.loops; loop++) {
      int from = all.start(loop);
      int to = all.ends[loop];
      int last = to - 1;
      while (last > from && level(last) == level(from)) {
        last--;
      }
      boolean falling = level(last) < level(from);
      for (int a = from; a < to; a++) {
        double drop = level(a + 1 == to ? from : a + 1) - level(a);
        if (drop > 0 && !falling) {
          tops.add(level(a), all.xy[2 * a], a, loop);
        }
        falling = drop == 0 ? falling : drop > 0;
        falls[a] = falling;
      }
    }
  }

  /**
   * A point's y, to 26 bits. An edge is then either level, or tall enough for the other 26 bits of
   * a double to say where along it a crossing lies.
   */
  private double level(int point) {
    long bits = Double.doubleToRawLongBits(operands.all.xy[2 * point + 1]);
    return Double.longBitsToDouble((bits + (1L << 25)) & -(1L << 26));
  }

  private void begin(int point, int loop) {
    double x = operands.all.xy[2 * point];
    Slot gap = line.find(x, y);
    Chain left = start(line.insertAfter(gap), point, loop, -1);
    Chain right = start(line.insertAfter(left.slot), point, loop, 1);
    // Each chain holds a winding number for each operand around it, which must count as memory.
    work.room((int) Math.min(Integer.MAX_VALUE, line.width() * (16L + gap.windings.size()) / 8));
    divide(left.slot, left, x, right, x, point);
    advance(left);
    advance(right);
  }

  private Chain start(Chain chain, int point, int loop, int step) {
    chain.loop = loop;
    chain.step = step;
    chain.point = point;
    chain.x0 = operands.all.xy[2 * point];
    chain.x1 = chain.x0;
    chain.y0 = y;
    chain.y1 = y;
    return chain;
  }

  /** Takes a chain from the bottom of its edge to the next that is not level, or to its end. */
  private void advance(Chain chain) {
    Polygons all = operands.all;
    int from = all.start(chain.loop);
    int to = all.ends[chain.loop];
    while (true) {
      if (chain.side != Chain.HIDDEN) {
        listener.corner(chain, chain.x1, y, chain.point);
      }
      int next = chain.point + chain.step;
      next = next == to ? from : next < from ? to - 1 : next;
      if (chain.step > 0 ? !falls[chain.point] : falls[next]) {
        end(chain);
        return;
      }
      chain.point = next;
      chain.x0 = chain.x1;
      chain.y0 = y;
      chain.x1 = all.xy[2 * next];
      chain.y1 = level(next);
      if (chain.y1 > y) {
        bends.add(chain.y1, chain.x1, chain.id, 0);
        watch(chain.slot.previous());
        watch(chain.slot);
        return;
      }
      slide(chain);
    }
  }

  /** Takes a chain along a level edge, past the chains on the way. */
  private void slide(Chain chain) {
    while (chain.slot.next() != line.end && chain.slot.next().chain.x(y) < chain.x1) {
      Chain other = chain.slot.next().chain;
      exchange(chain, other.x(y), other, other.x(y));
    }
    while (chain.slot.previous() != line.end && chain.slot.previous().chain.x(y) > chain.x1) {
      Chain other = chain.slot.previous().chain;
      exchange(other, other.x(y), chain, other.x(y));
    }
  }

  private void end(Chain chain) {
    if (waiting[chain.point] == NOBODY) {
      waiting[chain.point] = chain.id;
      return;
    }
    Chain mate = line.chain(waiting[chain.point]);
    boolean first = precedes(chain.slot, mate.slot);
    Chain left = first ? chain : mate;
    Chain right = first ? mate : chain;
    while (left.slot.next() != right.slot) {
      Chain between = left.slot.next().chain;
      exchange(left, left.x1, between, between.x(y));
    }
    if (left.side != Chain.HIDDEN) {
      listener.corner(left, left.x1, y, left.point);
      listener.corner(right, left.x1, y, left.point);
      listener.bridge(left, right, left.side);
    }
    Slot gap = left.slot.previous();
    line.remove(left);
    line.remove(right);
    watch(gap);
  }

  /** Searches from both at once, so that the cost is that of the distance between them. */
  private boolean precedes(Slot a, Slot b) {
    Slot afterA = a.next();
    Slot afterB = b.next();
    while (afterA != b && afterB != a && afterA != line.end && afterB != line.end) {
      afterA = afterA.next();
      afterB = afterB.next();
    }
    return afterA == b || afterB == line.end;
  }

  /** Queues the crossing of the chains on either side of a gap, if they have one. */
  private void watch(Slot gap) {
    if (gap != line.end && gap.next() != line.end) {
      double at = crossing(gap.chain, gap.next().chain);
      if (at < Double.POSITIVE_INFINITY) {
        crossings.add(at, 0, gap.chain.id, gap.next().chain.id);
      }
    }
  }

  /** The y at which two neighbours must change places, or infinity. */
  private double crossing(Chain left, Chain right) {
    double bottom = left.y1 < right.y1 ? left.y1 : right.y1;
    double overlap = left.x(bottom) - right.x(bottom);
    if (!(overlap > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double top = Math.max(left.y0, right.y0);
    double apart = Math.max(0, right.x(top) - left.x(top));
    double at = top + (bottom - top) * (apart / (apart + overlap));
    return at < bottom ? Math.max(at, y) : bottom;
  }

  private void cross(Chain left, Chain right) {
    // Since this was queued, either may have moved on, or ended and left its links behind.
    if (left.slot.next() == right.slot
        && right.slot.previous() == left.slot
        && left.slot.previous().next() == left.slot
        && crossing(left, right) <= y) {
      exchange(left, left.x(y), right, right.x(y));
    }
  }

  private void exchange(Chain left, double leftX, Chain right, double rightX) {
    Slot middle = left.slot;
    middle.windings.copy(middle.previous().windings);
    divide(middle, right, rightX, left, leftX, CROSSING);
    line.exchange(left, right);
    watch(middle.previous());
    watch(middle.next());
  }

  /**
   * Works out the gap that will lie between two chains, and their sides. The gap comes with the
   * windings of the one before it.
   */
  private void divide(
      Slot gap, Chain first, double firstX, Chain second, double secondX, int point) {
    work.spend(EVENT + gap.windings.size() / 8);
    operands.cross(gap.windings, first.loop, first.step);
    boolean inside = rule.keeps(gap.windings, operands);
    int firstSide = side(gap.previous().inside, inside);
    int secondSide = side(inside, gap.next().inside);
    if (firstSide != first.side) {
      listener.corner(first, firstX, y, point);
      listener.corner(second, secondX, y, point);
      listener.bridge(first, second, first.side - firstSide);
      first.side = firstSide;
      second.side = secondSide;
    }
    gap.inside = inside;
  }

  private static int side(boolean insideBefore, boolean insideAfter) {
    return insideBefore == insideAfter ? Chain.HIDDEN : insideAfter ? Chain.LEFT : Chain.RIGHT;
  }
}
