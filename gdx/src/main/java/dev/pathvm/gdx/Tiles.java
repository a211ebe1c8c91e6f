package dev.pathvm.gdx;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.IntMap;
import dev.pathvm.runtime.Damage;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Probe;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import org.jspecify.annotations.Nullable;

/** Keeps each instance's pictures, and draws one anew only when none will do. */
final class Tiles {
  /** A picture that has not been shown for so many frames is dropped. */
  private static final int KEPT_FRAMES = 120;

  /** A shape that has come to rest off the pixel grid is drawn sharp after so many frames. */
  private static final int REST_FRAMES = 8;

  /** The pictures of one instance, for different sizes or values within a frame. */
  private static final int MOST_PICTURES = 16;

  /** Up to so many pixels, repainting everything is cheaper than a raster for each tile. */
  private static final int SMALL = 160 * 160;

  final Pages pages = new Pages();

  private final IdentityMap<ShapeInstance, Tile> tiles = new IdentityMap<>();
  private final Array<ShapeInstance> instances = new Array<>(false, 64);
  private final Array<Tile> unused = new Array<>();
  private final IntMap<Raster> scratch = new IntMap<>();
  private final int[] scratchPixels = new int[SMALL];
  private final Renderer renderer = new Renderer();
  private final Probe probe = new Probe();
  private final Placement placement = new Placement();
  private final float[] bounds = new float[4];
  private final Box box = new Box();
  private long frame;
  private long swept;

  /** The picture to show, or null if nothing is in view. */
  @Nullable Tile find(ShapeInstance instance, Affine toPixels, View view, Batch batch, long now) {
    frame = now;
    if (frame - swept >= KEPT_FRAMES) {
      swept = frame;
      dropBefore(frame - KEPT_FRAMES);
    }
    Tile first = tiles.get(instance);
    Tile idle = null;
    int count = 0;
    for (Tile tile = first; tile != null; tile = tile.next, count++) {
      tile.compare(toPixels);
      if (tile.revision == instance.revision() && tile.serves(view)) {
        boolean sharpen = !tile.isAligned() && tile.stillFor() >= REST_FRAMES && tile.frame != now;
        if (!sharpen) {
          tile.frame = now;
          return tile;
        }
        idle = tile;
        break;
      }
      idle = idle == null && tile.frame != now ? tile : idle;
    }
    if (!measure(instance, toPixels, view)) {
      return null;
    }
    if (idle == null && count == MOST_PICTURES) {
      batch.flush();
      idle = first;
    }
    Tile tile = idle == null ? add(instance, first) : idle;
    paint(tile, instance, toPixels, view);
    return tile;
  }

  /** Puts the pixels that a picture needs into the box, and returns whether any is in view. */
  private boolean measure(ShapeInstance instance, Affine toPixels, View view) {
    int margin = view.margin;
    place(toPixels).clip(-margin, -margin, view.width + 2 * margin, view.height + 2 * margin);
    boolean any = probe.bounds(instance, placement, bounds);
    box.set(
        Math.max(-margin, Math.floor(bounds[0])) - Tile.BORDER,
        Math.max(-margin, Math.floor(bounds[1])) - Tile.BORDER,
        Math.min(view.width + margin, Math.ceil(bounds[2])) + Tile.BORDER,
        Math.min(view.height + margin, Math.ceil(bounds[3])) + Tile.BORDER);
    return any
        && bounds[2] > 0
        && bounds[3] > 0
        && bounds[0] < view.width
        && bounds[1] < view.height;
  }

  private Placement place(Affine m) {
    return placement.reset().transform(m.xx, m.yx, m.xy, m.yy, m.dx, m.dy);
  }

  private Tile add(ShapeInstance instance, @Nullable Tile first) {
    Tile tile = unused.isEmpty() ? new Tile() : unused.pop();
    if (first == null) {
      instances.add(instance);
    }
    tile.next = first;
    tiles.put(instance, tile);
    return tile;
  }

  private void paint(Tile tile, ShapeInstance instance, Affine toPixels, View view) {
    tile.revision = -1;
    tile.frame = frame;
    // While a large tile's placement stays the very same, only its changes are repainted.
    boolean inPlace = tile.raster != null && tile.isAligned() && tile.covers(box);
    double left = inPlace ? tile.left() : box.left;
    double top = inPlace ? tile.top() : box.top;
    if (!inPlace) {
      fit(tile, (int) box.width(), (int) box.height());
      tile.toCell.set(
          toPixels.xx,
          toPixels.yx,
          toPixels.xy,
          toPixels.yy,
          toPixels.dx - left,
          toPixels.dy - top);
      tile.fromCell.invert(tile.toCell);
    }
    int margin = view.margin;
    tile.allowed.set(-margin, -margin, view.width + margin, view.height + margin);
    tile.whole = tile.allowed.holds(box);
    tile.allowed.set(
        -margin - left, -margin - top, view.width + margin - left, view.height + margin - top);
    Pages.Cell cell = requireNonNull(tile.cell);
    place(tile.toCell);
    if (tile.raster != null && tile.renderer != null) {
      Damage damage = tile.renderer.redraw(instance, tile.raster, placement);
      for (int i = 0; i < damage.count(); i++) {
        pages.upload(
            tile.raster, damage.x(i), damage.y(i), damage.width(i), damage.height(i), cell);
      }
    } else {
      Raster raster = scratch(cell);
      raster.clear();
      renderer.draw(instance, raster, placement);
      pages.upload(raster, 0, 0, tile.width, tile.height, cell);
    }
    tile.revision = instance.revision();
  }

  /** A cell that is large enough is kept, unless most of it would be wasted. */
  private void fit(Tile tile, int width, int height) {
    Pages.Cell old = tile.cell;
    Pages.Cell cell = old;
    int newWidth = Pages.rounded(width);
    int newHeight = Pages.rounded(height);
    boolean wasteful =
        old != null && old.width() * old.height() > Math.max(SMALL, 4 * newWidth * newHeight);
    if (old == null || wasteful) {
      cell = pages.take(newWidth, newHeight);
    } else if (width > old.width() || height > old.height()) {
      cell = pages.take(Math.max(newWidth, old.width()), Math.max(newHeight, old.height()));
    }
    requireNonNull(cell);
    boolean large = cell.width() * cell.height() > SMALL;
    if (!cell.equals(old)) {
      if (old != null) {
        pages.give(old);
      }
      tile.cell = cell;
      tile.raster = large ? new Raster(cell.width(), cell.height()) : null;
      tile.renderer = !large ? null : tile.renderer == null ? new Renderer() : tile.renderer;
    }
    tile.width = large ? cell.width() : width;
    tile.height = large ? cell.height() : height;
  }

  private Raster scratch(Pages.Cell cell) {
    int key = Pages.key(cell.width(), cell.height());
    Raster raster = scratch.get(key);
    if (raster == null) {
      raster = new Raster(scratchPixels, 0, cell.width(), cell.width(), cell.height());
      scratch.put(key, raster);
    }
    return raster;
  }

  /** Lets go of the pictures that were last shown before a frame, and so of their instances. */
  void dropBefore(long oldest) {
    for (int i = instances.size - 1; i >= 0; i--) {
      Tile kept = null;
      Tile tile = tiles.get(instances.get(i));
      while (tile != null) {
        Tile next = tile.next;
        if (tile.frame >= oldest) {
          tile.next = kept;
          kept = tile;
        } else {
          drop(tile);
        }
        tile = next;
      }
      if (kept == null) {
        tiles.remove(instances.removeIndex(i));
      } else {
        tiles.put(instances.get(i), kept);
      }
    }
  }

  private void drop(Tile tile) {
    if (tile.cell != null) {
      pages.give(tile.cell);
    }
    tile.cell = null;
    tile.raster = null;
    tile.renderer = null;
    tile.next = null;
    unused.add(tile);
  }
}
