package dev.pathvm.formats.vector;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import java.util.List;

/** An instance as it is now, on its canvas. Lengths are in the shape's units. */
public final class Sheet {
  private static final double MILLIMETRES_PER_PIXEL = 25.4 / 96;

  public final ShapeInstance instance;
  public final Node scene;
  public final Bindings bindings;
  public final Limits limits;
  public final Tracer tracer = new Tracer();

  /** What the page shows. */
  public final Box view;

  /** The shape's own part of that, which is less if the canvas has other proportions. */
  public final Box extent;

  /** The size of one of the canvas's pixels. */
  public final double pixel;

  /** Whether the shape says how long its unit is. Otherwise there are 96 pixels to the inch. */
  public final boolean physical;

  /** The length of a unit on paper. */
  public final double millimetres;

  public Sheet(ShapeInstance instance, Canvas canvas) {
    this.instance = instance;
    Model model = Shapes.model(instance.shape());
    scene = model.scene();
    bindings = Shapes.bindings(instance);
    limits = instance.shape().limits();
    tracer.work.begin(limits, 0);
    Placement place = canvas.placement();
    double left = place.x(0, 0);
    double top = place.y(0, 0);
    pixel = 0x1p20 / (place.x(0x1p20f, 0) - left);
    view =
        new Box()
            .set(
                -left * pixel,
                -top * pixel,
                (canvas.width() - left) * pixel,
                (canvas.height() - top) * pixel);
    extent = new Box().set(view);
    if (left >= 1 || top >= 1) {
      extent.set(0, 0, view.right + view.left, view.bottom + view.top);
    }
    List<Declaration.Unit> units = model.declared(Declaration.Unit.class);
    physical = !units.isEmpty();
    millimetres = physical ? units.get(0).millimetres() : MILLIMETRES_PER_PIXEL / pixel;
    if (physical) {
      // A canvas is rounded up to whole pixels, and paper is not.
      instance
          .shape()
          .findParameter("size")
          .filter(size -> size.kind() == Parameter.Kind.POINT)
          .ifPresent(size -> extent.set(0, 0, instance.x(size), instance.y(size)));
      view.set(extent);
    }
  }

  /** The size of the smallest detail that matters: a pixel of the canvas, or on paper 1/96 inch. */
  double grain() {
    return Math.min(pixel, MILLIMETRES_PER_PIXEL / millimetres);
  }
}
