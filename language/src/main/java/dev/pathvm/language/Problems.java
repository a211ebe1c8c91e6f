package dev.pathvm.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The errors of one compilation. */
final class Problems {
  private static final int MOST = 20;

  private final Map<Token, Mistake> mistakes = new LinkedHashMap<>();

  /** Notes an error once, however often a loop repeats it. Too many end the compilation. */
  void add(Mistake mistake) {
    if (!mistake.message().isEmpty()) {
      mistakes.putIfAbsent(mistake.token, mistake);
    }
    if (mistakes.size() == MOST) {
      throwIfAny();
    }
  }

  void throwIfAny() {
    if (mistakes.isEmpty()) {
      return;
    }
    StringJoiner text = new StringJoiner("\n\n");
    List<SourceException.Problem> problems = new ArrayList<>();
    for (Mistake mistake : mistakes.values()) {
      Token token = mistake.token;
      Source source = token.source();
      problems.add(
          new SourceException.Problem(
              source.name,
              source.line(token.start()),
              source.column(token.start()),
              mistake.message(),
              mistake.help));
      text.add(
          token.place()
              + ": "
              + mistake.message()
              + "\n"
              + source.excerpt(token.start(), token.end())
              + (mistake.help.isEmpty() ? "" : "\n help: " + mistake.help));
    }
    if (problems.size() > 1) {
      text.add(
          problems.size() == MOST
              ? "stopped after " + MOST + " errors"
              : problems.size() + " errors");
    }
    throw new SourceException(text.toString(), problems);
  }
}
