package dev.pathvm.language;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import dev.pathvm.vm.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns nodes into instructions when something first needs them, so that the rest cost nothing. */
final class Emitter {
  final ProgramBuilder builder = new ProgramBuilder();

  /** The text behind each instruction. */
  final List<Token> origins = new ArrayList<>();

  private final Graph graph;
  private final List<@Nullable Value> values = new ArrayList<>();
  private final Map<Integer, Value> swapped = new HashMap<>();
  private final IntList pending = new IntList();

  Emitter(Graph graph) {
    this.graph = graph;
  }

  int parameter(Program.Argument argument) {
    int node = graph.parameter(argument.x(), argument.y());
    put(node, builder.argument(argument));
    return node;
  }

  ProgramBuilder.Colour colour(Val.Colour colour) {
    return new ProgramBuilder.Colour(value(colour.redGreen()), value(colour.blueAlpha()));
  }

  /** A chain of values can be a million long, so this keeps its own stack. */
  Value value(int wanted) {
    pending.add(wanted);
    while (pending.size() > 0) {
      int node = pending.pop();
      if (isMade(node)) {
        continue;
      }
      int[] inputs = inputs(node);
      int missing = 0;
      while (missing < inputs.length && isMade(inputs[missing])) {
        missing++;
      }
      if (missing < inputs.length) {
        pending.add(node);
        pending.add(inputs[missing]);
      } else {
        put(node, make(node, inputs));
      }
    }
    return made(wanted);
  }

  private int[] inputs(int node) {
    if (graph.isLanes(node)) {
      return new int[] {graph.operand(node, 1) / 2, graph.operand(node, 2) / 2};
    }
    Operation operation = graph.operation(node);
    int[] inputs = new int[operation == null ? 0 : operation.operands()];
    Arrays.setAll(inputs, i -> graph.operand(node, i));
    return inputs;
  }

  private Value make(int node, int[] inputs) {
    Operation operation = graph.operation(node);
    if (operation != null) {
      return apply(
          node, operation, Arrays.stream(inputs).mapToObj(this::made).toArray(Value[]::new));
    }
    if (graph.isConstant(node)) {
      return builder.constant(graph.defaultX(node), graph.defaultY(node));
    }
    Value x = graph.operand(node, 1) % 2 == 0 ? made(inputs[0]) : swapped(inputs[0], node);
    Value y = graph.operand(node, 2) % 2 == 1 ? made(inputs[1]) : swapped(inputs[1], node);
    return x.equals(y) ? x : apply(node, Operation.SELECT, x, y);
  }

  private Value swapped(int node, int user) {
    return swapped.computeIfAbsent(node, n -> apply(user, Operation.SWAP, made(n)));
  }

  private Value apply(int node, Operation operation, Value... operands) {
    origins.add(graph.origin(node));
    return builder.apply(operation, operands);
  }

  private boolean isMade(int node) {
    return node < values.size() && values.get(node) != null;
  }

  private Value made(int node) {
    return requireNonNull(values.get(node));
  }

  private void put(int node, Value value) {
    while (values.size() <= node) {
      values.add(null);
    }
    values.set(node, value);
  }
}
