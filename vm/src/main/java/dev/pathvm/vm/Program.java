package dev.pathvm.vm;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.fmt.codec.LayoutChange;
import dev.pathvm.vm.fmt.codec.Verifier;
import java.util.List;

/**
 * A verified FMT program. Deeply immutable, and safe to share between threads.
 *
 * <p>Every value is a pair of floats with an address. The arguments take the first addresses, and
 * each instruction writes the next one. Construction checks every address, index, range and name,
 * in time linear in the program's size.
 *
 * @param layout decides what arcs, angles and overlapping triangles mean
 * @param arguments the constants and parameters
 * @param instructions the computation, in order
 * @param outputs the values that have names
 * @param drawing the picture
 */
public record Program(
    Layout layout,
    List<Argument> arguments,
    List<Instruction> instructions,
    List<Output> outputs,
    Drawing drawing) {

  /**
   * Copies and verifies the tables.
   *
   * @throws PathVmException naming the table entry at fault
   */
  public Program {
    arguments = List.copyOf(arguments);
    instructions = List.copyOf(instructions);
    outputs = List.copyOf(outputs);
    new Verifier(requireNonNull(layout), arguments, instructions).verify(outputs, drawing);
  }

  /** Returns the number of addresses: one for each argument and each instruction. */
  public int valueCount() {
    return arguments.size() + instructions.size();
  }

  /**
   * Returns a program of the given layout with the same parameters, outputs and picture.
   *
   * @throws LimitException if it would be too large, as overlapping ranges can make it
   */
  public Program inLayout(Layout wanted, Limits limits) {
    return wanted == layout ? this : new LayoutChange(this, limits).convert();
  }

  @Override
  public String toString() {
    return "Program[layout " + layout.number() + ", " + valueCount() + " values]";
  }

  /**
   * A constant, or with a name a parameter. A lane has a range only where its min is below its max.
   *
   * @param name empty for a constant
   * @param x the value, or a parameter's default
   * @param y the second lane of the same
   * @param minX the low end of x's range
   * @param maxX the high end of x's range
   * @param minY the low end of y's range
   * @param maxY the high end of y's range
   */
  public record Argument(
      String name, float x, float y, float minX, float maxX, float minY, float maxY) {
    /** Creates an argument without ranges. */
    public Argument(String name, float x, float y) {
      this(name, x, y, x, x, y, y);
    }
  }

  /**
   * One operation. All three operands, used or not, lie below the instruction's own address.
   *
   * @param operation what to compute
   * @param a the first operand's address
   * @param b the second operand's address
   * @param c the third operand's address
   */
  public record Instruction(Operation operation, int a, int b, int c) {}

  /**
   * A value that callers can read by name.
   *
   * @param name empty if it has none
   * @param address where the value is
   */
  public record Output(String name, int address) {}
}
