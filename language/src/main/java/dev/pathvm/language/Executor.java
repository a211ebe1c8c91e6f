package dev.pathvm.language;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.Val.Num;
import dev.pathvm.language.Val.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Carries out the statements that define names and steer the others. Loops are unrolled. */
final class Executor {
  /** An end this little above a count is taken as rounding, as in 0.3 * 100. */
  private static final double SLACK = 0.001;

  private final Session session;
  private final Evaluator values;
  private final Maths maths;
  private final Graph graph;
  private final DrawingCommands drawing;

  Executor(Session session, Evaluator values) {
    this.session = session;
    this.values = values;
    maths = session.maths;
    graph = maths.graph;
    drawing = new DrawingCommands(session, values);
  }

  /** Runs the statements of a block. */
  void run(List<Stmt> statements, Context context) {
    run(statements, context, false);
  }

  /** An error abandons its statement, and the rest are still checked. */
  void run(List<Stmt> statements, Context context, boolean top) {
    for (Stmt statement : statements) {
      session.enter(statement.at());
      try {
        if (statement instanceof Stmt.Size
            || statement instanceof Stmt.Param
            || statement instanceof Stmt.Import) {
          declare(statement, context, top);
        } else {
          execute(statement, context);
        }
      } catch (Mistake mistake) {
        if (Session.isBuiltIn(mistake.token)) {
          throw mistake;
        }
        session.report(mistake);
      } finally {
        session.leave();
      }
    }
  }

  private void declare(Stmt statement, Context context, boolean top) {
    if (!top) {
      throw statement
          .at()
          .mistake(
              "'size', 'param' and 'import' belong at the top level of a file",
              "move this out of its block");
    }
    if (statement instanceof Stmt.Size size) {
      size(size, context);
    } else if (statement instanceof Stmt.Param parameter) {
      define(parameter.at(), false, context, () -> parameter(parameter, context));
    } else {
      context.scope().include(session.importFile(statement.at()));
    }
  }

  private void execute(Stmt statement, Context context) {
    if (statement instanceof Stmt.Let let) {
      define(let.at(), let.variable(), context, () -> values.evaluate(let.value(), context));
    } else if (statement instanceof Stmt.Pen pen) {
      drawing.pen(pen, context);
    } else if (statement instanceof Stmt.Draw draw) {
      drawing.draw(draw, context);
    } else if (statement instanceof Stmt.Moved moved) {
      run(moved.body(), context.inner().moved(drawing.transform(moved, context)));
    } else if (statement instanceof Stmt.For loop) {
      loop(loop, context);
    } else if (statement instanceof Stmt.If choice) {
      int truth = values.evaluate(choice.condition(), Val.Truth.class, context).node();
      session.forecast.fork(choice.condition(), context.scope());
      runIf(truth, choice.yes(), context.inner());
      runIf(maths.not(truth), choice.no(), context.inner());
    } else if (statement instanceof Stmt.Assign assign) {
      assign(assign, context);
    } else if (statement instanceof Stmt.Fn function) {
      if (function.result() == null
          && Parser.KEYWORDS.contains(function.at().text())
          && function.at().kind() == Token.Kind.WORD) {
        throw function
            .at()
            .mistake(
                function.at().describe() + " begins a statement, so this could never be called",
                "choose another name");
      }
      context.scope().define(new Scope.Closure(function, context.scope()));
    } else if (statement instanceof Stmt.Do call) {
      call(call, context);
    } else if (statement instanceof Stmt.Output output) {
      output(output, context);
    } else {
      throw statement
          .at()
          .mistake(
              "'return' must be the last statement of a function",
              "to choose, write: return if ... then ... else ...");
    }
  }

  /** The name is defined even if its value is in error, so that its uses are not reported too. */
  private static void define(Token name, boolean variable, Context context, Supplier<Val> value) {
    Scope.Binding binding = new Scope.Binding(name, variable, context.gate());
    try {
      binding.value = value.get();
    } finally {
      context.scope().define(binding);
    }
  }

  /** An imported file's size is only for looking at that file alone. */
  private void size(Stmt.Size size, Context context) {
    if (context.shown()) {
      define(
          size.at(),
          false,
          context,
          () -> {
            int node =
                graph.constant(
                    values.constant(size.width(), "a size", context),
                    values.constant(size.height(), "a size", context));
            if (!(graph.defaultX(node) > 0 && graph.defaultY(node) > 0)) {
              throw size.at().mistake("a size must be above zero");
            }
            return session.declarations.point(size.at(), node, node, node);
          });
    }
  }

  private Val parameter(Stmt.Param parameter, Context context) {
    Token name = parameter.at();
    Val value = values.evaluate(parameter.value(), context);
    Expr.Span range = parameter.range();
    if (name.text().equals("size") && value instanceof Num) {
      throw name.mistake("'size' is the canvas, so it cannot be a number", "choose another name");
    }
    if (value instanceof Point point) {
      int low = range == null ? point.node() : values.point(range.from(), context);
      int high = range == null ? point.node() : values.point(requireNonNull(range.to()), context);
      return session.declarations.point(name, point.node(), low, high);
    }
    if (value instanceof Val.Colour colour) {
      if (range != null) {
        throw range.from().at().mistake("a colour has no range");
      }
      return session.declarations.colour(name, colour);
    }
    if (!(value instanceof Num number)) {
      throw name.mistake(
          "a " + value.type() + " cannot be a parameter",
          "a parameter is a number, a point or a colour");
    }
    if (range == null) {
      throw name.mistake(
          "the number " + name.describe() + " needs a range for its slider",
          "add one, as in: in 0..100");
    }
    return session.declarations.number(
        name,
        number.node(),
        values.number(range.from(), context),
        values.number(requireNonNull(range.to()), context));
  }

  private void output(Stmt.Output output, Context context) {
    if (context.gate() != maths.always) {
      throw output
          .at()
          .mistake(
              "an output cannot come and go with a parameter",
              "move it out, and choose its value with 'if'");
    }
    if (context.shown()) {
      session.declarations.output(
          output.at(), values.evaluate(output.value(), context), context.transform());
    }
  }

  private void call(Stmt.Do call, Context context) {
    long before = drawing.count();
    Optional<Val> result = values.call(call.call(), context);
    if (result.isPresent() && drawing.count() == before) {
      String help =
          context.path() == null
              ? "draw it with 'fill' or 'stroke'"
              : "put 'add' or 'hole' before it";
      throw call.at()
          .mistake(
              "this gives a " + result.get().type() + ", which is not used",
              result.get() instanceof Val.Figure ? help : "name it with 'let'");
    }
  }

  private void assign(Stmt.Assign assign, Context context) {
    Token name = assign.at();
    Scope.Binding binding = context.scope().value(name.text());
    if (binding == null || !binding.variable) {
      throw name.mistake(
          name.describe() + " is not a variable",
          "define it with 'let', or with 'var' to change it later");
    }
    Val value = values.evaluate(assign.value(), context);
    if (binding.value != null) {
      int truth = context.gate() == binding.gate ? maths.always : context.gate();
      binding.value = values.operators().choose(name, truth, value, binding.value);
    }
  }

  private void runIf(int truth, List<Stmt> body, Context context) {
    if (truth != maths.never) {
      run(body, context.gated(maths.and(context.gate(), truth)));
    }
  }

  private void loop(Stmt.For loop, Context context) {
    Expr to = loop.over().to();
    for (Expr bound : Arrays.asList(loop.over().from(), to, loop.most())) {
      if (bound != null) {
        session.forecast.fork(bound, context.scope());
      }
    }
    if (to == null) {
      Val over = values.evaluate(loop.over().from(), context);
      if (!(over instanceof Val.Items list)) {
        throw loop.over()
            .from()
            .at()
            .mistake(
                "a loop runs over a range or a list, but this is a " + over.type(),
                "write it as in: for k in 0..12");
      }
      list.items().forEach(item -> turn(loop, item, maths.always, context));
      return;
    }
    float first = values.constant(loop.over().from(), "the start of a loop", context);
    int end = values.number(to, context);
    double last =
        graph.isConstant(end) ? graph.defaultX(end) : session.declarations.extremes.highest(end);
    if (loop.most() != null) {
      double most = values.constant(loop.most(), "a loop's maximum", context);
      last = graph.isConstant(end) ? Math.min(last, most) : most;
    }
    if (!Double.isFinite(last - first)) {
      throw to.at()
          .mistake(
              "this count has no known maximum",
              "give one, as in: for k in 0..count max 24, or clamp the count");
    }
    double turns = Math.ceil(last - first - SLACK);
    session.expect(loop.at(), turns, 0);
    Forecast.Mark start = session.forecast.mark();
    long errors = session.errors();
    for (int k = 0; first + (double) k + SLACK < last && session.errors() == errors; k++) {
      int index = maths.number(first + (double) k);
      turn(
          loop,
          new Num(index),
          graph.isConstant(end)
              ? maths.always
              : maths.less(maths.number(first + (double) k + SLACK), end),
          context);
      if (k == 0 && graph.isConstant(end)) {
        session.expect(loop.at(), turns - 1, session.forecast.perTurn(start));
      }
    }
  }

  private void turn(Stmt.For loop, Val item, int truth, Context context) {
    session.spend(2);
    Context inner = context.inner();
    define(loop.at(), false, inner, () -> item);
    runIf(truth, loop.body(), inner);
  }
}
