package dev.pathvm.language;

import dev.pathvm.vm.Drawing.Step.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Collects the commands of one {@code path} block. FMT cannot skip a step, so a command that a
 * parameter switches off shrinks to the point where the pen already is.
 */
final class PathRecorder {
  private static final int LIFTED = -1;

  private final Maths maths;
  private final boolean open;
  private final Consumer<List<Piece>> meter;
  private final List<Contour> contours = new ArrayList<>();
  private final List<Contour> solids = new ArrayList<>();

  /** Each hole's first contour, the one after its last, and its area. */
  private final List<Hole> holes = new ArrayList<>();

  private List<Piece> pieces = new ArrayList<>();
  private int pen = LIFTED;
  private int shown;

  private record Hole(int first, int end, double area) {}

  /**
   * @param meter is told of all pieces, so that it can refuse too many
   */
  PathRecorder(Maths maths, boolean open, Consumer<List<Piece>> meter) {
    this.maths = maths;
    this.open = open;
    this.meter = meter;
  }

  void move(int point, Context context) {
    lift();
    pen = context.transform().point(point);
    shown = context.gate();
  }

  /** Adds a line or a curve from the pen. With the pen lifted, a line only puts it down. */
  void draw(Token command, Kind kind, List<Integer> points, Context context) {
    if (pen == LIFTED) {
      if (kind != Kind.LINE) {
        throw command.mistake(
            command.describe() + " has no point to start from", "put 'move' and a point before it");
      }
      move(points.get(0), context);
      return;
    }
    int[] nodes = new int[1 + points.size()];
    Arrays.setAll(nodes, i -> i == 0 ? pen : context.transform().point(points.get(i - 1)));
    append(Piece.of(kind, nodes), context);
  }

  void arc(int centre, int angles, int radii, Context context) {
    for (Piece piece : Piece.of(Kind.ARC, centre, angles, radii).transformed(context.transform())) {
      if (pen == LIFTED) {
        pen = piece.start(maths);
        shown = context.gate();
      } else if (pieces.isEmpty()) {
        append(Piece.of(Kind.LINE, pen, piece.start(maths)), context);
      }
      append(piece, context);
    }
  }

  private void append(Piece piece, Context context) {
    Piece gated = piece.gated(maths, context.gate(), pen);
    meter.accept(List.of(gated));
    pieces.add(gated);
    pen = gated.end(maths);
    shown = maths.or(shown, context.gate());
  }

  /** Adds another path's contours, as solids or as holes. */
  void add(Val.Figure figure, boolean hole, Context context) {
    lift();
    int first = contours.size();
    double area = 0;
    for (Contour contour : figure.contours()) {
      meter.accept(contour.pieces());
      Contour placed = contour.transformed(context.transform());
      contours.add(placed.gated(maths, context.gate()));
      if (hole) {
        area += placed.area(maths.graph);
      } else {
        solids.add(placed);
      }
    }
    if (hole) {
      holes.add(new Hole(first, contours.size(), area));
    }
  }

  private void lift() {
    if (pen != LIFTED) {
      contours.add(
          new Contour(
              pieces.isEmpty() ? List.of(Piece.of(Kind.LINE, pen, pen)) : pieces, open, shown));
      solids.add(contours.get(contours.size() - 1));
      pieces = new ArrayList<>();
      pen = LIFTED;
    }
  }

  /** A hole must run against the rest, whichever way that was drawn. */
  Val.Figure finish() {
    lift();
    boolean anticlockwise =
        !holes.isEmpty() && solids.stream().mapToDouble(solid -> solid.area(maths.graph)).sum() < 0;
    for (Hole hole : holes) {
      if ((hole.area() < 0) == anticlockwise) {
        contours
            .subList(hole.first(), hole.end())
            .replaceAll(contour -> contour.reversed(maths.graph));
      }
    }
    return new Val.Figure(contours);
  }
}
