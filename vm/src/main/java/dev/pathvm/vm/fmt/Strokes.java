package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Step.Kind;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the strokes that FMT's round pen can draw. */
final class Strokes {
  /** Dashes end flat, so one that never ends gives flat ends to a solid line. */
  private static final float ENDLESS_DASH = 1e30f;

  private final Maths maths;
  private final Graph graph;
  private final Tables tables;

  Strokes(LoweringState session, Tables tables) {
    this.tables = tables;
    maths = session.maths;
    graph = session.graph;
  }

  /** What FMT lacks to draw these contours with a pen, or null. */
  @Nullable String obstacle(List<Contour> contours, Pen pen, NodeMatrix transform) {
    if (!transform.keepsCircles()) {
      return "stretched pens";
    }
    if (pen.join() != Pen.Join.ROUND && contours.stream().anyMatch(this::hasCorners)) {
      return pen.join() == Pen.Join.MITRE ? "mitre joins" : "bevel joins";
    }
    if (pen.cap() == Pen.Cap.SQUARE && contours.stream().anyMatch(Contour::open)) {
      return "square ends";
    }
    if (pen.dashes().isEmpty()) {
      return null;
    }
    if (pen.dashes().size() > 1) {
      return "lists of dashes";
    }
    if (pen.dashOffset() != Element.NONE && !graph.isNumber(graph.x(pen.dashOffset()), 0)) {
      return "dash offsets";
    }
    return pen.dashCap() == Pen.Cap.FLAT ? null : "dashes with round or square ends";
  }

  private boolean hasCorners(Contour contour) {
    PathStep first = contour.segments().get(0);
    return contour.segments().size() > 1 || !(contour.open() || isCircle(first));
  }

  private boolean isCircle(PathStep arc) {
    double sweep = Math.abs(graph.defaultY(arc.b()) - graph.defaultX(arc.b()));
    return arc.kind() == Kind.ARC
        && graph.isConstant(arc.b())
        && Math.abs(sweep - 2 * Math.PI) < 1e-6
        && graph.x(arc.c()) == graph.y(arc.c());
  }

  /** An open contour goes out, marks its turn with a line of no length, and comes back. */
  void add(Contour contour, Pen pen, Paint.Colour colour, NodeMatrix transform, int gate) {
    Contour placed = contour.transformed(transform);
    List<PathStep> segments = new ArrayList<>(placed.segments());
    int zero = maths.number(0);
    int dashes = pen.dashes().isEmpty() ? zero : pen.dashes().get(0);
    int pattern = dashes == zero ? zero : transform.lengths(dashes);
    if (placed.open()) {
      int turn = segments.get(segments.size() - 1).end(maths);
      segments.add(PathStep.of(Kind.LINE, turn, turn));
      segments.addAll(placed.reversed(graph).segments());
      if (pen.cap() == Pen.Cap.FLAT) {
        pattern =
            maths.choose(
                maths.less(zero, graph.y(dashes)), pattern, graph.constant(ENDLESS_DASH, 1));
      }
    }
    int width =
        maths.multiply(
            transform.lengths(graph.x(pen.width())), graph.x(maths.and(gate, placed.shown())));
    tables.stroke(
        segments,
        new Drawing.Stroker(
            pattern, graph.pair(width, zero), colour.redGreen(), colour.blueAlpha()));
  }
}
