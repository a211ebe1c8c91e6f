package dev.pathvm.cli.picture;

import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.raster.Argb;
import org.jspecify.annotations.Nullable;

/**
 * A picture in an atlas.
 *
 * @param whole the picture as it was drawn
 * @param kept the part of it that the atlas holds
 * @param pivot null if none was asked for
 */
record Sprite(String name, PixelRectangle whole, PixelRectangle kept, @Nullable Pivot pivot) {
  /** In pixels from the top left of the whole picture. */
  record Pivot(float x, float y) {}

  /** The clear pixels that are stored on each side, so that filtering never reaches a neighbour. */
  static final int MARGIN = 1;

  /** How far colours are bled, in pixels. That is enough for three levels of mipmaps. */
  private static final int BLEED = 8;

  /** The least box around all that is not clear; of an empty picture, one pixel. */
  static PixelRectangle trim(Raster picture) {
    int left = picture.width();
    int top = picture.height();
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < picture.height(); y++) {
      int row = picture.offset() + y * picture.stride();
      for (int x = 0; x < picture.width(); x++) {
        if (picture.pixels()[row + x] >>> 24 != 0) {
          left = Math.min(left, x);
          right = Math.max(right, x + 1);
          top = Math.min(top, y);
          bottom = y + 1;
        }
      }
    }
    return bottom == 0
        ? new PixelRectangle(0, 0, 1, 1)
        : new PixelRectangle(left, top, right - left, bottom - top);
  }

  int storedWidth() {
    return kept.width() + 2 * MARGIN;
  }

  int storedHeight() {
    return kept.height() + 2 * MARGIN;
  }

  /** The pixels that are kept, with their margin and straight alpha. */
  int[] cut(Raster picture, boolean bled) {
    int[] pixels = new int[Math.multiplyExact(storedWidth(), storedHeight())];
    for (int y = 0; y < kept.height(); y++) {
      int from = picture.offset() + (kept.y() + y) * picture.stride() + kept.x();
      int to = (y + MARGIN) * storedWidth() + MARGIN;
      for (int x = 0; x < kept.width(); x++) {
        pixels[to + x] = Argb.straighten(picture.pixels()[from + x]);
      }
    }
    if (bled) {
      bleed(pixels, storedWidth());
    }
    return pixels;
  }

  /**
   * Gives each clear pixel the colour of the nearest one that is not. A texture with straight alpha
   * is filtered across its edges, and clear black would show there as a grey fringe.
   */
  private static void bleed(int[] pixels, int width) {
    int height = pixels.length / width;
    byte[] distances = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      distances[i] = (byte) (pixels[i] >>> 24 == 0 ? BLEED + 1 : 0);
    }
    // Rosenfeld and Pfaltz's distance transform: forwards from above and the left, then back.
    for (int way = 1; way >= -1; way -= 2) {
      for (int y = way > 0 ? 0 : height - 1; y >= 0 && y < height; y += way) {
        for (int x = way > 0 ? 0 : width - 1; x >= 0 && x < width; x += way) {
          int i = y * width + x;
          if (distances[i] > 1 && x - way >= 0 && x - way < width) {
            borrow(pixels, distances, i, i - way);
          }
          if (distances[i] > 1 && y - way >= 0 && y - way < height) {
            borrow(pixels, distances, i, i - way * width);
          }
        }
      }
    }
  }

  private static void borrow(int[] pixels, byte[] distances, int to, int from) {
    if (distances[from] + 1 < distances[to]) {
      distances[to] = (byte) (distances[from] + 1);
      pixels[to] = pixels[from] & 0xffffff;
    }
  }
}
