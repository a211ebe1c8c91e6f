package dev.pathvm.compiler.column;

import dev.pathvm.compiler.optimise.LaneOp;
import java.util.List;

/**
 * An expression without its operands, in postfix order. A shape repeats a few of these many times,
 * so one kernel for each gives fused loops without much for HotSpot to compile.
 */
record Formula(List<Term> terms) {
  /** A leaf or an operation. */
  sealed interface Term permits Leaf, Apply {}

  /** The next operand. */
  enum Leaf implements Term {
    COLUMN,
    SCALAR
  }

  /**
   * An operation on the results before it.
   *
   * @param plain whether it may be done by {@link Math#max} or {@link Math#min}
   */
  record Apply(LaneOp op, boolean plain) implements Term {
    /** HotSpot vectorises no loop that compares floats. */
    boolean branches() {
      return !plain && (op == LaneOp.RAISE || op == LaneOp.LOWER || op == LaneOp.LESS);
    }
  }

  List<Leaf> leaves() {
    return terms.stream().filter(Leaf.class::isInstance).map(Leaf.class::cast).toList();
  }

  boolean branches() {
    return terms.stream().anyMatch(term -> term instanceof Apply apply && apply.branches());
  }

  int operations() {
    return terms.size() - leaves().size();
  }
}
