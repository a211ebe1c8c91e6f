package dev.pathvm.compiler.optimise;

import static dev.pathvm.compiler.optimise.LaneOp.ADD;
import static dev.pathvm.compiler.optimise.LaneOp.ATAN2;
import static dev.pathvm.compiler.optimise.LaneOp.COS;
import static dev.pathvm.compiler.optimise.LaneOp.DIVIDE;
import static dev.pathvm.compiler.optimise.LaneOp.LESS;
import static dev.pathvm.compiler.optimise.LaneOp.LOWER;
import static dev.pathvm.compiler.optimise.LaneOp.MULTIPLY;
import static dev.pathvm.compiler.optimise.LaneOp.RAISE;
import static dev.pathvm.compiler.optimise.LaneOp.SIN;
import static dev.pathvm.compiler.optimise.LaneOp.SQRT;
import static dev.pathvm.compiler.optimise.LaneOp.SUBTRACT;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Program;
import java.util.BitSet;

/** Splits a program's pairs into lanes, so that select and swap become mere renaming. */
public final class ScalarProgram {
  public final LaneGraph graph;

  /** The node that each slot of the array of values holds. */
  private final int[] nodes;

  private final int turning;

  private final BitSet live = new BitSet();
  private int next;

  /**
   * @param parameters what may be assumed of every parameter's lanes
   * @param wanted the slots that are read afterwards
   */
  public ScalarProgram(Program program, Interval parameters, int[] wanted) {

    graph = new LaneGraph(3 * program.valueCount());
    nodes = new int[2 * program.valueCount()];
    turning = graph.constant(program.layout() == Layout.ONE ? 1 : -1);
    for (Program.Argument argument : program.arguments()) {
      if (argument.name().isEmpty()) {
        put(graph.constant(argument.x()), graph.constant(argument.y()));
      } else {
        put(graph.input(next, parameters), graph.input(next + 1, parameters));
      }
    }
    program.instructions().forEach(this::lower);
    markLive(wanted);
  }

  public int node(int slot) {
    return nodes[slot];
  }

  /** Whether a wanted slot depends on the node. */
  public boolean isLive(int node) {
    return live.get(node);
  }

  /** About what a run costs, in additions. */
  public long cost() {
    return live.stream().mapToLong(this::cost).sum();
  }

  /** Sines are taken in vector lanes, but an angle that may be huge is first looked at alone. */
  private int cost(int node) {
    if (graph.op(node).isSinOrCos() && !graph.bounds(graph.left(node)).isNear()) {
      return 3;
    }
    return graph.op(node).operands > 0 ? 1 : 0;
  }

  /** The slots of the parameter lanes that matter. */
  public int[] inputs() {
    return live.stream().filter(node -> graph.op(node) == LaneOp.INPUT).map(graph::slot).toArray();
  }

  private void lower(Program.Instruction instruction) {
    int ax = nodes[2 * instruction.a()];
    int ay = nodes[2 * instruction.a() + 1];
    int bx = nodes[2 * instruction.b()];
    int by = nodes[2 * instruction.b() + 1];
    int cx = nodes[2 * instruction.c()];
    int cy = nodes[2 * instruction.c() + 1];
    switch (instruction.operation()) {
      case ADD -> put(op(ADD, ax, bx), op(ADD, ay, by));
      case SUBTRACT -> put(op(SUBTRACT, ax, bx), op(SUBTRACT, ay, by));
      case MULTIPLY -> put(times(ax, bx), times(ay, by));
      case DIVIDE -> put(op(DIVIDE, ax, bx), op(DIVIDE, ay, by));
      case SELECT -> put(ax, by);
      case EACH_X -> put(ax, bx);
      case EACH_Y -> put(ay, by);
      case POLAR -> put(op(ATAN2, times(turning, ay), ax), graph.apply(SQRT, dot(ax, ax, ay, ay)));
      case CARTESIAN -> put(across(ax, ay), down(ax, ay));
      case CARTESIAN_OFFSET -> put(op(ADD, across(ax, ay), bx), op(ADD, down(ax, ay), by));
      case INSIDE -> {
        int inside = times(between(bx, ax, cx), between(by, ay, cy));
        put(inside, op(SUBTRACT, graph.constant(1), inside));
      }
      case SWAP -> put(ay, ax);
      case ADJUSTED -> put(dot(ax, cx, bx, cy), dot(ay, cx, by, cy));
      case CLAMP -> put(op(LOWER, op(RAISE, ax, bx), cx), op(LOWER, op(RAISE, ay, by), cy));
    }
  }

  private int across(int angle, int radius) {
    return times(graph.apply(COS, angle), radius);
  }

  /** The sign goes on the radius, which is often shared or constant; the product is the same. */
  private int down(int angle, int radius) {
    return times(graph.apply(SIN, angle), times(turning, radius));
  }

  private int between(int low, int value, int high) {
    return times(op(LESS, low, value), op(LESS, value, high));
  }

  private int dot(int a, int b, int c, int d) {
    return op(ADD, times(a, b), times(c, d));
  }

  private int times(int a, int b) {
    return op(MULTIPLY, a, b);
  }

  private int op(LaneOp op, int a, int b) {
    return graph.apply(op, a, b);
  }

  private void put(int x, int y) {
    nodes[next++] = x;
    nodes[next++] = y;
  }

  private void markLive(int[] wanted) {
    for (int slot : wanted) {
      live.set(nodes[slot]);
    }
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (live.get(node) && graph.op(node).operands > 0) {
        live.set(graph.left(node));
        live.set(graph.right(node));
      }
    }
  }
}
