package dev.pathvm.language.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, as it was written. */
public sealed interface Expr {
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

  record Conditional(Token at, Expr condition, Expr yes, Expr no) implements Expr {}

  /** A call of a function, which may be one of a namespace. */
  record Call(Token at, @Nullable Expr owner, List<Expr> arguments) implements Expr {}

  /** A string, as its characters and insertions in turn. */
  record Template(Token at, List<Expr> parts) implements Expr {}

  /** Characters of a string, with their escapes undone. */
  record Characters(Token at, String text) implements Expr {}

  /** A value in braces, inside a string. */
  record Insertion(Token at, Expr value, @Nullable Expr decimals) implements Expr {}

  /** The outlines of a text. */
  record Lettering(Token at, Expr value, Clauses clauses) implements Expr {}

  /** A scene that repeats, as a paint. */
  record Tile(Token at, Clauses clauses, List<Stmt> body) implements Expr {}

  record Field(Token at, Expr owner) implements Expr {}

  record Index(Token at, Expr list, Expr index) implements Expr {}

  record PathBlock(Token at, boolean open, List<Stmt> body) implements Expr {}

  /** {@code from..to}, or without {@code to} a single value. */
  record Span(Expr from, @Nullable Expr to) {}
}
