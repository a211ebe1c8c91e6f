package dev.pathvm.language;

import dev.pathvm.vm.internal.Names;

/** An error in the source. It abandons one statement; {@link Problems} collects them. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Token token;
  final String help;

  Mistake(Token token, String message, String help) {
    super(message, null, false, false);
    this.token = token;
    this.help = help;
  }

  /** Abandons a statement that uses a name whose own definition has already been reported. */
  static Mistake echo(Token token) {
    return new Mistake(token, "", "");
  }

  String message() {
    return String.valueOf(getMessage());
  }

  /** The suggestion for an unknown name, or {@code otherwise}. */
  static String suggest(String name, Iterable<String> known, String otherwise) {
    return Names.nearest(name, known)
        .map(near -> "did you mean " + Names.quote(near) + "?")
        .orElse(otherwise);
  }
}
