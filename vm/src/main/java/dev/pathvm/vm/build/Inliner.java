package dev.pathvm.vm.build;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Origin;
import dev.pathvm.vm.scene.Rewriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings a finished model into a builder: its instructions become nodes, and its elements can then
 * be passed through {@link #node}, {@link #pair} and the like. Subclasses may replace elements on
 * the way.
 */
public class Inliner extends Rewriter {
  private final int[] nodes;

  /**
   * Copies a model's code.
   *
   * @param bound the node that takes the place of each named argument, by address; the others keep
   *     their defaults
   */
  public Inliner(ModelBuilder builder, Model model, Map<Integer, Integer> bound) {
    super(builder.limits);
    Graph graph = builder.graph;
    Program code = model.code();
    nodes = new int[code.valueCount()];
    int address = 0;
    for (Program.Argument argument : code.arguments()) {
      Integer given = bound.get(address);
      nodes[address++] = given == null ? graph.constant(argument.x(), argument.y()) : given;
    }
    Origin caller = graph.origin;
    // Layout 2 turns the other way, which a mirror before or after each angle undoes exactly.
    int mirror = graph.constant(1, code.layout() == Layout.ONE ? 1 : -1);
    for (Program.Instruction i : code.instructions()) {
      Origin own = model.origin(address - code.arguments().size());
      graph.origin = own == Origin.UNKNOWN ? caller : own;
      int last = i.operation().operands() - 1;
      int a = nodes[i.a()];
      int b = last > 0 ? nodes[i.b()] : a;
      nodes[address++] =
          apply(builder.maths, i.operation(), a, b, last > 1 ? nodes[i.c()] : b, mirror);
    }
    graph.origin = caller;
  }

  private static int apply(Maths maths, Operation operation, int a, int b, int c, int mirror) {
    Graph graph = maths.graph;
    return switch (operation) {
      case SELECT -> graph.pair(a, b);
      case SWAP -> graph.swap(a);
      case EACH_X -> graph.pair(a, graph.swap(b));
      case EACH_Y -> graph.pair(graph.swap(a), b);
      case POLAR -> {
        int point = maths.multiply(a, mirror);
        yield graph.apply(operation, point, point, point);
      }
      case CARTESIAN -> maths.multiply(graph.apply(operation, a, a, a), mirror);
      case CARTESIAN_OFFSET -> maths.add(apply(maths, Operation.CARTESIAN, a, a, a, mirror), b);
      default -> graph.apply(operation, a, b, c);
    };
  }

  /**
   * Declares in a builder all of a model's parameters, with the defaults that it has, and copies
   * its code.
   */
  public static Inliner withParameters(ModelBuilder builder, Model model) {
    Map<Integer, Integer> bound = new HashMap<>();
    List<Declaration.Parameter> parameters = model.declared(Declaration.Parameter.class);
    for (Declaration.Parameter parameter : parameters) {
      parameter
          .arguments()
          .forEach(
              address ->
                  bound.put(address, builder.argument(model.code().arguments().get(address))));
    }
    Inliner inliner = new Inliner(builder, model, bound);
    parameters.forEach(parameter -> builder.declare(parameter.map(inliner)));
    return inliner;
  }

  /** The node for an address of the model. */
  @Override
  public final int pair(int address) {
    return nodes[address];
  }
}
