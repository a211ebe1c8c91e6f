package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.text.GlyphOutline;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The coverage of small glyphs, kept for each size and place within a pixel. A mask depends on
 * nothing but its key, so what the cache holds never changes a picture. For one thread.
 */
public final class GlyphMasks implements GlyphOutline.Sink, RunSink {
  /** The places within a pixel, each way. A glyph is moved by half of one at most: 1/32 pixel. */
  public static final int PLACES = 16;

  /** The most masks that may be asked for between two calls of {@link #trim}. */
  public static final int MOST_AT_ONCE = 1 << 10;

  private static final int SLOTS = 1 << 14;
  private static final int KEPT_BYTES = 1 << 20;
  private static final int LONGEST_SIDE = 96;

  /** The most that a chord strays from its curve, in pixels. */
  private static final double TOLERANCE = 1.0 / 64;

  /** A glyph's pixels, from the one that holds its origin. Its rows lie in {@link #coverage}. */
  public static final class Mask {
    public int left;
    public int top;
    public int width;
    public int height;
    public int offset;

    private @Nullable GlyphOutline outline;
    private double xSize;
    private double ySize;
    private int place;

    private Mask() {}
  }

  /** From 0 to 255 for each pixel. */
  public byte[] coverage = new byte[KEPT_BYTES + KEPT_BYTES / 4];

  private final Mask[] slots = new Mask[SLOTS];
  private final Work work = new Work();
  private final DisplayList list = new DisplayList(work);
  private final Polygons polygons = new Polygons(work);
  private final Cells cells = new Cells();
  private final Affine identity = new Affine();
  private final Box window = new Box();
  private Mask mask;
  private int count;
  private int used;
  private double lastX;
  private double lastY;

  public GlyphMasks() {
    Arrays.setAll(slots, i -> new Mask());
    mask = slots[0];
  }

  /** Empties the cache if it is full. Masks stay good until the next call. */
  public void trim() {
    if (count > SLOTS / 2 || used > KEPT_BYTES) {
      for (Mask each : slots) {
        each.outline = null;
      }
      count = 0;
      used = 0;
    }
  }

  /**
   * The mask of a glyph, or null if it is too large for one.
   *
   * @param xSize the em in pixels across, negative if mirrored; and so {@code ySize} down
   * @param xPlace where the origin lies in its pixel, below {@link #PLACES}; and so {@code yPlace}
   */
  @SuppressWarnings("ReferenceEquality") // A font makes each outline once.
  public @Nullable Mask find(
      GlyphOutline outline, double xSize, double ySize, int xPlace, int yPlace) {
    int place = yPlace * PLACES + xPlace;
    int hash =
        (System.identityHashCode(outline) + 31 * Double.hashCode(xSize + 3 * ySize)) * 257 + place;
    int slot = (hash * 0x9E3779B9) >>> 16;
    for (mask = slots[slot & (SLOTS - 1)];
        mask.outline != null;
        mask = slots[++slot & (SLOTS - 1)]) {
      if (mask.outline == outline
          && mask.place == place
          && mask.xSize == xSize
          && mask.ySize == ySize) {
        return mask;
      }
    }
    mask.place = place;
    mask.xSize = xSize;
    mask.ySize = ySize;
    if (!rasterise(outline)) {
      return null;
    }
    mask.outline = outline;
    count++;
    return mask;
  }

  private boolean rasterise(GlyphOutline outline) {
    work.begin(Limits.DEFAULT, 0);
    polygons.clear();
    outline.trace(0, 0, 1, this);
    Box bounds = polygons.bounds;
    mask.width = 0;
    mask.height = 0;
    if (!bounds.hasArea()) {
      return true;
    }
    window.set(
        Math.floor(bounds.left),
        Math.floor(bounds.top),
        Math.ceil(bounds.right),
        Math.ceil(bounds.bottom));
    if (Math.max(window.width(), window.height()) > LONGEST_SIDE) {
      return false;
    }
    list.truncate(0, 0);
    Item item = list.add();
    item.setBounds(window);
    list.edges.list(item, polygons, identity, bounds, window, window);
    mask.left = item.left;
    mask.top = item.top;
    mask.width = item.right - item.left;
    mask.height = item.bottom - item.top;
    mask.offset = used;
    used += mask.width * mask.height;
    if (used > coverage.length) {
      coverage = Arrays.copyOf(coverage, 2 * used);
    }
    Arrays.fill(coverage, mask.offset, used, (byte) 0);
    cells.cover(item, item.left, item.top, item.right, item.bottom, this);
    return true;
  }

  @Override
  public void row(int y, int[] runs, int end) {
    int origin = mask.offset + (y - mask.top) * mask.width - mask.left;
    for (int i = 0; i < end; i += 2) {
      Arrays.fill(
          coverage,
          origin + runs[i],
          origin + runs[i + 2],
          (byte) ((RunSink.weight(runs[i + 1]) * 255 + 128) >> 8));
    }
  }

  @Override
  public void moveTo(double x, double y) {
    lineTo(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    lastX = x;
    lastY = y;
    int row = mask.place / PLACES;
    polygons.add(
        x * mask.xSize + (double) (mask.place % PLACES) / PLACES,
        y * mask.ySize + (double) row / PLACES);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    cubicTo((lastX + 2 * x1) / 3, (lastY + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
  }

  /**
   * In equal steps, counted by Wang's formula. A glyph this small needs few, and none is hidden.
   */
  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    double x0 = lastX;
    double y0 = lastY;
    double across = Math.max(Math.abs(x0 - 2 * x1 + x2), Math.abs(x1 - 2 * x2 + x)) * mask.xSize;
    double down = Math.max(Math.abs(y0 - 2 * y1 + y2), Math.abs(y1 - 2 * y2 + y)) * mask.ySize;
    double steps =
        Math.min(
            LONGEST_SIDE,
            Math.ceil(Math.sqrt(0.75 * Math.sqrt(across * across + down * down) / TOLERANCE)));
    for (int i = 1; i < steps; i++) {
      double t = i / steps;
      double u = 1 - t;
      lineTo(
          u * u * (u * x0 + 3 * t * x1) + t * t * (3 * u * x2 + t * x),
          u * u * (u * y0 + 3 * t * y1) + t * t * (3 * u * y2 + t * y));
    }
    lineTo(x, y);
  }

  @Override
  public void close() {
    polygons.close();
  }
}
