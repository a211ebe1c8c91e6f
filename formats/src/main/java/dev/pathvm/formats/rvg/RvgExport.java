package dev.pathvm.formats.rvg;

import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.formats.internal.Still;
import dev.pathvm.formats.rvg.RvgFile.Attribute;
import dev.pathvm.formats.rvg.RvgFile.PathOp;
import dev.pathvm.formats.rvg.RvgFile.Property;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.vm.Limit;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance's picture as a still RVG file. */
public final class RvgExport {
  private static final List<Float> WHITE = List.of(1f, 1f, 1f, 1f);

  private final Canvas canvas;
  private final Still still;
  private final Map<List<Float>, Integer> vertices = new LinkedHashMap<>();
  private final List<List<PathOp>> groups = new ArrayList<>();
  private final List<RvgFile.Entry> entries = new ArrayList<>();
  private boolean tinted;

  public RvgExport(ShapeInstance instance) {
    canvas = Canvas.of(instance);
    still =
        Still.on(canvas, instance, Math.max(1, 1024.0 / Math.max(canvas.width(), canvas.height())));
  }

  public RvgFile file() {
    for (int step = 0; step < still.scene.size(); step++) {
      Still.Flat flat = still.flat(step);
      if (flat.graded()) {
        triangles(step);
      } else if (flat.colour() >>> 24 != 0 && !strokeAsSuch(step, flat.colour())) {
        add(path(flat.region()), new Property(Property.FILL, flat.colour()));
      }
    }
    int stride = tinted ? 6 : 2;
    FloatBuffer floats = FloatBuffer.allocate(stride * vertices.size());
    vertices.keySet().forEach(vertex -> vertex.subList(0, stride).forEach(floats::put));
    RvgFile.Graphic graphic =
        new RvgFile.Graphic(
            canvas.width(),
            canvas.height(),
            entries,
            List.of(new RvgFile.Frame(List.of(), 0, RvgFile.Frame.END, 0)));
    return new RvgFile(
        tinted ? List.of(new Attribute(Attribute.RGBA, 4)) : List.of(),
        floats.flip(),
        groups,
        List.of(graphic),
        List.of());
  }

  /** RVG has no dashes and no round ends, so only a plain closed stroke stays one. */
  private boolean strokeAsSuch(int step, int colour) {
    Still.Pen pen = still.pen(step);
    List<Contour> contours =
        pen == null || pen.gap() > 0 || !pen.ordinary() ? List.of() : Contour.of(still.path(step));
    if (pen == null || contours.isEmpty() || !contours.get(0).closed()) {
      return false;
    }
    // Where vertices have colours, a group without a fill colour would be filled with them.
    add(
        path(contours),
        new Property(Property.FILL, 0),
        new Property(Property.STROKE, colour),
        new Property(Property.WIDTH, Float.floatToIntBits(pen.width())),
        new Property(Property.JOIN, Taper.ROUND));
    return true;
  }

  /** One group of all the triangles, so that no seam shows between them. */
  private void triangles(int step) {
    tinted = true;
    List<PathOp> ops = new ArrayList<>();
    still.pieces(
        step,
        (piece, facet) -> {
          for (int i = 2; i < piece.size; i++) {
            for (int k : new int[] {0, i - 1, i}) {
              Spot spot = new Spot(piece.xy[2 * k], piece.xy[2 * k + 1]);
              List<Float> colour =
                  IntStream.range(0, 4)
                      .mapToObj(
                          c -> (float) Facet.channel((float) facet.colourAt(c, spot.x(), spot.y())))
                      .toList();
              ops.add(
                  new PathOp(k == 0 ? PathOp.MOVE : PathOp.LINE, List.of(vertex(spot, colour))));
            }
            ops.add(new PathOp(PathOp.CLOSE, List.of()));
          }
        });
    add(ops, new Property(Property.FILL, -1));
  }

  private List<PathOp> path(List<Contour> contours) {
    List<PathOp> ops = new ArrayList<>();
    for (Contour contour : contours) {
      ops.add(new PathOp(PathOp.MOVE, List.of(vertex(contour.start(), WHITE))));
      contour
          .segments()
          .forEach(
              s ->
                  ops.add(
                      new PathOp(
                          s.size() + 1,
                          s.stream().skip(1).map(spot -> vertex(spot, WHITE)).toList())));
      ops.add(new PathOp(PathOp.CLOSE, List.of()));
    }
    return ops;
  }

  private int vertex(Spot spot, List<Float> colour) {
    still.limits.check(Limit.PATH_STEPS, vertices.size(), "the picture");
    return vertices.computeIfAbsent(
        Stream.concat(Stream.of((float) spot.x(), (float) spot.y()), colour.stream()).toList(),
        v -> vertices.size());
  }

  private void add(List<PathOp> ops, Property... properties) {
    if (!ops.isEmpty()) {
      entries.add(new RvgFile.Entry(groups.size(), List.of(properties)));
      groups.add(ops);
    }
  }
}
