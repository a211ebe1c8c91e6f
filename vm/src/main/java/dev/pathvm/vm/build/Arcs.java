package dev.pathvm.vm.build;

import java.util.ArrayList;
import java.util.List;

/** Arcs as cubics, for where they must be stretched: FMT has no elliptical arc. */
public final class Arcs {
  /** An arc whose sweep can change is cut into at least this many, which is good for two turns. */
  private static final int CUBICS_FOR_ANY_SWEEP = 8;

  private static final int MOST_CUBICS = 1024;

  private Arcs() {}

  /**
   * One cubic for each eighth of a turn at the defaults. Each has the arc's direction at its ends.
   */
  public static List<Cubic> cubics(Maths maths, int centre, int angles, int radii) {
    Graph graph = maths.graph;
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
    List<Cubic> cubics = new ArrayList<>();
    int from = 0;
    int leaving = 0;
    for (int i = 0; i <= count; i++) {
      int unit = maths.polar(maths.add(graph.x(angles), maths.times(sweep, i)), maths.number(1));
      int spoke = maths.multiply(unit, maths.add(graph.x(radii), maths.times(growth, i)));
      int to = maths.add(centre, spoke);
      int tangent =
          maths.weigh(
              maths.perpendicular(spoke), unit, graph.pair(handle, maths.times(growth, 1 / 3.0)));
      if (i > 0) {
        cubics.add(new Cubic(from, leaving, maths.subtract(to, tangent), to));
      }
      from = to;
      leaving = maths.add(to, tangent);
    }
    return cubics;
  }
}
