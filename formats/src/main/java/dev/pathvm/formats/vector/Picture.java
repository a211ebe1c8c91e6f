package dev.pathvm.formats.vector;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.paint.Images;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Paint;
import org.jspecify.annotations.Nullable;

/**
 * Pixels, and where they lie.
 *
 * @param transform from pixels, with y downwards, to the present units
 * @param smooth whether pixels are blended into each other
 */
public record Picture(Bitmap bitmap, Affine transform, boolean smooth) {
  /** An image paint's bitmap in its frame, or null if that is empty. */
  static @Nullable Picture of(Paint.Image image, Bindings bindings) {
    Bitmap bitmap = bindings.bitmap(image);
    Box box = new Box();
    if (!Images.place(image, bitmap, bindings, box)) {
      return null;
    }
    Affine transform = new Affine();
    transform.set(
        box.width() / bitmap.width, 0, 0, box.height() / bitmap.height, box.left, box.top);
    return new Picture(bitmap, transform, image.smooth());
  }

  /** The rectangle that it covers. */
  public Box bounds() {
    Box box = new Box();
    transform.map(new Box().set(0, 0, bitmap.width, bitmap.height), box);
    return box;
  }
}
