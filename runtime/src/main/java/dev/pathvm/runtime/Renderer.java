package dev.pathvm.runtime;

import dev.pathvm.runtime.frame.History;
import dev.pathvm.runtime.frame.Painter;
import dev.pathvm.runtime.plan.SceneState;
import dev.pathvm.vm.LimitException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Draws instances onto rasters, anti-aliased and source-over. It owns the scratch memory, so keep
 * one for each thread that draws. Once its buffers have grown to fit a scene, a frame allocates
 * nothing.
 *
 * <p>It keeps up to 32 MiB of shadows, blurs and patterns, and draws each again only when a
 * parameter that it depends on, or the placement, changes.
 */
public final class Renderer {
  /** So many rasters are remembered for {@link #redraw}, which is enough for triple buffering. */
  private static final int REMEMBERED = 4;

  private static final int MOST_THREADS = 256;

  private static final AtomicLong IDS = new AtomicLong();

  final Painter painter;

  private final long id = IDS.incrementAndGet();
  private final Placement unmoved = new Placement();
  private final History[] histories = new History[REMEMBERED];

  /** The redraw that each history ends with, counted from 1. The raster holds the same number. */
  private final long[] redraws = new long[REMEMBERED];

  private @Nullable Damage damage;
  private long redrawCount;

  /** Creates a renderer that works on the caller's thread alone. */
  public Renderer() {
    this(1);
  }

  /**
   * Creates a renderer that draws each frame in bands, on the caller's thread and up to {@code
   * threads} − 1 others, with the same pixels. Those are daemons, and end by themselves after a
   * second without a frame.
   */
  public Renderer(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("a renderer cannot have " + threads + " threads");
    }
    painter = new Painter(Math.min(threads, MOST_THREADS));
  }

  /**
   * Draws one unit to a pixel, on top of what the raster holds.
   *
   * @throws LimitException if the frame is too much work; some of it may have been drawn
   */
  public void draw(ShapeInstance instance, Raster raster) {
    draw(instance, raster, unmoved);
  }

  /**
   * Draws transformed, clipped and faded, on top of what the raster holds. Curves are flattened for
   * the size at which they appear, and only where they can be seen.
   *
   * @throws LimitException if the frame is too much work; some of it may have been drawn
   */
  public void draw(ShapeInstance instance, Raster raster, Placement placement) {
    draw(instance.state(), raster, placement);
  }

  void draw(SceneState state, Raster raster, Placement placement) {
    attach(raster);
    painter.paint(state, placement.transform, placement.clip, placement.opacity);
  }

  /** The same as {@link #redraw(ShapeInstance, Raster, Placement)}, at one unit to a pixel. */
  public Damage redraw(ShapeInstance instance, Raster raster) {
    return redraw(instance, raster, unmoved);
  }

  /**
   * Gives a raster the pixels that {@link Raster#clear} and {@link #draw} would, but repaints only
   * those that have changed since this renderer last redrew it. With another instance or placement,
   * or after anything else has drawn on the raster, that is all of them. After writing to its array
   * yourself, clear it.
   *
   * @return the pixels that were repainted
   * @throws LimitException if the frame is too much work; the next redraw is then a whole one
   */
  public Damage redraw(ShapeInstance instance, Raster raster, Placement placement) {
    SceneState state = instance.state();
    int slot = slotOf(raster);
    Damage repainted = damage == null ? new Damage() : damage;
    damage = repainted;
    attach(raster);
    painter.repaint(
        state,
        placement.transform,
        placement.clip,
        placement.opacity,
        histories[slot],
        repainted.region);
    redraws[slot] = ++redrawCount;
    raster.renderer = id;
    raster.redraw = redrawCount;
    return repainted;
  }

  /** The history that a raster still shows, or else the oldest, emptied. */
  private int slotOf(Raster raster) {
    int oldest = 0;
    for (int slot = 0; slot < REMEMBERED; slot++) {
      if (histories[slot] == null) {
        histories[slot] = new History();
      }
      if (raster.renderer == id && raster.redraw == redraws[slot]) {
        return slot;
      }
      oldest = redraws[slot] < redraws[oldest] ? slot : oldest;
    }
    histories[oldest].forget();
    redraws[oldest] = 0;
    return oldest;
  }

  private void attach(Raster raster) {
    raster.renderer = 0;
    painter.target.attach(
        raster.pixels(), raster.offset(), raster.stride(), 0, 0, raster.width(), raster.height());
  }
}
