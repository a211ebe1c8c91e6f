package dev.pathvm.benchmarks.compare;

import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One workload for both sides. Every parameter but the size differs from each row to the next. */
final class Subject {
  static final Path FOLDER = Path.of("benchmarks", "workloads");

  /** The two sides' sines differ in their last bits. */
  private static final float TOLERANCE = 0.01f;

  final String name;
  final Program program;
  final ParametricShape shape;
  final ShapeInstance instance;

  private final PlainInterpreter plain;
  private final int[] addresses;
  private final Parameter[] parameters;

  private Subject(String name) throws IOException {
    this.name = name;
    program = Fmt.read(Files.readAllBytes(FOLDER.resolve(name + ".rwy")));
    shape = ParametricShape.of(program);
    instance = shape.newInstance();
    plain = new PlainInterpreter(program);
    List<String> names = program.arguments().stream().map(Program.Argument::name).toList();
    addresses =
        IntStream.range(0, names.size())
            .filter(a -> !List.of("", "size").contains(names.get(a)))
            .toArray();
    parameters =
        IntStream.of(addresses)
            .mapToObj(a -> shape.parameter(names.get(a)))
            .toArray(Parameter[]::new);
  }

  static List<Subject> all() throws IOException {
    List<Subject> all = new ArrayList<>();
    for (String name : List.of("gear", "ribbon", "meadow")) {
      all.add(new Subject(name));
    }
    return all;
  }

  private static float nudge(int row) {
    return (row % 64) / 1000f;
  }

  void bind(int row) {
    for (Parameter p : parameters) {
      instance.set(p, p.defaultX() + nudge(row), p.defaultY() + nudge(row));
    }
  }

  void bind(Batch batch) {
    for (Parameter p : parameters) {
      for (int row = 0; row < batch.rows(); row++) {
        batch.xs(p)[row] = p.defaultX() + nudge(row);
        batch.ys(p)[row] = p.defaultY() + nudge(row);
      }
    }
  }

  /** Returns the plain interpreter's values for a row, which the next call overwrites. */
  float[] interpret(int row) {
    for (int i = 0; i < addresses.length; i++) {
      plain.values[2 * addresses[i]] = parameters[i].defaultX() + nudge(row);
      plain.values[2 * addresses[i] + 1] = parameters[i].defaultY() + nudge(row);
    }
    plain.run();
    return plain.values;
  }

  void check(int row, Output output, float x, float y) {
    float[] values = interpret(row);
    for (Program.Output stored : program.outputs()) {
      int slot = 2 * stored.address();
      if (stored.name().equals(output.name())
          && !(Math.hypot(x - values[slot], y - values[slot + 1]) <= TOLERANCE)) {
        throw new IllegalStateException(name + ": the sides differ on " + output.name());
      }
    }
  }
}
