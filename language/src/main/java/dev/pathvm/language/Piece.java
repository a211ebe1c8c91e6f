package dev.pathvm.language;

import dev.pathvm.vm.Drawing.Step.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One step of a contour. Its nodes are control points, or an arc's centre, angles and radii. */
record Piece(Kind kind, List<Integer> nodes) {
  /** An arc whose sweep can change is cut into at least this many cubics. */
  private static final int CUBICS_FOR_ANY_SWEEP = 8;

  private static final int MOST_CUBICS = 1024;

  static Piece of(Kind kind, Integer... nodes) {
    return new Piece(kind, List.of(nodes));
  }

  int start(Maths maths) {
    return kind == Kind.ARC
        ? onArc(maths, maths.graph.x(nodes.get(1)), maths.graph.x(nodes.get(2)))
        : nodes.get(0);
  }

  int end(Maths maths) {
    return kind == Kind.ARC
        ? onArc(maths, maths.graph.y(nodes.get(1)), maths.graph.y(nodes.get(2)))
        : nodes.get(nodes.size() - 1);
  }

  private int onArc(Maths maths, int angle, int radius) {
    return maths.add(nodes.get(0), maths.polar(angle, radius));
  }

  Piece reversed(Graph graph) {
    if (kind == Kind.ARC) {
      return of(kind, nodes.get(0), graph.swap(nodes.get(1)), graph.swap(nodes.get(2)));
    }
    List<Integer> backwards = new ArrayList<>(nodes);
    Collections.reverse(backwards);
    return new Piece(kind, backwards);
  }

  /** This where the truth holds, and otherwise nothing but the point {@code rest}. */
  Piece gated(Maths maths, int truth, int rest) {
    if (kind == Kind.ARC) {
      int zero = maths.number(0);
      return of(
          kind,
          maths.choose(truth, nodes.get(0), rest),
          maths.choose(truth, nodes.get(1), zero),
          maths.choose(truth, nodes.get(2), zero));
    }
    return truth == maths.always
        ? this
        : new Piece(kind, nodes.stream().map(node -> maths.choose(truth, node, rest)).toList());
  }

  List<Piece> transformed(Transform transform) {
    Maths maths = transform.maths();
    if (kind != Kind.ARC) {
      return List.of(new Piece(kind, nodes.stream().map(transform::point).toList()));
    }
    if (!transform.similar()) {
      return cubics(maths).stream()
          .flatMap(cubic -> cubic.transformed(transform).stream())
          .toList();
    }
    int angles =
        maths.graph.isNumber(transform.turn(), 0)
            ? nodes.get(1)
            : maths.add(nodes.get(1), transform.turn());
    return List.of(
        of(
            kind,
            transform.point(nodes.get(0)),
            angles,
            maths.multiply(nodes.get(2), transform.scale())));
  }

  /**
   * FMT has no elliptical arc, so a stretched one becomes cubics that match its ends' directions.
   */
  private List<Piece> cubics(Maths maths) {
    Graph graph = maths.graph;
    int angles = nodes.get(1);
    int radii = nodes.get(2);
    double eighths =
        Math.abs(graph.defaultY(angles) - graph.defaultX(angles)) / (Math.PI / 4) - 1e-3;
    int count =
        Math.max(
            graph.isConstant(angles) ? 1 : CUBICS_FOR_ANY_SWEEP,
            Math.min(MOST_CUBICS, (int) Math.ceil(eighths)));
    int sweep = maths.times(maths.subtract(graph.y(angles), graph.x(angles)), 1.0 / count);
    int growth = maths.times(maths.subtract(graph.y(radii), graph.x(radii)), 1.0 / count);
    int quarter = maths.polar(maths.times(sweep, 0.25), maths.number(1));
    int handle = maths.times(maths.divide(graph.y(quarter), graph.x(quarter)), 4 / 3.0);
    List<Piece> cubics = new ArrayList<>();
    int from = 0;
    int leaving = 0;
    for (int i = 0; i <= count; i++) {
      int unit = maths.polar(maths.add(graph.x(angles), maths.times(sweep, i)), maths.number(1));
      int spoke = maths.multiply(unit, maths.add(graph.x(radii), maths.times(growth, i)));
      int to = maths.add(nodes.get(0), spoke);
      int tangent =
          maths.weigh(
              maths.perpendicular(spoke), unit, graph.pair(handle, maths.times(growth, 1 / 3.0)));
      if (i > 0) {
        cubics.add(of(Kind.CUBIC, from, leaving, maths.subtract(to, tangent), to));
      }
      from = to;
      leaving = maths.add(to, tangent);
    }
    return cubics;
  }
}
