package dev.pathvm.language;

import dev.pathvm.language.Token.Kind;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a source into tokens, one at a time. */
final class Lexer {
  private static final List<String> SIGNS =
      List.of(
          "..", "<=", ">=", "==", "!=", "(", ")", "{", "}", "[", "]", ",", ".", ";", ":", "+", "-",
          "*", "/", "<", ">", "=");

  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?(?:deg|°)?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private final Source source;
  private final String text;
  private final Matcher number;

  /** Each word is kept once, however often a long source repeats it. */
  private final Map<String, String> words = new HashMap<>();

  private int at;

  Lexer(Source source) {
    this.source = source;
    text = source.text;
    number = NUMBER.matcher(text);
  }

  static boolean startsName(int c) {
    return Character.isLetter(c) || c == '_';
  }

  static boolean continuesName(int c) {
    return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }

  Token next() {
    skipBlanks();
    int start = at;
    if (at == text.length()) {
      return new Token(Kind.END, "", source, text.stripTrailing().length());
    }
    int c = text.codePointAt(at);
    if (startsName(c)) {
      return new Token(Kind.WORD, word(start), source, start);
    }
    if ((c == '.' || (c >= '0' && c <= '9')) && number.region(at, text.length()).lookingAt()) {
      at = number.end();
      return word(at).isEmpty()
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
      case '"' -> quoted(Kind.STRING, '"', start);
      case '`' -> quoted(Kind.QUOTED, '`', start);
      default -> new Token(Kind.INVALID, stray(c), source, start);
    };
  }

  private void skipBlanks() {
    while (at < text.length() && text.charAt(at) != '\n') {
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
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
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

  private Token quoted(Kind kind, char quote, int start) {
    while (at < text.length() && text.charAt(at) != quote && text.charAt(at) != '\n') {
      at++;
    }
    if (at == text.length() || text.charAt(at) != quote) {
      return new Token(Kind.INVALID, "this " + quote + " is not closed on its line", source, start);
    }
    String inside = text.substring(start + 1, at++);
    if (kind == Kind.QUOTED) {
      inside =
          ESCAPE
              .matcher(inside)
              .replaceAll(
                  m ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(m.group(1), 16))));
    }
    return inside.isEmpty()
        ? new Token(Kind.INVALID, "there is nothing between these quotes", source, start)
        : new Token(kind, inside, source, start);
  }

  private static String stray(int c) {
    String instead =
        switch (c) {
          case '%' -> "; use mod(a, b), or 0.5 for 50%";
          case '^' -> "; write a * a";
          case '&' -> "; use 'and'";
          case '|' -> "; use 'or'";
          case '!' -> "; use 'not'";
          case '?' -> "; use 'if ... then ... else ...'";
          case '\'', '“', '”', '‘', '’' -> "; use straight double quotes";
          default -> "";
        };
    return Names.quote(Character.toString(c)) + " has no meaning here" + instead;
  }
}
