package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.IntList;

/** The loops of all the operands of a boolean, and the distance within which points are one. */
final class Operands {
  /** Four to eight steps of a float, as shapes work out their points in floats. */
  private static final double PRECISION = 0x1p-21;

  private static final int EVEN_ODD = 1;
  private static final int HOLE = 2;

  /** No loop repeats a point straight away. */
  final Polygons all;

  private final IntList owners = new IntList();
  private final IntList flags = new IntList();

  /** How far the nearest operand reaches from the origin: rounding is no finer near zero. */
  private double scale;

  Operands(Work work) {
    all = new Polygons(work);
    clear();
  }

  void clear() {
    all.clear();
    owners.clear();
    flags.clear();
    scale = Double.POSITIVE_INFINITY;
  }

  void add(Polygons operand, boolean evenOdd, boolean hole) {
    for (int loop = 0; loop < operand.loops; loop++) {
      addLoop(operand.xy, operand.start(loop), operand.ends[loop]);
    }
    flags.add((evenOdd ? EVEN_ODD : 0) | (hole ? HOLE : 0));
  }

  private void addLoop(double[] xy, int from, int to) {
    int first = all.points;
    double size = 0;
    for (int i = from; i < to; i++) {
      double x = xy[2 * i];
      double y = xy[2 * i + 1];
      if (all.points == first || !isAt(all.points - 1, x, y)) {
        all.add(x, y);
        double here = magnitude(x, y);
        size = here > size ? here : size;
      }
    }
    while (all.points > first + 1 && isAt(all.points - 1, xy[2 * from], xy[2 * from + 1])) {
      all.points--;
    }
    all.close();
    if (all.loops > owners.size()) {
      owners.add(count());
      scale = Math.min(scale, size);
    }
  }

  private boolean isAt(int point, double x, double y) {
    return magnitude(all.xy[2 * point] - x, all.xy[2 * point + 1] - y)
        <= PRECISION / 2 * magnitude(x, y);
  }

  private static double magnitude(double x, double y) {
    double across = Math.abs(x);
    double down = Math.abs(y);
    return across > down ? across : down;
  }

  /** How near something must come to a point to touch it. */
  double tolerance(double x, double y) {
    double size = magnitude(x, y);
    return PRECISION * (size > scale ? size : scale);
  }

  int count() {
    return flags.size();
  }

  boolean isHole(int operand) {
    return (flags.get(operand) & HOLE) != 0;
  }

  /** Takes {@code windings} over an edge of a loop. */
  void cross(Windings windings, int loop, int turn) {
    int operand = owners.get(loop);
    windings.cross(operand, turn, (flags.get(operand) & EVEN_ODD) != 0);
  }
}
