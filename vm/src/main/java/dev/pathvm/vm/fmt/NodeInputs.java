package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.build.Graph;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The nodes that a node reads, whether it is an operation or two lanes side by side. */
final class NodeInputs {
  private NodeInputs() {}

  static int[] of(Graph graph, int node) {
    if (graph.isLanes(node)) {
      return new int[] {graph.operand(node, 1) / 2, graph.operand(node, 2) / 2};
    }
    Operation operation = graph.operation(node);
    return IntStream.range(0, operation == null ? 0 : operation.operands())
        .map(i -> graph.operand(node, i))
        .toArray();
  }

  /** A node that does the same with other operands. */
  static int replace(Graph graph, int node, IntUnaryOperator replacement) {
    int[] in = Arrays.stream(of(graph, node)).map(replacement).toArray();
    if (graph.isLanes(node)) {
      return graph.pair(
          graph.operand(node, 1) % 2 == 0 ? in[0] : graph.swap(in[0]),
          graph.operand(node, 2) % 2 == 1 ? in[1] : graph.swap(in[1]));
    }
    Operation operation = graph.operation(node);
    return operation == null
        ? node
        : graph.apply(operation, in[0], in[Math.min(1, in.length - 1)], in[in.length - 1]);
  }
}
