package dev.pathvm.language.evaluate;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.library.Prelude;
import dev.pathvm.language.syntax.Clauses;
import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Transform;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.language.value.Val.Items;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Words;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Carries out the statements that make paths, move them, and paint them. */
final class DrawingCommands {
  private final Driver driver;
  private final Evaluator values;
  private final Maths maths;
  private final Graph graph;
  private long count;

  /** A fill and a stroke of one path share its moved form, so that it is traced once. */
  private Path.@Nullable Transformed lastMoved;

  DrawingCommands(Driver driver) {
    this.driver = driver;
    values = driver.values;
    maths = driver.maths;
    graph = maths.graph;
  }

  /** Grows with each command that the user wrote. */
  long count() {
    return count;
  }

  /** Counts a statement that draws, and returns whether it is to be shown. */
  boolean begin(Token at, Context context) {
    if (context.path() != null) {
      throw at.error(
          at.describe() + " cannot be inside a path",
          at.is("text")
              ? "put 'add' or 'hole' before it, and leave out its paint"
              : "move it below the path's '}'");
    }
    count++;
    driver.budget.addNode();
    return context.shown();
  }

  void command(Stmt.PathCommand command, Context context) {
    Token at = command.at();
    PathBuilder path = context.path();
    if (path == null) {
      throw at.error(
          at.describe() + " belongs inside a path",
          "put it in: path outline { ... }, and then fill or stroke that");
    }
    count += Prelude.holds(at) ? 0 : 1;
    List<Expr> operands = command.operands();
    Transform transform = context.transform();
    int gate = context.gate();
    IntUnaryOperator point = i -> transform.point(values.point(operands.get(i), context));
    if ((at.is("quad") || at.is("cubic")) && path.hasNoStart()) {
      throw at.error(
          at.describe() + " has no point to start from", "put 'move' and a point before it");
    }
    switch (at.text()) {
      case "move" -> path.move(point.applyAsInt(0), gate);
      case "line" -> path.draw(Command.line(point.applyAsInt(0)), gate);
      case "quad" -> path.draw(Command.quadratic(point.applyAsInt(0), point.applyAsInt(1)), gate);
      case "cubic" ->
          path.draw(
              Command.cubic(point.applyAsInt(0), point.applyAsInt(1), point.applyAsInt(2)), gate);
      case "close" -> path.close(gate);
      case "add", "hole" ->
          path.add(
              values.evaluate(operands.get(0), Figure.class, context),
              at.is("hole"),
              transform,
              gate);
      default ->
          path.arc(
              values.point(operands.get(0), context),
              ends(operands, 3, context),
              ends(operands, 1, context),
              transform,
              gate);
    }
  }

  private int ends(List<Expr> operands, int first, Context context) {
    return graph.pair(
        values.number(operands.get(first), context),
        values.number(operands.get(first + 1), context));
  }

  Transform transform(Stmt.Moved moved, Context context) {
    Expr around = moved.around();
    return transform(
        context.transform(),
        moved.at().text(),
        values.evaluate(moved.amount(), context),
        moved.amount().at(),
        around == null ? Element.NONE : values.point(around, context));
  }

  /** Goes on from a transform to translate, rotate or scale, about a pivot if there is one. */
  Transform transform(Transform from, String how, Val amount, Token at, int pivot) {
    if (how.equals("translate")) {
      return from.translated(amount.as(Point.class, at).node());
    }
    Transform about = pivot == Element.NONE ? from : from.translated(pivot);
    Transform changed;
    if (how.equals("scale") && amount instanceof Point factors) {
      changed = about.scaled(factors.node(), false);
    } else {
      int number = amount.as(Num.class, at).node();
      changed = how.equals("scale") ? about.scaled(number, true) : about.rotated(number);
    }
    return pivot == Element.NONE ? changed : changed.translated(maths.times(pivot, -1));
  }

  void draw(Stmt.Draw draw, Context context) {
    Token at = draw.at();
    if (!begin(at, context)) {
      return;
    }
    Clauses clauses = draw.clauses();
    Path path = path(draw.path(), context);
    if (at.is("touch")) {
      context.add(new Node.TouchArea(path, rule(clauses)));
      return;
    }
    Expr with = clauses.get("with");
    Paint paint = context.transform().paint(values.evaluate(with, context).asPaint(with.at()));
    context.add(
        at.is("stroke")
            ? new Node.Stroke(trimmed(path, clauses, context), pen(clauses, context), paint, at)
            : new Node.Fill(path, rule(clauses), paint, at));
  }

  /** A path where the blocks around it put it. */
  @SuppressWarnings("ReferenceEquality") // Paths are compared by identity.
  Path path(Expr expr, Context context) {
    Path path = values.evaluate(expr, Figure.class, context).path();
    Matrix matrix = context.transform().matrix();
    if (context.transform().isIdentity()) {
      return path;
    }
    if (lastMoved == null || lastMoved.path() != path || !lastMoved.matrix().equals(matrix)) {
      lastMoved = new Path.Transformed(matrix, path);
    }
    return lastMoved;
  }

  static FillRule rule(Clauses clauses) {
    return Words.read(clauses, "rule", FillRule.values(), FillRule.NON_ZERO);
  }

  private Path trimmed(Path path, Clauses clauses, Context context) {
    if (!clauses.has("trim")) {
      return path;
    }
    Expr.Span span = clauses.span("trim");
    return new Path.Trimmed(
        path, ends(List.of(span.from(), requireNonNull(span.to())), 0, context), Element.NONE);
  }

  private Pen pen(Clauses clauses, Context context) {
    if (clauses.has("gap") && !clauses.has("dash")) {
      throw clauses.get("gap").at().error("a gap needs a dash", "write it as in: dash 6 gap 3");
    }
    Transform transform = context.transform();
    int width = values.optional(clauses, "width", context);
    int offset = values.optional(clauses, "offset", context);
    return new Pen(
        transform.width(width == Element.NONE ? maths.number(1) : width),
        Words.read(clauses, "ends", Pen.Cap.values(), Pen.Cap.ROUND),
        Words.read(clauses, "joins", Pen.Join.values(), Pen.Join.ROUND),
        values.optional(clauses, "limit", context),
        clauses.has("dash") ? dashes(clauses, context) : List.of(),
        offset == Element.NONE ? offset : transform.width(offset),
        Words.read(clauses, "dashes", Pen.Cap.values(), Pen.Cap.FLAT));
  }

  /** An odd count of lengths is gone through twice, as in SVG. */
  private List<Integer> dashes(Clauses clauses, Context context) {
    Expr dash = clauses.get("dash");
    Val given = values.evaluate(dash, context);
    List<Val> lengths =
        new ArrayList<>(given instanceof Items list ? list.items() : List.of(given));
    if (clauses.has("gap")) {
      if (given instanceof Items) {
        throw clauses
            .get("gap")
            .at()
            .error("a list of dashes holds its own gaps", "write it as in: dash [6, 3, 1, 3]");
      }
      lengths.add(new Num(values.number(clauses.get("gap"), context)));
    }
    driver.budget.spend(lengths.size());
    List<Integer> pairs = new ArrayList<>();
    for (int i = 0, n = lengths.size(); i < n * (1 + n % 2); i += 2) {
      int pair =
          graph.pair(
              lengths.get(i % n).as(Num.class, dash.at()).node(),
              lengths.get((i + 1) % n).as(Num.class, dash.at()).node());
      pairs.add(context.transform().width(pair));
    }
    return pairs;
  }
}
