package dev.pathvm.vm;

/**
 * A pair of floats in a program under construction. Each method adds an instruction to the {@link
 * ProgramBuilder} that the value came from, and so belongs to that builder's thread.
 */
public final class Value {
  final ProgramBuilder builder;

  /** An instruction's index, or the complement of an argument's. */
  final int id;

  Value(ProgramBuilder builder, int id) {
    this.builder = builder;
    this.id = id;
  }

  /** Returns this + {@code other}, lane by lane. */
  public Value plus(Value other) {
    return builder.apply(Operation.ADD, this, other);
  }

  /** Returns this − {@code other}, lane by lane. */
  public Value minus(Value other) {
    return builder.apply(Operation.SUBTRACT, this, other);
  }

  /** Returns this × {@code other}, lane by lane. */
  public Value times(Value other) {
    return builder.apply(Operation.MULTIPLY, this, other);
  }

  /** Returns this with both lanes multiplied by {@code factor}. */
  public Value times(float factor) {
    return times(builder.constant(factor, factor));
  }

  /** Returns this ÷ {@code other}, lane by lane. */
  public Value dividedBy(Value other) {
    return builder.apply(Operation.DIVIDE, this, other);
  }

  /** Returns this value's x with {@code other}'s y. */
  public Value withYOf(Value other) {
    return builder.apply(Operation.SELECT, this, other);
  }

  /** Returns (y, x). */
  public Value swap() {
    return builder.apply(Operation.SWAP, this);
  }

  /** Returns the (angle, distance) of this point. */
  public Value polar() {
    return builder.apply(Operation.POLAR, this);
  }

  /** Returns the point at this (angle, distance). */
  public Value cartesian() {
    return builder.apply(Operation.CARTESIAN, this);
  }

  /** Returns this value held between {@code low} and {@code high}, lane by lane. */
  public Value clamp(Value low, Value high) {
    return builder.apply(Operation.CLAMP, this, low, high);
  }
}
