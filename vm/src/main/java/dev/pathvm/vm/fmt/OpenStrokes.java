package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Recognises open strokes. FMT closes every path, so an open one is stored as a way out and the
 * same way back. Stroking that once or twice paints the same points, unless there are dashes; so a
 * path that may be dashed counts as open only if it marks its turn with a line from an address to
 * itself.
 */
final class OpenStrokes {
  private final Program program;
  private final Drawing drawing;
  private final Map<Range, Boolean> known = new HashMap<>();
  private float[] defaults = new float[0];

  OpenStrokes(Program program) {
    this.program = program;
    drawing = program.drawing();
  }

  /** Returns the number of steps in the way out, or 0 if the path is not open. */
  int wayOut(Range path, boolean solid, IntConsumer spend) {
    int half = path.length() / 2;
    boolean marked = path.length() % 2 == 1;
    if (half == 0 || (marked ? !isMark(path.first() + half) : !solid)) {
      return 0;
    }
    boolean open =
        known.computeIfAbsent(
            path,
            unused -> {
              spend.accept(half);
              return IntStream.range(0, half)
                  .allMatch(i -> mirrors(path.first() + i, path.end() - 1 - i, marked));
            });
    return open ? half : 0;
  }

  private boolean isMark(int step) {
    return drawing.segment(drawing.steps().get(step)) instanceof Drawing.Line line
        && line.from() == line.to();
  }

  /**
   * Without a mark only equal addresses will do; with one, values that are equal at the defaults.
   */
  private boolean mirrors(int out, int back, boolean marked) {
    Step first = drawing.steps().get(out);
    Step second = drawing.steps().get(back);
    if (first.kind() != second.kind()) {
      return false;
    }
    int[] a = drawing.segment(first).addresses();
    int[] b = drawing.segment(second).addresses();
    if (first.kind() != Step.Kind.ARC) {
      return IntStream.range(0, a.length)
          .allMatch(
              i -> a[i] == b[a.length - 1 - i] || (marked && same(a[i], b[a.length - 1 - i])));
    }
    int centre = program.layout() == Layout.ONE ? 0 : 1;
    // A change of layout keeps an arc only to rounding, and a spiral through its centre then grows
    // both ways.
    return marked
        && same(a[centre], b[centre])
        && near(sweep(a), -sweep(b))
        && near(Math.abs(growth(a)), Math.abs(growth(b)));
  }

  private double sweep(int[] arc) {
    return program.layout() == Layout.ONE
        ? (double) lane(arc[1], 1) - lane(arc[1], 0)
        : lane(arc[2], 0);
  }

  private double growth(int[] arc) {
    return (double) lane(arc[2], 1) - (program.layout() == Layout.ONE ? lane(arc[2], 0) : 0);
  }

  private static boolean near(double a, double b) {
    return !(Math.abs(a - b) > 1e-4 * (1 + Math.abs(a)));
  }

  private boolean same(int a, int b) {
    return equal(lane(a, 0), lane(b, 0)) && equal(lane(a, 1), lane(b, 1));
  }

  private static boolean equal(float a, float b) {
    return a == b || (Float.isNaN(a) && Float.isNaN(b));
  }

  private float lane(int address, int side) {
    if (defaults.length == 0) {
      defaults = Interpreter.defaults(program);
    }
    return defaults[2 * address + side];
  }
}
