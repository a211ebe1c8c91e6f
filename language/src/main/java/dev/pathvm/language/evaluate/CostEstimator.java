package dev.pathvm.language.evaluate;

import dev.pathvm.language.syntax.Expr;

/**
 * Foresees what a loop will cost from its first turn, so that loops within loops are refused before
 * their work is done. It never overstates: a turn that could take another course predicts nothing.
 */
final class CostEstimator {
  /** The counts at the start of a turn. */
  record Mark(long visits, long forks) {}

  private long visits;
  private long forks;

  /** Counts an expression or a statement. */
  void visit() {
    visits++;
  }

  /** Notes that how much is run next depends on an expression. */
  void fork(Expr on, Scope scope) {
    forks += isSteady(on, scope) ? 0 : 1;
  }

  Mark mark() {
    return new Mark(visits, forks);
  }

  /** The least that each further turn will cost, after the one that began at the mark. */
  long perTurn(Mark start) {
    return forks == start.forks() ? visits - start.visits() : 0;
  }

  private static boolean isSteady(Expr expr, Scope scope) {
    if (expr instanceof Expr.Chain chain) {
      return isSteady(chain.first(), scope)
          && chain.links().stream().allMatch(link -> isSteady(link.operand(), scope));
    }
    return expr instanceof Expr.Literal
        || (expr instanceof Expr.Unary unary && isSteady(unary.operand(), scope))
        || (expr instanceof Expr.Name && scope.isFixedForFile(expr.at().text()));
  }
}
