package dev.pathvm.benchmarks.compare;

import dev.pathvm.benchmarks.compare.Contest.Entrant;
import dev.pathvm.runtime.Batch;
import dev.pathvm.runtime.Output;
import java.util.List;
import java.util.function.IntConsumer;

/** The modes that compute values and draw nothing. */
final class Evaluations {
  private static final int ROWS = 8192;

  private Evaluations() {}

  static void oneByOne(Contest contest, Subject subject) {
    IntConsumer evaluate =
        row -> {
          subject.bind(row);
          subject.instance.evaluate();
        };
    contest.run("eval " + subject.name, Entrant.counting("PathVM", evaluate), plain(subject));
    subject.bind(1);
    for (Output output : subject.shape.outputs()) {
      subject.check(1, output, subject.instance.x(output), subject.instance.y(output));
    }
  }

  static void inColumns(Contest contest, Subject subject) {
    Batch batch = subject.shape.newBatch(ROWS);
    subject.bind(batch);
    contest.run(
        "batch " + subject.name,
        new Entrant("PathVM", () -> batch.evaluate(1), ROWS),
        plain(subject));
    for (Output output : subject.shape.outputs()) {
      for (int row = 0; row < ROWS; row += 101) {
        subject.check(row, output, batch.xs(output)[row], batch.ys(output)[row]);
      }
    }
  }

  private static List<Entrant> plain(Subject subject) {
    return List.of(Entrant.counting("a plain interpreter", subject::interpret));
  }
}
