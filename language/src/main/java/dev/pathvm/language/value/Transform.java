package dev.pathvm.language.value;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;

/**
 * A map of the plane, as nodes: a point goes to {@code across}·x + {@code down}·y + {@code offset}.
 *
 * @param similar whether it keeps circles round, and so is also a turn and a scale
 * @param upright whether it is known to keep each axis along itself
 */
public record Transform(
    Maths maths,
    int across,
    int down,
    int offset,
    boolean similar,
    int turn,
    int scale,
    boolean upright) {
  public static Transform identity(Maths maths) {
    Graph graph = maths.graph;
    return new Transform(
        maths,
        graph.constant(1, 0),
        graph.constant(0, 1),
        maths.number(0),
        true,
        maths.number(0),
        maths.number(1),
        true);
  }

  public int point(int point) {
    int turned = direction(point);
    return maths.graph.isNumber(offset, 0) ? turned : maths.add(turned, offset);
  }

  public int direction(int vector) {
    return similar && maths.graph.isNumber(turn, 0)
        ? maths.multiply(vector, scale)
        : maths.weigh(across, down, vector);
  }

  /** A pen stays round, and grows with the square root of area. */
  public int width(int width) {
    if (similar) {
      return maths.multiply(width, maths.abs(scale));
    }
    return maths.multiply(width, maths.sqrt(maths.abs(determinant())));
  }

  public Transform translated(int by) {
    return new Transform(maths, across, down, point(by), similar, turn, scale, upright);
  }

  public Transform rotated(int angle) {
    int unit = maths.polar(angle, maths.number(1));
    return new Transform(
        maths,
        direction(unit),
        direction(maths.perpendicular(unit)),
        offset,
        similar,
        maths.add(turn, angle),
        scale,
        upright && maths.graph.isNumber(angle, 0));
  }

  public Transform scaled(int factors, boolean uniform) {
    Graph graph = maths.graph;
    return new Transform(
        maths,
        maths.multiply(across, graph.x(factors)),
        maths.multiply(down, graph.y(factors)),
        offset,
        similar && uniform,
        turn,
        maths.multiply(scale, graph.x(factors)),
        upright);
  }

  /** Any matrix. */
  public static Transform of(Maths maths, Matrix matrix) {
    return new Transform(
        maths,
        matrix.across(),
        matrix.down(),
        matrix.offset(),
        false,
        maths.number(0),
        maths.number(1),
        false);
  }

  public Matrix matrix() {
    return new Matrix(across, down, offset);
  }

  public boolean isIdentity() {
    return across == maths.always && down == maths.never && maths.graph.isNumber(offset, 0);
  }

  /** The map that applies {@code inner} first, and then this one. */
  public Transform after(Transform inner) {
    if (isIdentity() || inner.isIdentity()) {
      return isIdentity() ? inner : this;
    }
    return of(
        maths, new Matrix(direction(inner.across), direction(inner.down), point(inner.offset)));
  }

  public Transform inverse() {
    Graph graph = maths.graph;
    int area = determinant();
    int first = maths.multiply(graph.pair(graph.y(down), across), graph.constant(1, -1));
    int second = maths.multiply(graph.pair(down, graph.x(across)), graph.constant(-1, 1));
    return of(
            maths,
            new Matrix(maths.divide(first, area), maths.divide(second, area), maths.number(0)))
        .translated(maths.times(offset, -1));
  }

  private int determinant() {
    int products = maths.multiply(across, maths.graph.swap(down));
    return maths.subtract(maths.graph.x(products), maths.graph.y(products));
  }

  /** What lengths along x and y become, if the map is upright, or is similar and they are equal. */
  public int extent(int radius) {
    if (similar) {
      return width(radius);
    }
    Graph graph = maths.graph;
    return maths.multiply(
        radius,
        graph.pair(
            maths.length(graph.pair(across, graph.x(down))),
            maths.length(graph.pair(graph.y(across), down))));
  }

  public Path path(Path path) {
    return isIdentity() ? path : new Path.Transformed(matrix(), path);
  }

  public Paint paint(Paint paint) {
    return isIdentity() || paint instanceof Paint.Colour
        ? paint
        : new Paint.Transformed(matrix(), paint);
  }

  public Node node(Node node) {
    return isIdentity() ? node : new Node.Transformed(matrix(), node);
  }
}
