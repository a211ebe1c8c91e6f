package dev.pathvm.language.evaluate;

import dev.pathvm.language.library.Prelude;
import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.Parser;
import dev.pathvm.language.syntax.SourceError;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Carries out the statements that define names and steer the others. Loops are unrolled. */
final class Executor {
  /** An end this little above a count is taken as rounding, as in 0.3 * 100. */
  private static final double SLACK = 0.001;

  private final Driver driver;
  private final Evaluator values;
  private final Maths maths;
  private final Graph graph;

  Executor(Driver driver) {
    this.driver = driver;
    values = driver.values;
    maths = driver.maths;
    graph = maths.graph;
  }

  /** Runs the statements of a block. */
  void run(List<Stmt> statements, Context context) {
    run(statements, context, false);
  }

  /** An error abandons its statement, and the rest are still checked. */
  void run(List<Stmt> statements, Context context, boolean top) {
    context.scope().statements = statements;
    for (Stmt statement : statements) {
      driver.enter(statement.at());
      try {
        if (statement instanceof Stmt.TopLevel declaration) {
          declare(declaration, context, top);
        } else {
          execute(statement, context);
        }
      } catch (SourceError error) {
        if (Prelude.holds(error.token)) {
          throw error;
        }
        driver.report(error);
      } finally {
        driver.budget.leave();
      }
    }
  }

  private void declare(Stmt.TopLevel statement, Context context, boolean top) {
    if (!top) {
      throw statement
          .at()
          .error("this declaration belongs at the top level of a file", "move it out of its block");
    }
    if (statement instanceof Stmt.Param parameter) {
      define(parameter.at(), false, context, () -> driver.parameters.declare(parameter, context));
    } else if (statement instanceof Stmt.Import file) {
      Token namespace = file.namespace();
      Scope names = driver.importFile(file);
      if (namespace == null) {
        context.scope().include(names);
      } else {
        define(namespace, false, context, () -> names);
      }
    } else if (context.shown() && statement instanceof Stmt.Size size) {
      define(size.at(), false, context, () -> driver.declarations.size(size, context));
    } else if (context.shown()) {
      driver.declarations.setting(statement, context);
    }
  }

  private void execute(Stmt statement, Context context) {
    if (statement instanceof Stmt.Let let) {
      define(let.at(), let.variable(), context, () -> values.evaluate(let.value(), context));
    } else if (statement instanceof Stmt.PathCommand command) {
      driver.drawing.command(command, context);
    } else if (statement instanceof Stmt.Draw draw) {
      driver.drawing.draw(draw, context);
    } else if (statement instanceof Stmt.Moved moved) {
      run(moved.body(), context.inner().moved(driver.drawing.transform(moved, context)));
    } else if (statement instanceof Stmt.Block block) {
      driver.blocks.block(block, context);
    } else if (statement instanceof Stmt.Mask mask) {
      driver.blocks.mask(mask, context);
    } else if (statement instanceof Stmt.Place place) {
      new PlacedShape(driver, place, context).run();
    } else if (statement instanceof Stmt.For loop) {
      loop(loop, context);
    } else if (statement instanceof Stmt.If choice) {
      int truth = values.evaluate(choice.condition(), Val.Truth.class, context).node();
      driver.budget.estimator.fork(choice.condition(), context.scope());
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
            .error(
                function.at().describe() + " begins a statement, so this could never be called",
                "choose another name");
      }
      context.scope().define(new Scope.Closure(function, context.scope()));
    } else if (statement instanceof Stmt.Do call) {
      call(call, context);
    } else if (statement instanceof Stmt.Output output) {
      driver.declarations.output(output, context);
    } else if (statement instanceof Stmt.Handle handle) {
      driver.declarations.handle(handle, context);
    } else {
      throw statement
          .at()
          .error(
              "'return' must be the last statement of a function",
              "to choose, write: return if ... then ... else ...");
    }
  }

  /** The name is defined even if its value is in error, so that its uses are not reported too. */
  static void define(Token name, boolean variable, Context context, Supplier<Val> value) {
    Scope.Binding binding = new Scope.Binding(name, variable, context.gate());
    try {
      binding.value = value.get();
    } finally {
      context.scope().define(binding);
    }
  }

  private void call(Stmt.Do call, Context context) {
    long before = driver.drawing.count();
    Optional<Val> result = values.call(call.call(), context);
    if (result.isPresent() && driver.drawing.count() == before) {
      String help =
          context.path() == null
              ? "draw it with 'fill' or 'stroke'"
              : "put 'add' or 'hole' before it";
      throw call.at()
          .error(
              "this gives a " + result.get().type() + ", which is not used",
              result.get() instanceof Val.Figure ? help : "name it with 'let'");
    }
  }

  private void assign(Stmt.Assign assign, Context context) {
    Token name = assign.at();
    Scope.Binding binding = context.scope().value(name.text());
    if (binding == null || !binding.variable) {
      throw name.error(
          name.describe() + " is not a variable",
          "define it with 'let', or with 'var' to change it later");
    }
    Val value = values.evaluate(assign.value(), context);
    if (binding.value != null) {
      int truth = context.gate() == binding.gate ? maths.always : context.gate();
      binding.value =
          driver.budget.checked(driver.operators.choose(name, truth, value, binding.value));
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
        driver.budget.estimator.fork(bound, context.scope());
      }
    }
    if (to == null) {
      Val over = values.evaluate(loop.over().from(), context);
      if (!(over instanceof Val.Items list)) {
        throw loop.over()
            .from()
            .at()
            .error(
                "a loop runs over a range or a list, but this is a " + over.type(),
                "write it as in: for k in 0..12");
      }
      list.items().forEach(item -> turn(loop, item, maths.always, context));
      return;
    }
    float first = values.constant(loop.over().from(), "the start of a loop", context);
    int end = values.number(to, context);
    double last =
        graph.isConstant(end) ? graph.defaultX(end) : driver.declarations.ranges.highest(end);
    if (loop.most() != null) {
      double most = values.constant(loop.most(), "a loop's maximum", context);
      last = graph.isConstant(end) ? Math.min(last, most) : most;
    }
    if (!Double.isFinite(last - first)) {
      throw to.at()
          .error(
              "this count has no known maximum",
              "give one, as in: for k in 0..count max 24, or clamp the count");
    }
    double turns = Math.ceil(last - first - SLACK);
    driver.budget.expect(loop.at(), turns, 0);
    CostEstimator.Mark start = driver.budget.estimator.mark();
    long errors = driver.errors();
    for (int k = 0; first + (double) k + SLACK < last && driver.errors() == errors; k++) {
      int index = maths.number(first + (double) k);
      turn(
          loop,
          new Num(index),
          graph.isConstant(end)
              ? maths.always
              : maths.less(maths.number(first + (double) k + SLACK), end),
          context);
      if (k == 0 && graph.isConstant(end)) {
        driver.budget.expect(loop.at(), turns - 1, driver.budget.estimator.perTurn(start));
      }
    }
  }

  private void turn(Stmt.For loop, Val item, int truth, Context context) {
    driver.budget.spend(2);
    Context inner = context.inner();
    define(loop.at(), false, inner, () -> item);
    runIf(truth, loop.body(), inner);
  }
}
