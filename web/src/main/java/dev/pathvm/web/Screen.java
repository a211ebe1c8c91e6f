package dev.pathvm.web;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Damage;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Uint8ClampedArray;

/** A raster, and the way from it to a canvas. */
final class Screen {
  /** The longest side that every browser allows a canvas. */
  private static final int LONGEST_SIDE = 16_384;

  private static final int STRIP_PIXELS = 8 * LONGEST_SIDE;

  /** Scripts cannot see the collected heap, so pixels cross in strips of linear memory. */
  private static final ByteBuffer STRIP =
      ByteBuffer.allocateDirect(4 * STRIP_PIXELS).order(ByteOrder.LITTLE_ENDIAN);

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

  private void send(int x, int top, int width, int height, JSObject target) {
    int stride = raster.stride();
    for (int y = top, most = STRIP_PIXELS / width; y < top + height; y += most) {
      int rows = Math.min(most, top + height - y);
      new Raster(raster.pixels(), y * stride + x, stride, width, rows)
          .copyRgba(STRIP, Raster.Alpha.STRAIGHT);
      put(target, Uint8ClampedArray.fromJavaBuffer(STRIP), x, y, width, rows);
    }
  }

  @JSBody(
      params = {"target", "bytes", "x", "y", "w", "h"},
      script = "target.putImageData(new ImageData(bytes.subarray(0, 4 * w * h), w, h), x, y);")
  private static native void put(
      JSObject target, Uint8ClampedArray bytes, int x, int y, int w, int h);
}
