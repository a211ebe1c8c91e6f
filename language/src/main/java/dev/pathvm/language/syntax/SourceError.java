package dev.pathvm.language.syntax;

import dev.pathvm.vm.internal.Names;

/** An error in the source. It abandons one statement; {@link Diagnostics} collects them. */
public final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final transient Token token;
  public final String help;

  public SourceError(Token token, String message, String help) {
    super(message, null, false, false);
    this.token = token;
    this.help = help;
  }

  /** Abandons a statement that uses a name whose own definition has already been reported. */
  public static SourceError echo(Token token) {
    return new SourceError(token, "", "");
  }

  public String message() {
    return String.valueOf(getMessage());
  }

  /** The suggestion for an unknown name, or {@code otherwise}. */
  public static String suggest(String name, Iterable<String> known, String otherwise) {
    return Names.nearest(name, known)
        .map(near -> "did you mean " + Names.quote(near) + "?")
        .orElse(otherwise);
  }
}
