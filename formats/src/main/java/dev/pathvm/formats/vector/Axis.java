package dev.pathvm.formats.vector;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.mesh.Stops;
import dev.pathvm.vm.scene.Paint;

/** The circles on which a gradient's first and last stops lie. A linear one's have no radius. */
public record Axis(double x0, double y0, double r0, double x1, double y1, double r1) {
  /** That of a linear or radial gradient. */
  public static Axis of(Paint.Gradient gradient, Stops stops, Bindings b) {
    if (gradient instanceof Paint.Radial radial) {
      return between(
          radial.focus(),
          Math.max(0, b.number(radial.focalRadius(), 0)),
          radial.centre(),
          b.number(radial.radius()),
          stops,
          b);
    }
    Paint.Linear linear = (Paint.Linear) gradient;
    return between(linear.from(), 0, linear.to(), 0, stops, b);
  }

  private static Axis between(int from, double r0, int to, double r1, Stops stops, Bindings b) {
    return new Axis(
        b.x(from),
        b.y(from),
        r0,
        stops.end(b.x(from), b.x(to)),
        stops.end(b.y(from), b.y(to)),
        Math.max(0, stops.end(r0, r1)));
  }
}
