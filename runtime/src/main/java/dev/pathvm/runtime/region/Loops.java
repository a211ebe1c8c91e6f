package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.IntList;
import java.util.Arrays;

/**
 * Links directed edges into loops. A loop begins at its earliest point of the operands, and the
 * loops come in the order of those points, so that dashes and trims stay put as a shape moves.
 */
final class Loops {
  private static final int NONE = -1;

  private final Work work;
  private final Vertices vertices;

  /** For each vertex the first edge that leaves it, and for each edge the next. */
  private int[] firstOut = new int[0];

  private int[] nextOut = new int[16];
  private final IntList targets = new IntList();

  private long[] starts = new long[0];
  private final IntList walked = new IntList();
  private final IntList corners = new IntList();

  Loops(Work work, Vertices vertices) {
    this.work = work;
    this.vertices = vertices;
  }

  /** Starts anew, on the vertices that there are now. */
  void clear() {
    if (firstOut.length < vertices.count()) {
      firstOut = new int[2 * vertices.count()];
      starts = new long[firstOut.length];
    }
    Arrays.fill(firstOut, 0, vertices.count(), NONE);
    targets.clear();
  }

  /** Adds an edge, or cancels the one that runs the other way. */
  void add(int from, int to) {
    if (from == to) {
      return;
    }
    for (int edge = firstOut[to]; edge != NONE; edge = nextOut[edge]) {
      work.spend(1);
      if (targets.get(edge) == from) {
        remove(to, edge);
        return;
      }
    }
    int edge = targets.size();
    if (edge == nextOut.length) {
      nextOut = Arrays.copyOf(nextOut, work.room(edge + 1));
    }
    targets.add(to);
    nextOut[edge] = firstOut[from];
    firstOut[from] = edge;
  }

  private void remove(int from, int edge) {
    if (firstOut[from] == edge) {
      firstOut[from] = nextOut[edge];
      return;
    }
    int before = firstOut[from];
    while (nextOut[before] != edge) {
      before = nextOut[before];
    }
    nextOut[before] = nextOut[edge];
  }

  void link(Polygons out) {
    int count = 0;
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      if (firstOut[vertex] != NONE) {
        starts[count++] = Keys.of(vertices.source(vertex), vertex);
      }
    }
    work.spend(4L * Work.POINT * count);
    Keys.sort(starts, count);
    for (int i = 0; i < count; i++) {
      int start = Keys.item(starts[i]);
      while (firstOut[start] != NONE) {
        walk(start);
        straighten();
        write(out);
      }
    }
  }

  private void walk(int start) {
    walked.clear();
    int at = start;
    int edge = firstOut[start];
    while (true) {
      walked.add(at);
      remove(at, edge);
      int next = targets.get(edge);
      if (next == start) {
        return;
      }
      edge = rightmost(at, next);
      at = next;
    }
  }

  /** The inside is on the right, so the sharpest right turn keeps solids that touch apart. */
  private int rightmost(int from, int at) {
    int best = firstOut[at];
    if (nextOut[best] == NONE) {
      return best;
    }
    double dx = vertices.x(at) - vertices.x(from);
    double dy = vertices.y(at) - vertices.y(from);
    double sharpest = Double.NEGATIVE_INFINITY;
    for (int edge = best; edge != NONE; edge = nextOut[edge]) {
      work.spend(Work.POINT);
      double ex = vertices.x(targets.get(edge)) - vertices.x(at);
      double ey = vertices.y(targets.get(edge)) - vertices.y(at);
      double across = dx * ey - dy * ex;
      double ahead = dx * ex + dy * ey;
      // It grows with the angle, from −2 to 2, and costs no arctangent.
      double turn = Math.copySign(1 - ahead / (Math.abs(ahead) + Math.abs(across)), across);
      if (turn > sharpest) {
        sharpest = turn;
        best = edge;
      }
    }
    return best;
  }

  /** Lists the places in the walk at which it really turns. */
  private void straighten() {
    int size = walked.size();
    int first = 0;
    while (first < size && isStraight(first + size - 1, first + size + 1)) {
      first++;
    }
    corners.clear();
    corners.add(first);
    for (int place = first + 1; place < first + size; place++) {
      if (!isStraight(corners.get(corners.size() - 1), place + 1)) {
        corners.add(place);
      }
    }
  }

  /** Tries the middle as well as the last point between two, or a gentle curve would pass. */
  private boolean isStraight(int from, int to) {
    int a = vertexAt(from);
    int b = vertexAt(to);
    return isInLine(a, vertexAt(to - 1), b) && isInLine(a, vertexAt((from + to) / 2), b);
  }

  private int vertexAt(int place) {
    return walked.get(place % walked.size());
  }

  private boolean isInLine(int a, int middle, int b) {
    double dx = vertices.x(b) - vertices.x(a);
    double dy = vertices.y(b) - vertices.y(a);
    double off =
        dx * (vertices.y(middle) - vertices.y(a)) - dy * (vertices.x(middle) - vertices.x(a));
    double tolerance = vertices.tolerance(middle);
    return a != b && off * off <= tolerance * tolerance * (dx * dx + dy * dy);
  }

  private void write(Polygons out) {
    for (int i = 0; i < corners.size(); i++) {
      int vertex = vertexAt(corners.get(i));
      out.add(vertices.x(vertex), vertices.y(vertex));
    }
    out.close();
  }
}
