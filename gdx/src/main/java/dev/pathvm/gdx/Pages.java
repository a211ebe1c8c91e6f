package dev.pathvm.gdx;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntMap;
import dev.pathvm.runtime.Raster;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** Textures that are cut into cells, so that many shapes are drawn in one call. */
final class Pages {
  /** A cell with a longer side than this has a texture of its own. */
  private static final int LARGEST_SHARED = 512;

  private static final int SIDE = 1024;

  /** So many pixels are sent at a time. */
  private static final int STRIP = 1 << 18;

  /** A texture, filled in shelves from the top. */
  static final class Page {
    final Texture texture;

    /** Each is its top, its height and the width that is taken. */
    private final Array<int[]> shelves = new Array<>();

    private int bottom;
    private int cellsInUse;

    Page(int width, int height) {
      texture = new Texture(width, height, Pixmap.Format.RGBA8888);
      texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
    }

    @Nullable Cell cut(int width, int height) {
      for (int i = 0; i < shelves.size; i++) {
        int[] shelf = shelves.get(i);
        if (shelf[1] == height && shelf[2] + width <= texture.getWidth()) {
          shelf[2] += width;
          return new Cell(this, shelf[2] - width, shelf[0], width, height);
        }
      }
      if (bottom + height > texture.getHeight() || width > texture.getWidth()) {
        return null;
      }
      shelves.add(new int[] {bottom, height, width});
      bottom += height;
      return new Cell(this, 0, bottom - height, width, height);
    }
  }

  record Cell(Page page, int x, int y, int width, int height) {}

  long uploadedPixels;

  private final Array<Page> pages = new Array<>();
  private final IntMap<Array<Cell>> spare = new IntMap<>();
  private final int[] row = new int[1 << 15];
  private final IntBuffer strip =
      ByteBuffer.allocateDirect(4 * STRIP).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();

  /** Rounds a side up to one of few lengths, so that a cell that is given back fits another. */
  static int rounded(int side) {
    int step = Math.max(16, Math.min(128, Integer.highestOneBit(side) / 4));
    return (side + step - 1) / step * step;
  }

  static int key(int width, int height) {
    return width << 16 | height;
  }

  /** A cell with two {@link #rounded} sides. */
  Cell take(int width, int height) {
    Array<Cell> free = spare.get(key(width, height));
    Cell cell = free == null || free.isEmpty() ? null : free.pop();
    boolean shared = Math.max(width, height) <= LARGEST_SHARED;
    for (int i = 0; cell == null && shared && i < pages.size; i++) {
      cell = pages.get(i).cut(width, height);
    }
    if (cell == null) {
      pages.add(shared ? new Page(SIDE, SIDE) : new Page(width, height));
      cell = requireNonNull(pages.peek().cut(width, height));
    }
    cell.page.cellsInUse++;
    return cell;
  }

  /** Takes back a cell that no batch is waiting to draw. */
  void give(Cell cell) {
    Page page = cell.page;
    if (--page.cellsInUse > 0) {
      int key = key(cell.width, cell.height);
      if (!spare.containsKey(key)) {
        spare.put(key, new Array<>());
      }
      spare.get(key).add(cell);
      return;
    }
    for (Array<Cell> free : spare.values()) {
      for (int i = free.size - 1; i >= 0; i--) {
        if (free.get(i).page.equals(page)) {
          free.removeIndex(i);
        }
      }
    }
    pages.removeValue(page, true);
    page.texture.dispose();
  }

  /** Copies a rectangle of a raster to the same place in a cell, still premultiplied. */
  void upload(Raster raster, int x, int y, int width, int height, Cell cell) {
    cell.page.texture.bind();
    int[] pixels = raster.pixels();
    for (int top = y; top < y + height; top += STRIP / width) {
      int rows = Math.min(STRIP / width, y + height - top);
      // Android's IntBuffer lacks the covariant clear and flip of Java 9.
      ((Buffer) strip).clear();
      for (int line = top; line < top + rows; line++) {
        for (int i = 0, from = line * raster.stride() + x; i < width; i++) {
          int argb = pixels[from + i];
          row[i] = (argb & 0xff00ff00) | Integer.rotateLeft(argb & 0x00ff00ff, 16);
        }
        strip.put(row, 0, width);
      }
      ((Buffer) strip).flip();
      Gdx.gl.glTexSubImage2D(
          GL20.GL_TEXTURE_2D,
          0,
          cell.x + x,
          cell.y + top,
          width,
          rows,
          GL20.GL_RGBA,
          GL20.GL_UNSIGNED_BYTE,
          strip);
    }
    uploadedPixels += (long) width * height;
  }
}
