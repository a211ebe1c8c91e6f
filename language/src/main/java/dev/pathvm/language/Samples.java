package dev.pathvm.language;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.internal.Interpreter;
import java.util.Arrays;

/** The values of nodes at a few settings of the parameters, worked out when first asked for. */
final class Samples {
  /** Where in its range each setting puts the first, second and third of every three lanes. */
  private static final float[][] SHARES = {{0, 0, 0}, {1, 1, 1}, {0.3f, 1, 0.6f}, {0.65f, 0.3f, 0}};

  private final Graph graph;
  private final Extremes extremes;
  private final float[][] settings = new float[SHARES.length][0];
  private int known;
  private int lanes;

  Samples(Graph graph, Extremes extremes) {
    this.graph = graph;
    this.extremes = extremes;
  }

  /** A number at the defaults, and at each setting. */
  double[] of(int node) {
    if (graph.isConstant(node)) {
      return new double[] {graph.defaultX(node)};
    }
    while (known <= node) {
      compute(known++);
    }
    double[] values = new double[1 + settings.length];
    Arrays.setAll(values, i -> i == 0 ? graph.defaultX(node) : settings[i - 1][2 * node]);
    return values;
  }

  private void compute(int node) {
    if (2 * node == settings[0].length) {
      Arrays.setAll(settings, i -> Arrays.copyOf(settings[i], 2 * (node + node / 2 + 256)));
    }
    Operation operation = graph.operation(node);
    if (operation == null) {
      set(2 * node, graph.defaultX(node));
      set(2 * node + 1, graph.defaultY(node));
      return;
    }
    for (float[] values : settings) {
      Interpreter.step(
          operation,
          values,
          2 * graph.operand(node, 0),
          2 * graph.operand(node, 1),
          2 * graph.operand(node, 2),
          2 * node,
          1);
    }
  }

  private void set(int lane, float standard) {
    int source = graph.source(lane);
    boolean parameter = source == lane && !graph.isConstant(lane / 2);
    boolean ranged = parameter && Double.isFinite(extremes.declared(lane, 0));
    for (int i = 0; i < settings.length; i++) {
      settings[i][lane] =
          source != lane
              ? settings[i][source]
              : ranged ? (float) extremes.declared(lane, SHARES[i][lanes % 3]) : standard;
    }
    lanes += ranged ? 1 : 0;
  }
}
