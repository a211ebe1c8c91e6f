package dev.pathvm.language;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Drawing.Step.Kind;
import java.util.List;
import java.util.Map;

/** Carries out the statements that make paths, move them, and paint them. */
final class DrawingCommands {
  private final Session session;
  private final Evaluator values;
  private final Maths maths;
  private final Graph graph;

  private final Outlines outlines;
  private long count;

  DrawingCommands(Session session, Evaluator values) {
    this.session = session;
    this.values = values;
    maths = session.maths;
    graph = maths.graph;
    outlines = new Outlines(maths);
  }

  /** Grows with each command that the user wrote. */
  long count() {
    return count;
  }

  void pen(Stmt.Pen pen, Context context) {
    Token command = pen.at();
    PathRecorder path = context.path();
    if (path == null) {
      throw command.mistake(
          command.describe() + " belongs inside a path",
          "put it in: path outline { ... }, and then fill or stroke that");
    }
    count += Session.isBuiltIn(command) ? 0 : 1;
    List<Expr> operands = pen.operands();
    switch (command.text()) {
      case "move" -> path.move(values.point(operands.get(0), context), context);
      case "add", "hole" ->
          path.add(
              values.evaluate(operands.get(0), Val.Figure.class, context),
              command.is("hole"),
              context);
      case "arc", "spiral" ->
          path.arc(
              command,
              values.point(operands.get(0), context),
              ends(operands, 3, context),
              ends(operands, 1, context),
              context);
      default -> {
        Kind kind =
            command.is("line") ? Kind.LINE : command.is("quad") ? Kind.QUADRATIC : Kind.CUBIC;
        path.draw(
            command,
            kind,
            operands.stream().map(operand -> values.point(operand, context)).toList(),
            context);
      }
    }
  }

  private int ends(List<Expr> operands, int first, Context context) {
    return graph.pair(
        values.number(operands.get(first), context),
        values.number(operands.get(first + 1), context));
  }

  Transform transform(Stmt.Moved moved, Context context) {
    if (moved.at().is("translate")) {
      return context.transform().translated(values.point(moved.amount(), context));
    }
    int pivot = moved.around() == null ? maths.number(0) : values.point(moved.around(), context);
    Transform about =
        moved.around() == null ? context.transform() : context.transform().translated(pivot);
    Val amount = values.evaluate(moved.amount(), context);
    Transform changed;
    if (moved.at().is("scale") && amount instanceof Val.Point factors) {
      changed = about.scaled(factors.node(), false);
    } else {
      int number = amount.as(Val.Num.class, moved.amount().at()).node();
      changed = moved.at().is("scale") ? about.scaled(number, true) : about.rotated(number);
    }
    return moved.around() == null ? changed : changed.translated(maths.times(pivot, -1));
  }

  void draw(Stmt.Draw draw, Context context) {
    Token at = draw.at();
    if (context.path() != null) {
      throw at.mistake(at.describe() + " cannot be inside a path", "move it below the path's '}'");
    }
    count++;
    if (!context.shown()) {
      return;
    }
    Val.Figure figure = values.evaluate(draw.path(), Val.Figure.class, context);
    figure.contours().forEach(contour -> session.spend(4L * contour.pieces().size()));
    Expr with = requireNonNull(draw.clauses().get("with"));
    if (at.is("fill")) {
      Val paint = values.evaluate(with, context);
      session.spend(
          paint instanceof Val.Gradient gradient
              ? 256L
                  * gradient.stops().size()
                  / (gradient.form() == Val.Gradient.Form.RADIAL ? 1 : 64)
              : 4);
      session.blame(at);
      session.picture.fill(
          at,
          outlines.join(figure, context.transform()),
          Paints.of(paint, with.at(), context.transform()),
          context);
    } else {
      Picture.Pen pen =
          stroker(draw.clauses(), values.evaluate(with, Val.Colour.class, context), context);
      session.blame(at);
      session.picture.stroke(at, figure, pen, context);
    }
  }

  private Picture.Pen stroker(Map<String, Expr> clauses, Val.Colour colour, Context context) {
    Expr width = clauses.get("width");
    Expr dash = clauses.get("dash");
    Expr gap = clauses.get("gap");
    Expr ends = clauses.get("ends");
    if (dash == null && gap != null) {
      throw gap.at().mistake("a gap needs a dash", "write it as in: dash 6 gap 3");
    }
    if (ends != null
        && !(ends instanceof Expr.Name
            && (ends.at().is("flat") || (ends.at().is("round") && dash == null)))) {
      throw ends.at()
          .mistake(dash == null ? "ends are 'round' or 'flat'" : "dashes always have flat ends");
    }
    int pattern =
        dash == null
            ? maths.number(0)
            : graph.pair(
                values.number(dash, context), values.number(gap == null ? dash : gap, context));
    return new Picture.Pen(
        width == null ? maths.number(1) : values.number(width, context),
        colour,
        pattern,
        ends != null && ends.at().is("flat"));
  }
}
