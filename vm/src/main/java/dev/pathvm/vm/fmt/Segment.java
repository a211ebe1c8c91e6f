package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing.Step.Kind;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * One step of an FMT path. Its nodes are control points, or an arc's centre, angles and radii. A
 * step with fewer than four repeats its last.
 */
record Segment(Kind kind, int a, int b, int c, int d) {
  /** An arc whose sweep can change is cut into at least this many cubics. */
  private static final int CUBICS_FOR_ANY_SWEEP = 8;

  private static final int MOST_CUBICS = 1024;

  static Segment of(Kind kind, int... nodes) {
    int last = nodes.length - 1;
    return new Segment(kind, nodes[0], nodes[1], nodes[Math.min(2, last)], nodes[last]);
  }

  /** The nodes that its table entry holds. */
  int[] nodes() {
    return Arrays.copyOf(
        new int[] {a, b, c, d}, kind == Kind.LINE ? 2 : kind == Kind.CUBIC ? 4 : 3);
  }

  private Segment map(IntUnaryOperator change) {
    int first = change.applyAsInt(a);
    int second = change.applyAsInt(b);
    int third = c == b ? second : change.applyAsInt(c);
    return new Segment(kind, first, second, third, d == c ? third : change.applyAsInt(d));
  }

  /** This, starting at the pen. An arc has its own start. */
  Segment from(int pen) {
    return kind == Kind.ARC ? this : new Segment(kind, pen, b, c, d);
  }

  int start(Maths maths) {
    return kind == Kind.ARC ? onArc(maths, maths.graph.x(b), maths.graph.x(c)) : a;
  }

  int end(Maths maths) {
    return kind == Kind.ARC ? onArc(maths, maths.graph.y(b), maths.graph.y(c)) : d;
  }

  /** The control points, or some points along an arc. */
  int[] hull(Maths maths) {
    if (kind != Kind.ARC) {
      return nodes();
    }
    Graph graph = maths.graph;
    int[] points = new int[CUBICS_FOR_ANY_SWEEP + 1];
    for (int i = 0; i < points.length; i++) {
      float share = i / (points.length - 1f);
      int weights = graph.constant(1 - share, share);
      points[i] =
          onArc(
              maths,
              maths.weigh(graph.x(b), graph.y(b), weights),
              maths.weigh(graph.x(c), graph.y(c), weights));
    }
    return points;
  }

  private int onArc(Maths maths, int angle, int radius) {
    return maths.add(a, maths.polar(angle, radius));
  }

  Segment reversed(Graph graph) {
    return switch (kind) {
      case ARC -> of(kind, a, graph.swap(b), graph.swap(c));
      case LINE -> of(kind, b, a);
      case QUADRATIC -> of(kind, c, b, a);
      case CUBIC -> of(kind, d, c, b, a);
    };
  }

  /** This where the truth holds, and otherwise another of its kind. */
  Segment orElse(Picks picks, int truth, Segment other) {
    return new Segment(
        kind,
        picks.pick(truth, a, other.a),
        picks.pick(truth, b, other.b),
        picks.pick(truth, c, other.c),
        picks.pick(truth, d, other.d));
  }

  /** This where the truth holds, and otherwise nothing but the point {@code rest}. */
  Segment gated(Session session, int truth, int rest) {
    Picks picks = session.picks;
    if (kind == Kind.ARC) {
      int zero = session.maths.number(0);
      return of(
          kind, picks.pick(truth, a, rest), picks.pick(truth, b, zero), picks.pick(truth, c, zero));
    }
    return map(node -> picks.pick(truth, node, rest));
  }

  List<Segment> transformed(Transform transform) {
    Maths maths = transform.maths;
    if (kind != Kind.ARC) {
      return List.of(map(transform::point));
    }
    if (!transform.keepsCircles()) {
      return cubics(maths).stream()
          .flatMap(cubic -> cubic.transformed(transform).stream())
          .toList();
    }
    return List.of(of(kind, transform.point(a), transform.angles(b), transform.radii(c)));
  }

  /**
   * FMT has no elliptical arc, so a stretched one becomes cubics that match its ends' directions.
   */
  private List<Segment> cubics(Maths maths) {
    Graph graph = maths.graph;
    int angles = b;
    int radii = c;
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
    List<Segment> cubics = new ArrayList<>();
    int from = 0;
    int leaving = 0;
    for (int i = 0; i <= count; i++) {
      int unit = maths.polar(maths.add(graph.x(angles), maths.times(sweep, i)), maths.number(1));
      int spoke = maths.multiply(unit, maths.add(graph.x(radii), maths.times(growth, i)));
      int to = maths.add(a, spoke);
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
