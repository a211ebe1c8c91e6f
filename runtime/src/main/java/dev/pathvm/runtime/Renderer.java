package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.raster.Painter;
import dev.pathvm.vm.LimitException;

/**
 * Draws instances onto rasters, anti-aliased and source-over. It owns the scratch memory, so keep
 * one for each thread. Once its buffers have grown to fit a scene, a frame allocates nothing.
 */
public final class Renderer {
  private final Painter painter = new Painter();
  private final Placement unmoved = new Placement();
  private final Box clip = new Box();

  /** Where a translucent shape is drawn before it is faded. Transparent between frames. */
  private int[] layer = new int[0];

  /** Creates a renderer with empty buffers. */
  public Renderer() {}

  /**
   * Draws one unit to a pixel, on top of what the raster holds.
   *
   * @throws LimitException if the frame is too much work; the steps before that stay drawn
   */
  public void draw(ShapeInstance instance, Raster raster) {
    draw(instance, raster, unmoved);
  }

  /**
   * Draws transformed, clipped and faded, on top of what the raster holds. Curves are flattened for
   * the size at which they appear, and only where they can be seen.
   *
   * @throws LimitException if the frame is too much work; the steps before that stay drawn
   */
  public void draw(ShapeInstance instance, Raster raster, Placement placement) {
    clip.set(0, 0, raster.width(), raster.height()).intersect(placement.clip);
    int factor = Argb.toByte(placement.opacity);
    if (factor == 255) {
      painter.attach(raster.pixels(), raster.offset(), raster.stride());
      paint(instance, placement);
    } else if (factor > 0 && !clip.isEmpty()) {
      int width = (int) clip.width();
      int origin = -(int) (clip.top * width + clip.left);
      if (layer.length < width * (int) clip.height()) {
        layer = new int[width * (int) clip.height()];
      }
      painter.attach(layer, origin, width);
      try {
        paint(instance, placement);
      } finally {
        fade(raster, origin, width, factor);
      }
    }
  }

  private void paint(ShapeInstance instance, Placement placement) {
    ParametricShape shape = instance.shape();
    painter.paint(
        shape.scene,
        instance.values(),
        instance.outlines(),
        shape.limits(),
        placement.transform,
        clip);
  }

  private void fade(Raster raster, int origin, int width, int factor) {
    Box touched = painter.touched;
    int[] pixels = raster.pixels();
    for (int y = (int) touched.top; y < touched.bottom; y++) {
      int from = origin + y * width;
      int to = raster.offset() + y * raster.stride();
      for (int x = (int) touched.left, end = (int) touched.right; x < end; x++) {
        pixels[to + x] = Argb.over(Argb.scale(layer[from + x], factor), pixels[to + x]);
        layer[from + x] = 0;
      }
    }
  }
}
