package dev.pathvm.language.library;

import dev.pathvm.language.value.Paths;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Brush;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Words;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The built-in functions that make paths of paths. */
final class PathFunctions {
  private PathFunctions() {}

  static void register(Map<String, Function<Arguments, Val>> table) {
    for (Path.Combined.Operator operator : Path.Combined.Operator.values()) {
      table.put(Words.of(operator), a -> combine(operator, a));
    }
    table.put("grow", a -> wrap(a, path -> new Path.Grown(path, a.number(1))));
    table.put(
        "trim",
        a ->
            wrap(
                a,
                path ->
                    new Path.Trimmed(
                        path,
                        a.graph.pair(a.number(1), a.number(2)),
                        a.count() > 3 ? a.number(3) : Element.NONE)));
    table.put("join", a -> join(a.rest(0).all(Figure.class)));
    table.put("transformed", PathFunctions::transformed);
  }

  /** A text after the paths names the rule by which they are read. */
  private static Val combine(Path.Combined.Operator operator, Arguments a) {
    int last = a.count() - 1;
    boolean ruled = last >= 0 && a.get(last) instanceof Str;
    Figure combined =
        Paths.combine(
            operator,
            ruled ? a.word(last, FillRule.values(), "rule") : FillRule.NON_ZERO,
            a.range(0, ruled ? last : a.count()).rest(0).all(Figure.class));
    a.library.spend.accept(((Path.Combined) combined.path()).operands().size() / 16);
    return combined;
  }

  private static Val join(List<Figure> figures) {
    return new Figure(
        new Path.Joined(figures.stream().map(Figure::path).toList()),
        1 + figures.stream().mapToLong(Figure::steps).sum());
  }

  private static Val transformed(Arguments a) {
    Matrix matrix = new Matrix(a.point(1), a.point(2), a.point(3));
    return a.get(0) instanceof Brush || a.get(0) instanceof Colour
        ? new Brush(new Paint.Transformed(matrix, a.get(0).asPaint(a.at(0))))
        : wrap(a, path -> new Path.Transformed(matrix, path));
  }

  private static Val wrap(Arguments a, UnaryOperator<Path> change) {
    Figure figure = a.get(0, Figure.class);
    return new Figure(change.apply(figure.path()), figure.steps() + 1);
  }
}
