package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.region.SweepLine.Slot;

/** Cuts the inside into trapezoids. Each stays open for as long as its two sides go straight on. */
final class Trapezoids implements PlaneSweep.Listener {
  private final Work work;

  Overlay.TrapezoidSink sink = (top, topLeft, topRight, bottom, bottomLeft, bottomRight) -> {};

  Trapezoids(Work work) {
    this.work = work;
  }

  @Override
  public void corner(Chain chain, double x, double y, int point) {
    if (chain.side == Chain.RIGHT || chain.slot.inside) {
      Slot left = chain.slot;
      while (left.chain.side != Chain.LEFT) {
        work.spend(1);
        left = left.previous();
      }
      if (left.chain.since < y) {
        close(left.chain, y);
      }
    }
    chain.since = y;
  }

  private void close(Chain left, double bottom) {
    Slot slot = left.slot;
    while (slot.chain.side != Chain.RIGHT) {
      work.spend(1);
      slot = slot.next();
    }
    Chain right = slot.chain;
    double top = left.since;
    left.since = bottom;
    double topLeft = left.x(top);
    double bottomLeft = left.x(bottom);
    double topRight = Math.max(topLeft, right.x(top));
    double bottomRight = Math.max(bottomLeft, right.x(bottom));
    if (topLeft < topRight || bottomLeft < bottomRight) {
      work.spend(16L * Work.POINT);
      sink.accept(top, topLeft, topRight, bottom, bottomLeft, bottomRight);
    }
  }

  @Override
  public void bridge(Chain from, Chain to, int count) {
    // A bridge is level, and so has no area.
  }
}
