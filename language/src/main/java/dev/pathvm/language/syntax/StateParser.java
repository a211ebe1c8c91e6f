package dev.pathvm.language.syntax;

import dev.pathvm.language.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The grammar of states and transitions. Each method starts after the statement's word. */
final class StateParser {
  private static final String STATE = "state hover { glow = 1 }";
  private static final String TRANSITION =
      "transition idle to hover on hover button over 0.2 with ease_out";
  private static final List<String> POINTER =
      List.of("hover", "leave", "press", "release", "click");

  private final Tokens tokens;
  private final ExpressionParser values;

  StateParser(Tokens tokens, ExpressionParser values) {
    this.tokens = tokens;
    this.values = values;
  }

  Stmt state(Supplier<List<Stmt>> block) {
    Token name = tokens.name(STATE);
    Token layer = tokens.accept("in") ? tokens.name(STATE) : null;
    boolean loops = tokens.accept("loops");
    Token clip = loops || tokens.accept("plays") ? tokens.name("state run loops stride") : null;
    boolean hasBlock =
        !tokens.isAtEndOfStatement()
            || (tokens.peek().kind() == Kind.NEWLINE && tokens.peekFurther().is("{"));
    List<Stmt.Assign> settings = new ArrayList<>();
    for (Stmt line : hasBlock ? block.get() : List.<Stmt>of()) {
      if (!(line instanceof Stmt.Assign setting)) {
        throw line.at().error("a state only sets parameters", "write it as in: " + STATE);
      }
      settings.add(setting);
    }
    return new Stmt.State(name, layer, clip, loops, settings);
  }

  Stmt transition() {
    List<Token> from = new ArrayList<>();
    while (from.isEmpty() ? !tokens.peek().is("to") : tokens.accept(",")) {
      from.add(tokens.name(TRANSITION));
    }
    tokens.expect("to", TRANSITION);
    Token to = tokens.name(TRANSITION);
    Token trigger = tokens.accept("on") ? trigger() : null;
    Token part =
        trigger != null && trigger.kind() == Kind.WORD && !trigger.is("end")
            ? tokens.name(TRANSITION)
            : null;
    return new Stmt.Transition(
        to,
        from,
        trigger,
        part,
        Clauses.parse(tokens, values, Clauses.TRANSITION).endLine(tokens, Clauses.TRANSITION));
  }

  private Token trigger() {
    Token next = tokens.peek();
    if (next.kind() != Kind.STRING && !next.is("end") && POINTER.stream().noneMatch(next::is)) {
      throw tokens.expected(
          "'hover', 'leave', 'press', 'release', 'click', 'end' or an event in quotes", TRANSITION);
    }
    return tokens.take();
  }
}
