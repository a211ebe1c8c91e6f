package dev.pathvm.formats.pack;

import dev.pathvm.formats.internal.AwtPath;
import dev.pathvm.formats.internal.FlatScene;
import dev.pathvm.formats.internal.LayerPaints;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.vm.scene.FillRule;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** An instance's picture as even-odd paths of flat colour. */
public final class IconExport {
  /** Two-byte coordinates reach this far, in steps of twice the tolerance. */
  private static final int REACH = 127;

  private static final float TOLERANCE = 1 / 128f;

  private record Layer(int colour, List<IconProgram.Op> ops) {}

  public final int width;
  public final int height;

  private final List<Layer> layers = new ArrayList<>();
  private final List<Float> view;

  public IconExport(ShapeInstance instance, int width, int height, Consumer<String> warnings) {
    this.width = width;
    this.height = height;
    int longest = Math.max(width, height);
    double shrink = Math.min(1, REACH / (double) longest);
    view = List.of(0f, 0f, (float) (width * shrink), (float) (height * shrink));
    Canvas canvas = Canvas.of(instance).fitted(width, height);
    Placement place = canvas.placement();
    double scale = shrink * (place.x(1 << 20, 0) - place.x(0, 0)) / 0x1p20;
    Affine transform = new Affine();
    transform.set(scale, 0, 0, scale, shrink * place.x(0, 0), shrink * place.y(0, 0));
    FlatScene scene =
        new FlatScene(instance, transform, width * shrink, height * shrink, 2 * TOLERANCE * shrink);
    LayerPaints paints = new LayerPaints(scene);
    boolean averaged = false;
    for (FlatScene.Layer layer : scene.layers()) {
      OptionalInt flat = paints.flat(layer);
      averaged |= flat.isEmpty();
      int colour = flat.orElseGet(() -> paints.average(layer));
      if (colour >>> 24 != 0) {
        layers.add(new Layer(colour, ops(layer.region().contours(FillRule.EVEN_ODD))));
      }
    }
    scene.tellLosses("a pack", warnings);
    if (averaged) {
      warnings.accept(
          "a pack has only flat colours, so each gradient or image becomes its average");
    }
  }

  private static List<IconProgram.Op> ops(Path2D path) {
    List<IconProgram.Op> ops = new ArrayList<>();
    for (AwtPath.Segment segment : AwtPath.segments(path)) {
      int code =
          switch (segment.type()) {
            case PathIterator.SEG_LINETO -> IconProgram.LINES;
            case PathIterator.SEG_QUADTO -> IconProgram.QUADRATICS;
            case PathIterator.SEG_CUBICTO -> IconProgram.CUBICS;
            default -> ops.isEmpty() ? IconProgram.BEGIN : IconProgram.MOVE;
          };
      if (segment.type() != PathIterator.SEG_CLOSE) {
        ops.add(new IconProgram.Op(code, 0, segment.xy()));
      }
    }
    return ops;
  }

  /** The colour of each path. */
  public List<Integer> colours() {
    return layers.stream().map(Layer::colour).toList();
  }

  public Pack.Variant variant(List<Integer> palette) {
    List<IconProgram.Op> ops = new ArrayList<>();
    int present = 0;
    for (Layer layer : layers) {
      int index = palette.indexOf(layer.colour());
      if (layer.colour() != present) {
        ops.add(
            new IconProgram.Op(
                index < 0 ? IconProgram.COLOUR : IconProgram.PALETTE_COLOUR,
                index < 0 ? layer.colour() : index,
                List.of()));
      }
      present = layer.colour();
      ops.addAll(layer.ops());
    }
    return new Pack.Variant(width, height, new IconProgram(view, ops).encode(TOLERANCE), 0);
  }
}
