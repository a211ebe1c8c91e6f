package dev.pathvm.language;

import dev.pathvm.vm.Drawing.Step.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Joins the parts of a path into the one closed loop that FMT fills by the non-zero rule. */
final class Outlines {
  private final Maths maths;
  private final Graph graph;
  private final Samples samples;

  Outlines(Maths maths, Extremes extremes) {
    this.maths = maths;
    graph = maths.graph;
    samples = new Samples(graph, extremes);
  }

  /** Further contours are reached from the first along a line, and left along the same one. */
  Contour join(Val.Figure figure, Transform transform) {
    List<Contour> contours = new ArrayList<>();
    for (Val.Part part : figure.parts()) {
      for (Contour contour : figure.parts().size() == 1 ? part.contours() : directed(part)) {
        contours.add(contour.transformed(transform));
      }
    }
    if (contours.size() == 1) {
      return contours.get(0);
    }
    // A contour that is switched off shrinks to a point of one that is on.
    int anchor = maths.number(0);
    for (int i = contours.size() - 1; i >= 0; i--) {
      anchor = maths.choose(contours.get(i).shown(), contours.get(i).start(maths), anchor);
    }
    List<Piece> pieces = new ArrayList<>();
    for (Contour contour : contours) {
      int first = pieces.size();
      for (Piece piece : contour.pieces()) {
        pieces.add(piece.gated(maths, contour.shown(), anchor));
      }
      if (first > 0) {
        Piece bridge = Piece.of(Kind.LINE, anchor, pieces.get(first).start(maths));
        pieces.add(first, bridge);
        pieces.add(bridge.reversed(graph));
      }
    }
    return new Contour(pieces, false, maths.always);
  }

  /**
   * Solids run clockwise, and holes against them. A part that runs both ways among the samples, or
   * neither, is stored both ways, and the program shows the right one.
   */
  private List<Contour> directed(Val.Part part) {
    int area = maths.number(0);
    for (Contour contour : part.contours()) {
      int more = contour.area(maths);
      area = part.hole() ? maths.subtract(area, more) : maths.add(area, more);
    }
    double[] areas = samples.of(area);
    boolean forwards = Arrays.stream(areas).anyMatch(sample -> sample > 0);
    boolean backwards = Arrays.stream(areas).anyMatch(sample -> sample < 0);
    int reverse =
        forwards == backwards
            ? maths.less(area, maths.number(0))
            : backwards ? maths.always : maths.never;
    List<Contour> directed = new ArrayList<>();
    for (Contour contour : part.contours()) {
      if (reverse != maths.always) {
        directed.add(contour.onlyIf(maths, maths.not(reverse)));
      }
      if (reverse != maths.never) {
        directed.add(contour.reversed(graph).onlyIf(maths, reverse));
      }
    }
    return directed;
  }
}
