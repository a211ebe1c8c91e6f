package dev.pathvm.language.syntax;

import dev.pathvm.language.syntax.Token.Kind;
import dev.pathvm.vm.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * The grammar of statements, a method for each rule. After an error it goes on at the next line.
 */
public final class Parser {
  /** The words that always begin their statement. */
  public static final List<String> KEYWORDS =
      List.of(
          "size param output import let var fn return for if path open fill stroke translate rotate scale move line quad cubic arc spiral add hole"
              .split(" "));

  /** The words that begin a statement unless the line is a call or an assignment. */
  public static final List<String> SOFT_KEYWORDS =
      List.of(
          "text touch clip mask opacity blend blur shadow inner filter part transform pattern place close handle unit rate state transition"
              .split(" "));

  private static final List<String> TYPES =
      List.of(
          "number",
          "point",
          "colour",
          "truth",
          "path",
          "gradient",
          "paint",
          "list",
          "text",
          "font",
          "image",
          "easing");

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final ExpressionParser values;
  private final DeclarationParser declarations;
  private final DrawingParser drawing;

  private Parser(Tokens tokens, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    values =
        new ExpressionParser(
            tokens, inner -> (inner == tokens ? this : new Parser(inner, diagnostics)).block());
    declarations = new DeclarationParser(tokens, values);
    drawing = new DrawingParser(tokens, values, this::block);
  }

  /**
   * Returns a file's statements.
   *
   * @throws dev.pathvm.language.SourceException with all its errors of syntax
   */
  public static List<Stmt> parse(Source source, Limits limits) {
    Diagnostics diagnostics = new Diagnostics();
    List<Stmt> statements = new Parser(new Tokens(source, limits), diagnostics).file();
    diagnostics.throwIfAny();
    return statements;
  }

  private List<Stmt> file() {
    List<Stmt> statements = new ArrayList<>();
    lines(() -> statements.add(statement()));
    while (tokens.peek().is("}")) {
      diagnostics.add(tokens.take().error("this '}' closes nothing"));
      lines(this::statement);
    }
    return statements;
  }

  private void lines(Runnable line) {
    while (tokens.peek().kind() != Kind.END && !tokens.peek().is("}")) {
      try {
        if (tokens.isAtEndOfStatement()) {
          tokens.take();
        } else {
          line.run();
          if (!tokens.isAtEndOfStatement()) {
            throw tokens.expected("the end of the line", "");
          }
        }
      } catch (SourceError error) {
        diagnostics.add(error);
        // An unclosed bracket is noticed on a later line, which may well be a good statement.
        if (!startsLine(tokens.peek()) || tokens.peek().equals(error.token)) {
          skipStatement();
        }
      }
    }
  }

  private static boolean startsLine(Token token) {
    return token.kind() == Kind.WORD
        && (KEYWORDS.contains(token.text()) || SOFT_KEYWORDS.contains(token.text()))
        && token.source().column(token.start()) == 1;
  }

  private void skipStatement() {
    for (int braces = 0;
        tokens.peek().kind() != Kind.END && (braces > 0 || !tokens.isAtEndOfStatement()); ) {
      Token skipped = tokens.take();
      braces += skipped.is("{") ? 1 : skipped.is("}") ? -1 : 0;
    }
  }

  private List<Stmt> block() {
    List<Stmt> body = new ArrayList<>();
    return braced(body, () -> body.add(statement()));
  }

  /** Reads the lines between braces, which fill in the result. */
  private <T> T braced(T result, Runnable line) {
    Token opening = tokens.peek();
    if (!tokens.acceptOnNextLine("{")) {
      throw tokens.expected("'{'", "");
    }
    return tokens.nested(
        false,
        () -> {
          lines(line);
          if (!tokens.accept("}")) {
            throw opening.error("this '{' is never closed");
          }
          return result;
        });
  }

  private Stmt statement() {
    if (tokens.peek().kind() != Kind.WORD && tokens.peek().kind() != Kind.QUOTED) {
      throw tokens.expected("a statement, such as 'let' or 'fill'", "");
    }
    Token word = tokens.take();
    if (tokens.peek().is("=")) {
      return new Stmt.Assign(word, values.definition(""));
    }
    if (word.kind() == Kind.QUOTED || (SOFT_KEYWORDS.contains(word.text()) && isCall())) {
      return call(word);
    }
    return switch (word.text()) {
      case "size" -> declarations.size(word);
      case "unit" -> declarations.unit(word);
      case "rate" -> new Stmt.Rate(word, values.expression());
      case "param" -> declarations.parameter();
      case "output" -> declarations.output();
      case "handle" -> declarations.handle();
      case "state" -> new StateParser(tokens, values).state(this::block);
      case "transition" -> new StateParser(tokens, values).transition();
      case "import" -> declarations.importing();
      case "let", "var" ->
          new Stmt.Let(tokens.name("let r = 10"), values.definition("let r = 10"), word.is("var"));
      case "fn" -> function();
      case "return" -> new Stmt.Return(word, values.expression());
      case "for" -> loop();
      case "if" -> conditional(word);
      case "path", "open" -> drawing.namedPath(word);
      case "move", "line", "quad", "cubic", "arc", "spiral", "close", "add", "hole" ->
          drawing.command(word);
      case "fill", "stroke", "text", "touch" -> drawing.draw(word);
      case "translate", "rotate", "scale" -> drawing.moved(word);
      case "clip" ->
          tokens.isAtName() && tokens.peekFurther().is("=")
              ? declarations.timeClip()
              : drawing.block(word);
      case "opacity", "blend", "blur", "shadow", "inner", "filter", "part", "transform" ->
          drawing.block(word);
      case "mask" -> drawing.mask(word);
      case "pattern" -> drawing.pattern(word);
      case "place" -> place(word);
      default -> call(word);
    };
  }

  /** Whether the rest of the statement is a member's name, or nothing but a pair of brackets. */
  private boolean isCall() {
    if (!tokens.peek().is("(")) {
      return tokens.peek().is(".");
    }
    Tokens ahead = tokens.ahead();
    int open = 0;
    do {
      Token token = ahead.take();
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    } while (open > 0 && ahead.peek().kind() != Kind.END);
    return !ahead.acceptOnNextLine("{") && ahead.isAtEndOfStatement();
  }

  private Stmt place(Token word) {
    Stmt.Place place = drawing.place(word);
    boolean hasBlock =
        tokens.peek().is("{")
            || (tokens.peek().kind() == Kind.NEWLINE && tokens.peekFurther().is("{"));
    if (!hasBlock) {
      place.clauses().endLine(tokens, Clauses.PLACE);
      return place;
    }
    return braced(place, () -> drawing.edit(place));
  }

  private Stmt function() {
    String example = "fn half(length) = length / 2";
    Token name = tokens.name(example);
    tokens.expect("(", example);
    List<Stmt.Formal> formals = tokens.nested(true, () -> formals(example));
    if (tokens.peek().is("=")) {
      return new Stmt.Fn(name, formals, List.of(), values.definition(example));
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
      formals.add(new Stmt.Formal(tokens.name(example), tokens.type(TYPES)));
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

  private Stmt call(Token first) {
    Expr owner = null;
    Token name = first;
    for (int depth = 1; tokens.accept("."); depth++) {
      tokens.checkDepth(depth);
      owner = owner == null ? new Expr.Name(name) : new Expr.Field(name, owner);
      name = tokens.name("parts.wheel(20)");
    }
    if (!tokens.peek().is("(")) {
      throw first.error("no statement begins with " + first.describe(), meantBy(first));
    }
    return new Stmt.Do(name, values.call(owner, name));
  }

  private String meantBy(Token name) {
    Token next = tokens.peek();
    if (next.kind() == Kind.SIGN && "+-*/".contains(next.text())) {
      return tokens.peekFurther().is("=")
          ? "write it out: " + name.text() + " = " + name.text() + " " + next.text() + " ..."
          : "a function gives its value with 'return'";
    }
    return SourceError.suggest(
        name.text(), KEYWORDS, SourceError.suggest(name.text(), SOFT_KEYWORDS, ""));
  }
}
