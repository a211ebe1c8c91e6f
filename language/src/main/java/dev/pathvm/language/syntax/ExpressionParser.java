package dev.pathvm.language.syntax;

import dev.pathvm.language.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The grammar of expressions, a method for each rule, loosest first. */
final class ExpressionParser {
  private final Tokens tokens;
  private final Function<Tokens, List<Stmt>> block;

  ExpressionParser(Tokens tokens, Function<Tokens, List<Stmt>> block) {
    this.tokens = tokens;
    this.block = block;
  }

  Expr expression() {
    return chain(this::or, "at");
  }

  Expr.Span span() {
    return new Expr.Span(expression(), tokens.accept("..") ? expression() : null);
  }

  /** An expression that ends before any {@code at}. */
  Expr or() {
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
        && chain.links().get(1).operator().compares()) {
      throw chain
          .links()
          .get(1)
          .operator()
          .error("comparisons cannot be chained", "write: a < b and b < c");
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
          sign.is(".") ? member(value) : new Expr.Index(sign, value, only(sign, list(sign, "]")));
    }
    return value;
  }

  private Expr member(Expr owner) {
    Token name = tokens.name("centre.x");
    return tokens.peek().is("(") ? call(owner, name) : new Expr.Field(name, owner);
  }

  private Expr primary() {
    Token token = tokens.peek();
    if (token.kind() == Kind.STRING) {
      return string();
    }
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
      return new Expr.PathBlock(token, open, block.apply(tokens));
    }
    if (!tokens.isAtName()) {
      throw tokens.expected("a value", "");
    }
    tokens.take();
    if (token.is("text")
        && (tokens.peek().kind() == Kind.STRING
            || (tokens.isAtName() && tokens.peekFurther().is("at")))) {
      return tokens.nested(() -> text(token));
    }
    return tokens.peek().is("(") ? call(null, token) : new Expr.Name(token);
  }

  Expr.Call call(@Nullable Expr owner, Token name) {
    return new Expr.Call(name, owner, list(tokens.take(), ")"));
  }

  Expr string() {
    return Strings.template(
        tokens.take(),
        (start, end) -> new ExpressionParser(tokens.within(start, end), block).insertion());
  }

  /** What stands between braces in a string. */
  private Expr.Insertion insertion() {
    Token first = tokens.peek();
    Expr value = or();
    boolean formatted = tokens.accept(":");
    if (formatted && tokens.peek().kind() == Kind.INVALID) {
      throw tokens
          .peek()
          .error("after ':' comes the count of decimals", "write it as in: {speed:2}");
    }
    Expr.Insertion insertion = new Expr.Insertion(first, value, formatted ? or() : null);
    if (tokens.peek().kind() != Kind.END) {
      throw tokens.expected("'}'", "\"{speed:1} km/h\"");
    }
    return insertion;
  }

  /** What follows the word {@code text}, up to any clause that paints it. */
  Expr.Lettering text(Token word) {
    Expr value = or();
    Clauses clauses = Clauses.parse(tokens, this, Clauses.TEXT);
    for (String needed : List.of("at", "size")) {
      if (!clauses.has(needed)) {
        throw tokens.expected("'" + needed + "'", "text \"Hello\" at (10, 40) size 24 with black");
      }
    }
    return new Expr.Lettering(word, value, clauses);
  }

  private Expr choice(Token at) {
    Expr condition = or();
    continueWith("then");
    Expr yes = or();
    continueWith("else");
    return new Expr.Conditional(at, condition, yes, or());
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
                  : opening.error(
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
      throw opening.error(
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

  /** An equals sign and a value. */
  Expr definition(String example) {
    if (tokens.peek().is("-") && tokens.peekFurther().kind() == Kind.WORD) {
      throw tokens.peek().error("a name cannot hold '-'", "use '_', or put the name in backticks");
    }
    tokens.expect("=", example);
    tokens.skipNewlines();
    return expression();
  }

  Expr.Span range(String example) {
    Expr from = expression();
    tokens.expect("..", example);
    return new Expr.Span(from, expression());
  }

  /** So many values, with commas between them. */
  List<Expr> operands(int count, String example) {
    List<Expr> operands = new ArrayList<>(List.of(expression()));
    while (operands.size() < count) {
      tokens.expect(",", example);
      tokens.skipNewlines();
      operands.add(expression());
    }
    if (tokens.peek().is(",")) {
      throw tokens
          .peek()
          .error("there are too many values here", "a point needs brackets, as in: " + example);
    }
    return operands;
  }
}
