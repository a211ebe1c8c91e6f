package dev.pathvm.runtime.effect;

import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.raster.Surface;
import dev.pathvm.vm.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Lends surfaces for filters, patterns and reduced images, and keeps their memory for later frames.
 */
public final class SurfacePool {
  private static final int SMALLEST = 1 << 10;

  /** Memory that has not been lent for this many frames is let go. */
  private static final int IDLE_FRAMES = 256;

  private static final class Block {
    final Surface surface = new Surface();
    final int[] pixels;
    long lastFrame;

    Block(int size) {
      pixels = new int[size];
    }
  }

  private final Work work;
  private final List<Block> free = new ArrayList<>();
  private final List<Block> lent = new ArrayList<>();
  private final Surface empty = new Surface();
  private long lentPixels;
  private long frame;

  public SurfacePool(Work work) {
    this.work = work;
  }

  /**
   * Lends a transparent surface for a box of whole pixels.
   *
   * @throws dev.pathvm.vm.LimitException if all that is lent would have more pixels than a canvas
   *     may
   */
  public Surface take(Box box) {
    if (!box.hasArea()) {
      return empty;
    }
    double pixels = box.width() * box.height();
    work.limits()
        .check(
            Limit.CANVAS_PIXELS,
            pixels < 1 << 30 ? lentPixels + (long) pixels : Long.MAX_VALUE,
            "holding the layers of this frame");
    int area = (int) pixels;
    work.spend(area / 4 + free.size() / 4);
    int best = -1;
    for (int i = 0; i < free.size(); i++) {
      int size = free.get(i).pixels.length;
      if (size >= area
          && size / 4 <= Math.max(area, SMALLEST)
          && (best < 0 || size < free.get(best).pixels.length)) {
        best = i;
      }
    }
    // Sizes go up in steps of a quarter, so that a layer which changes a little finds its memory
    // again.
    int step = Integer.highestOneBit(Math.max(area, SMALLEST)) / 4;
    Block block =
        best >= 0 ? remove(free, best) : new Block((Math.max(area, SMALLEST) / step + 1) * step);
    Arrays.fill(block.pixels, 0, area, 0);
    lent.add(block);
    lentPixels += area;
    int width = (int) box.width();
    return block.surface.attach(
        block.pixels, 0, width, (int) box.left, (int) box.top, width, (int) box.height());
  }

  /** Takes a surface back. */
  public void give(Surface surface) {
    for (int i = lent.size() - 1; surface != empty && i >= 0; i--) {
      if (lent.get(i).surface == surface) {
        giveBack(i);
        return;
      }
    }
  }

  private void giveBack(int index) {
    Block block = remove(lent, index);
    lentPixels -= (long) block.surface.width() * block.surface.height();
    block.lastFrame = frame;
    free.add(block);
  }

  /** Takes back all but the surfaces that are still held, after a frame was refused half-way. */
  public void reclaim(Predicate<Surface> held) {
    for (int i = lent.size() - 1; i >= 0; i--) {
      if (!held.test(lent.get(i).surface)) {
        giveBack(i);
      }
    }
  }

  public void endFrame() {
    frame++;
    for (int i = free.size() - 1; i >= 0; i--) {
      if (frame - free.get(i).lastFrame > IDLE_FRAMES) {
        remove(free, i);
      }
    }
  }

  private static Block remove(List<Block> blocks, int index) {
    Block block = blocks.get(index);
    blocks.set(index, blocks.get(blocks.size() - 1));
    blocks.remove(blocks.size() - 1);
    return block;
  }
}
