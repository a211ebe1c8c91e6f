package dev.pathvm.compiler.optimise;

import java.util.Arrays;

/**
 * A program as operations on single floats. A node's operands come before it.
 *
 * <p>Nodes are optimised as they are added: constants are folded, equal work is shared, and an
 * operation that provably changes no bit is left out.
 */
public final class LaneGraph {
  /** The users that each node remembers. Most nodes have no more. */
  private static final int NEAR_USERS = 2;

  private LaneOp[] ops;
  private int[] left;
  private int[] right;
  private Interval[] bounds;
  private int size;

  /**
   * Where equal work is looked for first: beside its later operand, which is still in the cache.
   * One table for all would miss the cache at each node of a large graph. Entries are nodes plus
   * one.
   */
  private int[] nearUsers;

  /** The leaves and the other users, by open addressing. Entries are nodes plus one. */
  private int[] table = new int[128];

  private int tabled;

  /** An empty graph with room for about this many nodes. */
  LaneGraph(int expected) {
    int capacity = expected + 64;
    ops = new LaneOp[capacity];
    left = new int[capacity];
    right = new int[capacity];
    bounds = new Interval[capacity];
    nearUsers = new int[NEAR_USERS * capacity];
  }

  public int size() {
    return size;
  }

  public LaneOp op(int node) {
    return ops[node];
  }

  public int left(int node) {
    return left[node];
  }

  /** The second operand, or the first again where there is only one. */
  public int right(int node) {
    return right[node];
  }

  public Interval bounds(int node) {
    return bounds[node];
  }

  public boolean isConstant(int node) {
    return ops[node] == LaneOp.CONSTANT;
  }

  public float value(int constant) {
    return Float.intBitsToFloat(left[constant]);
  }

  /** The index in the array of values that an input reads. */
  public int slot(int input) {
    return left[input];
  }

  public int constant(float value) {
    return intern(LaneOp.CONSTANT, Float.floatToIntBits(value), 0, Interval.of(value));
  }

  public int input(int slot, Interval known) {
    return intern(LaneOp.INPUT, slot, 0, known);
  }

  public int apply(LaneOp op, int a) {
    return apply(op, a, a);
  }

  public int apply(LaneOp op, int a, int b) {
    if (isConstant(a) && isConstant(b)) {
      return constant(op.apply(value(a), value(b)));
    }
    boolean commutes = op == LaneOp.ADD || op == LaneOp.MULTIPLY;
    if (commutes && !isConstant(b) && (isConstant(a) || a > b)) {
      return apply(op, b, a);
    }
    int simpler = simplify(op, a, b);
    return simpler >= 0 ? simpler : intern(op, a, b, Interval.of(op, bounds[a], bounds[b]));
  }

  /** Whether this half of a clamp equals {@link Math#max} or {@link Math#min} to the bit. */
  public boolean isPlainExtreme(int node) {
    Interval value = bounds[left[node]];
    Interval bound = bounds[right[node]];
    return switch (ops[node]) {
      case RAISE -> !bound.nan() && !(value.negativeZero() && bound.reachesZero());
      case LOWER -> !bound.nan() && !(bound.negativeZero() && value.reachesZero());
      default -> false;
    };
  }

  /** Returns a cheaper node with the same bits, or −1. */
  private int simplify(LaneOp op, int a, int b) {
    Interval x = bounds[a];
    Interval y = bounds[b];
    boolean ordered = !x.nan() && !y.nan();
    return switch (op) {
      case ADD -> is(b, -0f) || (is(b, 0f) && !x.negativeZero()) ? a : -1;
      case SUBTRACT -> is(b, 0f) ? a : -1;
      case MULTIPLY -> is(b, 1f) ? a : is(b, 0f) && x.isFinite() && !x.isSigned() ? b : -1;
      case DIVIDE -> hasExactReciprocal(b) ? apply(LaneOp.MULTIPLY, a, constant(1 / value(b))) : -1;
      case RAISE -> a == b || x.low() >= y.high() ? a : ordered && x.high() < y.low() ? b : -1;
      case LOWER -> a == b || x.high() <= y.low() ? a : ordered && x.low() > y.high() ? b : -1;
      case LESS ->
          a == b || x.low() >= y.high()
              ? constant(0)
              : ordered && x.high() < y.low() ? constant(1) : -1;
      default -> -1;
    };
  }

  private boolean is(int node, float value) {
    return isConstant(node) && left[node] == Float.floatToIntBits(value);
  }

  private boolean hasExactReciprocal(int node) {
    return isConstant(node)
        && (left[node] & 0x7fffff) == 0
        && Math.abs(Math.getExponent(value(node))) < 127;
  }

  private int intern(LaneOp op, int a, int b, Interval known) {
    int first = NEAR_USERS * Math.max(a, b);
    for (int at = first; op.operands > 0 && at < first + NEAR_USERS; at++) {
      if (nearUsers[at] == 0) {
        nearUsers[at] = size + 1;
        return add(op, a, b, known);
      }
      if (matches(nearUsers[at] - 1, op, a, b)) {
        return nearUsers[at] - 1;
      }
    }
    int at = find(op, a, b);
    if (table[at] != 0) {
      return table[at] - 1;
    }
    table[at] = size + 1;
    int node = add(op, a, b, known);
    if (4 * ++tabled > table.length) {
      rehash();
    }
    return node;
  }

  private boolean matches(int node, LaneOp op, int a, int b) {
    return left[node] == a && right[node] == b && ops[node] == op;
  }

  private int find(LaneOp op, int a, int b) {
    long hash = (((long) a << 32) + b) * 0x9e3779b97f4a7c15L + op.hashCode();
    int at = (int) (((hash ^ (hash >>> 32)) * 0xd6e8feb86659fd93L) >>> 32) & (table.length - 1);
    while (table[at] != 0 && !matches(table[at] - 1, op, a, b)) {
      at = (at + 1) & (table.length - 1);
    }
    return at;
  }

  private void rehash() {
    int[] old = table;
    table = new int[4 * old.length];
    for (int entry : old) {
      if (entry != 0) {
        table[find(ops[entry - 1], left[entry - 1], right[entry - 1])] = entry;
      }
    }
  }

  private int add(LaneOp op, int a, int b, Interval known) {
    ops[size] = op;
    left[size] = a;
    right[size] = b;
    bounds[size] = known;
    if (++size == ops.length) {
      ops = Arrays.copyOf(ops, 2 * size);
      left = Arrays.copyOf(left, 2 * size);
      right = Arrays.copyOf(right, 2 * size);
      bounds = Arrays.copyOf(bounds, 2 * size);
      nearUsers = Arrays.copyOf(nearUsers, 2 * size * NEAR_USERS);
    }
    return size - 1;
  }
}
