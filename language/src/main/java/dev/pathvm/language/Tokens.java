package dev.pathvm.language;

import dev.pathvm.language.Token.Kind;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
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
    this.lexer = new Lexer(source);
    this.limits = limits;
    next = lexer.next();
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
      throw next.mistake(
          next.describe() + " is a keyword",
          "choose another name, or write it as `" + next.text() + "`");
    }
    if (next.kind() != Kind.WORD && next.kind() != Kind.QUOTED) {
      throw expected("a name", example);
    }
    return take();
  }

  Mistake expected(String what, String example) {
    return peek().kind() == Kind.INVALID
        ? next.mistake(next.text())
        : next.mistake(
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
