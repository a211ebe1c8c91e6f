package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits convex pieces among a paint's triangles, so that each part lies in the one that paints it.
 * A piece is halved along an edge of the middle triangle among those that touch it, which keeps the
 * depth near the logarithm of their number for grids and fans alike.
 */
final class TriangleSplitter {
  private static final int DEEPEST = 400;

  /** Numbers for each triangle: a, b, c and a margin for each edge, then its bounds. */
  private static final int STRIDE = 16;

  /** Rounding may leave a corner this far across a line, relative to the size of the terms. */
  private static final double ROUNDING = 1e-13;

  private final Work work;
  private final Shading.Sink sink;
  private final Facet facet = new Facet();
  private final Box box = new Box();
  private final List<ConvexPolygon> parts = new ArrayList<>();
  private double[] lines = new double[0];

  /** A stack of lists of triangles, by rank. */
  private int[] ranks = new int[16];

  private List<Drawing.Triangle> triangles = List.of();
  private float[] values = new float[0];
  private int count;

  TriangleSplitter(Work work, Shading.Sink sink) {
    this.work = work;
    this.sink = sink;
  }

  /** Takes the triangles of a fill that reach into a box. */
  void load(Paint.Triangles paint, float[] newValues, Box area) {
    triangles = paint.triangles();
    values = newValues;
    work.spend(16L * Work.POINT * triangles.size());
    if (lines.length < STRIDE * triangles.size()) {
      lines = new double[STRIDE * triangles.size()];
    }
    count = 0;
    for (int rank = 0; rank < triangles.size(); rank++) {
      if (facet.load(triangles.get(rank), values) && facet.bounds(box).meets(area)) {
        describe(STRIDE * rank, box.intersect(area));
        push(count++, rank);
      }
    }
  }

  private void describe(int at, Box bounds) {
    double size =
        Math.abs(bounds.left)
            + Math.abs(bounds.right)
            + Math.abs(bounds.top)
            + Math.abs(bounds.bottom);
    for (int edge = 0; edge < 3; edge++) {
      int next = (edge + 1) % 3;
      double a = facet.ys[edge] - facet.ys[next];
      double b = facet.xs[next] - facet.xs[edge];
      lines[at + 4 * edge] = a;
      lines[at + 4 * edge + 1] = b;
      lines[at + 4 * edge + 2] = facet.xs[edge] * facet.ys[next] - facet.ys[edge] * facet.xs[next];
      lines[at + 4 * edge + 3] = ROUNDING * (Math.abs(a) + Math.abs(b)) * size;
    }
    lines[at + 12] = bounds.left;
    lines[at + 13] = bounds.top;
    lines[at + 14] = bounds.right;
    lines[at + 15] = bounds.bottom;
  }

  void split(ConvexPolygon piece) {
    split(piece, 0, count, 0);
  }

  private void split(ConvexPolygon piece, int from, int to, int depth) {
    int end = filter(piece, from, to);
    while (end > to) {
      // Mostly the first triangle is the only one, or holds the piece and so hides the others.
      int chosen = crossing(piece, ranks[to]) < 0 ? to : (to + end - 1) / 2;
      int line = crossing(piece, ranks[chosen]);
      if (line >= 0) {
        halve(piece, line, to, end, depth);
        return;
      }
      if (chosen == to) {
        facet.load(triangles.get(ranks[to]), values);
        sink.accept(piece, facet);
        return;
      }
      end = chosen + 1;
    }
  }

  private void halve(ConvexPolygon piece, int line, int from, int to, int depth) {
    if (depth == DEEPEST) {
      work.refuse();
    }
    if (parts.size() == depth) {
      parts.add(new ConvexPolygon());
    }
    ConvexPolygon part = parts.get(depth);
    for (int sign = -1; sign <= 1; sign += 2) {
      if (part.keep(piece, sign * lines[line], sign * lines[line + 1], sign * lines[line + 2])) {
        split(part, from, to, depth + 1);
      }
    }
  }

  /**
   * Lists, after {@code to}, the triangles of a list that may overlap a piece. Returns the new end.
   */
  private int filter(ConvexPolygon piece, int from, int to) {
    work.spend((long) Work.POINT * piece.size + to - from);
    box.clear();
    for (int i = 0; i < piece.size; i++) {
      box.add(piece.xy[2 * i], piece.xy[2 * i + 1]);
    }
    int end = to;
    for (int i = from; i < to; i++) {
      int at = STRIDE * ranks[i];
      if (lines[at + 12] < box.right
          && lines[at + 13] < box.bottom
          && lines[at + 14] > box.left
          && lines[at + 15] > box.top) {
        work.spend(2L * piece.size);
        if (reaches(piece, at, 1) && reaches(piece, at + 4, 1) && reaches(piece, at + 8, 1)) {
          push(end++, ranks[i]);
        }
      }
    }
    return end;
  }

  /** An edge of a triangle that has some of the piece outside it, or −1. */
  private int crossing(ConvexPolygon piece, int rank) {
    for (int line = STRIDE * rank; line < STRIDE * rank + 12; line += 4) {
      if (reaches(piece, line, -1)) {
        return line;
      }
    }
    return -1;
  }

  /** Whether a piece reaches to the inner (1) or outer (−1) side of a line. */
  private boolean reaches(ConvexPolygon piece, int line, int sign) {
    double terms =
        Math.abs(lines[line + 2])
            + (Math.abs(lines[line]) + Math.abs(lines[line + 1])) * (box.width() + box.height());
    return piece.most(sign * lines[line], sign * lines[line + 1], sign * lines[line + 2])
        > lines[line + 3] + 1e3 * ROUNDING * terms;
  }

  private void push(int at, int rank) {
    if (at == ranks.length) {
      ranks = Arrays.copyOf(ranks, 4 * work.room(at / 4 + 1));
    }
    ranks[at] = rank;
  }
}
