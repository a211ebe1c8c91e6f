package dev.pathvm.compiler.column;

import dev.pathvm.compiler.optimise.LaneOp;
import java.util.List;

/**
 * The body of a loop, without its operands. A shape repeats a few of these many times, so one
 * kernel for each gives fused loops without much for HotSpot to compile.
 *
 * @param terms each after those that it reads
 */
record Formula(List<Term> terms, List<Result> results) {
  /**
   * A term that is written to a column.
   *
   * @param replaces the operand whose column it takes over, or −1. Operands are the results and
   *     then the leaves.
   */
  record Result(int term, int replaces) {}

  /** A leaf or an operation. */
  sealed interface Term permits Leaf, Apply {}

  /** The next operand. */
  enum Leaf implements Term {
    COLUMN,
    SCALAR
  }

  /** An operation on the terms at two indexes. */
  record Apply(LaneOp op, Encoding encoding, int left, int right) implements Term {}
}
