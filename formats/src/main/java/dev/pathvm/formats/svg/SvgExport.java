package dev.pathvm.formats.svg;

import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.formats.internal.Still;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Backdrop;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.mesh.Convex;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes an instance's picture as an SVG document. No text of the shape goes into it. */
public final class SvgExport {
  private final Canvas canvas;
  private final Still still;
  private final Backdrop backdrop = new Backdrop();
  private final StringBuilder out = new StringBuilder();
  private final SvgShading shading;

  public SvgExport(ShapeInstance instance, Canvas canvas) {
    this.canvas = canvas;
    still = Still.on(canvas, instance, 4);
    shading = new SvgShading(still, out, still.view.width() / canvas.width());
  }

  public String document(int background) {
    Box view = still.view;
    out.append(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"")
        .append(canvas.width());
    out.append("\" height=\"")
        .append(canvas.height())
        .append("\" viewBox=\"")
        .append(numbers(view.left, view.top, view.width(), view.height()));
    out.append("\" stroke-linejoin=\"round\">\n");
    if (background != 0) {
      out.append("<path d=\"")
          .append(data(new Convex().set(view)))
          .append('"')
          .append(paint("fill", background))
          .append("/>\n");
    }
    Placement place = canvas.placement();
    boolean letterboxed = place.x(0, 0) >= 1 || place.y(0, 0) >= 1;
    if (letterboxed) {
      Box own = new Box().set(0, 0, view.right + view.left, view.bottom + view.top);
      out.append("<clipPath id=\"canvas\"><path d=\"")
          .append(data(new Convex().set(own)))
          .append("\"/></clipPath>\n<g clip-path=\"url(#canvas)\">\n");
    }
    for (int step = 0; step < still.scene.size(); step++) {
      step(step);
      still.limits.check(Limit.FILE_BYTES, out.length(), "the SVG");
    }
    return out.append(letterboxed ? "</g>\n</svg>\n" : "</svg>\n").toString();
  }

  private void step(int step) {
    Polygons outline = still.outline(step);
    Box bounds = new Box().set(outline.bounds).intersect(still.view);
    if (bounds.isEmpty()) {
      return;
    }
    boolean simple = backdrop.isSimple(still.scene, step, still.values, outline, still.view);
    Facet facet = backdrop.facet;
    if (simple && facet.isInvisible()) {
      return;
    }
    Still.Pen pen = still.pen(step);
    if (pen != null && pen.ordinary()) {
      stroke(step, pen, facet.argb(0, 0));
      return;
    }

    if (simple && SvgShading.isLinear(facet)) {
      String paint = shading.paint(facet, new Convex().set(bounds));
      out.append("<path d=\"")
          .append(data(still.painted(step)))
          .append('"')
          .append(paint)
          .append("/>\n");
    } else {
      shading.triangles(step, bounds);
    }
  }

  private void stroke(int step, Still.Pen pen, int colour) {
    List<Contour> contours = Contour.of(still.path(step));
    String path = data(contours);
    String dashes = " stroke-linecap=\"round\"";
    if (pen.gap() > 0) {
      // Closed, the last dash would be joined to the first.
      path =
          path.endsWith("Z")
              ? path.replace(
                  "Z", "L" + numbers(contours.get(0).start().x(), contours.get(0).start().y()))
              : path;
      dashes =
          pen.dash() > 1e6
              ? ""
              : " stroke-dasharray=\"" + numbers(pen.dash(), Math.min(1e6, pen.gap())) + "\"";
    }
    out.append("<path d=\"")
        .append(path)
        .append("\" fill=\"none\"")
        .append(paint("stroke", colour));
    out.append(" stroke-width=\"")
        .append(numbers(pen.width()))
        .append('"')
        .append(dashes)
        .append("/>\n");
  }

  static String paint(String property, int argb) {
    String colour =
        " "
            + (property.equals("stop") ? "stop-color" : property)
            + "=\""
            + ColourText.of(argb | 0xff000000)
            + "\"";
    return argb >>> 24 == 255
        ? colour
        : colour
            + " "
            + property
            + "-opacity=\""
            + numbers(Math.round((argb >>> 24) * 1000 / 255.0) / 1000.0)
            + "\"";
  }

  static String data(List<Contour> contours) {
    StringBuilder data = new StringBuilder();
    for (Contour contour : contours) {
      data.append('M').append(numbers(contour.start().x(), contour.start().y()));
      for (List<Spot> segment : contour.segments()) {
        data.append("LQC".charAt(segment.size() - 2));
        data.append(
            segment.stream()
                .skip(1)
                .map(spot -> numbers(spot.x(), spot.y()))
                .collect(Collectors.joining(" ")));
      }
      data.append(contour.closed() ? "Z" : "");
    }
    return data.toString();
  }

  static String data(Convex polygon) {
    return "M" + numbers(Arrays.copyOf(polygon.xy, 2 * polygon.size)) + "Z";
  }

  static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> FloatText.of((float) value + 0f))
        .collect(Collectors.joining(" "));
  }
}
