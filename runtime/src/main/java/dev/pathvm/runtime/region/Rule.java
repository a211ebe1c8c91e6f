package dev.pathvm.runtime.region;

import dev.pathvm.vm.scene.Path.Combined.Operator;

/** Which points belong to the result, given the operands that cover them. */
enum Rule {
  UNION,
  DIFFERENCE,
  INTERSECTION,
  EXCLUSION,
  /** Of the operands at a point, neither the first nor the last is a hole. */
  COMPOUND;

  static Rule of(Operator operator) {
    if (operator == Operator.UNION) {
      return UNION;
    }
    if (operator == Operator.DIFFERENCE) {
      return DIFFERENCE;
    }
    return operator == Operator.INTERSECTION ? INTERSECTION : EXCLUSION;
  }

  boolean keeps(Windings at, Operands operands) {
    int count = at.size();
    return count > 0
        && switch (this) {
          case UNION -> true;
          case DIFFERENCE -> count == 1 && at.operand(0) == 0;
          case INTERSECTION -> count == operands.count();
          case EXCLUSION -> count % 2 == 1;
          case COMPOUND ->
              !operands.isHole(at.operand(0)) && !operands.isHole(at.operand(count - 1));
        };
  }
}
