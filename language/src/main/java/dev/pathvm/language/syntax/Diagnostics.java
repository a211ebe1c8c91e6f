package dev.pathvm.language.syntax;

import dev.pathvm.language.SourceException;
import dev.pathvm.language.internal.Models;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The errors of one compilation. */
public final class Diagnostics {
  private static final int MOST = 20;

  private final Map<Token, SourceError> errors = new LinkedHashMap<>();

  /** Notes an error once, however often a loop repeats it. Too many end the compilation. */
  public void add(SourceError error) {
    if (!error.message().isEmpty()) {
      errors.putIfAbsent(error.token, error);
    }
    if (errors.size() == MOST) {
      throwIfAny();
    }
  }

  public void throwIfAny() {
    if (errors.isEmpty()) {
      return;
    }
    List<String> text = new ArrayList<>();
    List<SourceException.Problem> problems = new ArrayList<>();
    for (SourceError error : errors.values()) {
      Token token = error.token;
      Source source = token.source();
      problems.add(
          new SourceException.Problem(
              source.name,
              source.line(token.start()),
              source.column(token.start()),
              error.message(),
              error.help));
      text.add(
          token.place()
              + ": "
              + error.message()
              + "\n"
              + source.excerpt(token.start(), token.end())
              + (error.help.isEmpty() ? "" : "\n help: " + error.help));
    }
    if (problems.size() > 1) {
      text.add(
          problems.size() == MOST
              ? "stopped after " + MOST + " errors"
              : problems.size() + " errors");
    }
    throw Models.failure(String.join("\n\n", text), problems);
  }
}
