package dev.pathvm.runtime;

/** What evaluates a shape. The choice changes speed, and never a bit of a result. */
public enum Engine {
  /**
   * Answers at once from the interpreter, and moves to compiled code, built in the background, once
   * the shape is hot. Where classes cannot be defined it stays on the interpreter.
   */
  AUTO,
  /** Never generates code. */
  INTERPRETER,
  /** Compiles at once, and fails rather than fall back. */
  JIT
}
