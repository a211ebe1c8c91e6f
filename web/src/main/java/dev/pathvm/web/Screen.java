package dev.pathvm.web;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Damage;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.PathVmException;
import java.nio.ByteBuffer;
import org.teavm.interop.Address;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** A raster, and the way from it to a canvas. */
final class Screen {
  /** The longest side that every browser allows a canvas. */
  private static final int LONGEST_SIDE = 16_384;

  private static final int STRIP_PIXELS = 8 * LONGEST_SIDE;

  /** Scripts cannot see the collected heap, so pixels cross in strips of linear memory. */
  private static final ByteBuffer STRIP = ByteBuffer.allocateDirect(4 * STRIP_PIXELS);

  final Raster raster;
  final Placement placement;

  Screen(Canvas canvas) {
    if (Math.max(canvas.width(), canvas.height()) > LONGEST_SIDE) {
      throw new PathVmException(
          "a picture of "
              + canvas.width()
              + "x"
              + canvas.height()
              + " is too large for a browser: a side has at most "
              + LONGEST_SIDE
              + " pixels");
    }
    raster = canvas.newRaster();
    placement = canvas.placement();
  }

  /** Brings a target with {@code putImageData} up to date, if it shows what this last gave it. */
  void paint(Renderer renderer, ShapeInstance instance, JSObject target) {
    Damage damage = renderer.redraw(instance, raster, placement);
    for (int i = 0; i < damage.count(); i++) {
      send(damage.x(i), damage.y(i), damage.width(i), damage.height(i), target);
    }
  }

  /**
   * Does what {@link Raster#copyRgba} does, without the calls that TeaVM makes of a buffer's puts.
   */
  private void send(int left, int top, int width, int height, JSObject target) {
    Int8Array strip = Int8Array.fromJavaBuffer(STRIP);
    int[] pixels = raster.pixels();
    for (int y = top, most = STRIP_PIXELS / width; y < top + height; y += most) {
      int rows = Math.min(most, top + height - y);
      int at = strip.getByteOffset();
      for (int row = y; row < y + rows; row++) {
        for (int i = row * raster.stride() + left, end = i + width; i < end; i++, at += 4) {
          int argb =
              pixels[i] == 0 || pixels[i] >> 24 == -1 ? pixels[i] : Argb.straighten(pixels[i]);
          Address.fromInt(at)
              .putInt((argb & 0xff00ff00) | (argb & 0xff) << 16 | (argb >> 16 & 0xff));
        }
      }
      put(target, strip, left, y, width, rows);
    }
  }

  @JSBody(
      params = {"target", "bytes", "x", "y", "w", "h"},
      script =
          "var strip = new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, 4 * w * h);"
              + "target.putImageData(new ImageData(strip, w, h), x, y);")
  private static native void put(JSObject target, Int8Array bytes, int x, int y, int w, int h);
}
