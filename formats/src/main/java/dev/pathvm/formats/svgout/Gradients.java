package dev.pathvm.formats.svgout;

import dev.pathvm.formats.vector.Colour;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.mesh.Stops;
import dev.pathvm.vm.scene.Paint;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Writes linear and radial gradients, each once. */
final class Gradients {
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

  Gradients(Markup out, Bindings bindings) {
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
    if (gradient instanceof Paint.Linear linear) {
      line(id, b.x(linear.from()), b.y(linear.from()), b.x(linear.to()), b.y(linear.to()));
    } else if (gradient instanceof Paint.Radial radial) {
      out.start("radialGradient").set("id", id).set("gradientUnits", "userSpaceOnUse");
      out.set("cx", b.x(radial.centre()))
          .set("cy", b.y(radial.centre()))
          .set("r", b.number(radial.radius()));
      out.setUnless(b.x(radial.centre()), "fx", b.x(radial.focus()));
      out.setUnless(b.y(radial.centre()), "fy", b.y(radial.focus()));
      out.setUnless(0, "fr", Math.max(0, b.number(radial.focalRadius(), 0)));
    }
    out.transform("gradientTransform", transform);
    Stops stops = new Stops().load(gradient.ramp(), b);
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
