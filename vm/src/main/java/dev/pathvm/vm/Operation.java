package dev.pathvm.vm;

import java.util.Locale;

/**
 * What an instruction computes from its operands a, b and c, which are pairs of floats. Arithmetic
 * works lane by lane. Below, s is +1 in layout 1 and −1 in layout 2.
 */
public enum Operation {
  /** a + b. */
  ADD(2, 0, 0),
  /** a − b. */
  SUBTRACT(2, 1, 1),
  /** a × b. */
  MULTIPLY(2, 2, 2),
  /** a ÷ b. */
  DIVIDE(2, 3, 3),
  /** (a.x, b.y). */
  SELECT(2, 4, 4),
  /** (a.x, b.x). Layout 2 only. */
  EACH_X(2, -1, 5),
  /** (a.y, b.y). Layout 2 only. */
  EACH_Y(2, -1, 6),
  /** (atan2(s·a.y, a.x), sqrt(a.x·a.x + a.y·a.y)). */
  POLAR(1, 5, 7),
  /** (cos(a.x)·a.y, s·sin(a.x)·a.y). */
  CARTESIAN(1, 6, 8),
  /** cartesian(a) + b. */
  CARTESIAN_OFFSET(2, 7, 9),
  /** (1, 0) if b &lt; a &lt; c in both lanes, else (0, 1). */
  INSIDE(3, 8, 10),
  /** (a.y, a.x). */
  SWAP(1, 9, 11),
  /** a·c.x + b·c.y. */
  ADJUSTED(3, 10, 12),
  /** In each lane: t = a &lt; b ? b : a, then t &gt; c ? c : t. */
  CLAMP(3, 11, 13);

  private final int operands;
  private final int firstCode;
  private final int secondCode;

  Operation(int operands, int firstCode, int secondCode) {
    this.operands = operands;
    this.firstCode = firstCode;
    this.secondCode = secondCode;
  }

  /** Returns how many of a, b and c the operation reads. */
  public int operands() {
    return operands;
  }

  /** The number in a file, or −1 where the layout lacks the operation. */
  int code(Layout layout) {
    return layout == Layout.ONE ? firstCode : secondCode;
  }

  /** Returns the name used in listings, such as {@code cartesian-offset}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
