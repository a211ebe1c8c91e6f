package dev.pathvm.formats.vector;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Curves;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.geometry.Viewport;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.region.Overlay;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes figures of paths. Holes and booleans come from the tracer as polygons, and each of their
 * loops that is a whole contour of an operand gets that contour's curves back.
 */
final class Figures {
  /** How far chords and cubics may stray, in pixels: little enough for 600 dots to the inch. */
  private static final double TOLERANCE = 0.02;

  /** Readers work in floats, so a figure this many pixels across is cut to the view first. */
  private static final double LARGEST = 1e6;

  /** A loop's first point, signed area and length. */
  private record Signature(double x, double y, double area, double length) {
    static Signature of(Subpath polygon) {
      double area = 0;
      double length = 0;
      double x = 0;
      double y = 0;
      for (Subpath.Piece piece : polygon.pieces()) {
        double nextX = piece.x() - polygon.x();
        double nextY = piece.y() - polygon.y();
        area += (x * nextY - y * nextX) / 2;
        length += Angles.length(nextX - x, nextY - y);
        x = nextX;
        y = nextY;
      }
      return new Signature(polygon.x(), polygon.y(), area, length + Angles.length(x, y));
    }

    double slack() {
      return 2e-6 * (Math.abs(x) + Math.abs(y) + length);
    }

    boolean matches(Signature other) {
      return Math.abs(y - other.y) <= slack()
          && Math.abs(length - other.length) <= slack()
          && Math.abs(Math.abs(area) - Math.abs(other.area)) <= slack() * length;
    }
  }

  private record Original(Signature signature, Subpath contour) {}

  private final Tracer tracer;
  private final Bindings bindings;

  Figures(Sheet sheet) {
    tracer = sheet.tracer;
    bindings = sheet.bindings;
  }

  /** A fill, or with a pen a stroke. It has no contours if it paints nothing. */
  Figure of(Path path, FillRule rule, @Nullable Pen pen, Viewport view) {
    double tolerance = TOLERANCE * view.pixel;
    tracer.setTolerance(tolerance);
    LineStyle line = pen == null ? null : LineStyle.of(pen, bindings);
    Curves curves =
        pen == null ? tracer.curves(path, rule, bindings) : tracer.curves(path, bindings);
    Box bounds = curves.bounds(0, new Box());
    if (bounds.isEmpty() || (line != null && !(line.width() > 0))) {
      return new Figure(List.of(), false, null, bounds.clear());
    }
    double size = bounds.width() + bounds.height() + (line == null ? 0 : line.width());
    if (!(size < LARGEST * view.pixel)) {
      return cutToView(tracer.trace(path, rule, pen, bindings, view, null, false), view);
    }
    List<Subpath> contours = Subpath.of(curves, tolerance, tracer.work);
    Path operands = operands(path);
    if (!(path instanceof Path.Outline || path instanceof Text)) {
      contours = restore(contours, operands, tolerance);
    }
    return new Figure(
        contours,
        pen == null && rule == FillRule.EVEN_ODD,
        line,
        bounds.grow(line == null ? 0 : line.reach()));
  }

  /** What a stroke paints, as a fill. */
  Figure outline(Node.Stroke stroke, Viewport view) {
    tracer.setTolerance(TOLERANCE * view.pixel);
    return cutToView(tracer.stroke(stroke.path(), stroke.pen(), bindings), view);
  }

  private Figure cutToView(Polygons polygons, Viewport view) {
    Box box = new Box().set(view.visible).grow(2 * view.pixel);
    Polygons shown = new Polygons(tracer.work);
    shown.add(box.left, box.top);
    shown.add(box.right, box.top);
    shown.add(box.right, box.bottom);
    shown.add(box.left, box.bottom);
    shown.close();
    Overlay overlay = new Overlay(tracer.work);
    overlay.add(polygons, polygons.evenOdd, false);
    overlay.add(shown, false, false);
    overlay.combine(Path.Combined.Operator.INTERSECTION, shown);
    return new Figure(Subpath.of(shown), false, null, shown.bounds);
  }

  /** The same path, with the operands of its booleans merely side by side. */
  private Path operands(Path path) {
    tracer.work.spend(Work.POINT);
    if (path instanceof Path.Transformed moved) {
      return new Path.Transformed(moved.matrix(), operands(moved.path()));
    }
    if (path instanceof Path.Switched switched) {
      return bindings.isOn(switched.gate()) ? operands(switched.path()) : Path.EMPTY;
    }
    List<Path> parts = parts(path);
    return parts.isEmpty() ? path : new Path.Joined(parts.stream().map(this::operands).toList());
  }

  /** The paths that a join, a compound or a boolean is made of. */
  static List<Path> parts(Path path) {
    if (path instanceof Path.Compound compound) {
      return compound.members().stream().map(Path.Compound.Member::path).toList();
    }
    if (path instanceof Path.Combined combined) {
      return combined.operands();
    }
    return path instanceof Path.Joined joined ? joined.paths() : List.of();
  }

  private List<Subpath> restore(List<Subpath> contours, Path operands, double tolerance) {
    if (contours.stream().noneMatch(Figures::isPolygon)) {
      return contours;
    }
    NavigableMap<Double, List<Original>> originals = originals(operands, tolerance);
    return contours.stream()
        .map(contour -> isPolygon(contour) ? restore(contour, originals) : contour)
        .toList();
  }

  private Subpath restore(Subpath polygon, NavigableMap<Double, List<Original>> originals) {
    Signature wanted = Signature.of(polygon);
    for (List<Original> near :
        originals
            .subMap(wanted.x - wanted.slack(), true, wanted.x + wanted.slack(), true)
            .values()) {
      tracer.work.spend(near.size());
      for (Original original : near) {
        if (wanted.matches(original.signature)) {
          return original.contour.loop(wanted.area * original.signature.area < 0);
        }
      }
    }
    return polygon;
  }

  /** The curved contours of a path, by the x of their first points. */
  private NavigableMap<Double, List<Original>> originals(Path path, double tolerance) {
    List<Subpath> exact = Subpath.of(tracer.curves(path, bindings), tolerance, tracer.work);
    List<Subpath> flattened = Subpath.of(tracer.fill(path, FillRule.EVEN_ODD, bindings));
    NavigableMap<Double, List<Original>> originals = new TreeMap<>();
    // A contour without an inside has no loop, and then the lists cannot be paired by place.
    boolean paired = exact.size() == flattened.size();
    Map<List<Double>, List<Subpath>> byStart =
        exact.stream().collect(Collectors.groupingBy(c -> List.of(c.x(), c.y())));
    for (int i = 0; i < flattened.size(); i++) {
      Subpath loop = flattened.get(i);
      List<Subpath> sources =
          paired
              ? List.of(exact.get(i))
              : byStart.getOrDefault(List.of(loop.x(), loop.y()), List.of());
      if (sources.size() == 1 && !isPolygon(sources.get(0))) {
        originals
            .computeIfAbsent(loop.x(), x -> new ArrayList<>())
            .add(new Original(Signature.of(loop), sources.get(0)));
      }
    }
    return originals;
  }

  private static boolean isPolygon(Subpath contour) {
    return contour.closed()
        && contour.pieces().stream().allMatch(piece -> piece.kind() == Subpath.Kind.LINE);
  }
}
