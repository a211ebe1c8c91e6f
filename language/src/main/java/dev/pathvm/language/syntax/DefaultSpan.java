package dev.pathvm.language.syntax;

import dev.pathvm.language.syntax.Token.Kind;
import dev.pathvm.vm.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a source gives the default of a parameter, or one side of its size.
 *
 * @param typed whether the type is written out, which frees the default from the range
 */
public record DefaultSpan(int start, int end, boolean typed) {
  /**
   * Finds one span for each {@code param}, and two for {@code size}, by name.
   *
   * @throws dev.pathvm.language.SourceException with the errors of syntax
   */
  public static Map<String, List<DefaultSpan>> find(Source source, Limits limits) {
    Map<String, List<DefaultSpan>> spans = new HashMap<>();
    for (Stmt statement : Parser.parse(source, limits)) {
      if (statement instanceof Stmt.Param parameter) {
        Tokens tokens = after(parameter.at(), limits);
        while (!tokens.accept("=")) {
          tokens.take();
        }
        spans.put(parameter.at().text(), List.of(expression(tokens, parameter.type() != null)));
      } else if (statement instanceof Stmt.Size size) {
        Tokens tokens = after(size.at(), limits);
        DefaultSpan width = expression(tokens, false);
        while (!tokens.accept(",")) {
          tokens.take();
        }
        spans.put("size", List.of(width, expression(tokens, false)));
      }
    }
    return spans;
  }

  private static Tokens after(Token token, Limits limits) {
    Source source = token.source();
    Tokens tokens = new Tokens(source, limits).within(token.start(), source.text.length());
    tokens.take();
    return tokens;
  }

  /** The tree keeps no ends, so the expression is read again to see where the parser stops. */
  private static DefaultSpan expression(Tokens tokens, boolean typed) {
    tokens.skipNewlines();
    Token first = tokens.peek();
    new ExpressionParser(tokens, DefaultSpan::skipBlock).expression();
    int next =
        tokens.peek().kind() == Kind.END ? first.source().text.length() : tokens.peek().start();
    Lexer lexer = new Lexer(first.source(), first.start(), next);
    int end = first.end();
    for (Token token = lexer.next(); token.kind() != Kind.END; token = lexer.next()) {
      end = token.kind() == Kind.NEWLINE ? end : token.end();
    }
    return new DefaultSpan(first.start(), end, typed);
  }

  private static List<Stmt> skipBlock(Tokens tokens) {
    int depth = 0;
    do {
      Token token = tokens.take();
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    } while (depth > 0);
    return List.of();
  }
}
