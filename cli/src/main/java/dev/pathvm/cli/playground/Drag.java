package dev.pathvm.cli.playground;

import dev.pathvm.runtime.Handle;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.Solver;
import dev.pathvm.runtime.ValueType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Moves parameters so that a handle follows the pointer. */
final class Drag {
  /** A float has no more digits than this. */
  private static final int MOST_DECIMALS = 8;

  private Drag() {}

  /**
   * @param drag the {@code handle}'s index, its target's {@code x} and {@code y}, and the {@code
   *     slack} that nobody would see, all in the shape's units
   */
  static void follow(ShapeInstance instance, Request drag) {
    List<Handle> handles = instance.shape().handles();
    int index = (int) drag.number("handle");
    if (index < 0 || index >= handles.size()) {
      throw new Refusal(400, "the shape has no such handle");
    }
    Handle handle = handles.get(index);
    Solver solver =
        new Solver(instance, handle.parameters())
            .target(handle.point(), drag.number("x"), drag.number("y"));
    solver.follow();
    float[] reached = {instance.x(handle.point()), instance.y(handle.point())};
    double slack = drag.number("slack");
    for (Parameter parameter : handle.parameters()) {
      if (parameter.step() == 0) {
        shorten(
            instance,
            parameter,
            () ->
                Math.hypot(
                        instance.x(handle.point()) - reached[0],
                        instance.y(handle.point()) - reached[1])
                    <= slack);
      }
    }
  }

  /** People read the values, and write them into sources, so they keep only digits that show. */
  private static void shorten(
      ShapeInstance instance, Parameter parameter, Supplier<Boolean> looksTheSame) {
    float x = instance.x(parameter);
    float y = instance.y(parameter);
    if (!Float.isFinite(x + y)) {
      return;
    }
    double unit = parameter.type() == ValueType.ANGLE ? Math.toRadians(1) : 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
      instance.set(
          parameter,
          round(x, unit, decimals, parameter.rangeX()),
          round(y, unit, decimals, parameter.rangeY()));
      if (looksTheSame.get()
          && isNear(instance.x(parameter), x, parameter.rangeX())
          && isNear(instance.y(parameter), y, parameter.rangeY())) {
        return;
      }
    }
    instance.set(parameter, x, y);
  }

  /** Where a parameter hardly moves the handle, it may still move much else. */
  private static boolean isNear(float rounded, float exact, Optional<Parameter.Range> range) {
    return Math.abs(rounded - exact)
        <= range.map(r -> r.max() - r.min()).orElse(Math.abs(exact)) / 1000;
  }

  private static float round(
      float value, double unit, int decimals, Optional<Parameter.Range> range) {
    float rounded =
        (float)
            (unit
                * BigDecimal.valueOf(value / unit)
                    .setScale(decimals, RoundingMode.HALF_EVEN)
                    .doubleValue());
    return range.map(r -> Math.max(r.min(), Math.min(r.max(), rounded))).orElse(rounded);
  }
}
