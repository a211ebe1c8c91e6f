package dev.pathvm.language;

import dev.pathvm.vm.Drawing.Step.Kind;
import dev.pathvm.vm.internal.Trig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One or more pieces drawn without lifting the pen.
 *
 * @param shown the truth that any of it is there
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

  Contour gated(Maths maths, int truth) {
    if (truth == maths.always) {
      return this;
    }
    return new Contour(
        pieces.stream().map(piece -> piece.gated(maths, truth, maths.number(0))).toList(),
        open,
        maths.and(shown, truth));
  }

  /**
   * Roughly twice the area at the parameters' defaults; positive if it runs clockwise on screen.
   */
  double area(Graph graph) {
    List<double[]> points = new ArrayList<>();
    for (Piece piece : pieces) {

      if (piece.kind() != Kind.ARC) {
        for (int node : new int[] {piece.a(), piece.b(), piece.c(), piece.d()}) {
          points.add(new double[] {graph.defaultX(node), graph.defaultY(node)});
        }
        continue;
      }
      for (int i = 0; i <= 16; i++) {
        float angle = along(graph, piece.b(), i / 16f);
        float radius = along(graph, piece.c(), i / 16f);
        points.add(
            new double[] {
              graph.defaultX(piece.a()) + radius * Trig.cos(angle),
              graph.defaultY(piece.a()) + radius * Trig.sin(angle)
            });
      }
    }
    double area = 0;
    double[] before = points.get(points.size() - 1);
    for (double[] point : points) {
      area += before[0] * point[1] - before[1] * point[0];
      before = point;
    }
    return area;
  }

  private static float along(Graph graph, int ends, float share) {
    return graph.defaultX(ends) * (1 - share) + graph.defaultY(ends) * share;
  }
}
