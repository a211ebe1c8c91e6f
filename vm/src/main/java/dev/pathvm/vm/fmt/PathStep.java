package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing.Step.Kind;
import dev.pathvm.vm.build.Arcs;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Command;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * One step of an FMT path. Its nodes are control points, or an arc's centre, angles and radii. A
 * step with fewer than four repeats its last.
 */
record PathStep(Kind kind, int a, int b, int c, int d) {
  /** The points that stand for an arc in its hull. */
  private static final int HULL_POINTS = 9;

  static PathStep of(Kind kind, int... nodes) {
    int last = nodes.length - 1;
    return new PathStep(kind, nodes[0], nodes[1], nodes[Math.min(2, last)], nodes[last]);
  }

  /** A line or curve has no start yet, and repeats its first point in place of one. */
  static PathStep of(LoweringState session, Command command) {
    int a = command.a();
    return switch (command.verb()) {
      case QUADRATIC -> of(Kind.QUADRATIC, a, a, command.b());
      case CUBIC -> of(Kind.CUBIC, a, a, command.b(), command.c());
      // The format's own renderer gives up on a path that has an arc without a radius.
      case ARC ->
          session.ranges.isZero(command.c())
              ? of(Kind.LINE, a, a)
              : of(Kind.ARC, a, command.b(), command.c());
      default -> of(Kind.LINE, a, a);
    };
  }

  /** The nodes that its table entry holds. */
  int[] nodes() {
    return Arrays.copyOf(
        new int[] {a, b, c, d}, kind == Kind.LINE ? 2 : kind == Kind.CUBIC ? 4 : 3);
  }

  private PathStep map(IntUnaryOperator change) {
    int first = change.applyAsInt(a);
    int second = change.applyAsInt(b);
    int third = c == b ? second : change.applyAsInt(c);
    return new PathStep(kind, first, second, third, d == c ? third : change.applyAsInt(d));
  }

  /** This, starting at the pen. An arc has its own start. */
  PathStep from(int pen) {
    return kind == Kind.ARC ? this : new PathStep(kind, pen, b, c, d);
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
    int[] points = new int[HULL_POINTS];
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

  PathStep reversed(Graph graph) {
    return switch (kind) {
      case ARC -> of(kind, a, graph.swap(b), graph.swap(c));
      case LINE -> of(kind, b, a);
      case QUADRATIC -> of(kind, c, b, a);
      case CUBIC -> of(kind, d, c, b, a);
    };
  }

  /** This where the truth holds, and otherwise another of its kind. */
  PathStep orElse(Picks picks, int truth, PathStep other) {
    return new PathStep(
        kind,
        picks.pick(truth, a, other.a),
        picks.pick(truth, b, other.b),
        picks.pick(truth, c, other.c),
        picks.pick(truth, d, other.d));
  }

  /** This where the truth holds, and otherwise nothing but the point {@code rest}. */
  PathStep gated(LoweringState session, int truth, int rest) {
    Picks picks = session.picks;
    if (kind == Kind.ARC) {
      int zero = session.maths.number(0);
      return of(
          kind, picks.pick(truth, a, rest), picks.pick(truth, b, zero), picks.pick(truth, c, zero));
    }
    return map(node -> picks.pick(truth, node, rest));
  }

  List<PathStep> transformed(NodeMatrix transform) {
    Maths maths = transform.maths;
    if (kind != Kind.ARC) {
      return List.of(map(transform::point));
    }
    if (!transform.keepsCircles()) {
      return Arcs.cubics(maths, a, b, c).stream()
          .map(
              cubic ->
                  of(Kind.CUBIC, cubic.from(), cubic.first(), cubic.second(), cubic.to())
                      .map(transform::point))
          .toList();
    }
    return List.of(of(kind, transform.point(a), transform.angles(b), transform.radii(c)));
  }
}
