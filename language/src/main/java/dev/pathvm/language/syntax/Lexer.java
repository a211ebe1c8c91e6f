package dev.pathvm.language.syntax;

import dev.pathvm.language.syntax.Token.Kind;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a source into tokens, one at a time. */
public final class Lexer {
  private static final List<String> SIGNS =
      List.of(
          "..", "<=", ">=", "==", "!=", "(", ")", "{", "}", "[", "]", ",", ".", ";", ":", "+", "-",
          "*", "/", "<", ">", "=");

  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?(?:deg|°)?");

  private final Source source;
  private final String text;
  private final Matcher number;

  /** Each word is kept once, however often a long source repeats it. */
  private final Map<String, String> words = new HashMap<>();

  private int at;

  /**
   * Where the last word {@code import} ended, or −1. The name after it has no escapes or
   * insertions.
   */
  private int importEnd = -1;

  /** Where the text to be read ends. */
  final int end;

  /** Reads a stretch of a source. */
  Lexer(Source source, int start, int end) {
    this.source = source;
    at = start;
    this.end = end;
    text = source.text;
    number = NUMBER.matcher(text);
  }

  /** Whether a name can be written without backticks. */
  public static boolean isPlainName(String name) {
    return !name.isEmpty()
        && startsName(name.codePointAt(0))
        && name.codePoints().allMatch(Lexer::continuesName)
        && !Tokens.RESERVED.contains(name);
  }

  private static boolean startsName(int c) {
    return Character.isLetter(c) || c == '_';
  }

  private static boolean continuesName(int c) {
    return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }

  Token next() {
    skipBlanks();
    int start = at;
    if (at >= end) {
      return end < text.length()
          ? new Token(Kind.END, "}", source, end)
          : new Token(Kind.END, "", source, text.stripTrailing().length());
    }
    int c = text.codePointAt(at);
    if (startsName(c)) {
      String word = word(start);
      importEnd = word.equals("import") ? at : importEnd;
      return new Token(Kind.WORD, word, source, start);
    }
    if ((c == '.' || (c >= '0' && c <= '9')) && number.region(at, end).lookingAt()) {
      at = number.end();
      String suffix = word(at);
      if (Units.millimetres(suffix) > 0) {
        at = number.end();
      }
      return at == number.end()
          ? new Token(Kind.NUMBER, number.group(), source, start)
          : new Token(
              Kind.INVALID,
              Names.quote(text.substring(start, at)) + " is not a number; a product needs '*'",
              source,
              start);
    }
    for (String sign : SIGNS) {
      if (text.startsWith(sign, at)) {
        at += sign.length();
        return new Token(Kind.SIGN, sign, source, start);
      }
    }
    at += Character.charCount(c);
    return switch (c) {
      case '\n' -> new Token(Kind.NEWLINE, "", source, start);
      case '−' -> new Token(Kind.SIGN, "-", source, start);
      case '#' -> colour(start);
      case '"' -> string(start);
      case '`' -> quotedName(start);
      default -> new Token(Kind.INVALID, stray(c), source, start);
    };
  }

  private void skipBlanks() {
    while (at < end && text.charAt(at) != '\n') {
      char c = text.charAt(at);
      if (text.startsWith("//", at)) {
        at = lineEnd();
      } else if (Character.isWhitespace(c)
          || Character.isSpaceChar(c)
          || Character.getType(c) == Character.FORMAT
          || c == 0x1a) {
        at++;
      } else {
        return;
      }
    }
  }

  private int lineEnd() {
    int found = text.indexOf('\n', at);
    return found < 0 ? text.length() : found;
  }

  private String word(int start) {
    while (at < text.length() && continuesName(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return words.computeIfAbsent(text.substring(start, at), word -> word);
  }

  private Token colour(int start) {
    String word = word(start);
    return ColourText.read(word).isPresent()
        ? new Token(Kind.COLOUR, word, source, start)
        : new Token(
            Kind.INVALID,
            "a colour is '#' and 3, 4, 6 or 8 hexadecimal digits; a comment starts with '//'",
            source,
            start);
  }

  private Token string(int start) {
    boolean plain = importEnd >= 0 && text.substring(importEnd, start).isBlank();
    importEnd = -1;
    int closing = plain ? find('"') : Strings.closingQuote(text, at, end);
    if (closing < 0) {
      return unclosed(
          start, find('"') < 0 ? "" : "; inside it, a brace is written {{ and a quote \\\"");
    }
    at = closing + 1;
    return new Token(Kind.STRING, text.substring(start + 1, closing), source, start);
  }

  private Token quotedName(int start) {
    int closing = find('`');
    if (closing < 0) {
      return unclosed(start, "");
    }
    at = closing + 1;
    String inside = Strings.decodeName(text.substring(start + 1, closing));
    return inside.isEmpty()
        ? new Token(Kind.INVALID, "there is nothing between these quotes", source, start)
        : new Token(Kind.QUOTED, inside, source, start);
  }

  /** Where a character next comes on this line, or −1. */
  private int find(char wanted) {
    for (int i = at; i < end && text.charAt(i) != '\n'; i++) {
      if (text.charAt(i) == wanted) {
        return i;
      }
    }
    return -1;
  }

  private Token unclosed(int start, String help) {
    at = Math.min(end, lineEnd());
    return new Token(
        Kind.INVALID,
        "this " + text.charAt(start) + " is not closed on its line" + help,
        source,
        start);
  }

  private static String stray(int c) {
    String instead =
        switch (c) {
          case '%' -> "; use mod(a, b), or 0.5 for 50%";
          case '^' -> "; write a * a, or pow(a, b)";
          case '&' -> "; use 'and'";
          case '|' -> "; use 'or'";
          case '!' -> "; use 'not'";
          case '?' -> "; use 'if ... then ... else ...'";
          case '\'', '“', '”', '‘', '’' -> "; use straight double quotes";
          default -> "";
        };
    return Names.quote(new String(Character.toChars(c))) + " has no meaning here" + instead;
  }
}
