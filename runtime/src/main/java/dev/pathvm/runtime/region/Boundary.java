package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.IntList;
import java.util.Arrays;

/**
 * Collects the sides that the sweep finds as directed edges, and welds them.
 *
 * <p>Where operands share an edge, rounding leaves a sliver or a crack between them. So vertices
 * that touch become one, and edges are split at the vertices that touch them. The two sides of a
 * sliver are then the same edge in opposite directions, and cancel. Each of these steps leaves as
 * many edges entering a vertex as leaving it, so the outlines stay closed.
 */
final class Boundary implements PlaneSweep.Listener {
  private static final int UNCLAIMED = -1;

  private final Vertices vertices;
  private final Loops loops;

  /** The two ends of each edge. */
  private final IntList edges = new IntList();

  /** For each vertex, the one that stands for it. */
  private int[] welded = new int[0];

  private long[] stops = new long[16];

  Boundary(Work work, Operands operands) {
    vertices = new Vertices(work, operands);
    loops = new Loops(work, vertices);
  }

  void clear() {
    vertices.clear();
    edges.clear();
  }

  @Override
  public void corner(Chain chain, double x, double y, int point) {
    int last = chain.vertex;
    if (chain.side != Chain.HIDDEN && vertices.x(last) == x && vertices.y(last) == y) {
      vertices.identify(last, point);
      return;
    }
    chain.vertex = vertices.add(x, y, point);
    addEdges(last, chain.vertex, chain.side);
  }

  @Override
  public void bridge(Chain from, Chain to, int count) {
    addEdges(from.vertex, to.vertex, count);
  }

  private void addEdges(int from, int to, int count) {
    for (int i = 0; i < Math.abs(count); i++) {
      edges.add(count > 0 ? from : to);
      edges.add(count > 0 ? to : from);
    }
  }

  /** Adds the outlines to {@code out}. */
  void finish(Polygons out) {
    if (edges.size() == 0) {
      return;
    }
    vertices.index();
    weld();
    loops.clear();
    for (int i = 0; i < edges.size(); i += 2) {
      int from = welded[edges.get(i)];
      int to = welded[edges.get(i + 1)];
      if (from != to) {
        split(from, to);
      }
    }
    loops.link(out);
  }

  private void weld() {
    int count = vertices.count();
    if (welded.length < count) {
      welded = new int[2 * count];
    }
    Arrays.fill(welded, 0, count, UNCLAIMED);
    // The operands' own points go first, so that it is the crossings that move.
    for (int vertex = 0; vertex < count; vertex++) {
      if (vertices.source(vertex) != PlaneSweep.CROSSING) {
        claimAround(vertex);
      }
    }
    for (int vertex = 0; vertex < count; vertex++) {
      claimAround(vertex);
    }
  }

  private void claimAround(int vertex) {
    if (welded[vertex] != UNCLAIMED) {
      return;
    }
    welded[vertex] = vertex;
    IntList near = vertices.touching(vertex, vertex);
    for (int i = 0; i < near.size(); i++) {
      if (welded[near.get(i)] == UNCLAIMED) {
        welded[near.get(i)] = vertex;
        vertices.identify(vertex, vertices.source(near.get(i)));
      }
    }
  }

  private void split(int from, int to) {
    IntList near = vertices.touching(from, to);
    if (stops.length < near.size()) {
      stops = new long[2 * near.size()];
    }
    // Stops are ordered from the same end whichever way the edge runs, so that ties fall alike.
    int origin = Math.min(from, to);
    double dx = vertices.x(Math.max(from, to)) - vertices.x(origin);
    double dy = vertices.y(Math.max(from, to)) - vertices.y(origin);
    int count = 0;
    for (int i = 0; i < near.size(); i++) {
      int stop = welded[near.get(i)];
      if (stop != from && stop != to) {
        double along =
            (vertices.x(stop) - vertices.x(origin)) * dx
                + (vertices.y(stop) - vertices.y(origin)) * dy;
        stops[count++] = Keys.of((int) (along / (dx * dx + dy * dy) * 0x1p30), stop);
      }
    }
    Keys.sort(stops, count);
    int at = from;
    for (int i = 0; i < count; i++) {
      int stop = Keys.item(stops[from == origin ? i : count - 1 - i]);
      loops.add(at, stop);
      at = stop;
    }
    loops.add(at, to);
  }
}
