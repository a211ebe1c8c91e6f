package dev.pathvm.formats.pdf;

import dev.pathvm.formats.pdf.PdfFile.Resource;
import dev.pathvm.formats.vector.Axis;
import dev.pathvm.formats.vector.Colour;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.mesh.ConvexPolygon;
import dev.pathvm.runtime.mesh.Stops;
import dev.pathvm.vm.scene.Paint;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Makes PDF's shadings. They have no alpha, so each takes a tint that says what to show of a
 * colour.
 */
final class Shadings {
  private static final int AXIAL = 2;
  private static final int RADIAL = 3;
  private static final int TRIANGLES = 4;

  private static final int INTERPOLATING = 2;
  private static final int STITCHING = 3;

  /** The bounds of a stitching function must rise, so a hard stop is given this much room. */
  private static final double HAIR = 1e-6;

  private Shadings() {}

  /** A linear or radial gradient that is padded. */
  static Resource gradient(
      PdfFile file, Paint.Gradient gradient, Bindings b, UnaryOperator<Colour> tint) {
    Stops stops = new Stops().load(gradient, b);
    Axis axis = Axis.of(gradient, stops, b);
    List<Double> coordinates =
        gradient instanceof Paint.Linear
            ? List.of(axis.x0(), axis.y0(), axis.x1(), axis.y1())
            : List.of(axis.x0(), axis.y0(), axis.r0(), axis.x1(), axis.y1(), axis.r1());
    Resource function = function(file, stops, tint);
    return file.dictionary(
        Map.of(
            "ShadingType",
            gradient instanceof Paint.Linear ? AXIAL : RADIAL,
            "ColorSpace",
            "DeviceRGB",
            "Coords",
            coordinates,
            "Function",
            function,
            "Extend",
            List.of(true, true)));
  }

  private static Resource function(PdfFile file, Stops stops, UnaryOperator<Colour> tint) {
    List<Resource> pieces = new ArrayList<>();
    List<Double> bounds = new ArrayList<>();
    List<Integer> encode = new ArrayList<>();
    double bound = 0;
    for (int stop = 0; stop + 1 < stops.count(); stop++) {
      pieces.add(
          file.dictionary(
              Map.of(
                  "FunctionType",
                  INTERPOLATING,
                  "Domain",
                  List.of(0, 1),
                  "N",
                  1,
                  "C0",
                  rgb(tint.apply(Colour.at(stops, stop))),
                  "C1",
                  rgb(tint.apply(Colour.at(stops, stop + 1))))));
      encode.addAll(List.of(0, 1));
      bound =
          Math.min(
              Math.max(bound + HAIR, stops.offset(stop + 1)),
              1 - HAIR * (stops.count() - 2 - stop));
      bounds.add(bound);
    }
    return pieces.size() == 1
        ? pieces.get(0)
        : file.dictionary(
            Map.of(
                "FunctionType",
                STITCHING,
                "Domain",
                List.of(0, 1),
                "Functions",
                pieces,
                "Bounds",
                bounds.subList(0, pieces.size() - 1),
                "Encode",
                encode));
  }

  private static List<Double> rgb(Colour colour) {
    return List.of(colour.red(), colour.green(), colour.blue());
  }

  /** Triangles with a colour at each corner, within an area. */
  static final class Gouraud {
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final Box area;
    private final UnaryOperator<Colour> tint;

    Gouraud(Box area, UnaryOperator<Colour> tint) {
      this.area = area;
      this.tint = tint;
    }

    void add(ConvexPolygon part, Facet colours) {
      for (int next = 1; next + 1 < part.size; next++) {
        for (int corner : new int[] {0, next, next + 1}) {
          double x = part.xy[2 * corner];
          double y = part.xy[2 * corner + 1];
          // A flag that says that no corner is shared, and then 24 bits each for x, y and RGB.
          data.write(0);
          write(share((x - area.left) / area.width()));
          write(share((y - area.top) / area.height()));
          write(tint.apply(Colour.at(colours, x, y)).argb());
        }
      }
    }

    private static int share(double share) {
      return (int) Math.round(Math.max(0, Math.min(1, share)) * 0xffffff);
    }

    private void write(int bits) {
      data.write(bits >> 16);
      data.write(bits >> 8);
      data.write(bits);
    }

    boolean isEmpty() {
      return data.size() == 0;
    }

    Resource store(PdfFile file) {
      List<Number> decode = List.of(area.left, area.right, area.top, area.bottom, 0, 1, 0, 1, 0, 1);
      return file.stream(
          Map.of(
              "ShadingType",
              TRIANGLES,
              "ColorSpace",
              "DeviceRGB",
              "BitsPerFlag",
              8,
              "BitsPerCoordinate",
              24,
              "BitsPerComponent",
              8,
              "Decode",
              decode),
          data.toByteArray());
    }
  }
}
