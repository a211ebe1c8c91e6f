package dev.pathvm.vm;

import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Drawing.Stroker;
import dev.pathvm.vm.Drawing.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Sorts a builder's paths and backgrounds into FMT's tables, giving each value its address. */
final class DrawingTables {
  /** A step whose values have no addresses yet. */
  static final class Piece {
    private final Step.Kind kind;
    private final int[] ids;

    Piece(Step.Kind kind, int[] ids) {
      this.kind = kind;
      this.ids = ids;
    }
  }

  private final IntUnaryOperator address;
  private final Map<Triangle, Integer> triangles = new LinkedHashMap<>();
  private final List<Drawing.Arc> arcs = new ArrayList<>();
  private final List<Drawing.Cubic> cubics = new ArrayList<>();
  private final List<Drawing.Quadratic> quadratics = new ArrayList<>();
  private final List<Drawing.Line> lines = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Integer> triangleIndexes = new ArrayList<>();

  DrawingTables(IntUnaryOperator address) {
    this.address = address;
  }

  Range path(List<Piece> pieces) {
    for (Piece piece : pieces) {
      int[] a = piece.ids.clone();
      Arrays.setAll(a, i -> at(a[i]));
      int index =
          switch (piece.kind) {
            case ARC -> append(arcs, new Drawing.Arc(a[0], a[1], a[2]));
            case CUBIC -> append(cubics, new Drawing.Cubic(a[0], a[1], a[2], a[3]));
            case QUADRATIC -> append(quadratics, new Drawing.Quadratic(a[0], a[1], a[2]));
            case LINE -> append(lines, new Drawing.Line(a[0], a[1]));
          };
      steps.add(new Step(piece.kind, index));
    }
    return new Range(steps.size() - pieces.size(), pieces.size());
  }

  Range background(List<Triangle> members) {
    for (Triangle member : members) {
      Triangle placed = new Triangle(place(member.a()), place(member.b()), place(member.c()));
      triangleIndexes.add(triangles.computeIfAbsent(placed, unused -> triangles.size()));
    }
    return new Range(triangleIndexes.size() - members.size(), members.size());
  }

  Drawing drawing(
      Collection<Stroker> pens,
      List<Range> paths,
      List<Range> backgrounds,
      List<Drawing.RenderStep> renderSteps) {
    List<Stroker> strokers =
        pens.stream()
            .map(
                pen ->
                    new Stroker(
                        at(pen.pattern()),
                        at(pen.width()),
                        at(pen.redGreen()),
                        at(pen.blueAlpha())))
            .toList();
    return new Drawing(
        List.copyOf(triangles.keySet()),
        arcs,
        cubics,
        quadratics,
        lines,
        strokers,
        steps,
        paths,
        triangleIndexes,
        backgrounds,
        renderSteps);
  }

  private Corner place(Corner corner) {
    return new Corner(at(corner.point()), at(corner.redGreen()), at(corner.blueAlpha()));
  }

  private int at(int id) {
    return address.applyAsInt(id);
  }

  private static <T> int append(List<T> table, T entry) {
    table.add(entry);
    return table.size() - 1;
  }
}
