package dev.pathvm.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.formats.svg.SvgExport;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.LimitException;

/** Writes shapes as SVG. Safe to call from any thread. */
public final class Svg {
  private Svg() {}

  /**
   * Returns the picture of an instance as it is now. Curves stay curves, and colours are within 2
   * of 255 levels of ours.
   *
   * @param background {@code 0xAARRGGBB}; 0 for none
   * @throws LimitException if the picture is too much work
   */
  public static byte[] encode(ShapeInstance instance, Canvas canvas, int background) {
    return new SvgExport(instance, canvas).document(background).getBytes(UTF_8);
  }
}
