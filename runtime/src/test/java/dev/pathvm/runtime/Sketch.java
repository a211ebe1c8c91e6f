package dev.pathvm.runtime;

import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Builds small pictures for tests. */
final class Sketch {
  static final float TAU = (float) (2 * Math.PI);

  final ProgramBuilder builder = new ProgramBuilder();

  Value at(double x, double y) {
    return builder.constant((float) x, (float) y);
  }

  ProgramBuilder.Outline polygon(double... xy) {
    return builder
        .path()
        .lines(
            IntStream.range(0, xy.length / 2)
                .mapToObj(i -> at(xy[2 * i], xy[2 * i + 1]))
                .toArray(Value[]::new));
  }

  ProgramBuilder.Outline arc(double x, double y, double radius, double sweep) {
    return builder.path().arc(at(x, y), at(0, sweep), at(radius, radius));
  }

  Sketch fill(ProgramBuilder.Outline path) {
    builder.fill(path, builder.solid(builder.colour(0xff000000)));
    return this;
  }

  Sketch stroke(ProgramBuilder.Outline path, double width, double dash, double gap) {
    builder.stroke(path, at(width, 0), builder.colour(0xff000000), at(dash, gap));
    return this;
  }

  ShapeInstance instance() {
    return ParametricShape.of(builder.build()).newInstance();
  }

  static Raster draw(ShapeInstance instance, Placement placement) {
    Raster raster = new Raster(100, 100);
    new Renderer().draw(instance, raster, placement);
    return raster;
  }

  /** The painted area, in pixels, on a canvas of 100 by 100. */
  static double area(ShapeInstance instance, Placement placement) {
    return Arrays.stream(draw(instance, placement).pixels()).map(pixel -> pixel >>> 24).sum()
        / 255.0;
  }

  double area() {
    return area(instance(), new Placement());
  }
}
