package dev.pathvm.vm.code;

/** Something that runs a program: the interpreter, or compiled code. Holds no state of a run. */
public interface Machine {
  /**
   * Computes every value that outputs and drawing read.
   *
   * @param values x and y of address a at 2a and 2a + 1. It starts as a copy of {@link
   *     Interpreter#defaults}, and callers change only its parameters.
   */
  void run(float[] values);
}
