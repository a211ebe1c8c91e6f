package dev.pathvm.vm.fmt;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Matrix;

/** A matrix of nodes, and what it does to points, arcs and pens. */
final class NodeMatrix {
  final Maths maths;
  final Matrix matrix;

  private final Graph graph;
  private final Identities identities;
  private final boolean mirrors;
  private final boolean keepsCircles;

  /** Whether it only scales evenly and moves. */
  private final boolean upright;

  private NodeMatrix(Maths maths, Identities identities, Matrix matrix) {
    this.maths = maths;
    this.identities = identities;
    this.matrix = matrix;
    graph = maths.graph;
    boolean turns = identities.isQuarterTurn(matrix.across(), matrix.down(), 1);
    mirrors = !turns && identities.isQuarterTurn(matrix.across(), matrix.down(), -1);
    keepsCircles = turns || mirrors;
    upright = turns && identities.hasZeroY(matrix.across());
  }

  static NodeMatrix identity(Maths maths, Identities identities) {
    Graph graph = maths.graph;
    return new NodeMatrix(
        maths, identities, new Matrix(graph.constant(1, 0), graph.constant(0, 1), maths.number(0)));
  }

  /** This, after another matrix. */
  NodeMatrix around(Matrix inner) {
    return new NodeMatrix(
        maths,
        identities,
        new Matrix(direction(inner.across()), direction(inner.down()), point(inner.offset())));
  }

  boolean keepsCircles() {
    return keepsCircles;
  }

  int point(int point) {
    int turned = direction(point);
    if (graph.isNumber(matrix.offset(), 0)) {
      return turned;
    }
    return graph.isNumber(turned, 0) ? matrix.offset() : maths.add(turned, matrix.offset());
  }

  int direction(int vector) {
    return upright
        ? maths.multiply(vector, scale())
        : maths.weigh(matrix.across(), matrix.down(), vector);
  }

  /** Only if it keeps circles. */
  int angles(int angles) {
    if (upright) {
      return angles;
    }
    int turn = maths.angle(matrix.across());
    return mirrors ? maths.subtract(turn, angles) : maths.add(angles, turn);
  }

  /** Only if it keeps circles. */
  int radii(int radii) {
    return maths.multiply(radii, scale());
  }

  /** Only if it keeps circles. */
  int lengths(int lengths) {
    return maths.multiply(lengths, upright ? maths.abs(scale()) : scale());
  }

  private int scale() {
    return upright ? graph.x(matrix.across()) : maths.length(matrix.across());
  }

  /** At least the most that it lengthens anything at the defaults, and at most √2 times that. */
  double stretch() {
    return Math.hypot(length(matrix.across()), length(matrix.down()));
  }

  private double length(int vector) {
    return Math.hypot(graph.defaultX(vector), graph.defaultY(vector));
  }
}
