package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.nio.file.Path;

/** A benchmark program, with parameters that change a little at every call. */
final class Workload {
  final ParametricShape shape;
  final ShapeInstance instance;
  final Parameter[] varied;
  private int row;

  Workload(ParametricShape shape) {
    this.shape = shape;
    instance = shape.newInstance();
    varied =
        shape.parameters().stream()
            .filter(p -> !p.name().equals("size") && p.kind() != Parameter.Kind.COLOUR)
            .toArray(Parameter[]::new);
  }

  static ParametricShape load(String name) throws IOException {
    return ParametricShape.load(Path.of("benchmarks", "workloads", name + ".rwy"));
  }

  static float nudge(int row) {
    return (row & 1023) * 1e-4f;
  }

  ShapeInstance next() {
    row++;
    for (Parameter parameter : varied) {
      instance.set(parameter, parameter.defaultX() + nudge(row), parameter.defaultY() + nudge(row));
    }
    return instance;
  }

  Batch batch(int rows) {
    Batch batch = shape.newBatch(rows);
    for (Parameter parameter : varied) {
      for (int i = 0; i < rows; i++) {
        batch.xs(parameter)[i] += nudge(i);
        batch.ys(parameter)[i] += nudge(i);
      }
    }
    return batch;
  }
}
