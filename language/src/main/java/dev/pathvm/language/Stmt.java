package dev.pathvm.language;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A statement, as it was written. */
sealed interface Stmt {
  /** Its keyword, or the name that it defines. */
  Token at();

  record Size(Token at, Expr width, Expr height) implements Stmt {}

  record Param(Token at, Expr value, Expr.@Nullable Span range) implements Stmt {}

  record Output(Token at, Expr value) implements Stmt {}

  record Import(Token at) implements Stmt {}

  record Let(Token at, Expr value, boolean variable) implements Stmt {}

  record Assign(Token at, Expr value) implements Stmt {}

  record Fn(Token at, List<Formal> formals, List<Stmt> body, @Nullable Expr result)
      implements Stmt {}

  record Formal(Token name, @Nullable Token type) {}

  /** Valid only as the last statement of a function, from which the parser takes it. */
  record Return(Token at, Expr value) implements Stmt {}

  record Do(Token at, Expr.Call call) implements Stmt {}

  record For(Token at, Expr.Span over, @Nullable Expr most, List<Stmt> body) implements Stmt {}

  record If(Token at, Expr condition, List<Stmt> yes, List<Stmt> no) implements Stmt {}

  /** {@code translate}, {@code rotate} or {@code scale}. */
  record Moved(Token at, Expr amount, @Nullable Expr around, List<Stmt> body) implements Stmt {}

  /** {@code fill} or {@code stroke}, with its clauses by keyword. */
  record Draw(Token at, Expr path, Map<String, Expr> clauses) implements Stmt {}

  /** A command inside a path. An arc's operands are its centre, two radii and two angles. */
  record Pen(Token at, List<Expr> operands) implements Stmt {}
}
