package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.solve.Residuals;
import dev.pathvm.runtime.solve.Search;
import dev.pathvm.runtime.solve.Variable;
import dev.pathvm.vm.PathVmException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parameters that put an instance's outputs at targets, and sets them. For one thread.
 * Once it has its targets, moving them and solving again allocates nothing.
 *
 * <pre>{@code
 * Solver solver = new Solver(linkage, List.of(shape.parameter("turn")));
 * boolean reached = solver.target(shape.output("pen"), 180, 95).solve();
 * }</pre>
 *
 * Parameters stay within their ranges and on their steps, and move no further than they must. A
 * target is reached within a ten-thousandth of its size, or of 1 if that is more. One that is out
 * of reach leaves the parameters where they come nearest, by least squares. The result depends only
 * on the start.
 */
public final class Solver {
  private static final double TOLERANCE = 1e-4;

  /** The normal equations take the square of this in memory, and its cube in time. */
  private static final int MOST_VARIABLES = 256;

  /** What a large change is, for a point without a range. */
  private static final double USUAL_SCALE = 100;

  /** An output, or else a quantity, and where it should be. */
  private static final class Target {
    final Object subject;
    final @Nullable ToDoubleFunction<ShapeInstance> quantity;
    double x;
    double y;
    boolean both;

    Target(Object subject, @Nullable ToDoubleFunction<ShapeInstance> quantity) {
      this.subject = subject;
      this.quantity = quantity;
    }

    double tolerance() {
      return TOLERANCE * Math.max(1, Math.max(Math.abs(x), Math.abs(y)));
    }
  }

  /** One lane of a parameter. */
  private record Lane(Parameter parameter, boolean y) {}

  private final ShapeInstance instance;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();
  private final Search search;
  private final double[] values;

  /**
   * Creates a solver without targets, which may change these numbers, angles, switches, choices and
   * points. A point with a range along only one axis moves along that.
   */
  public Solver(ShapeInstance instance, List<Parameter> vary) {
    this.instance = instance;
    List<Variable> variables = new ArrayList<>();
    for (Parameter parameter : new LinkedHashSet<>(vary)) {
      boolean point = parameter.type() == ValueType.POINT;
      if (!point || parameter.rangeX().isPresent() || parameter.rangeY().isEmpty()) {
        variables.add(variable(parameter.rangeX(), instance.x(parameter), parameter.step()));
        lanes.add(new Lane(parameter, false));
      }
      if (point && (parameter.rangeY().isPresent() || parameter.rangeX().isEmpty())) {
        variables.add(variable(parameter.rangeY(), instance.y(parameter), parameter.step()));
        lanes.add(new Lane(parameter, true));
      }
    }
    if (lanes.size() > MOST_VARIABLES) {
      throw new PathVmException(
          "a solver can vary at most " + MOST_VARIABLES + " numbers, not " + lanes.size());
    }
    values = new double[lanes.size()];
    search = new Search(variables, new Misses());
  }

  private static Variable variable(Optional<Parameter.Range> declared, float value, float step) {
    Parameter.Range range =
        declared.orElse(new Parameter.Range(Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY));
    double width = (double) range.max() - range.min();
    return new Variable(
        range.min(),
        range.max(),
        Double.isFinite(width)
            ? width
            : Math.max(USUAL_SCALE, Float.isFinite(value) ? Math.abs(value) : 0),
        step);
  }

  /**
   * Asks for a number, or a point's x, to have a value. This replaces an earlier target for that
   * output.
   */
  public Solver target(Output output, double x) {
    instance.shape().signature.slot(output);
    return aim(output, null, x, 0, false);
  }

  /** Asks for a point to be at a place. This replaces an earlier target for that output. */
  public Solver target(Output output, double x, double y) {
    instance.shape().signature.slot(output);
    return aim(output, null, x, y, true);
  }

  /**
   * Asks for any quantity, such as a {@link Measure}'s area, to have a value. The same function
   * again replaces its target.
   */
  public Solver target(ToDoubleFunction<ShapeInstance> quantity, double value) {
    return aim(quantity, quantity, value, 0, false);
  }

  private Solver aim(
      Object subject,
      @Nullable ToDoubleFunction<ShapeInstance> quantity,
      double x,
      double y,
      boolean both) {
    if (!Double.isFinite(x + y)) {
      throw new PathVmException("a target must be finite");
    }
    int index = 0;
    while (index < targets.size() && targets.get(index).subject != subject) {
      index++;
    }
    if (index == targets.size()) {
      targets.add(new Target(subject, quantity));
    }
    Target target = targets.get(index);
    target.x = x;
    target.y = y;
    target.both = both;
    return this;
  }

  /**
   * Goes from the present values to the nearest best ones, quickly and without jumps, as each step
   * of a drag should.
   *
   * @return whether every target is reached
   */
  public boolean follow() {
    search.nearby(read());
    return finish();
  }

  /**
   * The same, but where that falls short it starts again from places all over the ranges.
   *
   * @return whether every target is reached
   */
  public boolean solve() {
    search.anywhere(read());
    return finish();
  }

  /**
   * Returns how far the furthest target is from its output now, in that output's units; NaN if one
   * is not a number.
   */
  public double miss() {
    double furthest = 0;
    for (int i = 0; i < targets.size(); i++) {
      furthest = Math.max(furthest, miss(targets.get(i)));
    }
    return furthest;
  }

  private double miss(Target target) {
    return Angles.length(missX(target), missY(target));
  }

  private double missX(Target target) {
    return (target.quantity != null
            ? target.quantity.applyAsDouble(instance)
            : instance.x((Output) target.subject))
        - target.x;
  }

  private double missY(Target target) {
    return target.both ? instance.y((Output) target.subject) - target.y : 0;
  }

  private double[] read() {
    for (int j = 0; j < values.length; j++) {
      Lane lane = lanes.get(j);
      values[j] = lane.y ? instance.y(lane.parameter) : instance.x(lane.parameter);
    }
    return values;
  }

  private void bind(double[] given) {
    for (int j = 0; j < given.length; j++) {
      Lane lane = lanes.get(j);
      if (lane.y) {
        instance.set(lane.parameter, instance.x(lane.parameter), (float) given[j]);
      } else {
        instance.set(lane.parameter, (float) given[j]);
      }
    }
  }

  private boolean finish() {
    bind(values);
    boolean reached = true;
    for (int i = 0; i < targets.size(); i++) {
      reached &= miss(targets.get(i)) <= targets.get(i).tolerance();
    }
    return reached;
  }

  private final class Misses implements Residuals {
    @Override
    public int count() {
      return 2 * targets.size();
    }

    @Override
    public void evaluate(double[] given, double[] into) {
      bind(given);
      for (int i = 0; i < targets.size(); i++) {
        Target target = targets.get(i);
        into[2 * i] = missX(target) / target.tolerance();
        into[2 * i + 1] = missY(target) / target.tolerance();
      }
    }
  }
}
