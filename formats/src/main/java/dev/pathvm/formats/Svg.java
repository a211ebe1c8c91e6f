package dev.pathvm.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.formats.svgout.SvgWriter;
import dev.pathvm.formats.vector.Sheet;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.LimitException;
import java.util.function.Consumer;

/**
 * Writes shapes as SVG, with real curves, strokes, gradients, clips, masks and filters. Parts get
 * ids, and text is written as outlines with a label. Safe to call from any thread.
 */
public final class Svg {
  private Svg() {}

  /**
   * Returns the picture of an instance as it is now. A shape that declares its unit gets its size
   * in millimetres, and any other that of the canvas.
   *
   * @param background {@code 0xAARRGGBB}; 0 for none
   * @throws LimitException if the picture is too much work
   */
  public static byte[] encode(ShapeInstance instance, Canvas canvas, int background) {
    return encode(instance, canvas, background, warning -> {});
  }

  /**
   * Does the same, and tells {@code warnings} once of each feature that SVG can only approximate.
   *
   * @throws LimitException if the picture is too much work
   */
  public static byte[] encode(
      ShapeInstance instance, Canvas canvas, int background, Consumer<String> warnings) {
    SvgWriter writer = new SvgWriter(new Sheet(instance, canvas));
    byte[] document = writer.document(background).getBytes(UTF_8);
    writer.warnings().forEach(warnings);
    return document;
  }
}
