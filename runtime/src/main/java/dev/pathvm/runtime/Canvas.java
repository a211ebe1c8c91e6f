package dev.pathvm.runtime;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.FloatText;
import java.util.Optional;

/**
 * The rectangle of pixels that shows a whole shape, and how the shape is scaled into it. Immutable,
 * and safe to share between threads.
 *
 * <p>A shape's own extent is its {@code size} parameter. Without one, it reaches from the origin to
 * the far corner of what is drawn.
 */
public final class Canvas {
  private final double extentX;
  private final double extentY;
  private final Limits limits;
  private final int width;
  private final int height;
  private final double scale;
  private final double left;
  private final double top;

  private Canvas(
      double extentX,
      double extentY,
      Limits limits,
      int width,
      int height,
      double scale,
      boolean centred) {
    this.extentX = extentX;
    this.extentY = extentY;
    this.limits = limits;
    this.width = width;
    this.height = height;
    this.scale = scale;
    left = centred ? (width - extentX * scale) / 2 : 0;
    top = centred ? (height - extentY * scale) / 2 : 0;
  }

  /**
   * Returns the canvas of an instance as it is now, at one pixel to a unit.
   *
   * @throws PathVmException if {@code size} is not positive and finite
   */
  public static Canvas of(ShapeInstance instance) {
    Optional<Parameter> size =
        instance.shape().findParameter("size").filter(p -> p.kind() != Parameter.Kind.COLOUR);
    float[] bounds = new float[4];
    if (size.isEmpty()) {
      new Probe().bounds(instance, new Placement(), bounds);
    }
    float x = size.isPresent() ? instance.x(size.get()) : Math.max(1, bounds[2]);
    float y = size.isPresent() ? instance.y(size.get()) : Math.max(1, bounds[3]);
    if (!(x > 0 && y > 0 && Float.isFinite(x) && Float.isFinite(y))) {
      throw new PathVmException(
          "size is "
              + FloatText.of(x)
              + ", "
              + FloatText.of(y)
              + ", but a canvas needs a positive width and height");
    }
    return new Canvas(x, y, instance.shape().limits(), pixels(x), pixels(y), 1, false);
  }

  /** Rounds up, but not for the last digits of a product such as 100 × 1.1. */
  private static int pixels(double length) {
    return (int) Math.max(1, Math.ceil(length - 1e-3));
  }

  /**
   * Returns a canvas of exactly this many pixels, with the shape as large as fits, in the middle.
   */
  public Canvas fitted(int newWidth, int newHeight) {
    if (newWidth < 1 || newHeight < 1) {
      throw new IllegalArgumentException("a canvas cannot be " + newWidth + "x" + newHeight);
    }
    return new Canvas(
        extentX,
        extentY,
        limits,
        newWidth,
        newHeight,
        Math.min(newWidth / extentX, newHeight / extentY),
        true);
  }

  /** Returns this canvas made {@code factor} times as wide and as high. */
  public Canvas scaled(double factor) {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new IllegalArgumentException("a canvas cannot be scaled by " + factor);
    }
    boolean centred = left > 0 || top > 0;
    return new Canvas(
        extentX,
        extentY,
        limits,
        pixels((centred ? width : extentX * scale) * factor),
        pixels((centred ? height : extentY * scale) * factor),
        scale * factor,
        centred);
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /** Returns a new placement that puts the shape on this canvas, clipped to its own extent. */
  public Placement placement() {
    return placement(0);
  }

  /**
   * Returns the same for a raster that holds only a band of this canvas, from {@code firstRow}
   * down.
   */
  public Placement placement(int firstRow) {
    int x = (int) left;
    int y = (int) top;
    return new Placement()
        .translate(left, top - firstRow)
        .scale(scale, scale)
        .clip(x, y - firstRow, width - 2 * x, height - 2 * y);
  }

  /**
   * Returns a new transparent raster of this size.
   *
   * @throws LimitException if it has more pixels than the shape's limits allow
   */
  public Raster newRaster() {
    limits.check(Limit.CANVAS_PIXELS, (long) width * height, "a canvas of " + width + "x" + height);
    return new Raster(new int[Math.multiplyExact(width, height)], 0, width, width, height);
  }
}
