package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing.Step.Kind;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * One or more segments drawn without lifting the pen.
 *
 * @param shown the truth that it is there; otherwise its segments mean nothing, and may be NaN
 */
record Contour(List<PathStep> segments, boolean open, int shown) {
  int start(Maths maths) {
    return segments.get(0).start(maths);
  }

  Contour reversed(Graph graph) {
    List<PathStep> backwards = new ArrayList<>(segments);
    Collections.reverse(backwards);
    backwards.replaceAll(segment -> segment.reversed(graph));
    return new Contour(backwards, open, shown);
  }

  Contour transformed(NodeMatrix transform) {
    List<PathStep> placed = new ArrayList<>(segments.size());
    for (PathStep segment : segments) {
      placed.addAll(segment.transformed(transform));
    }
    return new Contour(placed, open, shown);
  }

  Contour onlyIf(Maths maths, int truth) {
    return new Contour(segments, open, maths.and(truth, shown));
  }

  /** Where the kinds of segment read the same backwards, one contour can run either way. */
  List<Contour> reversedIf(LoweringState session, int truth) {
    Maths maths = session.maths;
    Contour back = reversed(maths.graph);
    if (maths.graph.isConstant(truth)) {
      return List.of(truth == maths.always ? back : this);
    }
    List<PathStep> either = new ArrayList<>(segments.size());
    for (int i = 0; i < segments.size(); i++) {
      if (segments.get(i).kind() != back.segments.get(i).kind()) {
        return List.of(onlyIf(maths, maths.not(truth)), back.onlyIf(maths, truth));
      }
      either.add(back.segments.get(i).orElse(session.picks, truth, segments.get(i)));
    }
    return List.of(new Contour(either, open, shown));
  }

  /** Roughly whether a point is inside at the defaults: curves count as their control polygons. */
  boolean surrounds(Maths maths, int point) {
    Graph graph = maths.graph;
    int[] corners =
        segments.stream().flatMapToInt(segment -> Arrays.stream(segment.hull(maths))).toArray();
    boolean inside = false;
    for (int i = 0, before = corners.length - 1; i < corners.length; before = i++) {
      double ax = graph.defaultX(corners[before]) - graph.defaultX(point);
      double ay = graph.defaultY(corners[before]) - graph.defaultY(point);
      double bx = graph.defaultX(corners[i]) - graph.defaultX(point);
      double by = graph.defaultY(corners[i]) - graph.defaultY(point);
      inside ^= (ay > 0) != (by > 0) && (ax * by > ay * bx) == (by > 0);
    }
    return inside;
  }

  /** Twice the area, if it is shown; positive if it runs clockwise on screen. */
  int area(Maths maths) {
    Graph graph = maths.graph;
    int origin = start(maths);
    int zero = maths.number(0);
    // The two lanes gather the two products of each cross product.
    int sums = zero;
    int before = zero;
    for (PathStep segment : segments) {
      int[] corners =
          segment.kind() == Kind.ARC
              ? new int[] {segment.start(maths), segment.a(), segment.end(maths)}
              : new int[] {segment.a(), segment.d()};
      for (int corner : corners) {
        int here = maths.subtract(corner, origin);
        if (here != before) {
          sums = maths.add(sums, products(maths, before, here));
          before = here;
        }
      }
      if (segment.kind() != Kind.LINE) {
        sums =
            maths.add(
                sums,
                segment.kind() == Kind.ARC
                    ? graph.pair(sector(maths, segment), zero)
                    : bulge(maths, segment));
      }
    }
    return maths.subtract(graph.x(sums), graph.y(sums));
  }

  private static int products(Maths maths, int a, int b) {
    return maths.multiply(a, maths.graph.swap(b));
  }

  /** The products for twice the area between a curve and its chord. */
  private static int bulge(Maths maths, PathStep curve) {
    int b = maths.subtract(curve.b(), curve.a());
    int c = maths.subtract(curve.c(), curve.a());
    if (curve.kind() == Kind.QUADRATIC) {
      return maths.times(products(maths, b, c), 2 / 3.0);
    }
    int d = maths.subtract(curve.d(), curve.a());
    return maths.weigh(
        products(maths, b, maths.add(c, d)),
        products(maths, c, d),
        maths.graph.constant(0.3f, 0.6f));
  }

  /** Twice the area that an arc's radius sweeps: the sweep, times the mean square of the radius. */
  private static int sector(Maths maths, PathStep arc) {
    Graph graph = maths.graph;
    int from = graph.x(arc.c());
    int to = graph.y(arc.c());
    int squares = maths.add(maths.multiply(from, maths.add(from, to)), maths.multiply(to, to));
    return maths.multiply(
        maths.subtract(graph.y(arc.b()), graph.x(arc.b())), maths.times(squares, 1 / 3.0));
  }
}
