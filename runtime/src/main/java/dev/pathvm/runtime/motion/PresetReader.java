package dev.pathvm.runtime.motion;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads presets: a JSON object of objects, whose values are numbers, truths, strings or arrays of
 * those. Nothing nests deeper, so the time is linear and there is no recursion.
 */
public final class PresetReader {
  private final String text;
  private int at;

  private PresetReader(String text) {
    this.text = text;
  }

  /** Each preset's values by name. A null is left out, and an empty file has no presets. */
  public static Map<String, Map<String, Object>> read(String text) {
    PresetReader in = new PresetReader(text);
    Map<String, Map<String, Object>> presets =
        in.peek() < 0 ? Map.of() : in.object(() -> in.object(in::value));
    if (in.peek() >= 0) {
      throw in.expected("the end of the file");
    }
    return presets;
  }

  private <T> Map<String, T> object(Supplier<@Nullable T> value) {
    Map<String, T> members = new LinkedHashMap<>();
    expect('{');
    while (!accept('}')) {
      String name = string();
      expect(':');
      T read = value.get();
      if (read != null && members.put(name, read) != null) {
        throw fault(Names.quote(name) + " is given twice");
      }
      separator('}');
    }
    return Collections.unmodifiableMap(members);
  }

  private @Nullable Object value() {
    if (acceptWord("null")) {
      return null;
    } else if (!accept('[')) {
      return scalar();
    }
    List<Object> items = new ArrayList<>();
    while (!accept(']')) {
      items.add(scalar());
      separator(']');
    }
    return List.copyOf(items);
  }

  private void separator(char closing) {
    if (!accept(',') && peek() != closing) {
      throw expected("',' or '" + closing + "'");
    }
  }

  private Object scalar() {
    if (peek() == '"') {
      return string();
    } else if (acceptWord("true")) {
      return true;
    } else if (acceptWord("false")) {
      return false;
    }
    int start = at;
    while (at < text.length() && "0123456789+-.eE".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    try {
      return Double.valueOf(text.substring(start, at));
    } catch (NumberFormatException e) {
      at = start;
      throw expected("a number, a string, true or false");
    }
  }

  private String string() {
    expect('"');
    StringBuilder out = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '"') {
        return out.toString();
      }
      out.append(c == '\\' && at < text.length() ? escaped() : c);
    }
    throw expected("a closing '\"'");
  }

  private char escaped() {
    int simple = "\"\\/bfnrt".indexOf(text.charAt(at));
    if (simple >= 0) {
      at++;
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    int code = text.charAt(at) == 'u' && at + 4 < text.length() ? 0 : -1;
    for (int i = 1; code >= 0 && i <= 4; i++) {
      int digit = Character.digit(text.charAt(at + i), 16);
      code = digit < 0 ? -1 : 16 * code + digit;
    }
    if (code < 0) {
      throw expected("an escape such as \\n or \\u00e9");
    }
    at += 5;
    return (char) code;
  }

  /** The next character after blanks and comments, or −1. */
  private int peek() {
    while (at < text.length()) {
      char c = text.charAt(at);
      boolean block = text.startsWith("/*", at);
      if (block || text.startsWith("//", at)) {
        int end = text.indexOf(block ? "*/" : "\n", at + 2);
        at = end < 0 ? text.length() : end + (block ? 2 : 1);
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        at++;
      } else {
        return c;
      }
    }
    return -1;
  }

  private boolean accept(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private boolean acceptWord(String word) {
    boolean found = peek() >= 0 && text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private void expect(char c) {
    if (!accept(c)) {
      throw expected("'" + c + "'");
    }
  }

  private PathVmException expected(String what) {
    String found = at < text.length() ? Names.quote(text.substring(at, at + 1)) : "the end";
    return fault("expected " + what + ", but found " + found);
  }

  private PathVmException fault(String cause) {
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    int column = at - text.lastIndexOf('\n', at - 1);
    return new PathVmException("line " + line + ", column " + column + ": " + cause);
  }
}
