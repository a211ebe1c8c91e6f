package dev.pathvm.runtime.region;

/** A stretch of a loop that never turns upwards, followed from its top by the sweep. */
final class Chain {
  /** Values of {@link #side}, which are also the ways that a clockwise outline runs there. */
  static final int LEFT = -1;

  static final int HIDDEN = 0;
  static final int RIGHT = 1;

  final int id;

  int loop;

  /** 1 if it follows its loop forwards, and −1 if backwards. */
  int step;

  /** The point at the bottom of the present edge. */
  int point;

  /** The present edge, from top to bottom. */
  double x0;

  double y0;
  double x1;
  double y1;

  /** Which side of the result it is at present. */
  int side;

  /** Its place on the sweep line. */
  SweepLine.Slot slot;

  /** For {@link Boundary}: the vertex at which its present piece began. */
  int vertex;

  /** For {@link Trapezoids}: the y at which the trapezoid to its right began. */
  double since;

  Chain(int id, SweepLine.Slot slot) {
    this.id = id;
    this.slot = slot;
  }

  double x(double y) {
    return y >= y1 ? x1 : x0 + (x1 - x0) * ((y - y0) / (y1 - y0));
  }
}
