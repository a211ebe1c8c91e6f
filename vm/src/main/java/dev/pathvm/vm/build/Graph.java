package dev.pathvm.vm.build;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.scene.Origin;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of a program being built: pairs of floats, numbered as they are made. Constants are
 * folded by the interpreter's own code, and equal values are shared. A number is a pair whose lanes
 * are equal.
 */
public final class Graph {
  /** The first operand of a node without an operation says which kind it is. */
  private static final int CONSTANT = -1;

  private static final int PARAMETER = -2;

  /** Two lanes of other nodes side by side; a lane is twice its node, plus one for y. */
  private static final int LANES = -3;

  private final Limits limits;
  private final long most;
  private final float[] scratch = new float[8];
  private @Nullable Operation[] operations = new Operation[256];
  private Origin[] origins = new Origin[256];
  private int[] operands = new int[3 * 256];

  /** Each node's value with every parameter at its default. */
  private float[] defaults = new float[2 * 256];

  private int[] table = new int[512];
  private int size;

  /** The text that new nodes come from. */
  public Origin origin = Origin.UNKNOWN;

  Graph(Limits limits) {
    this.limits = limits;
    this.most = limits.get(Limit.INSTRUCTIONS);
  }

  public int constant(float x, float y) {
    return intern(null, CONSTANT, Float.floatToIntBits(x), Float.floatToIntBits(y), x, y);
  }

  public int number(float value) {
    return constant(value, value);
  }

  int parameter(float x, float y) {
    return intern(null, PARAMETER, size, 0, x, y);
  }

  /** The x of one node with the y of another. */
  public int pair(int x, int y) {
    return lanes(2 * x, 2 * y + 1);
  }

  public int x(int node) {
    return lanes(2 * node, 2 * node);
  }

  public int y(int node) {
    return lanes(2 * node + 1, 2 * node + 1);
  }

  public int swap(int node) {
    return lanes(2 * node + 1, 2 * node);
  }

  private int lanes(int first, int second) {
    int x = source(first);
    int y = source(second);
    if (isConstant(x / 2) && isConstant(y / 2)) {
      return constant(defaults[x], defaults[y]);
    }
    return x % 2 == 0 && y == x + 1 ? x / 2 : intern(null, LANES, x, y, defaults[x], defaults[y]);
  }

  /** The lane that computes what a lane merely repeats. */
  public int source(int lane) {
    return isLanes(lane / 2) ? operand(lane / 2, 1 + lane % 2) : lane;
  }

  public int apply(Operation operation, int a, int b, int c) {
    System.arraycopy(defaults, 2 * a, scratch, 0, 2);
    System.arraycopy(defaults, 2 * b, scratch, 2, 2);
    System.arraycopy(defaults, 2 * c, scratch, 4, 2);
    Interpreter.step(operation, scratch, 0, 2, 4, 6, 1);
    if (isConstant(a) && isConstant(b) && isConstant(c)) {
      return constant(scratch[6], scratch[7]);
    }
    if ((operation == Operation.MULTIPLY || operation == Operation.DIVIDE) && isNumber(b, 1)) {
      return a;
    }
    return operation == Operation.MULTIPLY && isNumber(a, 1)
        ? b
        : intern(operation, a, b, c, scratch[6], scratch[7]);
  }

  public int size() {
    return size;
  }

  public boolean isConstant(int node) {
    return operands[3 * node] == CONSTANT;
  }

  public boolean isNumber(int node, float value) {
    return isConstant(node) && defaultX(node) == value && defaultY(node) == value;
  }

  public boolean isLanes(int node) {
    return operands[3 * node] == LANES;
  }

  public @Nullable Operation operation(int node) {
    return operations[node];
  }

  public int operand(int node, int index) {
    return operands[3 * node + index];
  }

  public Origin origin(int node) {
    return origins[node];
  }

  public float defaultX(int node) {
    return defaults[2 * node];
  }

  public float defaultY(int node) {
    return defaults[2 * node + 1];
  }

  private int intern(@Nullable Operation operation, int a, int b, int c, float x, float y) {
    int at = slot(operation, a, b, c);
    if (table[at] == 0) {
      if (size >= most) {
        limits.check(
            Limit.INSTRUCTIONS,
            size + 1L,
            origin.place().isEmpty() ? "the program" : origin.place() + ": unrolling this");
      }
      operations[size] = operation;
      origins[size] = origin;
      operands[3 * size] = a;
      operands[3 * size + 1] = b;
      operands[3 * size + 2] = c;
      defaults[2 * size] = x;
      defaults[2 * size + 1] = y;
      table[at] = ++size;
      if (size == operations.length) {
        enlarge();
        return size - 1;
      }
    }
    return table[at] - 1;
  }

  /** Where a node is in the table, which holds node numbers plus one, or where it would go. */
  private int slot(@Nullable Operation operation, int a, int b, int c) {
    long hash =
        ((a * 0x9e3779b97f4a7c15L + b) * 0xd6e8feb86659fd93L + c + Objects.hashCode(operation))
            * 0x9e3779b97f4a7c15L;
    for (int at = (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
        ;
        at = (at + 1) % table.length) {
      int node = table[at] - 1;
      if (node < 0
          || (operand(node, 0) == a
              && operand(node, 1) == b
              && operand(node, 2) == c
              && operations[node] == operation)) {
        return at;
      }
    }
  }

  private void enlarge() {
    table = new int[4 * size];
    for (int node = 0; node < size; node++) {
      table[slot(operations[node], operand(node, 0), operand(node, 1), operand(node, 2))] =
          node + 1;
    }
    origins = Arrays.copyOf(origins, 2 * size);
    operations = Arrays.<@Nullable Operation>copyOf(operations, 2 * size);
    defaults = Arrays.copyOf(defaults, 4 * size);
    operands = Arrays.copyOf(operands, 6 * size);
  }
}
