package dev.pathvm.runtime.raster;

import dev.pathvm.vm.scene.BlendMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Paints the items of a display list within one band. It owns the scratch memory of one thread. */
final class Player {
  /** Work is reported in lots of this many eighths of a unit. */
  private static final int LOT = 1 << 20;

  /** Ends a band once the frame has done too much work. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private final Cells cells = new Cells();
  private final Blitter blitter = new Blitter();
  private final Mosaic mosaic = new Mosaic(cells, blitter);
  private final Compositing compositing = new Compositing();
  private final List<Surface> layers = new ArrayList<>();
  private final int[] source = new int[Shader.SPAN];
  private final int[] beneath = new int[Shader.SPAN];
  private final Runnable checkpoint = this::checkpoint;
  private final Shader layerShader = this::shadeLayer;
  private final AtomicLong allowance;
  private Item[] items = new Item[0];
  private Surface shown = new Surface();
  private int depth;

  /** The rendering step that was painted last. */
  int step;

  /** Work is taken from an allowance, in eighths of a unit, that all of a frame's players share. */
  Player(AtomicLong allowance) {
    this.allowance = allowance;
  }

  /** Paints a stretch of items that lie in no other. */
  void play(
      Item[] list, int from, int to, Surface target, int left, int top, int right, int bottom) {
    items = list;
    depth = 0;
    blitter.cost = 0;
    paint(from, to, target, left, top, right, bottom);
    report();
  }

  private void checkpoint() {
    if (blitter.cost > LOT) {
      report();
    }
  }

  private void report() {
    long cost = blitter.cost;
    blitter.cost = 0;
    if (allowance.addAndGet(-cost) < 0) {
      throw new Exhausted();
    }
  }

  private void paint(int from, int to, Surface target, int left, int top, int right, int bottom) {
    for (int i = from; i < to; ) {
      Item item = items[i];
      if (item.top < bottom && item.bottom > top && item.left < right && item.right > left) {
        paint(
            item,
            i,
            target,
            Math.max(left, item.left),
            Math.max(top, item.top),
            Math.min(right, item.right),
            Math.min(bottom, item.bottom));
        checkpoint();
      }
      i = item.end;
    }
  }

  private void paint(
      Item item, int index, Surface target, int left, int top, int right, int bottom) {
    step = item.step;
    switch (item.kind) {
      case FILL -> {
        blitter.begin(target, item, item.shader);
        cells.cover(item, left, top, right, bottom, blitter);
      }
      case MESH -> mosaic.paint(items, item, target, left, top, right, bottom, checkpoint);
      case GROUP -> paint(item.content, item.end, target, left, top, right, bottom);
      case LAYER, MASK -> {
        Surface layer = open(item.content, item.end, left, top, right, bottom);
        if (item.kind == Item.Kind.MASK) {
          mask(layer, open(index + 1, item.content, left, top, right, bottom), item);
          depth--;
        }
        show(layer, item, target);
        depth--;
      }
    }
  }

  /** Paints some items on a new layer, which stays open. */
  private Surface open(int from, int to, int left, int top, int right, int bottom) {
    if (depth == layers.size()) {
      layers.add(new Surface());
    }
    Surface layer = layers.get(depth++);
    int area = (right - left) * (bottom - top);
    int[] pixels =
        layer.pixels.length < area ? new int[Integer.highestOneBit(area) << 1] : layer.pixels;
    Arrays.fill(pixels, 0, area, 0);
    blitter.cost += 3L * area;
    paint(
        from,
        to,
        layer.attach(pixels, 0, right - left, left, top, right - left, bottom - top),
        left,
        top,
        right,
        bottom);
    return layer;
  }

  private static void mask(Surface layer, Surface mask, Item item) {
    int area = layer.width() * layer.height();
    if (item.luminance) {
      Compositing.luminanceToAlpha(mask.pixels, area);
    }
    Compositing.mask(layer.pixels, mask.pixels, area, item.inverted);
  }

  private void show(Surface layer, Item item, Surface target) {
    if (item.edges != null) {
      shown = layer;
      blitter.begin(target, item, layerShader);
      cells.cover(item, layer.left, layer.top, layer.right, layer.bottom, blitter);
      return;
    }
    blitter.cost +=
        item.mode == BlendMode.NORMAL
            ? 0
            : 2L * Blitter.SHADED_COST * layer.width() * layer.height();
    for (int y = layer.top; y < layer.bottom; y++) {
      for (int x = layer.left; x < layer.right; x += Shader.SPAN) {
        int count = Math.min(Shader.SPAN, layer.right - x);
        System.arraycopy(layer.pixels, layer.index(x, y), source, 0, count);
        System.arraycopy(target.pixels, target.index(x, y), beneath, 0, count);
        compositing.blend(item.mode, source, beneath, count, item.weight);
        System.arraycopy(beneath, 0, target.pixels, target.index(x, y), count);
      }
    }
  }

  private void shadeLayer(int x, int y, int count, Shader.Scratch scratch) {
    System.arraycopy(shown.pixels, shown.index(x, y), scratch.colours, 0, count);
  }
}
