package dev.pathvm.vm;

import java.util.Locale;

/**
 * What an instruction computes from its operands a, b and c, which are pairs of floats. Arithmetic
 * works lane by lane. Below, s is +1 in layout 1 and −1 in layout 2.
 */
public enum Operation {
  /** a + b. */
  ADD(2),
  /** a − b. */
  SUBTRACT(2),
  /** a × b. */
  MULTIPLY(2),
  /** a ÷ b. */
  DIVIDE(2),
  /** (a.x, b.y). */
  SELECT(2),
  /** (a.x, b.x). Layout 2 only. */
  EACH_X(2),
  /** (a.y, b.y). Layout 2 only. */
  EACH_Y(2),
  /** (atan2(s·a.y, a.x), sqrt(a.x·a.x + a.y·a.y)). */
  POLAR(1),
  /** (cos(a.x)·a.y, s·sin(a.x)·a.y). */
  CARTESIAN(1),
  /** cartesian(a) + b. */
  CARTESIAN_OFFSET(2),
  /** (1, 0) if b &lt; a &lt; c in both lanes, else (0, 1). */
  INSIDE(3),
  /** (a.y, a.x). */
  SWAP(1),
  /** a·c.x + b·c.y. */
  ADJUSTED(3),
  /** In each lane: t = a &lt; b ? b : a, then t &gt; c ? c : t. */
  CLAMP(3);

  private final int operands;

  Operation(int operands) {
    this.operands = operands;
  }

  /** Returns how many of a, b and c the operation reads. */
  public int operands() {
    return operands;
  }

  /** Returns the name used in listings, such as {@code cartesian-offset}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
