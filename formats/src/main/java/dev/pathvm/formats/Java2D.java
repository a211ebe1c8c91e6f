package dev.pathvm.formats;

import dev.pathvm.formats.internal.AwtPath;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Curves;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.fmt.Lifting;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import java.awt.Shape;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.util.ArrayList;
import java.util.List;

/** The bridge to AWT and Swing. Its methods allocate; keep what they return. */
public final class Java2D {
  private static final DirectColorModel PREMULTIPLIED =
      new DirectColorModel(
          ColorSpace.getInstance(ColorSpace.CS_sRGB),
          32,
          0xff0000,
          0xff00,
          0xff,
          0xff000000,
          true,
          DataBuffer.TYPE_INT);

  /** How far the cubics of an arc may lie from it, as a share of its path's size. */
  private static final double ACCURACY = 1e-6;

  private Java2D() {}

  /** Returns an image on the raster's own array, so that what is drawn later shows in it too. */
  public static BufferedImage image(Raster raster) {
    DataBufferInt buffer =
        new DataBufferInt(
            raster.pixels(), raster.pixels().length - raster.offset(), raster.offset());
    return new BufferedImage(
        PREMULTIPLIED,
        java.awt.image.Raster.createPackedRaster(
            buffer,
            raster.width(),
            raster.height(),
            raster.stride(),
            PREMULTIPLIED.getMasks(),
            null),
        true,
        null);
  }

  /** Draws an instance on its own canvas, straight into a new image. */
  public static BufferedImage image(ShapeInstance instance) {
    Raster raster = Canvas.of(instance).newRaster();
    new Renderer().draw(instance, raster);
    return image(raster);
  }

  /**
   * Returns the path of each rendering step of the instance's FMT program, with its curves and the
   * non-zero rule. A stroke's is its middle line, left open for an open stroke. A skipped step's is
   * empty.
   */
  public static List<Shape> paths(ShapeInstance instance) {
    Limits limits = instance.shape().limits();
    Model plain = Lifting.lift(instance.toProgram(), limits);
    Bindings bindings = new Bindings(plain);
    Tracer tracer = new Tracer();
    tracer.work.begin(limits, 0);
    List<Shape> paths = new ArrayList<>();
    for (Node step :
        plain.scene() instanceof Node.Group all ? all.children() : List.of(plain.scene())) {
      Curves curves = tracer.curves(((Node.Draw) step).path(), bindings);
      Box bounds = curves.bounds(0, new Box());
      paths.add(AwtPath.of(curves, ACCURACY * (bounds.width() + bounds.height())));
    }
    return List.copyOf(paths);
  }
}
