package dev.pathvm.cli.batch;

import dev.pathvm.formats.table.CellText;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts JSON into the text of each row, one at a time. A row is parsed alone, so that a fault in it
 * spares the others.
 */
final class JsonRecords {
  private static final Pattern ARRAY = Pattern.compile("\\[\\s*+(?:[{\\]]|\\z)");
  private static final Pattern INDENTED = Pattern.compile("\\{\\h*+\\R");
  private static final int END = -1;

  /**
   * The text of a row.
   *
   * @param line where it starts, from 1
   * @param item its place in an array, from 1; otherwise 0
   */
  record Entry(String text, long line, long item) {}

  private final TextInput text;
  private final boolean array;

  /** Whether a row ends with its brackets, and not with its line. */
  private final boolean bracketed;

  private final char[] buffer = new char[1 << 14];
  private final StringBuilder pending = new StringBuilder();
  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean closed;
  private long line = 1;
  private long items;

  JsonRecords(TextInput text) {
    this.text = text;
    String start = CellText.trim(text.sample());
    array = ARRAY.matcher(start).lookingAt();
    bracketed = array || INDENTED.matcher(start).lookingAt();
  }

  /** Whether text is JSON Lines, objects over several lines each, or an array of objects. */
  static boolean recognises(String start) {
    return start.startsWith("{") || ARRAY.matcher(start).lookingAt();
  }

  /** Whether the next row would have to wait for a writer that is itself waiting. */
  boolean isWaiting() throws IOException {
    for (int i = position; i < limit; i++) {
      if (!CellText.isBlank(buffer[i]) && buffer[i] != ',') {
        return false;
      }
    }
    return text.isWaiting();
  }

  /** The next row, or null at the end. */
  @Nullable Entry next() throws IOException {
    if (array && !closed) {
      passSeparator();
    }
    if (passBlanks() == END) {
      if (array && !closed) {
        throw fault("the array is never closed");
      }
      return null;
    }
    if (closed) {
      throw fault("there is more after the array");
    }
    long start = line;
    pending.setLength(0);
    if (bracketed) {
      readValue(start);
    } else {
      for (int c = peek(); c != END && c != '\n' && c != '\r'; c = peek()) {
        keep(start);
      }
    }
    return new Entry(CellText.trim(pending.toString()), start, array ? ++items : 0);
  }

  /** Passes the opening bracket or a comma, and the closing bracket if that comes next. */
  private void passSeparator() throws IOException {
    int c = passBlanks();
    if (c == (items == 0 ? '[' : ',')) {
      take();
      c = passBlanks();
    } else if (c != ']' && c != END) {
      throw fault("a comma is missing after item " + items);
    }
    if (c == ']') {
      take();
      closed = true;
    }
  }

  private void readValue(long start) throws IOException {
    int depth = 0;
    boolean quoted = false;
    boolean escaped = false;
    for (int c = peek(); c != END; c = peek()) {
      if (!quoted && depth == 0 && !pending.isEmpty() && ",]{".indexOf(c) >= 0) {
        return;
      }
      keep(start);
      if (quoted) {
        quoted = escaped || c != '"';
        escaped = !escaped && c == '\\';
      } else if (c == '"') {
        quoted = true;
      } else if (c == '{' || c == '[') {
        depth++;
      } else if ((c == '}' || c == ']') && --depth <= 0) {
        return;
      }
    }
  }

  private int passBlanks() throws IOException {
    while (peek() != END && CellText.isBlank(buffer[position])) {
      take();
    }
    return peek();
  }

  private void keep(long start) {
    if (pending.append(take()).length() > TextInput.LONGEST) {
      throw new PathVmException(
          "line " + start + ": the row is longer than " + TextInput.LONGEST + " characters");
    }
  }

  private int peek() throws IOException {
    if (position == limit) {
      limit = Math.max(0, text.read(buffer));
      position = 0;
    }
    return limit == 0 ? END : buffer[position];
  }

  private char take() {
    char c = buffer[position++];
    line += c == '\r' || (c == '\n' && !afterReturn) ? 1 : 0;
    afterReturn = c == '\r';
    return c;
  }

  private PathVmException fault(String message) {
    return new PathVmException("line " + line + ": " + message);
  }
}
