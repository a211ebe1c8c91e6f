package dev.pathvm.vm.build;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;
import dev.pathvm.vm.code.Code;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Origin;
import dev.pathvm.vm.scene.Rewriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Turns the nodes that a scene needs into arguments and instructions, in the order in which they
 * were made.
 */
final class Emitter {
  private final Graph graph;
  private final Map<Integer, Argument> parameters;
  private final Limits limits;
  private final BitSet needed = new BitSet();

  /** The nodes whose y is read as a number, or beside another's lane, and so must change places. */
  private final BitSet turned = new BitSet();

  private final int[] addresses;
  private final int[] swaps;
  private final List<Argument> arguments = new ArrayList<>();
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();

  Emitter(Graph graph, Map<Integer, Argument> parameters, Limits limits) {
    this.graph = graph;
    this.parameters = parameters;
    this.limits = limits;
    addresses = new int[graph.size()];
    swaps = new int[graph.size()];
  }

  Model emit(List<Declaration> declarations, Node scene) {
    Rewriter marker =
        new Rewriter(limits) {
          @Override
          public int number(int node) {
            need(graph.source(2 * node), 0);
            return node;
          }

          @Override
          public int pair(int node) {
            needed.set(node);
            return node;
          }
        };
    declarations.forEach(declaration -> declaration.map(marker));
    marker.node(scene);
    markInputs();
    writeArguments();
    writeInstructions();
    limits.check(Limit.INSTRUCTIONS, (long) arguments.size() + instructions.size(), "the program");
    Rewriter placer =
        new Rewriter(limits) {
          @Override
          public int number(int node) {
            return holding(graph.source(2 * node), 0);
          }

          @Override
          public int pair(int node) {
            return addresses[node];
          }
        };
    return new Model(
        Code.of(Layout.ONE, arguments, instructions),
        declarations.stream().map(d -> placer.element(Declaration.class, d)).toList(),
        placer.node(scene),
        origins,
        limits);
  }

  /** Notes that a lane is wanted on one side of a pair: 0 for x, 1 for y. */
  private void need(int lane, int side) {
    needed.set(lane / 2);
    if (lane % 2 != side) {
      turned.set(lane / 2);
    }
  }

  /** The address of a value that has a lane on one side. */
  private int holding(int lane, int side) {
    return lane % 2 == side ? addresses[lane / 2] : swaps[lane / 2];
  }

  /** A node's inputs were made before it, so one pass backwards finds them all. */
  private void markInputs() {
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      Operation operation = graph.operation(node);
      if (graph.isLanes(node)) {
        need(graph.operand(node, 1), 0);
        need(graph.operand(node, 2), 1);
      }
      for (int i = 0; operation != null && i < operation.operands(); i++) {
        needed.set(graph.operand(node, i));
      }
    }
  }

  private void writeArguments() {
    parameters.forEach((node, argument) -> addresses[node] = add(argument));
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      if (graph.isConstant(node)) {
        float x = graph.defaultX(node);
        float y = graph.defaultY(node);
        addresses[node] = add(new Argument("", x, y));
        swaps[node] =
            turned.get(node) && Float.compare(x, y) != 0
                ? add(new Argument("", y, x))
                : addresses[node];
      }
    }
  }

  private void writeInstructions() {
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      Operation operation = graph.operation(node);
      if (graph.isLanes(node)) {
        int x = holding(graph.operand(node, 1), 0);
        int y = holding(graph.operand(node, 2), 1);
        addresses[node] = x == y ? x : add(node, new Instruction(Operation.SELECT, x, y, y));
      } else if (operation != null) {
        int last = operation.operands() - 1;
        addresses[node] =
            add(
                node,
                new Instruction(
                    operation,
                    addresses[graph.operand(node, 0)],
                    addresses[graph.operand(node, Math.min(1, last))],
                    addresses[graph.operand(node, last)]));
      }
      if (turned.get(node) && !graph.isConstant(node)) {
        int value = addresses[node];
        swaps[node] = add(node, new Instruction(Operation.SWAP, value, value, value));
      }
    }
  }

  private int add(Argument argument) {
    arguments.add(argument);
    return arguments.size() - 1;
  }

  private int add(int node, Instruction instruction) {
    instructions.add(instruction);
    origins.add(graph.origin(node));
    return arguments.size() + instructions.size() - 1;
  }
}
