package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.PathData;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.value.Segments;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the paths of SVG's shapes. Each is made once, however often it is used. */
public final class BasicShapes {
  public static final List<String> NAMES =
      List.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");

  /** A shape's geometry, and the scene's path for it. */
  public record Traced(Segments segments, Path path) {}

  /** A rectangle's or an ellipse's box and radii, or a line's ends. */
  private record Measured(String kind, Bounds box, double rx, double ry) {}

  /** An element's last path, and what of its style and scope that depended on. */
  private record Kept(Object source, Traced traced) {}

  private final Blocks blocks;
  private final Limits limits;
  private final Work work;
  private final Map<SvgElement, Kept> kept = new HashMap<>();

  public BasicShapes(Blocks blocks, Work work) {
    this.blocks = blocks;
    limits = blocks.builder.limits;
    this.work = work;
  }

  public Traced of(Geometry g) {
    SvgElement element = g.element();
    Object source =
        switch (element.name) {
          case "rect", "circle", "ellipse", "line" -> measure(g);
          default -> g.style().geometry("d");
        };
    Kept before = kept.get(element);
    if (before != null && before.source.equals(source)) {
      work.spend(before.traced.segments.list().size());
      return before.traced;
    }
    Segments segments =
        source instanceof Measured measured ? trace(measured) : parse(element, source.toString());
    Traced traced = new Traced(segments, blocks.path(segments));
    // Only what a reference leads to is met again.
    if (g.scope().trail() != null) {
      kept.put(element, new Kept(source, traced));
    }
    return traced;
  }

  private Segments parse(SvgElement element, String property) {
    Scanner css = new Scanner(property);
    String styled = css.function().equals("path") ? css.string() : null;
    PathData.Result result =
        switch (element.name) {
          case "path" -> PathData.path(styled == null ? element.get("d") : styled, limits);
          case "textPath" -> PathData.path(element.get("path"), limits);
          default -> PathData.points(element.get("points"), element.is("polygon"), limits);
        };
    work.spend(
        32L * result.path().list().size()
            + (element.get("d").length() + element.get("points").length()) / 4);
    if (!result.rest().isEmpty()) {
      element.remark(
          "a "
              + element
              + " is drawn only up to "
              + Names.quote(result.rest())
              + ", which is not understood");
    }
    return result.path();
  }

  private static Measured measure(Geometry g) {
    String kind = g.element().name;
    if (kind.equals("line")) {
      return new Measured(
          kind,
          new Bounds(g.length("x1", 0), g.length("y1", 0), g.length("x2", 0), g.length("y2", 0)),
          0,
          0);
    }
    double rx = kind.equals("circle") ? g.size("r", 0) : g.size("rx", g.size("ry", 0));
    double ry = kind.equals("circle") ? rx : g.size("ry", rx);
    return new Measured(
        kind,
        kind.equals("rect") ? g.box(0, 0) : Bounds.of(g.length("cx", 0), g.length("cy", 0), 0, 0),
        rx,
        ry);
  }

  private static Segments trace(Measured shape) {
    Bounds box = shape.box;
    Segments path = new Segments();
    if (shape.kind.equals("line")) {
      path.moveTo(box.left(), box.top());
      path.lineTo(box.right(), box.bottom());
      return path;
    }
    if (shape.kind.equals("rect")) {
      return box.hasArea() ? Segments.rectangle(box, shape.rx, shape.ry) : path;
    }
    return shape.rx > 0 && shape.ry > 0
        ? Segments.ellipse(box.left(), box.top(), shape.rx, shape.ry)
        : path;
  }
}
