package dev.pathvm.vm.scene;

import dev.pathvm.vm.PathVmException;

/** Pixels, row by row, as premultiplied {@code 0xAARRGGBB}. The array is never changed. */
public final class Bitmap implements Element {
  /** One transparent pixel. */
  public static final Bitmap EMPTY = new Bitmap(1, 1, new int[1]);

  public final int width;
  public final int height;
  public final int[] pixels;

  /** Takes the array over. */
  public Bitmap(int width, int height, int[] pixels) {
    if (width < 1 || height < 1 || (long) width * height != pixels.length) {
      throw new PathVmException(
          "an image of " + width + "x" + height + " cannot have " + pixels.length + " pixels");
    }
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  @Override
  public Bitmap map(Fields f) {
    return new Bitmap(f.integer(width), f.integer(height), f.integers(pixels));
  }
}
