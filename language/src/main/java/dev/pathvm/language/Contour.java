package dev.pathvm.language;

import dev.pathvm.vm.Drawing.Step.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One or more pieces drawn without lifting the pen.
 *
 * @param shown the truth that it is there; otherwise its pieces mean nothing, and may be NaN
 */
record Contour(List<Piece> pieces, boolean open, int shown) {
  int start(Maths maths) {
    return pieces.get(0).start(maths);
  }

  Contour reversed(Graph graph) {
    List<Piece> backwards = new ArrayList<>(pieces);
    Collections.reverse(backwards);
    backwards.replaceAll(piece -> piece.reversed(graph));
    return new Contour(backwards, open, shown);
  }

  Contour transformed(Transform transform) {
    List<Piece> placed = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      placed.addAll(piece.transformed(transform));
    }
    return new Contour(placed, open, shown);
  }

  Contour onlyIf(Maths maths, int truth) {
    return new Contour(pieces, open, maths.and(truth, shown));
  }

  /** Roughly twice the area, or 0 if it is not shown; positive if it runs clockwise on screen. */
  int area(Maths maths) {
    Graph graph = maths.graph;
    int origin = start(maths);
    int zero = maths.number(0);
    // The two lanes gather the two products of each cross product.
    int sums = zero;
    int before = zero;
    for (Piece piece : pieces) {
      boolean arc = piece.kind() == Kind.ARC;
      int[] corners =
          arc
              ? new int[] {piece.start(maths), piece.a(), piece.end(maths)}
              : new int[] {piece.a(), piece.b(), piece.c(), piece.d()};
      for (int corner : corners) {
        int here = maths.subtract(corner, origin);
        if (here != before) {
          sums = maths.add(sums, maths.multiply(before, graph.swap(here)));
          before = here;
        }
      }
      if (arc) {
        sums = maths.add(sums, graph.pair(sector(maths, piece), zero));
      }
    }
    return maths.choose(shown, maths.subtract(graph.x(sums), graph.y(sums)), zero);
  }

  /** Twice the area that an arc's radius sweeps: the sweep, times the mean square of the radius. */
  private static int sector(Maths maths, Piece arc) {
    Graph graph = maths.graph;
    int from = graph.x(arc.c());
    int to = graph.y(arc.c());
    int squares = maths.add(maths.multiply(from, maths.add(from, to)), maths.multiply(to, to));
    return maths.multiply(
        maths.subtract(graph.y(arc.b()), graph.x(arc.b())), maths.times(squares, 1 / 3.0));
  }
}
