package dev.pathvm.runtime.paint;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Paint;
import org.jspecify.annotations.Nullable;

/** Where image paints put their bitmaps. */
public final class Images {
  private Images() {}

  /** The column or row that a spread shows at a place. Without a spread it is the nearest. */
  public static int wrap(long place, int size, Paint.@Nullable Spread spread) {
    if (place >= 0 && place < size) {
      return (int) place;
    }
    if (spread == null || spread == Paint.Spread.PAD) {
      return place < 0 ? 0 : size - 1;
    }
    long period = spread == Paint.Spread.REPEAT ? size : 2L * size;
    long rest = Math.floorMod(place, period);
    return (int) (rest < size ? rest : period - 1 - rest);
  }

  /**
   * Sets a box to where a bitmap lies in its paint's units, and returns whether that is anywhere.
   */
  public static boolean place(Paint.Image image, Bitmap bitmap, Bindings b, Box into) {
    if (b.box(image.frame(), into).isEmpty()) {
      return false;
    }
    if (image.fit() != Paint.Image.Fit.STRETCH) {
      double across = into.width() / bitmap.width;
      double down = into.height() / bitmap.height;
      double scale =
          image.fit() == Paint.Image.Fit.COVER ? Math.max(across, down) : Math.min(across, down);
      into.spread(
          0,
          0,
          (scale * bitmap.width - into.width()) / 2,
          (scale * bitmap.height - into.height()) / 2);
    }
    return into.hasArea();
  }
}
