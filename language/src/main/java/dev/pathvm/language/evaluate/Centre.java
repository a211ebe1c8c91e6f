package dev.pathvm.language.evaluate;

import dev.pathvm.language.value.Transform;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Text;
import java.util.List;

/**
 * Finds the middle of some paths' bounds, closely enough to turn them about it, with all parameters
 * at their defaults.
 */
final class Centre {
  private static final int SAMPLES = 16;

  private final Graph graph;
  private final Budget budget;
  private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private final double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};

  Centre(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
  }

  /** The middle, or without any points (0, 0). */
  int point() {
    return low[0] > high[0]
        ? graph.number(0)
        : graph.constant((float) (low[0] + high[0]) / 2, (float) (low[1] + high[1]) / 2);
  }

  void add(Path path, Transform transform) {
    budget.spend(1);
    if (path instanceof Path.Outline outline) {
      add(outline.commands(), transform.matrix());
    } else if (path instanceof Text text) {
      add(List.of(Command.move(text.at())), transform.matrix());
    } else if (path instanceof Path.Transformed moved) {
      add(moved.path(), transform.after(Transform.of(transform.maths(), moved.matrix())));
    } else if (!(path instanceof Path.Switched switched) || isOn(switched.gate())) {
      Children.map(
          path,
          Path.class,
          child -> {
            add(child, transform);
            return child;
          });
    }
  }

  private void add(List<Command> commands, Matrix matrix) {
    budget.spend(commands.size());
    int pen = Element.NONE;
    for (Command command : commands) {
      if (command.verb() != Command.Verb.CLOSE && isOn(command.gate())) {
        int from = pen == Element.NONE ? command.a() : pen;
        for (int i = command.verb().operands() > 1 ? 0 : SAMPLES; i <= SAMPLES; i++) {
          double t = (double) i / SAMPLES;
          include(matrix, at(command, from, t, 0), at(command, from, t, 1));
        }
        pen = command.verb() == Command.Verb.ARC ? Element.NONE : command.c();
      }
    }
  }

  private boolean isOn(int gate) {
    return gate == Element.NONE || graph.defaultX(gate) > 0.5;
  }

  private double at(Command command, int from, double t, int side) {
    double a = lane(command.a(), side);
    double b = lane(command.b(), side);
    double u = 1 - t;
    return switch (command.verb()) {
      case QUADRATIC -> u * u * lane(from, side) + 2 * u * t * a + t * t * b;
      case CUBIC ->
          u * u * u * lane(from, side)
              + 3 * u * t * (u * a + t * b)
              + t * t * t * lane(command.c(), side);
      case ARC ->
          a
              + between(command.c(), t)
                  * StrictMath.cos(between(command.b(), t) - side * Math.PI / 2);
      default -> a;
    };
  }

  private double between(int pair, double t) {
    return (1 - t) * lane(pair, 0) + t * lane(pair, 1);
  }

  private void include(Matrix matrix, double x, double y) {
    for (int side = 0; side < 2; side++) {
      double value =
          lane(matrix.across(), side) * x
              + lane(matrix.down(), side) * y
              + lane(matrix.offset(), side);
      if (Double.isFinite(value)) {
        low[side] = Math.min(low[side], value);
        high[side] = Math.max(high[side], value);
      }
    }
  }

  private double lane(int node, int side) {
    return side == 0 ? graph.defaultX(node) : graph.defaultY(node);
  }
}
