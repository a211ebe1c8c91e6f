package dev.pathvm.language;

import dev.pathvm.language.Val.Num;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out what expressions stand for. Calls are inlined, and types are checked on the way. */
final class Evaluator {
  private final Session session;
  private final Maths maths;
  private final Graph graph;
  private final Operators operators;
  private final Builtins builtins;
  private final IdentityHashMap<Token, Val> literals = new IdentityHashMap<>();

  /** The functions being inlined, outermost first. */
  private final List<Token> calls = new ArrayList<>();

  private final Set<Stmt.Fn> active = Collections.newSetFromMap(new IdentityHashMap<>());

  Evaluator(Session session) {
    this.session = session;
    maths = session.maths;
    graph = maths.graph;
    operators = new Operators(maths);
    builtins = new Builtins(maths, operators);
  }

  Operators operators() {
    return operators;
  }

  <T extends Val> T evaluate(Expr expr, Class<T> type, Context context) {
    return evaluate(expr, context).as(type, expr.at());
  }

  int number(Expr expr, Context context) {
    return evaluate(expr, Num.class, context).node();
  }

  int point(Expr expr, Context context) {
    return evaluate(expr, Val.Point.class, context).node();
  }

  /** A number that is known while compiling. */
  float constant(Expr expr, String what, Context context) {
    int node = number(expr, context);
    if (!graph.isConstant(node)) {
      throw expr.at().mistake(what + " must not depend on a parameter");
    }
    return graph.defaultX(node);
  }

  Val evaluate(Expr expr, Context context) {
    session.enter(expr.at());
    try {
      return dispatch(expr, context);
    } finally {
      session.leave();
    }
  }

  private Val dispatch(Expr expr, Context context) {
    if (expr instanceof Expr.Name name) {
      return name(name.at(), context.scope());
    } else if (expr instanceof Expr.Literal literal) {
      return literals.computeIfAbsent(literal.at(), this::literal);
    } else if (expr instanceof Expr.Chain chain) {
      return chain(chain, context);
    } else if (expr instanceof Expr.Call call) {
      return call(call, context)
          .orElseThrow(
              () ->
                  call.at()
                      .mistake(
                          call.at().describe() + " gives no value",
                          "end it with 'return' and a value"));
    } else if (expr instanceof Expr.Pair pair) {
      return new Val.Point(graph.pair(number(pair.x(), context), number(pair.y(), context)));
    } else if (expr instanceof Expr.Field field) {
      return operators.field(field.at(), evaluate(field.owner(), context));
    } else if (expr instanceof Expr.Unary unary) {
      return operators.unary(unary.at(), evaluate(unary.operand(), context));
    } else if (expr instanceof Expr.Choice choice) {
      return choice(choice, context);
    } else if (expr instanceof Expr.Items list) {
      return new Val.Items(all(list.items(), context));
    } else if (expr instanceof Expr.Index index) {
      return item(index, context);
    }
    Expr.PathBlock block = (Expr.PathBlock) expr;
    PathRecorder recorder = new PathRecorder(session, block.open());
    session.executor.run(
        block.body(),
        new Context(
            new Scope(context.scope()), session.identity, maths.always, recorder, context.shown()));
    return recorder.finish();
  }

  private Val literal(Token token) {
    String text = token.text();
    if (token.kind() == Token.Kind.WORD) {
      return new Val.Truth(token.is("true") ? maths.always : maths.never);
    }
    if (token.kind() == Token.Kind.COLOUR) {
      int argb = ColourText.read(text).orElseThrow();
      return new Val.Colour(
          graph.constant(((argb >> 16) & 255) / 255f, ((argb >> 8) & 255) / 255f),
          graph.constant((argb & 255) / 255f, (argb >>> 24) / 255f));
    }
    String digits = text.replace("deg", "").replace("°", "");
    float value =
        digits.equals(text)
            ? Float.parseFloat(text)
            : (float) Math.toRadians(Double.parseDouble(digits));
    if (Float.isInfinite(value)) {
      throw token.mistake("this number is too large", "the largest is about 3.4e38");
    }
    return new Num(graph.number(value));
  }

  private Val name(Token name, Scope scope) {
    Scope.Binding binding = scope.value(name.text());
    Val value = binding == null ? session.declarations.implicit(name) : binding.value;
    if (value != null) {
      return value;
    }
    if (binding != null) {
      throw Mistake.echo(name);
    }
    String otherwise =
        scope.functionNames().contains(name.text())
            ? "it is a function: call it with brackets"
            : "define it above, with 'let' or 'param'";
    throw name.mistake(
        "nothing is named " + name.describe(),
        name.text().equals("size")
            ? "begin the main file, above any import, with a size, as in: size 256, 256"
            : name.text().matches("red|green|blue|yellow|orange|purple|pink|brown|gr[ae]y")
                ? "write a colour in hexadecimal, as in #f00"
                : Mistake.suggest(name.text(), scope.valueNames(), otherwise));
  }

  /** The right side of 'and' and 'or' counts only where the left has not decided. */
  private Val chain(Expr.Chain chain, Context context) {
    Val value = evaluate(chain.first(), context);
    Expr before = chain.first();
    for (Expr.Link link : chain.links()) {
      Context needed = context;
      if (value instanceof Val.Truth left
          && (link.operator().is("and") || link.operator().is("or"))) {
        int undecided = link.operator().is("and") ? left.node() : maths.not(left.node());
        session.forecast.fork(before, context.scope());
        if (undecided == maths.never) {
          break;
        }
        needed = context.gated(maths.and(context.gate(), undecided));
      }
      before = link.operand();
      Val operand = evaluate(before, needed);
      session.blame(link.operator());
      value = operators.binary(link.operator(), value, operand);
    }
    return value;
  }

  /** With a constant condition only the chosen case is worked out, so it may guard an index. */
  private Val choice(Expr.Choice choice, Context context) {
    int truth = evaluate(choice.condition(), Val.Truth.class, context).node();
    session.forecast.fork(choice.condition(), context.scope());
    if (graph.isConstant(truth)) {
      return evaluate(truth == maths.always ? choice.yes() : choice.no(), context);
    }
    Val yes = evaluate(choice.yes(), context.gated(maths.and(context.gate(), truth)));
    Val no = evaluate(choice.no(), context.gated(maths.and(context.gate(), maths.not(truth))));
    session.blame(choice.at());
    return operators.choose(choice.at(), truth, yes, no);
  }

  private Val item(Expr.Index index, Context context) {
    List<Val> items = evaluate(index.list(), Val.Items.class, context).items();
    float place = constant(index.index(), "an index", context);
    if (!(place >= 0 && place < items.size() && place == Math.rint(place))) {
      throw index
          .index()
          .at()
          .mistake(
              "a list of " + items.size() + " has no item " + FloatText.of(place),
              "the first item is 0");
    }
    return items.get((int) place);
  }

  private List<Val> all(List<Expr> exprs, Context context) {
    List<Val> values = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      values.add(evaluate(expr, context));
    }
    return values;
  }

  /** Returns the function's value, if it has one. */
  Optional<Val> call(Expr.Call call, Context context) {
    Token name = call.at();
    Scope.Closure closure = context.scope().function(name.text());
    if (closure == null && !Builtins.names().contains(name.text())) {
      List<String> known = new ArrayList<>(context.scope().functionNames());
      known.addAll(Parser.KEYWORDS);
      throw name.mistake(
          "there is no function " + name.describe(),
          known.contains(name.text())
              ? ""
              : Mistake.suggest(name.text(), known, "define it above, with 'fn'"));
    }
    List<Val> arguments = all(call.arguments(), context);
    session.blame(name);
    if (closure == null) {
      return Optional.of(builtins.call(call, arguments));
    }
    Stmt.Fn function = closure.definition();
    if (Session.isBuiltIn(function.at())) {
      builtins.checkColourScale(call, arguments);
    }
    Context inside = context.in(bind(call, closure, arguments, context));
    if (!active.add(function)) {
      String cycle =
          calls.stream()
              .skip(calls.indexOf(function.at()))
              .map(token -> token.text() + " → ")
              .collect(Collectors.joining());
      throw name.mistake(
          "a function cannot call itself: " + cycle + name.text(),
          "calls are inlined, so use a loop");
    }
    calls.add(function.at());
    try {
      session.executor.run(function.body(), inside);
      return function.result() == null
          ? Optional.empty()
          : Optional.of(evaluate(function.result(), inside));
    } catch (Mistake mistake) {
      throw Session.isBuiltIn(mistake.token)
          ? new Mistake(name, mistake.message(), mistake.help)
          : mistake;
    } finally {
      calls.remove(calls.size() - 1);
      active.remove(function);
    }
  }

  private static Scope bind(
      Expr.Call call, Scope.Closure closure, List<Val> arguments, Context context) {
    List<Stmt.Formal> formals = closure.definition().formals();
    if (formals.size() != arguments.size()) {
      throw Builtins.wrongCount(
          call,
          formals.stream()
              .map(formal -> formal.name().text())
              .collect(Collectors.joining(", ", call.at().text() + "(", ")")));
    }
    Scope scope = new Scope(closure.scope());
    for (int i = 0; i < formals.size(); i++) {
      Token type = formals.get(i).type();
      Val argument = arguments.get(i);
      if (type != null && !type.text().equals(argument.type())) {
        throw call.arguments()
            .get(i)
            .at()
            .mistake(
                call.at().describe()
                    + " takes a "
                    + type.text()
                    + " for "
                    + formals.get(i).name().describe()
                    + ", but this is a "
                    + argument.type(),
                argument.help(type.text()));
      }
      Scope.Binding binding = new Scope.Binding(formals.get(i).name(), false, context.gate());
      binding.value = argument;
      scope.define(binding);
    }
    return scope;
  }
}
