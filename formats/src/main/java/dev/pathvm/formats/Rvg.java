package dev.pathvm.formats;

import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.formats.rvg.RvgExport;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.LimitException;
import java.util.function.Consumer;

/** Writes shapes as RVG. Safe to call from any thread. */
public final class Rvg {
  private Rvg() {}

  /**
   * Does as {@link #encode(ShapeInstance, Consumer)}, without telling of what is lost.
   *
   * @throws LimitException if the picture is too much work
   */
  public static byte[] encode(ShapeInstance instance) {
    return encode(instance, loss -> {});
  }

  /**
   * Returns a still file with the picture of an instance as it is now. Parameters and outputs are
   * not stored. Most strokes become outlines, and gradients become triangles.
   *
   * @param losses hears of each kind of thing that the picture loses, such as blur
   * @throws LimitException if the picture is too much work
   */
  public static byte[] encode(ShapeInstance instance, Consumer<String> losses) {
    return RvgCodec.write(RvgExport.of(instance, losses));
  }
}
