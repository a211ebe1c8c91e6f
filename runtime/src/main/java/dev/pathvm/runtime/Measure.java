package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.mesh.Silhouette;
import dev.pathvm.vm.LimitException;

/**
 * Measures what a shape or a part covers, in the shape's own units and within 0.1%. Overlaps count
 * once, a stroke counts with its width, and clips cut. Masks and filters change nothing.
 *
 * <pre>{@code
 * double area = measure.of(instance, shape.part("panel")).area();
 * }</pre>
 *
 * It holds its last result and its scratch memory, so keep one for each thread. Once warm it
 * allocates nothing.
 */
public final class Measure {
  private final Silhouette silhouette = new Silhouette();
  private final Box bounds = new Box();
  private double area;
  private double length;

  /** Creates a measure of nothing. */
  public Measure() {}

  /**
   * Measures all that an instance paints, and returns this.
   *
   * @throws LimitException if that is too much work
   */
  public Measure of(ShapeInstance instance) {
    return take(silhouette.of(instance.state(), Silhouette.WHOLE));
  }

  /**
   * Measures one part, with its touch areas and whatever lies under other parts, and returns this.
   *
   * @throws LimitException if that is too much work
   */
  public Measure of(ShapeInstance instance, Part part) {
    instance.shape().signature.own(part.owner, part);
    return take(silhouette.of(instance.state(), part.index));
  }

  private Measure take(Polygons outline) {
    double[] xy = outline.xy;
    bounds.set(outline.bounds);
    area = 0;
    length = 0;
    for (int loop = 0; loop < outline.loops; loop++) {
      int end = 2 * outline.ends[loop];
      for (int b = 2 * outline.start(loop), a = end - 2; b < end; a = b, b += 2) {
        area += ((xy[a] + xy[b]) / 2 - bounds.left) * (xy[b + 1] - xy[a + 1]);
        length += Angles.length(xy[b] - xy[a], xy[b + 1] - xy[a + 1]);
      }
    }
    return this;
  }

  /** Returns whether nothing is covered. */
  public boolean isEmpty() {
    return bounds.isEmpty();
  }

  /** Returns the area, without the holes. */
  public double area() {
    return area;
  }

  /** Returns the length of the outline, with those of the holes: what a cutter would follow. */
  public double length() {
    return length;
  }

  /** Returns the least x, or NaN if nothing is covered. */
  public double left() {
    return isEmpty() ? Double.NaN : bounds.left;
  }

  /** Returns the least y, or NaN if nothing is covered. */
  public double top() {
    return isEmpty() ? Double.NaN : bounds.top;
  }

  /** Returns the greatest x, or NaN if nothing is covered. */
  public double right() {
    return isEmpty() ? Double.NaN : bounds.right;
  }

  /** Returns the greatest y, or NaN if nothing is covered. */
  public double bottom() {
    return isEmpty() ? Double.NaN : bounds.bottom;
  }
}
