package dev.pathvm.language.syntax;

import dev.pathvm.language.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** The grammar of what a shape tells its users. Each method starts after the statement's word. */
final class DeclarationParser {
  private static final List<String> TYPES =
      List.of("number", "angle", "point", "colour", "switch", "choice", "text", "image");

  private final Tokens tokens;
  private final ExpressionParser values;

  DeclarationParser(Tokens tokens, ExpressionParser values) {
    this.tokens = tokens;
    this.values = values;
  }

  Stmt size(Token word) {
    String example = "size 256, 256";
    Expr width = values.expression();
    if (width instanceof Expr.Pair && tokens.isAtEndOfStatement()) {
      throw width.at().error("a size has no brackets", "write it as in: " + example);
    }
    double first = millimetres();
    tokens.expect(",", example);
    tokens.skipNewlines();
    Expr height = values.expression();
    Token unit = tokens.peek();
    double second = millimetres();
    if (first > 0 && first != second) {
      throw unit.error("both sides need the same unit", "write it as in: size 63, 88 mm");
    }
    return new Stmt.Size(word, width, height, second);
  }

  private double millimetres() {
    double length = tokens.peek().kind() == Kind.WORD ? Units.millimetres(tokens.peek().text()) : 0;
    if (length > 0) {
      tokens.take();
    }
    return length;
  }

  Stmt unit(Token word) {
    Expr amount = values.expression();
    double millimetres = millimetres();
    if (millimetres == 0) {
      throw tokens.expected("'mm', 'cm', 'in' or 'pt'", "unit 0.1 mm");
    }
    return new Stmt.Unit(word, amount, millimetres);
  }

  Stmt parameter() {
    String example = "param depth = 14 in 4..30";
    return new Stmt.Param(
        tokens.name(example),
        tokens.type(TYPES),
        values.definition(example),
        Clauses.parse(tokens, values, Clauses.PARAMETER).endLine(tokens, Clauses.PARAMETER));
  }

  Stmt output() {
    String example = "output tip = centre";
    Token name = tokens.name(example);
    return new Stmt.Output(
        name,
        tokens.type(TYPES),
        tokens.isAtEndOfStatement() ? new Expr.Name(name) : values.definition(example));
  }

  Stmt importing() {
    String example = "import \"parts.shape\" as parts";
    if (tokens.peek().kind() != Kind.STRING) {
      throw tokens.expected("a file name in quotes", example);
    }
    return new Stmt.Import(tokens.take(), tokens.accept("as") ? tokens.name(example) : null);
  }

  Stmt handle() {
    String example = "handle tip = polar(turn, reach) moves turn, reach";
    Token name = tokens.name(example);
    Expr point = tokens.peek().is("=") ? values.definition(example) : new Expr.Name(name);
    tokens.expect("moves", example);
    List<Token> parameters = new ArrayList<>();
    while (parameters.isEmpty() ? !tokens.isAtEndOfStatement() : tokens.accept(",")) {
      parameters.add(tokens.name(example));
    }
    return new Stmt.Handle(name, point, parameters);
  }

  Stmt timeClip() {
    Token name = tokens.take();
    tokens.take();
    return new Stmt.TimeClip(name, values.span());
  }
}
