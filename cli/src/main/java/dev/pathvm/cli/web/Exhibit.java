package dev.pathvm.cli.web;

import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.pvm.PvmReader;
import dev.pathvm.vm.pvm.PvmWriter;
import dev.pathvm.vm.text.Repertoire;
import java.util.function.Consumer;

/** A shape as a page holds it, with the still that stands for it where it cannot run. */
final class Exhibit {
  /** The longer side of a still, in pixels. */
  private static final double STILL_SIDE = 480;

  final String title;
  final byte[] pvm;
  final byte[] png;

  private Exhibit(String title, byte[] pvm, byte[] png) {
    this.title = title;
    this.pvm = pvm;
    this.png = png;
  }

  /** Reads the shape back as a page will, so that what would go wrong there is known now. */
  static Exhibit of(
      String title, ShapeInstance instance, Repertoire characters, Consumer<String> warnings) {
    byte[] pvm = PvmWriter.write(Shapes.snapshot(instance), characters, instance.shape().limits());
    try {
      ShapeInstance stored =
          Shapes.of(PvmReader.read(pvm, Limits.DEFAULT), Limits.DEFAULT).newInstance();
      stored.warnings().forEach(warnings);
      return new Exhibit(title, pvm, still(stored));
    } catch (LimitException e) {
      throw e.at("a page has the standard limits, whatever this command's are");
    }
  }

  private static byte[] still(ShapeInstance instance) {
    Canvas natural = Canvas.of(instance);
    Canvas canvas = natural.scaled(STILL_SIDE / Math.max(natural.width(), natural.height()));
    Raster raster = canvas.newRaster();
    new Renderer().draw(instance, raster, canvas.placement());
    return Png.encode(raster);
  }
}
