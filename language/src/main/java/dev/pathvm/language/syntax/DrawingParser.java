package dev.pathvm.language.syntax;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.syntax.Token.Kind;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The grammar of paths, paint and blocks. Each method starts after the statement's word. */
final class DrawingParser {
  private static final List<String> EDITS =
      List.of("move", "turn", "scale", "hide", "paint", "write");

  private final Tokens tokens;
  private final ExpressionParser values;
  private final Supplier<List<Stmt>> block;

  DrawingParser(Tokens tokens, ExpressionParser values, Supplier<List<Stmt>> block) {
    this.tokens = tokens;
    this.values = values;
    this.block = block;
  }

  Stmt namedPath(Token word) {
    if (word.is("open")) {
      tokens.expect("path", "open path needle { ... }");
    }
    return new Stmt.Let(
        tokens.name("path outline { ... }"),
        new Expr.PathBlock(word, word.is("open"), block.get()),
        false);
  }

  Stmt command(Token word) {
    return new Stmt.PathCommand(
        word,
        switch (word.text()) {
          case "close" -> List.of();
          case "quad" -> values.operands(2, "quad control, end");
          case "cubic" -> values.operands(3, "cubic first_control, second_control, end");
          case "arc", "spiral" -> arc(word);
          default -> values.operands(1, word.text() + " (10, 20)");
        });
  }

  private List<Expr> arc(Token word) {
    String example =
        word.is("arc")
            ? "arc centre radius 10 angle 0..pi"
            : "spiral centre radius 0..40 angle 0..3 * tau";
    Expr centre = values.expression();
    tokens.expect("radius", example);
    Expr.Span radii =
        word.is("arc") ? new Expr.Span(values.expression(), null) : values.range(example);
    tokens.expect("angle", example);
    Expr.Span angles = values.range(example);
    Expr last = radii.to();
    return List.of(
        centre,
        radii.from(),
        last == null ? radii.from() : last,
        angles.from(),
        requireNonNull(angles.to()));
  }

  Stmt draw(Token word) {
    Expr path = word.is("text") ? values.text(word) : values.expression();
    Map<String, Clauses.Form> allowed =
        word.is("stroke") ? Clauses.STROKE : word.is("touch") ? Clauses.RULE : Clauses.FILL;
    Clauses clauses = clauses(allowed);
    if (path instanceof Expr.Lettering text) {
      text.clauses().parseMore(tokens, values, Clauses.TEXT);
      clauses.parseMore(tokens, values, allowed);
    }
    if (!word.is("touch")
        && !clauses.has("with")
        && (tokens.isAtEndOfStatement() || !word.is("stroke"))) {
      throw tokens.expected(
          "'with' and a colour",
          switch (word.text()) {
            case "fill" -> "fill outline with #0d9999";
            case "text" -> "text \"Hello\" at (10, 40) size 24 with black";
            default -> "stroke outline width 2 with #1a1f33";
          });
    }
    return new Stmt.Draw(word, path, clauses.endLine(tokens, allowed));
  }

  Stmt moved(Token word) {
    Expr amount = values.expression();
    if (tokens.peek().is(",")) {
      throw tokens
          .peek()
          .error("a point needs brackets", "write it as in: " + word.text() + " (10, 20) { ... }");
    }
    return new Stmt.Moved(
        word,
        amount,
        !word.is("translate") && tokens.accept("around") ? values.expression() : null,
        block.get());
  }

  Stmt block(Token word) {
    if (word.is("inner")) {
      tokens.expect("shadow", "inner shadow (0, 2) blur 3 with #0008 { ... }");
    }
    if (word.is("clip") && tokens.peek().is("{")) {
      throw tokens.expected("a path", "clip circle((50, 50), 40) { ... }");
    }
    List<Expr> operands =
        switch (word.text()) {
          case "transform" -> values.operands(3, "transform (1, 0), (0.5, 1), (10, 20) { ... }");
          case "part" -> List.of(name("part wheel { ... }"));
          case "blend" -> List.of(mode());
          default -> List.of(values.or());
        };
    Clauses clauses =
        clauses(
            switch (word.text()) {
              case "clip" -> Clauses.RULE;
              case "shadow", "inner" -> Clauses.SHADOW;
              case "filter" -> Clauses.REGION;
              default -> Clauses.NONE;
            });
    if ((word.is("shadow") || word.is("inner")) && !clauses.has("with")) {
      throw tokens.expected("'with' and a colour", "shadow (0, 4) blur 6 with #0006 { ... }");
    }
    return new Stmt.Block(word, operands, clauses, block.get());
  }

  /** A name as it stands, or a string, which may hold constants. */
  private Expr name(String example) {
    if (tokens.peek().kind() == Kind.STRING) {
      return values.string();
    }
    Token name = tokens.name(example);
    if (tokens.peek().is("-")) {
      throw name.error("a name with a hyphen needs quotes", "write it as in: \"left-arm\"");
    }
    return new Expr.Characters(name, name.text());
  }

  /** CSS writes some modes with a hyphen. */
  private Expr mode() {
    String example = "blend multiply { ... }";
    Token first = tokens.name(example);
    return new Expr.Characters(
        first, first.text() + (tokens.accept("-") ? "_" + tokens.name(example).text() : ""));
  }

  Stmt mask(Token word) {
    Clauses clauses = clauses(Clauses.MASK);
    if (!tokens.peek().is("{") && tokens.peek().kind() != Kind.NEWLINE) {
      throw tokens.expected("'{'", "mask { fill circle((50, 50), 40) with white } over { ... }");
    }
    List<Stmt> mask = block.get();
    if (!tokens.acceptOnNextLine("over")) {
      throw tokens.expected("'over'", "mask { ... } over { ... }");
    }
    return new Stmt.Mask(word, clauses, mask, block.get());
  }

  Stmt pattern(Token word) {
    String example = "pattern dots size (10, 10) { ... }";
    Token name = tokens.name(example);
    Clauses clauses = clauses(Clauses.REGION);
    if (!clauses.has("size")) {
      throw tokens.expected("'size'", example);
    }
    return new Stmt.Let(name, new Expr.Tile(word, clauses, block.get()), false);
  }

  /** Reads one line of a placed file's block into the statement's lists. */
  void edit(Stmt.Place place) {
    Token word = tokens.name("value = 0.5");
    if (tokens.peek().is("=")) {
      place.bindings().add(new Stmt.Assign(word, values.definition("")));
      return;
    }
    if (EDITS.stream().noneMatch(word::is)) {
      throw word.error(
          "a placed file cannot be told to " + word.describe(),
          SourceError.suggest(
              word.text(),
              EDITS,
              "set a parameter with '=', or change a part with " + Names.list(EDITS)));
    }
    String example =
        switch (word.text()) {
          case "move" -> "move arm by (0, 4)";
          case "turn" -> "turn arm by 20deg around (30, 40)";
          case "scale" -> "scale arm by 1.2 around (30, 40)";
          case "hide" -> "hide hat if not dressed";
          case "paint" -> "paint body with #f00";
          default -> "write title with \"Hello\"";
        };
    Expr part = name(example);
    if (word.is("hide")) {
      place.edits().add(new Stmt.Edit(word, part, tokens.accept("if") ? values.or() : null, null));
      return;
    }
    tokens.expect(word.is("paint") || word.is("write") ? "with" : "by", example);
    Expr value = values.or();
    boolean pivots = (word.is("turn") || word.is("scale")) && tokens.accept("around");
    place.edits().add(new Stmt.Edit(word, part, value, pivots ? values.or() : null));
  }

  /** A placement, as yet without its block. */
  Stmt.Place place(Token word) {
    return new Stmt.Place(
        word, values.or(), clauses(Clauses.PLACE), new ArrayList<>(), new ArrayList<>());
  }

  private Clauses clauses(Map<String, Clauses.Form> allowed) {
    return Clauses.parse(tokens, values, allowed);
  }
}
