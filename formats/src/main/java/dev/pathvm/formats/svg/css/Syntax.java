package dev.pathvm.formats.svg.css;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds where CSS's rules, declarations and list items end. The CSS library could, but it rounds
 * the numbers of a matrix, and takes quadratic time over an embedded font, so values go to their
 * own parsers as they were written.
 */
public final class Syntax {
  private Syntax() {}

  /**
   * The index of the first of some characters that is outside all strings and brackets, or else the
   * text's length.
   */
  public static int find(String text, int from, String wanted) {
    int depth = 0;
    for (int at = from; at < text.length(); at = afterToken(text, at)) {
      char c = text.charAt(at);
      if (depth == 0 && wanted.indexOf(c) >= 0) {
        return at;
      }
      depth =
          Math.max(
              0,
              depth
                  + (c == '(' || c == '[' || c == '{'
                      ? 1
                      : c == ')' || c == ']' || c == '}' ? -1 : 0));
    }
    return text.length();
  }

  /**
   * The stretches between separators, without white space around them, and without the empty ones.
   */
  public static List<String> split(String text, String separators) {
    List<String> items = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = find(text, start, separators);
      String item = text.substring(start, end).strip();
      if (!item.isEmpty()) {
        items.add(item);
      }
      start = end + 1;
    }
    return items;
  }

  static String withoutComments(String text) {
    if (!text.contains("/*")) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      boolean comment = text.startsWith("/*", at);
      int end = comment ? after(text, "*/", at + 2) : afterToken(text, at);
      kept.append(text, at, comment ? at : end);
      at = end;
    }
    return kept.toString();
  }

  /** Passes a string, an escape, an address without quotes, or else one character. */
  private static int afterToken(String text, int start) {
    char c = text.charAt(start);
    if (c == '"' || c == '\'') {
      int at = start + 1;
      while (at < text.length() && text.charAt(at) != c && text.charAt(at) != '\n') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return Math.min(text.length(), at + 1);
    }
    if (c == 'u'
        && text.startsWith("url(", start)
        && start + 4 < text.length()
        && "\"' \t\n".indexOf(text.charAt(start + 4)) < 0) {
      return after(text, ")", start);
    }
    return Math.min(text.length(), start + (c == '\\' ? 2 : 1));
  }

  private static int after(String text, String closer, int from) {
    int at = text.indexOf(closer, from);
    return at < 0 ? text.length() : at + closer.length();
  }
}
