package dev.pathvm.language.evaluate;

import dev.pathvm.language.syntax.Clauses;
import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.SourceError;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Operators;
import dev.pathvm.language.value.Texts;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Items;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.TextValue;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Works out what expressions stand for. Calls are inlined, and types are checked on the way. */
final class Evaluator {
  private static final int MOST_DECIMALS = 9;

  private final Driver driver;
  private final Maths maths;
  private final Graph graph;
  private final Operators operators;
  private final Calls calls;
  private final IdentityHashMap<Token, Val> literals = new IdentityHashMap<>();

  Evaluator(Driver driver) {
    this.driver = driver;
    maths = driver.maths;
    graph = maths.graph;
    operators = driver.operators;
    calls = new Calls(driver, this);
  }

  /** Returns the function's value, if it has one. */
  Optional<Val> call(Expr.Call call, Context context) {
    return calls.call(call, context);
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
      throw expr.at().error(what + " must not depend on a parameter");
    }
    return graph.defaultX(node);
  }

  /** A text that is known while compiling. */
  String constantText(Expr expr, String what, Context context) {
    return Texts.constant(graph, evaluate(expr, Str.class, context), expr.at(), what);
  }

  /** The number of a clause, or {@link Element#NONE} without it. */
  int optional(Clauses clauses, String word, Context context) {
    return clauses.has(word) ? number(clauses.get(word), context) : Element.NONE;
  }

  Val evaluate(Expr expr, Context context) {
    driver.enter(expr.at());
    try {
      return dispatch(expr, context);
    } finally {
      driver.budget.leave();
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
                      .error(
                          call.at().describe() + " gives no value",
                          "end it with 'return' and a value"));
    } else if (expr instanceof Expr.Pair pair) {
      return new Val.Point(graph.pair(number(pair.x(), context), number(pair.y(), context)));
    } else if (expr instanceof Expr.Field field) {
      return operators.field(field.at(), evaluate(field.owner(), context));
    } else if (expr instanceof Expr.Unary unary) {
      Val operand = evaluate(unary.operand(), context);
      driver.blame(unary.at());
      return operators.unary(unary.at(), operand);
    } else if (expr instanceof Expr.Conditional choice) {
      return choice(choice, context);
    } else if (expr instanceof Expr.Items list) {
      return new Val.Items(all(list.items(), context));
    } else if (expr instanceof Expr.Index index) {
      return item(index, context);
    }
    return dispatchDrawn(expr, context);
  }

  /** The expressions that make texts, paths and paints. */
  private Val dispatchDrawn(Expr expr, Context context) {
    if (expr instanceof Expr.Characters characters) {
      return Texts.literal(characters.text());
    } else if (expr instanceof Expr.Insertion insertion) {
      return insertion(insertion, context);
    } else if (expr instanceof Expr.Template template) {
      return driver.budget.checked(
          Texts.join(
              template.parts().stream().map(part -> evaluate(part, Str.class, context)).toList()));
    } else if (expr instanceof Expr.Lettering text) {
      return driver.lettering.outlines(text, context);
    } else if (expr instanceof Expr.Tile tile) {
      return driver.blocks.pattern(tile, context);
    }
    Expr.PathBlock block = (Expr.PathBlock) expr;
    PathBuilder path = new PathBuilder(maths, driver.budget, block.open());
    driver.executor.run(block.body(), context.apart(path, context.group()));
    return path.finish();
  }

  private Val literal(Token token) {
    String text = token.text();
    if (token.kind() == Token.Kind.WORD) {
      return new Val.Truth(token.is("true") ? maths.always : maths.never);
    }
    if (token.kind() == Token.Kind.COLOUR) {
      return Colour.of(driver.builder.colour(ColourText.require(text)));
    }
    String digits = text.replace("deg", "").replace("°", "");
    float value =
        digits.equals(text)
            ? Float.parseFloat(text)
            : (float) Math.toRadians(Double.parseDouble(digits));
    if (Float.isInfinite(value)) {
      throw token.error("this number is too large", "the largest is about 3.4e38");
    }
    driver.declarations.degreesWritten += digits.equals(text) ? 0 : 1;
    return new Num(graph.number(value));
  }

  private Val name(Token name, Scope scope) {
    Scope.Binding binding = scope.value(name.text());
    Val value = binding == null ? driver.declarations.implicit(name) : binding.value;
    if (value != null) {
      return value;
    }
    if (binding != null) {
      throw SourceError.echo(name);
    }
    Token below = scope.definedBelow(name, false);
    if (below != null) {
      throw name.error(
          "nothing is named " + name.describe() + " yet",
          "it is defined below, at " + below.place());
    }
    // A longer word beside a minus is more likely misspelt than half of a name.
    if (name.isHyphenated() && name.text().length() <= "ease".length()) {
      throw name.error(
          "nothing is named " + name.describe(),
          "'-' subtracts; join a name's words with '_', as in ease_in");
    }
    String otherwise =
        scope.functionNames().contains(name.text())
            ? "it is a function: call it with brackets"
            : "define it above, with 'let' or 'param'";
    throw name.error(
        "nothing is named " + name.describe(),
        name.text().equals("size")
            ? "begin the main file, above any import, with a size, as in: size 256, 256"
            : name.text().matches("red|green|blue|yellow|orange|purple|pink|brown|gr[ae]y")
                ? "write a colour in hexadecimal, as in #f00"
                : SourceError.suggest(name.text(), scope.valueNames(), otherwise));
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
        driver.budget.estimator.fork(before, context.scope());
        if (undecided == maths.never) {
          break;
        }
        needed = context.gated(maths.and(context.gate(), undecided));
      }
      before = link.operand();
      Val operand = evaluate(before, needed);
      driver.blame(link.operator());
      if (value instanceof Str a && operand instanceof Str b && link.operator().compares()) {
        driver.budget.spend(a.size() * b.size() / Budget.CHARACTERS_PER_STEP);
      }
      value = driver.budget.checked(operators.binary(link.operator(), value, operand));
    }
    return value;
  }

  /** With a constant condition only the chosen case is worked out, so it may guard an index. */
  private Val choice(Expr.Conditional choice, Context context) {
    int truth = evaluate(choice.condition(), Val.Truth.class, context).node();
    driver.budget.estimator.fork(choice.condition(), context.scope());
    if (graph.isConstant(truth)) {
      return evaluate(truth == maths.always ? choice.yes() : choice.no(), context);
    }
    Val yes = evaluate(choice.yes(), context.gated(maths.and(context.gate(), truth)));
    Val no = evaluate(choice.no(), context.gated(maths.and(context.gate(), maths.not(truth))));
    driver.blame(choice.at());
    return driver.budget.checked(operators.choose(choice.at(), truth, yes, no));
  }

  private Val item(Expr.Index index, Context context) {
    List<Val> items = evaluate(index.list(), Items.class, context).items();
    Val given = evaluate(index.index(), context);
    int node =
        given instanceof Str text
            ? Texts.index(text, index.index().at())
            : given.as(Num.class, index.index().at()).node();
    if (given instanceof Str text
        && text.value() instanceof TextValue.Chosen chosen
        && chosen.options().size() != items.size()) {
      throw index
          .index()
          .at()
          .error(
              "this choice has "
                  + chosen.options().size()
                  + " options, but the list has "
                  + items.size()
                  + " items",
              "give one item for each option");
    }
    if (!graph.isConstant(node) && !items.isEmpty()) {
      driver.budget.spend(items.size());
      driver.blame(index.at());
      return driver.budget.checked(operators.pick(index.at(), items, node));
    }
    float place = graph.defaultX(node);
    if (!(place >= 0 && place < items.size() && place == Math.rint(place))) {
      throw index
          .index()
          .at()
          .error(
              "a list of " + items.size() + " has no item " + FloatText.of(place),
              "the first item is 0");
    }
    return items.get((int) place);
  }

  private Str insertion(Expr.Insertion insertion, Context context) {
    Val value = evaluate(insertion.value(), context);
    Expr format = insertion.decimals();
    if (value instanceof Str text && format == null) {
      return text;
    }
    int number = value.as(Num.class, insertion.at()).node();
    if (format == null) {
      return new Str(new TextValue.Formatted(number, -1), 1);
    }
    float decimals = constant(format, "the count of decimals", context);
    if (!(decimals >= 0 && decimals <= MOST_DECIMALS && decimals == Math.rint(decimals))) {
      throw format
          .at()
          .error("a number has 0 to " + MOST_DECIMALS + " decimals", "write it as in: {speed:1}");
    }
    return new Str(new TextValue.Formatted(number, (int) decimals), 1);
  }

  List<Val> all(List<Expr> exprs, Context context) {
    List<Val> values = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      values.add(evaluate(expr, context));
    }
    return values;
  }
}
