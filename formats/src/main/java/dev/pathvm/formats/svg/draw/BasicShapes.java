package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.PathData;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.value.Segments;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the paths of SVG's shapes. Each is made once, however often it is used. */
public final class BasicShapes {
  public static final List<String> NAMES =
      List.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");

  private record Written(SvgElement element, String css) {}

  /** A rectangle's or an ellipse's box and radii, or a line's ends. */
  private record Measured(String kind, Bounds box, double rx, double ry)
      implements Comparable<Measured> {
    /** An order keeps a hash map quick however many of its keys collide. */
    @Override
    public int compareTo(Measured other) {
      return Arrays.compare(numbers(), other.numbers());
    }

    private double[] numbers() {
      return new double[] {
        kind.hashCode(), box.left(), box.top(), box.right(), box.bottom(), rx, ry
      };
    }
  }

  private final Limits limits;
  private final Work work;
  private final Map<Written, Segments> written = new HashMap<>();
  private final Map<Measured, Segments> measured = new HashMap<>();

  public BasicShapes(Limits limits, Work work) {
    this.limits = limits;
    this.work = work;
  }

  public Segments of(Geometry g) {
    return switch (g.element().name) {
      case "rect", "circle", "ellipse", "line" ->
          measured.computeIfAbsent(measure(g), BasicShapes::trace);
      default ->
          written.computeIfAbsent(new Written(g.element(), g.style().geometry("d")), this::parse);
    };
  }

  private Segments parse(Written source) {
    SvgElement element = source.element;
    Scanner css = new Scanner(source.css);
    String styled = css.function().equals("path") ? css.string() : null;
    PathData.Result result =
        switch (element.name) {
          case "path" -> PathData.path(styled == null ? element.get("d") : styled, limits);
          case "textPath" -> PathData.path(element.get("path"), limits);
          default -> PathData.points(element.get("points"), element.is("polygon"), limits);
        };
    work.spend(32L * result.path().list().size());
    if (!result.rest().isEmpty()) {
      element.warn(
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
