package dev.pathvm.formats.pack;

import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.formats.internal.Regions;
import dev.pathvm.formats.internal.Still;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.ShapeInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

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
    Still still = Still.on(canvas, instance, 4);
    Regions regions =
        new Regions(still.tracer.work, 4 * Math.max(still.view.width(), still.view.height()));
    boolean graded = false;
    for (int step = 0; step < still.scene.size(); step++) {
      Still.Flat flat = still.flat(step);
      graded |= flat.graded();
      List<IconProgram.Op> ops = new ArrayList<>();
      for (Contour contour : regions.withoutOverlaps(flat.region())) {
        Function<Spot, Stream<Float>> placed =
            s ->
                Stream.of(
                    (float) (shrink * place.x((float) s.x(), 0)),
                    (float) (shrink * place.y(0, (float) s.y())));
        ops.add(
            new IconProgram.Op(
                ops.isEmpty() ? IconProgram.BEGIN : IconProgram.MOVE,
                0,
                placed.apply(contour.start()).toList()));
        for (List<Spot> s : contour.segments()) {
          int code =
              s.size() == 2
                  ? IconProgram.LINES
                  : s.size() == 3 ? IconProgram.QUADRATICS : IconProgram.CUBICS;
          ops.add(new IconProgram.Op(code, 0, s.stream().skip(1).flatMap(placed).toList()));
        }
      }
      if (!ops.isEmpty() && flat.colour() >>> 24 != 0) {
        layers.add(new Layer(flat.colour(), ops));
      }
    }
    if (graded) {
      warnings.accept("a pack has only flat colours, so each gradient becomes its average");
    }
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
