package dev.pathvm.language;

import dev.pathvm.vm.Drawing.Step.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Joins the parts of a path into the one closed loop that FMT fills by the non-zero rule. */
final class Outlines {
  private final Maths maths;
  private final Graph graph;

  Outlines(Maths maths) {
    this.maths = maths;
    graph = maths.graph;
  }

  /** Further contours are reached from the first along a line, and left along the same one. */
  Contour join(Val.Figure figure, Transform transform) {
    List<Contour> contours =
        directed(figure.parts()).stream().map(contour -> contour.transformed(transform)).toList();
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
   * All solids must run one way, and holes the other. The part with most pieces stays as it is, and
   * the program turns the others to suit it, since a parameter can turn any part over.
   */
  private List<Contour> directed(List<Val.Part> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? List.of() : parts.get(0).contours();
    }
    Val.Part longest =
        Collections.max(
            parts,
            Comparator.comparingInt(
                part -> part.contours().stream().mapToInt(c -> c.pieces().size()).sum()));
    int backwards = runsBackwards(longest);
    List<Contour> directed = new ArrayList<>(longest.contours());
    List<Val.Part> others = new ArrayList<>(parts);
    others.remove(longest);
    for (Val.Part part : others) {
      int own = runsBackwards(part);
      int differs = maths.weigh(maths.not(own), own, backwards);
      part.contours().forEach(contour -> directed.addAll(contour.reversedIf(maths, differs)));
    }
    return directed;
  }

  /** The truth that a solid runs anticlockwise, or a hole clockwise. */
  private int runsBackwards(Val.Part part) {
    int zero = maths.number(0);
    int area =
        part.contours().stream().mapToInt(c -> c.area(maths)).reduce(maths::add).orElse(zero);
    return part.hole() ? maths.less(zero, area) : maths.less(area, zero);
  }
}
