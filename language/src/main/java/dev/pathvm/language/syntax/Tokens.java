package dev.pathvm.language.syntax;

import dev.pathvm.language.syntax.Token.Kind;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.Names;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parser's place in the tokens, and its depth. */
final class Tokens {
  /** The words that cannot be names, because an expression gives them a meaning. */
  static final Set<String> RESERVED =
      Set.of("if", "then", "else", "and", "or", "not", "true", "false", "at", "path");

  private final Lexer lexer;
  private final Limits limits;
  private Token next;
  private @Nullable Token afterNext;
  private int depth;

  /** Inside brackets a line break is only a space. */
  private boolean joiningLines;

  Tokens(Source source, Limits limits) {
    this(new Lexer(source, 0, source.text.length()), limits, 0);
  }

  private Tokens(Lexer lexer, Limits limits, int depth) {
    this.lexer = lexer;
    this.limits = limits;
    this.depth = depth;
    next = lexer.next();
  }

  /** The tokens of an expression inside a string. */
  Tokens within(int start, int end) {
    checkDepth(depth + 1);
    return new Tokens(new Lexer(next.source(), start, end), limits, depth + 1);
  }

  /** A copy that can look as far ahead as it likes. */
  Tokens ahead() {
    return new Tokens(new Lexer(next.source(), peek().start(), lexer.end), limits, depth);
  }

  boolean isAtEndOfStatement() {
    Token token = peek();
    return token.kind() == Kind.NEWLINE
        || token.kind() == Kind.END
        || token.is(";")
        || token.is("}");
  }

  boolean isAtName() {
    return peek().kind() == Kind.QUOTED
        || (next.kind() == Kind.WORD && !RESERVED.contains(next.text()));
  }

  Token peek() {
    if (joiningLines) {
      skipNewlines();
    }
    return next;
  }

  /** The token after the next, where a run of line breaks counts as one. */
  Token peekFurther() {
    while (afterNext == null || (afterNext.kind() == Kind.NEWLINE && next.kind() == Kind.NEWLINE)) {
      afterNext = lexer.next();
    }
    return afterNext;
  }

  Token take() {
    Token taken = peek();
    advance();
    return taken;
  }

  private void advance() {
    next = afterNext == null ? lexer.next() : afterNext;
    afterNext = null;
  }

  void skipNewlines() {
    while (next.kind() == Kind.NEWLINE) {
      advance();
    }
  }

  boolean accept(String text) {
    boolean found = peek().is(text);
    if (found) {
      advance();
    }
    return found;
  }

  /** Accepts a word here or at the start of the next line. */
  boolean acceptOnNextLine(String word) {
    if (peek().kind() == Kind.NEWLINE && peekFurther().is(word)) {
      advance();
    }
    return accept(word);
  }

  void expect(String text, String example) {
    if (!accept(text)) {
      throw expected("'" + text + "'", example);
    }
  }

  Token name(String example) {
    if (peek().kind() == Kind.WORD && RESERVED.contains(next.text())) {
      throw next.error(
          next.describe() + " is a keyword",
          "choose another name, or write it as `" + next.text() + "`");
    }
    if (next.kind() != Kind.WORD && next.kind() != Kind.QUOTED) {
      throw expected("a name", example);
    }
    return take();
  }

  /** A colon and one of some types' names, if a colon comes next. */
  @Nullable Token type(List<String> known) {
    Token type = accept(":") ? take() : null;
    if (type != null && !known.contains(type.text())) {
      throw type.error(
          "there is no type " + type.describe(),
          SourceError.suggest(type.text(), known, "there are " + Names.list(known)));
    }
    return type;
  }

  SourceError expected(String what, String example) {
    return peek().kind() == Kind.INVALID
        ? next.error(next.text())
        : next.error(
            "expected " + what + ", but found " + next.describe(),
            example.isEmpty() ? "" : "write it as in: " + example);
  }

  /** Parses something one level deeper. */
  <T> T nested(Supplier<T> rule) {
    return nested(joiningLines, rule);
  }

  <T> T nested(boolean joining, Supplier<T> rule) {
    boolean before = joiningLines;
    joiningLines = joining;
    try {
      checkDepth(++depth);
      return rule.get();
    } finally {
      depth--;
      joiningLines = before;
    }
  }

  void checkDepth(int levels) {
    if (levels > limits.get(Limit.NESTING)) {
      limits.check(Limit.NESTING, levels, next.place() + ": the nesting here");
    }
  }
}
