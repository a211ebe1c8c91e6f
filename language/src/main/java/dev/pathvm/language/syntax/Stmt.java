package dev.pathvm.language.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement, as it was written. */
public sealed interface Stmt {
  /** Its keyword, or the name that it defines. */
  Token at();

  /** A statement that belongs at the top level of a file. */
  sealed interface TopLevel extends Stmt {}

  /** The canvas, with the millimetres in each of its units, or 0. */
  record Size(Token at, Expr width, Expr height, double millimetres) implements TopLevel {}

  /** The length on paper of one unit, as an amount of some millimetres. */
  record Unit(Token at, Expr amount, double millimetres) implements TopLevel {}

  record Rate(Token at, Expr perSecond) implements TopLevel {}

  /** A named stretch of time. */
  record TimeClip(Token at, Expr.Span span) implements TopLevel {}

  record State(
      Token at, @Nullable Token layer, @Nullable Token clip, boolean loops, List<Assign> settings)
      implements TopLevel {}

  /** A way to the state at its token. Its trigger is a word, or an event's name in quotes. */
  record Transition(
      Token at, List<Token> from, @Nullable Token trigger, @Nullable Token part, Clauses clauses)
      implements TopLevel {}

  record Param(Token at, @Nullable Token type, Expr value, Clauses clauses) implements TopLevel {}

  record Import(Token at, @Nullable Token namespace) implements TopLevel {}

  record Output(Token at, @Nullable Token type, Expr value) implements Stmt {}

  record Handle(Token at, Expr point, List<Token> parameters) implements Stmt {}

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

  /** {@code fill}, {@code stroke}, {@code text} or {@code touch}. */
  record Draw(Token at, Expr path, Clauses clauses) implements Stmt {}

  /** A block that does something to what is drawn in it, such as {@code clip} or {@code shadow}. */
  record Block(Token at, List<Expr> operands, Clauses clauses, List<Stmt> body) implements Stmt {}

  record Mask(Token at, Clauses clauses, List<Stmt> mask, List<Stmt> body) implements Stmt {}

  /** A command inside a path. An arc's operands are its centre, two radii and two angles. */
  record PathCommand(Token at, List<Expr> operands) implements Stmt {}

  /** Another file, drawn here. */
  record Place(Token at, Expr file, Clauses clauses, List<Assign> bindings, List<Edit> edits)
      implements Stmt {}

  /**
   * A change to one part of a placed file.
   *
   * @param value the amount, paint or text; for {@code hide}, the condition
   */
  record Edit(Token at, Expr part, @Nullable Expr value, @Nullable Expr around) {}
}
