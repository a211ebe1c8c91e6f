package dev.pathvm.language;

import dev.pathvm.vm.internal.Names;

/**
 * A word or sign of the source.
 *
 * @param text for a string or a quoted name, what it stands for
 */
record Token(Kind kind, String text, Source source, int start) {
  enum Kind {
    WORD,
    /** A name in backticks, which is never a keyword. */
    QUOTED,
    NUMBER,
    COLOUR,
    STRING,
    SIGN,
    NEWLINE,
    /** Something that is no token; the text says why. */
    INVALID,
    END
  }

  /** Whether this is the given keyword or sign. */
  boolean is(String expected) {
    return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(expected);
  }

  int end() {
    return switch (kind) {
      case QUOTED, STRING -> start + text.length() + 2;
      case INVALID, NEWLINE, END -> start;
      default -> start + text.length();
    };
  }

  String describe() {
    return kind == Kind.NEWLINE
        ? "the end of the line"
        : kind == Kind.END ? "the end of the file" : Names.quote(text);
  }

  String place() {
    return source.name + ":" + source.line(start) + ":" + source.column(start);
  }

  Mistake mistake(String message) {
    return new Mistake(this, message, "");
  }

  Mistake mistake(String message, String help) {
    return new Mistake(this, message, help);
  }
}
