package dev.pathvm.language;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.Token.Kind;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The grammar of statements, a method for each rule. After an error it goes on at the next line.
 */
final class Parser {
  static final List<String> KEYWORDS =
      List.of(
          "size",
          "param",
          "output",
          "import",
          "let",
          "var",
          "fn",
          "return",
          "for",
          "if",
          "path",
          "open",
          "fill",
          "stroke",
          "translate",
          "rotate",
          "scale",
          "move",
          "line",
          "quad",
          "cubic",
          "arc",
          "spiral",
          "add",
          "hole");

  private final Tokens tokens;
  private final ExpressionParser values;
  private final Problems problems;

  Parser(Source source, Limits limits, Problems problems) {
    this.problems = problems;
    tokens = new Tokens(source, limits);
    values = new ExpressionParser(tokens, this::block);
  }

  List<Stmt> file() {
    List<Stmt> statements = statements();
    while (tokens.peek().is("}")) {
      problems.add(tokens.take().mistake("this '}' closes nothing"));
      statements.addAll(statements());
    }
    return statements;
  }

  private List<Stmt> statements() {
    List<Stmt> statements = new ArrayList<>();
    while (tokens.peek().kind() != Kind.END && !tokens.peek().is("}")) {
      try {
        if (isAtEndOfStatement()) {
          tokens.take();
        } else {
          statements.add(statement());
          if (!isAtEndOfStatement()) {
            throw tokens.expected("the end of the line", "");
          }
        }
      } catch (Mistake mistake) {
        problems.add(mistake);
        // An unclosed bracket is noticed on a later line, which may well be a good statement.
        if (!startsLine(tokens.peek()) || tokens.peek().equals(mistake.token)) {
          skipStatement();
        }
      }
    }
    return statements;
  }

  private static boolean startsLine(Token token) {
    return token.kind() == Kind.WORD
        && KEYWORDS.contains(token.text())
        && token.source().column(token.start()) == 1;
  }

  private boolean isAtEndOfStatement() {
    Token next = tokens.peek();
    return next.kind() == Kind.NEWLINE || next.kind() == Kind.END || next.is(";") || next.is("}");
  }

  private void skipStatement() {
    for (int braces = 0;
        tokens.peek().kind() != Kind.END && (braces > 0 || !isAtEndOfStatement()); ) {
      Token skipped = tokens.take();
      braces += skipped.is("{") ? 1 : skipped.is("}") ? -1 : 0;
    }
  }

  private List<Stmt> block() {
    Token opening = tokens.peek();
    if (!tokens.acceptOnNextLine("{")) {
      throw tokens.expected("'{'", "");
    }
    List<Stmt> body = tokens.nested(false, this::statements);
    if (!tokens.accept("}")) {
      throw opening.mistake("this '{' is never closed");
    }
    return body;
  }

  private Stmt statement() {
    if (tokens.peek().kind() != Kind.WORD && tokens.peek().kind() != Kind.QUOTED) {
      throw tokens.expected("a statement, such as 'let' or 'fill'", "");
    }
    Token word = tokens.take();
    if (tokens.peek().is("=")) {
      return new Stmt.Assign(word, definition(""));
    }
    return switch (word.kind() == Kind.WORD ? word.text() : "") {
      case "size" -> size(word);
      case "param" -> parameter();
      case "output" -> output();
      case "import" -> importing();
      case "let", "var" ->
          new Stmt.Let(tokens.name("let r = 10"), definition("let r = 10"), word.is("var"));
      case "fn" -> function();
      case "return" -> new Stmt.Return(word, values.expression());
      case "for" -> loop();
      case "if" -> conditional(word);
      case "path", "open" -> namedPath(word);
      case "fill" -> draw(word, "fill outline with #0d9999", "with");
      case "stroke" ->
          draw(word, "stroke outline width 2 with #1a1f33", "with", "width", "dash", "gap", "ends");
      case "translate", "rotate", "scale" -> moved(word);
      case "move", "line", "add", "hole" ->
          new Stmt.Pen(word, operands(1, word.text() + " (10, 20)"));
      case "quad" -> new Stmt.Pen(word, operands(2, "quad control, end"));
      case "cubic" -> new Stmt.Pen(word, operands(3, "cubic first_control, second_control, end"));
      case "arc", "spiral" -> arc(word);
      default -> call(word);
    };
  }

  private Stmt size(Token word) {
    List<Expr> sides = operands(2, "size 256, 256");
    return new Stmt.Size(word, sides.get(0), sides.get(1));
  }

  private Stmt parameter() {
    String example = "param depth = 14 in 4..30";
    return new Stmt.Param(
        tokens.name(example), definition(example), tokens.accept("in") ? range(example) : null);
  }

  private Stmt output() {
    Token name = tokens.name("output tip = centre");
    return new Stmt.Output(
        name, isAtEndOfStatement() ? new Expr.Name(name) : definition("output tip = centre"));
  }

  private Stmt importing() {
    if (tokens.peek().kind() != Kind.STRING) {
      throw tokens.expected("a file name in quotes", "import \"parts.shape\"");
    }
    return new Stmt.Import(tokens.take());
  }

  private Stmt function() {
    String example = "fn half(length) = length / 2";
    Token name = tokens.name(example);
    tokens.expect("(", example);
    List<Stmt.Formal> formals = tokens.nested(true, () -> formals(example));
    if (tokens.peek().is("=")) {
      return new Stmt.Fn(name, formals, List.of(), definition(example));
    }
    List<Stmt> body = block();
    if (!body.isEmpty() && body.get(body.size() - 1) instanceof Stmt.Return last) {
      return new Stmt.Fn(name, formals, body.subList(0, body.size() - 1), last.value());
    }
    return new Stmt.Fn(name, formals, body, null);
  }

  private List<Stmt.Formal> formals(String example) {
    List<Stmt.Formal> formals = new ArrayList<>();
    while (!tokens.accept(")")) {
      Token name = tokens.name(example);
      Token type = tokens.accept(":") ? tokens.take() : null;
      if (type != null && !Val.TYPES.contains(type.text())) {
        throw type.mistake(
            "there is no type " + type.describe(),
            Mistake.suggest(type.text(), Val.TYPES, "there are " + Names.list(Val.TYPES)));
      }
      formals.add(new Stmt.Formal(name, type));
      if (!tokens.peek().is(")")) {
        tokens.expect(",", example);
      }
    }
    return formals;
  }

  private Stmt loop() {
    String example = "for k in 0..12 { ... }";
    Token name = tokens.name(example);
    tokens.expect("in", example);
    return new Stmt.For(
        name, values.span(), tokens.accept("max") ? values.expression() : null, block());
  }

  private Stmt conditional(Token word) {
    Expr condition = values.expression();
    List<Stmt> yes = block();
    if (!tokens.acceptOnNextLine("else")) {
      return new Stmt.If(word, condition, yes, List.of());
    }
    return new Stmt.If(
        word,
        condition,
        yes,
        tokens.peek().is("if") ? List.of(tokens.nested(this::statement)) : block());
  }

  private Stmt namedPath(Token word) {
    if (word.is("open")) {
      tokens.expect("path", "open path needle { ... }");
    }
    return new Stmt.Let(
        tokens.name("path outline { ... }"),
        new Expr.PathBlock(word, word.is("open"), block()),
        false);
  }

  private Stmt draw(Token word, String example, String... keywords) {
    Expr path = values.expression();
    Map<String, Expr> clauses = new HashMap<>();
    while (!isAtEndOfStatement()) {
      Token clause = tokens.peek();
      if (Stream.of(keywords).noneMatch(clause::is)) {
        throw tokens.expected("'" + String.join("' or '", keywords) + "'", example);
      }
      tokens.take();
      if (clauses.put(clause.text(), values.expression()) != null) {
        throw clause.mistake(clause.describe() + " is given twice");
      }
    }
    if (!clauses.containsKey("with")) {
      throw tokens.expected("'with' and a colour", example);
    }
    return new Stmt.Draw(word, path, clauses);
  }

  private Stmt moved(Token word) {
    Expr amount = values.expression();
    if (tokens.peek().is(",")) {
      throw tokens
          .peek()
          .mistake(
              "a point needs brackets", "write it as in: " + word.text() + " (10, 20) { ... }");
    }
    return new Stmt.Moved(
        word,
        amount,
        !word.is("translate") && tokens.accept("around") ? values.expression() : null,
        block());
  }

  private Stmt arc(Token word) {
    String example =
        word.is("arc")
            ? "arc centre radius 10 angle 0..pi"
            : "spiral centre radius 0..40 angle 0..3 * tau";
    Expr centre = values.expression();
    tokens.expect("radius", example);
    Expr.Span radii = word.is("arc") ? new Expr.Span(values.expression(), null) : range(example);
    tokens.expect("angle", example);
    Expr.Span angles = range(example);
    return new Stmt.Pen(
        word,
        List.of(
            centre,
            radii.from(),
            Objects.requireNonNullElse(radii.to(), radii.from()),
            angles.from(),
            requireNonNull(angles.to())));
  }

  private Stmt call(Token name) {
    if (!tokens.peek().is("(")) {
      throw name.mistake("no statement begins with " + name.describe(), meantBy(name));
    }
    return new Stmt.Do(name, values.call(name));
  }

  private String meantBy(Token name) {
    Token next = tokens.peek();
    if (next.kind() == Kind.SIGN && "+-*/".contains(next.text())) {
      return tokens.peekFurther().is("=")
          ? "write it out: " + name.text() + " = " + name.text() + " " + next.text() + " ..."
          : "a function gives its value with 'return'";
    }
    return name.is("close")
        ? "a path closes itself, unless it is an 'open path'"
        : Mistake.suggest(name.text(), KEYWORDS, "");
  }

  private Expr definition(String example) {
    if (tokens.peek().is("-") && tokens.peekFurther().kind() == Kind.WORD) {
      throw tokens
          .peek()
          .mistake("a name cannot hold '-'", "use '_', or put the name in backticks");
    }
    tokens.expect("=", example);
    tokens.skipNewlines();
    return values.expression();
  }

  private Expr.Span range(String example) {
    Expr from = values.expression();
    tokens.expect("..", example);
    return new Expr.Span(from, values.expression());
  }

  private List<Expr> operands(int count, String example) {
    List<Expr> operands = new ArrayList<>(List.of(values.expression()));
    while (operands.size() < count) {
      tokens.expect(",", example);
      tokens.skipNewlines();
      operands.add(values.expression());
    }
    if (tokens.peek().is(",")) {
      throw tokens
          .peek()
          .mistake("there are too many values here", "a point needs brackets, as in: " + example);
    }
    return operands;
  }
}
