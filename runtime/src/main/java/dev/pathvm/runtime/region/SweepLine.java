package dev.pathvm.runtime.region;

import dev.pathvm.vm.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The chains that the sweep line meets, from left to right. It is a skip list (Pugh, 1990) of
 * slots, so two neighbours change places by trading slots.
 */
final class SweepLine {
  private static final int LEVELS = 10;

  /** A place in the order, with the gap to its right. */
  static final class Slot {
    final Windings windings = new Windings();
    boolean inside;
    Chain chain;

    private final Slot[] next;
    private final Slot[] previous;

    private Slot(int id, int levels) {
      next = new Slot[levels];
      previous = new Slot[levels];
      chain = new Chain(id, this);
    }

    Slot next() {
      return next[0];
    }

    Slot previous() {
      return previous[0];
    }
  }

  /** Stands before the first slot and after the last. Its gap is outside everything. */
  final Slot end = new Slot(-1, LEVELS);

  private final List<Slot> slots = new ArrayList<>();
  private final List<Chain> chains = new ArrayList<>();
  private final IntList spare = new IntList();
  private int used;

  void clear() {
    Arrays.fill(end.next, end);
    Arrays.fill(end.previous, end);
    spare.clear();
    used = 0;
  }

  Chain chain(int id) {
    return chains.get(id);
  }

  /** How many chains it has held at once. */
  int width() {
    return used;
  }

  /** The slot whose gap holds a point. */
  Slot find(double x, double y) {
    Slot at = end;
    for (int level = LEVELS - 1; level >= 0; level--) {
      while (at.next[level] != end && at.next[level].chain.x(y) <= x) {
        at = at.next[level];
      }
    }
    return at;
  }

  /** Puts a hidden chain in the gap of a slot. */
  Chain insertAfter(Slot left) {
    Slot slot = spare.size() > 0 ? chains.get(spare.pop()).slot : fresh();
    Slot before = left;
    for (int level = 0; level < slot.next.length; level++) {
      while (before.next.length <= level) {
        before = before.previous[level - 1];
      }
      slot.previous[level] = before;
      slot.next[level] = before.next[level];
      before.next[level].previous[level] = slot;
      before.next[level] = slot;
    }
    slot.windings.copy(left.windings);
    slot.inside = left.inside;
    slot.chain.side = Chain.HIDDEN;
    return slot.chain;
  }

  private Slot fresh() {
    if (used == slots.size()) {
      // A quarter of each level's slots reach the next, scattered by Fibonacci hashing.
      int levels = 1 + Integer.numberOfLeadingZeros((used + 1) * 0x9e3779b9) / 2;
      slots.add(new Slot(used, Math.min(levels, LEVELS)));
      chains.add(slots.get(used).chain);
    }
    Slot slot = slots.get(used);
    seat(chains.get(used++), slot);
    return slot;
  }

  void remove(Chain chain) {
    Slot slot = chain.slot;
    for (int level = 0; level < slot.next.length; level++) {
      slot.previous[level].next[level] = slot.next[level];
      slot.next[level].previous[level] = slot.previous[level];
    }
    spare.add(chain.id);
  }

  void exchange(Chain a, Chain b) {
    Slot first = a.slot;
    seat(a, b.slot);
    seat(b, first);
  }

  private static void seat(Chain chain, Slot slot) {
    chain.slot = slot;
    slot.chain = chain;
  }
}
