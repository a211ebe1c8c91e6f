package dev.pathvm.language.syntax;

import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Origin;

/**
 * A word or sign of the source.
 *
 * @param text for a quoted name, what it stands for; for a string, what lies between its quotes
 */
public record Token(Kind kind, String text, Source source, int start) implements Origin {
  public enum Kind {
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
  public boolean is(String expected) {
    return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(expected);
  }

  int end() {
    return switch (kind) {
      case QUOTED, STRING -> start + text.length() + 2;
      case INVALID, NEWLINE, END -> start;
      default -> start + text.length();
    };
  }

  public String describe() {
    return kind == Kind.NEWLINE
        ? "the end of the line"
        : kind == Kind.END && text.isEmpty() ? "the end of the file" : Names.quote(text);
  }

  @Override
  public String place() {
    return source.name + ":" + source.line(start) + ":" + source.column(start);
  }

  public SourceError error(String message) {
    return new SourceError(this, message, "");
  }

  public SourceError error(String message, String help) {
    return new SourceError(this, message, help);
  }

  /** Whether this operator is a comparison. */
  public boolean compares() {
    return "<>=!".indexOf(text.charAt(0)) >= 0;
  }

  /** Whether a hyphen joins this word to another, with no space between. */
  public boolean isHyphenated() {
    String all = source.text;
    int end = start + text.length();
    return (start > 1 && all.charAt(start - 1) == '-' && Character.isLetter(all.charAt(start - 2)))
        || (end + 1 < all.length()
            && all.charAt(end) == '-'
            && Character.isLetter(all.charAt(end + 1)));
  }
}
