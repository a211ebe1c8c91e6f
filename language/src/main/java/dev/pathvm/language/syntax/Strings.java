package dev.pathvm.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** What stands between quotes: escapes, and values in braces. */
final class Strings {
  private static final int CODE_LENGTH = "\\u0000".length();

  private Strings() {}

  /** Where a string that has just been opened ends, or −1. Braces may hold strings of their own. */
  static int closingQuote(String text, int from, int end) {

    // Levels are strings and braces in turn, so an even one is a string.
    int level = 0;
    for (int at = from; at < end && text.charAt(at) != '\n'; at++) {
      char c = text.charAt(at);
      if (level % 2 == 1) {
        level += c == '"' ? 1 : c == '}' ? -1 : 0;
      } else if (text.startsWith("{{", at)
          || text.startsWith("\\\"", at)
          || text.startsWith("\\\\", at)) {
        at++;
      } else if (c == '"' && level == 0) {
        return at;
      } else {
        level += c == '{' ? 1 : c == '"' ? -1 : 0;
      }
    }
    return -1;
  }

  /** Undoes the one escape that a name in backticks has. */
  static String decodeName(String written) {
    StringBuilder name = new StringBuilder();
    for (int at = 0; at < written.length(); ) {
      int code = code(written, at);
      name.append(code < 0 ? written.charAt(at) : (char) code);
      at += code < 0 ? 1 : CODE_LENGTH;
    }
    return name.toString();
  }

  /** The character that is given here by a backslash, u and four digits, or −1. */
  private static int code(String text, int at) {
    if (!text.startsWith("\\u", at) || at + CODE_LENGTH > text.length()) {
      return -1;
    }
    int code = 0;
    for (int i = at + 2; i < at + CODE_LENGTH && code >= 0; i++) {
      int digit = text.charAt(i) < 128 ? Character.digit(text.charAt(i), 16) : -1;
      code = digit < 0 ? -1 : 16 * code + digit;
    }
    return code;
  }

  /**
   * Splits a string into characters and insertions.
   *
   * @param insertion parses the source between two offsets
   */
  static Expr template(Token string, BiFunction<Integer, Integer, Expr> insertion) {
    String text = string.text();
    int offset = string.start() + 1;
    List<Expr> parts = new ArrayList<>();
    StringBuilder characters = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (c == '\\') {
        at = escape(string, at, characters);
      } else if (c == '{' && !text.startsWith("{{", at)) {
        int closing = closingBrace(text, at);
        parts.add(new Expr.Characters(string, characters.toString()));
        characters.setLength(0);
        parts.add(insertion.apply(offset + at + 1, offset + closing));
        at = closing + 1;
      } else {
        characters.append(c);
        at += c == '{' || text.startsWith("}}", at) ? 2 : 1;
      }
    }
    parts.add(new Expr.Characters(string, characters.toString()));
    return parts.size() == 1 ? parts.get(0) : new Expr.Template(string, parts);
  }

  /** Appends what an escape stands for, and returns where it ends. */
  private static int escape(Token string, int at, StringBuilder characters) {
    String text = string.text();
    int code = code(text, at);
    if (code >= 0) {
      characters.append((char) code);
      return at + CODE_LENGTH;
    }
    int known = at + 1 < text.length() ? "n\"\\".indexOf(text.charAt(at + 1)) : -1;
    if (known < 0) {
      throw sign(string, at)
          .error(
              "this backslash begins no escape",
              "there are \\n, \\\", \\\\ and \\u20ac; in a file's name, use '/'");
    }
    characters.append("\n\"\\".charAt(known));
    return at + 2;
  }

  /** The lexer has seen that there is one. */
  private static int closingBrace(String text, int opening) {
    int at = opening + 1;
    while (text.charAt(at) != '}') {
      at = 1 + (text.charAt(at) == '"' ? closingQuote(text, at + 1, text.length()) : at);
    }
    return at;
  }

  private static Token sign(Token string, int at) {
    return new Token(
        Token.Kind.SIGN,
        string.text().substring(at, at + 1),
        string.source(),
        string.start() + 1 + at);
  }
}
