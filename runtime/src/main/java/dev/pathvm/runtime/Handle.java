package dev.pathvm.runtime;

import java.util.List;

/**
 * A point that a shape offers to be dragged, and the parameters that follow it. Immutable, and safe
 * to share between threads.
 *
 * <pre>{@code
 * Solver drag = new Solver(instance, handle.parameters());
 * drag.target(handle.point(), pointerX, pointerY).follow();
 * }</pre>
 */
public final class Handle {
  private final Output point;
  private final List<Parameter> parameters;

  Handle(Output point, List<Parameter> parameters) {
    this.point = point;
    this.parameters = parameters;
  }

  /** Returns the name. */
  public String name() {
    return point.name();
  }

  /**
   * Returns where it is, to be read from an instance. It is not among the shape's outputs, so no
   * batch has it.
   */
  public Output point() {
    return point;
  }

  /** Returns the parameters that a drag may change. */
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public String toString() {
    return name();
  }
}
