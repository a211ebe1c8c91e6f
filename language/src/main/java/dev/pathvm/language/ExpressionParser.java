package dev.pathvm.language;

import dev.pathvm.language.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The grammar of expressions, a method for each rule, loosest first. */
final class ExpressionParser {
  private final Tokens tokens;
  private final Supplier<List<Stmt>> block;

  ExpressionParser(Tokens tokens, Supplier<List<Stmt>> block) {
    this.tokens = tokens;
    this.block = block;
  }

  Expr expression() {
    return chain(this::or, "at");
  }

  Expr.Span span() {
    return new Expr.Span(expression(), tokens.accept("..") ? expression() : null);
  }

  private Expr or() {
    return chain(this::and, "or");
  }

  private Expr and() {
    return chain(this::not, "and");
  }

  private Expr not() {
    return tokens.peek().is("not")
        ? new Expr.Unary(tokens.take(), tokens.nested(this::not))
        : comparison();
  }

  private Expr comparison() {
    Expr compared = chain(this::sum, "<", "<=", ">", ">=", "==", "!=");
    if (compared instanceof Expr.Chain chain
        && chain.links().size() > 1
        && Operators.compares(chain.links().get(1).operator())) {
      throw chain
          .links()
          .get(1)
          .operator()
          .mistake("comparisons cannot be chained", "write: a < b and b < c");
    }
    return compared;
  }

  private Expr sum() {
    return chain(this::product, "+", "-");
  }

  private Expr product() {
    return chain(this::negation, "*", "/");
  }

  private Expr negation() {
    return tokens.peek().is("-")
        ? new Expr.Unary(tokens.take(), tokens.nested(this::negation))
        : postfix();
  }

  private Expr postfix() {
    Expr value = primary();
    for (int depth = 1; tokens.peek().is(".") || tokens.peek().is("["); depth++) {
      tokens.checkDepth(depth);
      Token sign = tokens.take();
      value =
          sign.is(".")
              ? new Expr.Field(tokens.name("centre.x"), value)
              : new Expr.Index(sign, value, only(sign, list(sign, "]")));
    }
    return value;
  }

  private Expr primary() {
    Token token = tokens.peek();
    if (token.kind() == Kind.NUMBER
        || token.kind() == Kind.COLOUR
        || token.is("true")
        || token.is("false")) {
      return new Expr.Literal(tokens.take());
    }
    if (tokens.accept("if")) {
      return tokens.nested(() -> choice(token));
    }
    if (tokens.accept("(")) {
      List<Expr> parts = list(token, ")");
      return parts.size() == 2
          ? new Expr.Pair(token, parts.get(0), parts.get(1))
          : only(token, parts);
    }
    if (tokens.accept("[")) {
      return new Expr.Items(token, list(token, "]"));
    }
    boolean open = token.is("open") && tokens.peekFurther().is("path") && tokens.accept("open");
    if (tokens.accept("path")) {
      return new Expr.PathBlock(token, open, block.get());
    }
    if (token.kind() != Kind.QUOTED
        && (token.kind() != Kind.WORD || Tokens.RESERVED.contains(token.text()))) {
      throw tokens.expected("a value", "");
    }
    tokens.take();
    return tokens.peek().is("(") ? call(token) : new Expr.Name(token);
  }

  Expr.Call call(Token name) {
    return new Expr.Call(name, list(tokens.take(), ")"));
  }

  private Expr choice(Token at) {
    Expr condition = or();
    continueWith("then");
    Expr yes = or();
    continueWith("else");
    return new Expr.Choice(at, condition, yes, or());
  }

  private void continueWith(String word) {
    if (!tokens.acceptOnNextLine(word)) {
      throw tokens.expected("'" + word + "'", "if a < b then a else b");
    }
    tokens.skipNewlines();
  }

  private List<Expr> list(Token opening, String closing) {
    return tokens.nested(
        true,
        () -> {
          List<Expr> items = new ArrayList<>();
          while (!tokens.accept(closing)) {
            items.add(expression());
            if (!tokens.accept(",") && !tokens.peek().is(closing)) {
              Token found = tokens.peek();
              boolean sameLine =
                  found.source().line(found.start()) == found.source().line(opening.start());
              throw sameLine || found.kind() == Kind.INVALID
                  ? tokens.expected("',' or '" + closing + "'", "")
                  : opening.mistake(
                      "this " + opening.describe() + " is not closed",
                      "expected ',' or '"
                          + closing
                          + "' before "
                          + found.describe()
                          + " on line "
                          + found.source().line(found.start()));
            }
          }
          return items;
        });
  }

  private static Expr only(Token opening, List<Expr> parts) {
    if (parts.size() != 1) {
      throw opening.mistake(
          "these brackets hold " + parts.size() + " values",
          "a point is (x, y), and a list is [a, b, c]");
    }
    return parts.get(0);
  }

  private Expr chain(Supplier<Expr> operand, String... operators) {
    Expr first = operand.get();
    if (!isAt(operators)) {
      return first;
    }
    List<Expr.Link> links = new ArrayList<>(1);
    while (isAt(operators)) {
      Token operator = tokens.take();
      tokens.skipNewlines();
      links.add(new Expr.Link(operator, operand.get()));
    }
    return new Expr.Chain(first, links);
  }

  private boolean isAt(String[] operators) {
    for (String operator : operators) {
      if (tokens.peek().is(operator)) {
        return true;
      }
    }
    return false;
  }
}
