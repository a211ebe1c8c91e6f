package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.internal.Shapes;

/**
 * Where and how a shape appears: an affine transform, a clip rectangle and an opacity. Mutable, so
 * that one object serves every frame without allocating; for one thread at a time.
 *
 * <p>As on an HTML canvas, each transform applies to the shape before those given earlier. This
 * turns a shape about its point (32, 32), and puts that point at (x, y):
 *
 * <pre>{@code
 * placement.reset().translate(x, y).rotate(angle).translate(-32, -32);
 * }</pre>
 *
 * A transform that flattens the plane, or is not finite, shows nothing.
 */
public final class Placement {
  static {
    Shapes.open(new ShapeAccess());
  }

  final Affine transform = new Affine();
  final Box clip = new Box().everything();
  float opacity = 1;

  /** Creates a placement that changes nothing. */
  public Placement() {}

  /** Goes back to no transform, no clip and full opacity. */
  public Placement reset() {
    transform.set(1, 0, 0, 1, 0, 0);
    clip.everything();
    opacity = 1;
    return this;
  }

  /** Moves the shape. */
  public Placement translate(double x, double y) {
    return transform(1, 0, 0, 1, x, y);
  }

  /** Scales the shape about the origin. */
  public Placement scale(double x, double y) {
    return transform(x, 0, 0, y, 0, 0);
  }

  /** Turns the shape about the origin, clockwise on screen. */
  public Placement rotate(double radians) {
    double cos = Angles.cos(radians);
    double sin = Angles.sin(radians);
    return transform(cos, sin, -sin, cos, 0, 0);
  }

  /** Maps (x, y) to (a·x + c·y + e, b·x + d·y + f), as SVG's {@code matrix} does. */
  public Placement transform(double a, double b, double c, double d, double e, double f) {
    transform.prepend(a, b, c, d, e, f);
    return this;
  }

  /**
   * Shows only this rectangle of the target, in place of any earlier one. It is not transformed.
   */
  public Placement clip(int x, int y, int width, int height) {
    if (width > 0 && height > 0) {
      clip.set(x, y, (double) x + width, (double) y + height);
    } else {
      clip.clear();
    }
    return this;
  }

  /**
   * Sets the opacity, from 0 to 1. In pixels the shape fades as a whole. In a mesh each vertex
   * fades, so lower steps show through upper ones.
   */
  public Placement opacity(float value) {
    opacity = (float) Facet.channel(value);
    return this;
  }

  /** Returns the x to which a point of the shape, such as an output, is moved. */
  public float x(float shapeX, float shapeY) {
    return (float) transform.x(shapeX, shapeY);
  }

  /** Returns the y to which a point of the shape is moved. */
  public float y(float shapeX, float shapeY) {
    return (float) transform.y(shapeX, shapeY);
  }
}
