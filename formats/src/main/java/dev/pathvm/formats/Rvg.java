package dev.pathvm.formats;

import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.formats.rvg.RvgExport;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.LimitException;

/** Writes shapes as RVG. Safe to call from any thread. */
public final class Rvg {
  private Rvg() {}

  /**
   * Returns a still file with the picture of an instance as it is now. Parameters and outputs are
   * not stored. Dashes, open strokes and gradients become polygons.
   *
   * @throws LimitException if the picture is too much work
   */
  public static byte[] encode(ShapeInstance instance) {
    return RvgCodec.write(new RvgExport(instance).file());
  }
}
