package dev.pathvm.language.syntax;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.syntax.Token.Kind;
import dev.pathvm.vm.internal.Names;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The words that follow a statement's subject in any order, each with its value. */
public final class Clauses {
  /** What follows a clause's word. */
  enum Form {
    VALUE,
    RANGE,
    /** A range or one value. */
    SPAN,
    /** A word of the clause's own, which no name can hide. */
    WORD,
    NOTHING
  }

  static final Map<String, Form> FILL = forms("with", "rule WORD");
  static final Map<String, Form> STROKE =
      forms(
          "with",
          "width",
          "ends WORD",
          "joins WORD",
          "limit",
          "dash",
          "gap",
          "offset",
          "dashes WORD",
          "trim RANGE");
  static final Map<String, Form> TEXT =
      forms(
          "at", "size", "font", "bold NOTHING", "align WORD", "spacing", "leading", "wrap", "fit");
  static final Map<String, Form> PARAMETER =
      forms("in SPAN", "step", "label", "description", "group");
  static final Map<String, Form> RULE = forms("rule WORD");
  static final Map<String, Form> SHADOW = forms("blur", "with");
  static final Map<String, Form> REGION = forms("at", "size");
  static final Map<String, Form> MASK = forms("luminance NOTHING", "inverted NOTHING");
  static final Map<String, Form> PLACE = forms("at", "fit", "as");
  static final Map<String, Form> TRANSITION = forms("when", "over", "with");
  static final Map<String, Form> NONE = Map.of();

  private final Map<String, Expr.Span> given = new HashMap<>(4);

  private Clauses() {}

  private static Map<String, Form> forms(String... entries) {
    Map<String, Form> forms = new LinkedHashMap<>();
    for (String entry : entries) {
      int space = entry.indexOf(' ');
      forms.put(
          space < 0 ? entry : entry.substring(0, space),
          space < 0 ? Form.VALUE : Form.valueOf(entry.substring(space + 1)));
    }
    return Collections.unmodifiableMap(forms);
  }

  /** Takes clauses for as long as they are among the allowed ones. */
  static Clauses parse(Tokens tokens, ExpressionParser values, Map<String, Form> allowed) {
    Clauses clauses = new Clauses();
    clauses.parseMore(tokens, values, allowed);
    return clauses;
  }

  void parseMore(Tokens tokens, ExpressionParser values, Map<String, Form> allowed) {
    while (tokens.peek().kind() == Kind.WORD && allowed.containsKey(tokens.peek().text())) {
      Token word = tokens.take();
      Expr.Span value =
          switch (requireNonNull(allowed.get(word.text()))) {
            case VALUE -> new Expr.Span(values.or(), null);
            case SPAN -> new Expr.Span(values.or(), tokens.accept("..") ? values.or() : null);
            case RANGE -> values.range(word.text() + " 0..0.5");
            case WORD -> new Expr.Span(new Expr.Name(tokens.name("")), null);
            case NOTHING -> new Expr.Span(new Expr.Name(word), null);
          };
      if (given.put(word.text(), value) != null) {
        throw word.error(word.describe() + " is given twice");
      }
    }
  }

  /** Refuses whatever is left of the line, naming the clauses that could still come. */
  Clauses endLine(Tokens tokens, Map<String, Form> allowed) {
    if (tokens.isAtEndOfStatement()) {
      return this;
    }
    List<String> unused = allowed.keySet().stream().filter(word -> !has(word)).toList();
    SourceError error = tokens.expected("the end of the line", "");
    throw new SourceError(
        error.token,
        error.message(),
        unused.isEmpty() || error.token.kind() != Kind.WORD
            ? ""
            : SourceError.suggest(
                error.token.text(), unused, "it can also take " + Names.list(unused)));
  }

  public boolean has(String word) {
    return given.containsKey(word);
  }

  /** The value of a clause that is there. */
  public Expr get(String word) {
    return span(word).from();
  }

  public Expr.Span span(String word) {
    return requireNonNull(given.get(word));
  }
}
