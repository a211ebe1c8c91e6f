package dev.pathvm.formats.svgout;

import dev.pathvm.formats.vector.Axis;
import dev.pathvm.formats.vector.Colour;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.mesh.Stops;
import dev.pathvm.vm.scene.Paint;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Writes linear and radial gradients, each once. */
final class GradientWriter {
  private record Use(Paint paint, String transform) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Use use && use.paint == paint && use.transform.equals(transform);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(paint) + transform.hashCode();
    }
  }

  private final Markup out;
  private final Bindings b;
  private final Map<Use, String> written = new HashMap<>();

  GradientWriter(Markup out, Bindings bindings) {
    this.out = out;
    b = bindings;
  }

  /** Returns the id of a linear or radial gradient. */
  String id(Paint.Gradient gradient, Affine m) {
    return written.computeIfAbsent(
        new Use(gradient, Markup.numbers(m.xx, m.yx, m.xy, m.yy, m.dx, m.dy)),
        use -> write(gradient, m));
  }

  private String write(Paint.Gradient gradient, Affine transform) {
    String id = out.id("_gradient");
    Stops stops = new Stops().load(gradient, b);
    Axis axis = Axis.of(gradient, stops, b);
    if (gradient instanceof Paint.Linear) {
      line(id, axis.x0(), axis.y0(), axis.x1(), axis.y1());
    } else {
      out.start("radialGradient").set("id", id).set("gradientUnits", "userSpaceOnUse");
      out.set("cx", axis.x1()).set("cy", axis.y1()).set("r", axis.r1());
      out.setUnless(axis.x1(), "fx", axis.x0()).setUnless(axis.y1(), "fy", axis.y0());
      out.setUnless(0, "fr", axis.r0());
    }
    out.transform("gradientTransform", transform);
    if (stops.spread() != Paint.Spread.PAD) {
      out.set("spreadMethod", stops.spread().name().toLowerCase(Locale.ROOT));
    }
    for (int stop = 0; stop < stops.count(); stop++) {
      stop(stops.offset(stop), Colour.at(stops, stop));
    }
    out.end();
    return id;
  }

  /** Returns the id of a new gradient from one colour to another. */
  String between(double x1, double y1, Colour first, double x2, double y2, Colour second) {
    String id = out.id("_gradient");
    line(id, x1, y1, x2, y2);
    stop(0, first);
    stop(1, second);
    out.end();
    return id;
  }

  private void line(String id, double x1, double y1, double x2, double y2) {
    out.start("linearGradient").set("id", id).set("gradientUnits", "userSpaceOnUse");
    out.set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2);
  }

  private void stop(double offset, Colour colour) {
    out.start("stop").set("offset", offset).colour("stop-color", "stop-opacity", colour).end();
  }
}
