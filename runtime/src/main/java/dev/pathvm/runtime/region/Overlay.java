package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.Path.Combined.Operator;

/**
 * Works out booleans of any number of regions, which may touch, coincide or cross themselves.
 *
 * <p>A result is a true outline: closed loops that do not cross, with solids clockwise on screen
 * and holes the other way. Points that are within about four steps of a float count as one. For one
 * thread; it allocates nothing once its buffers fit.
 */
public final class Overlay {
  /** Receives trapezoids whose top and bottom are level. */
  public interface TrapezoidSink {
    /** Takes the y and two x of the top, then of the bottom. One of them may have no width. */
    void accept(
        double top,
        double topLeft,
        double topRight,
        double bottom,
        double bottomLeft,
        double bottomRight);
  }

  private final Operands operands;
  private final Clearance clearance;
  private final Nesting nesting;
  private final Boundary boundary;
  private final Trapezoids trapezoids;
  private final PlaneSweep outlining;
  private final PlaneSweep decomposing;

  /** Creates an overlay with no operands, which charges {@code work}. */
  public Overlay(Work work) {
    operands = new Operands(work);
    clearance = new Clearance(work, operands);
    nesting = new Nesting(work, operands);
    boundary = new Boundary(work, operands);
    trapezoids = new Trapezoids(work);
    outlining = new PlaneSweep(work, operands, boundary);
    decomposing = new PlaneSweep(work, operands, trapezoids);
  }

  /** Forgets the operands. */
  public void clear() {
    operands.clear();
  }

  /** Adds a copy of an operand. Only {@link #cut} heeds {@code hole}. */
  public void add(Polygons operand, boolean evenOdd, boolean hole) {
    operands.add(operand, evenOdd, hole);
  }

  /** Replaces {@code out} with the outline of a boolean of the operands. */
  public void combine(Operator operator, Polygons out) {
    outline(Rule.of(operator), out);
  }

  /**
   * Replaces {@code out} with the outline of the solids less the holes. A hole cuts the solids
   * before it, and a later solid puts an island back. At points that no earlier solid covers, it
   * cuts the later ones.
   */
  public void cut(Polygons out) {
    outline(Rule.COMPOUND, out);
  }

  /** Cuts a boolean of the operands into trapezoids that do not overlap. */
  public void decompose(Operator operator, TrapezoidSink sink) {
    trapezoids.sink = sink;
    decomposing.run(Rule.of(operator));
  }

  private void outline(Rule rule, Polygons out) {
    out.clear();
    if (clearance.isClear() && nesting.select(rule, out)) {
      return;
    }
    out.clear();
    boundary.clear();
    outlining.run(rule);
    boundary.finish(out);
  }
}
