package dev.pathvm.runtime;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Pixels to draw on: premultiplied sRGB as {@code 0xAARRGGBB}, row by row. Mutable; one thread at a
 * time may draw on any one pixel. No method but the first constructor allocates.
 */
public final class Raster {
  /** The longest side, which keeps coordinates with their fractions within an int. */
  private static final int MAX_SIDE = 1 << 20;

  /** Whether colour channels have been multiplied by alpha. */
  public enum Alpha {
    /** They have: blend with {@code ONE, ONE_MINUS_SRC_ALPHA}. This filters without fringes. */
    PREMULTIPLIED,
    /** They have not: blend with {@code SRC_ALPHA, ONE_MINUS_SRC_ALPHA}. */
    STRAIGHT
  }

  /**
   * The renderer whose redraw the pixels show, and which of its redraws; 0 once anything else has
   * changed them.
   */
  long renderer;

  long redraw;

  private final int[] pixels;
  private final int offset;
  private final int stride;
  private final int width;
  private final int height;

  /**
   * Creates a transparent raster within the standard limit.
   *
   * @throws PathVmException if a side is below 1 or above 1,048,576, as a shape's size can be
   * @throws LimitException if it has too many pixels
   */
  public Raster(int width, int height) {
    this(allocate(width, height), 0, width, width, height);
  }

  /** Wraps the caller's array, in which (x, y) is at {@code offset + y * stride + x}. */
  public Raster(int[] pixels, int offset, int stride, int width, int height) {
    checkSides(width, height);
    long end = offset + (height - 1L) * stride + width;
    if (offset < 0 || stride < width || end > pixels.length) {
      throw new IllegalArgumentException(
          width
              + "x"
              + height
              + " pixels at offset "
              + offset
              + " with stride "
              + stride
              + " do not fit an array of "
              + pixels.length);
    }
    this.pixels = pixels;
    this.offset = offset;
    this.stride = stride;
    this.width = width;
    this.height = height;
  }

  private static int[] allocate(int width, int height) {
    checkSides(width, height);
    Limits.DEFAULT.check(
        Limit.CANVAS_PIXELS, (long) width * height, "a canvas of " + width + "x" + height);
    return new int[width * height];
  }

  private static void checkSides(int width, int height) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
      throw new PathVmException(
          "a canvas of "
              + width
              + "x"
              + height
              + " is not possible: each side is from 1 to "
              + MAX_SIDE);
    }
  }

  /** Returns the array itself, not a copy. */
  public int[] pixels() {
    return pixels;
  }

  /** Returns the index of the top-left pixel. */
  public int offset() {
    return offset;
  }

  /** Returns the distance in the array from one row to the next. */
  public int stride() {
    return stride;
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /** Makes every pixel transparent. */
  public void clear() {
    fill(0);
  }

  /** Sets every pixel to {@code 0xAARRGGBB}, given with straight alpha. */
  public void fill(int argb) {
    renderer = 0;
    int pixel = Argb.premultiply(argb);
    if (stride == width) {
      Arrays.fill(pixels, offset, offset + width * height, pixel);
      return;
    }
    for (int y = 0; y < height; y++) {
      Arrays.fill(pixels, offset + y * stride, offset + y * stride + width, pixel);
    }
  }

  /**
   * Writes red, green, blue and alpha bytes for each pixel, top row first, whatever the buffer's
   * byte order. It starts at the buffer's position and does not move it, ready for a texture
   * upload.
   *
   * @throws IllegalArgumentException if fewer than 4 × width × height bytes remain
   */
  public void copyRgba(ByteBuffer target, Alpha alpha) {
    if (target.remaining() < 4L * width * height) {
      throw new IllegalArgumentException(
          "the pixels need "
              + 4L * width * height
              + " bytes, but "
              + target.remaining()
              + " remain");
    }
    boolean straight = requireNonNull(alpha) == Alpha.STRAIGHT;
    boolean big = target.order() == ByteOrder.BIG_ENDIAN;
    int at = target.position();
    for (int y = 0; y < height; y++) {
      for (int i = offset + y * stride, end = i + width; i < end; i++, at += 4) {
        int rgba = Integer.rotateLeft(straight ? Argb.straighten(pixels[i]) : pixels[i], 8);
        target.putInt(at, big ? rgba : Integer.reverseBytes(rgba));
      }
    }
  }
}
