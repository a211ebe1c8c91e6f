package dev.pathvm.examples;

import dev.pathvm.formats.Png;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes a shape without the text language, saves it as FMT, and draws it. */
public final class BuildFromJava {
  private BuildFromJava() {}

  /** A ring whose radius is a parameter. */
  static Program ring() {
    ProgramBuilder b = new ProgramBuilder();
    Value centre = b.point("size", 128, 128).times(0.5f);
    Value radius = b.number("radius", 40, 8, 56);
    ProgramBuilder.Outline circle =
        b.path().arc(centre, b.constant(0, (float) (2 * Math.PI)), radius.withYOf(radius.swap()));
    b.fill(circle, b.solid(b.colour("body", 0xff0d9999)));
    b.stroke(circle, b.constant(6, 0), b.colour(0xff1a1f33));
    b.output("rim", centre.plus(radius));
    return b.build();
  }

  /** Writes {@code ring.rwy} and {@code ring.png} to the folder given, or the current one. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args.length > 0 ? args[0] : "");
    Files.write(folder.resolve("ring.rwy"), Fmt.write(ring()));

    ParametricShape shape = ParametricShape.load(folder.resolve("ring.rwy"));
    ShapeInstance ring = shape.newInstance();
    ring.set(shape.parameter("radius"), 52);
    Raster raster = new Raster(128, 128);
    new Renderer().draw(ring, raster);
    Files.write(folder.resolve("ring.png"), Png.encode(raster));
  }
}
