package dev.pathvm.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, as it was written. */
sealed interface Expr {
  /** The token that an error about this expression points at. */
  Token at();

  /** A number, a colour, {@code true} or {@code false}. */
  record Literal(Token at) implements Expr {}

  record Name(Token at) implements Expr {}

  record Pair(Token at, Expr x, Expr y) implements Expr {}

  record Items(Token at, List<Expr> items) implements Expr {}

  record Unary(Token at, Expr operand) implements Expr {}

  /** Operators of one precedence, applied from the left. A list, so that a long sum is not deep. */
  record Chain(Expr first, List<Link> links) implements Expr {
    @Override
    public Token at() {
      return first.at();
    }
  }

  record Link(Token operator, Expr operand) {}

  record Choice(Token at, Expr condition, Expr yes, Expr no) implements Expr {}

  record Call(Token at, List<Expr> arguments) implements Expr {}

  record Field(Token at, Expr owner) implements Expr {}

  record Index(Token at, Expr list, Expr index) implements Expr {}

  record PathBlock(Token at, boolean open, List<Stmt> body) implements Expr {}

  /** {@code from..to}, or without {@code to} a single value. */
  record Span(Expr from, @Nullable Expr to) {}
}
