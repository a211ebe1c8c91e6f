package dev.pathvm.cli.batch;

import java.io.IOException;
import java.io.Reader;

/**
 * Delimited text without the spaces that its writer put before each cell and after each quoted one,
 * so that it parses exactly as it would have without them.
 */
final class Unspaced extends Reader {
  private enum Place {
    BEFORE_CELL,
    PLAIN_CELL,
    IN_QUOTES,
    AFTER_QUOTES
  }

  private final Reader in;
  private final char delimiter;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder kept = new StringBuilder();
  private int taken;
  private Place place = Place.BEFORE_CELL;

  /** Spaces after a closing quote, which stay only if more of the cell follows. */
  private int held;

  Unspaced(Reader in, char delimiter) {
    this.in = in;
    this.delimiter = delimiter;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (taken == kept.length()) {
      kept.setLength(0);
      taken = 0;
      int count = in.read(buffer);
      if (count < 0) {
        return -1;
      }
      for (int i = 0; i < count; i++) {
        accept(buffer[i]);
      }
    }
    int count = Math.min(length, kept.length() - taken);
    kept.getChars(taken, taken + count, target, offset);
    taken += count;
    return count;
  }

  private void accept(char c) {
    if (place == Place.IN_QUOTES) {
      place = c == '"' ? Place.AFTER_QUOTES : place;
    } else if (c == delimiter || c == '\n' || c == '\r') {
      place = Place.BEFORE_CELL;
      held = 0;
    } else if (place != Place.PLAIN_CELL) {
      if (c == ' ' || c == '\t') {
        held = place == Place.AFTER_QUOTES ? Math.min(held + 1, TextInput.LONGEST) : 0;
        return;
      }
      kept.append(" ".repeat(held));
      held = 0;
      place = c == '"' ? Place.IN_QUOTES : place == Place.BEFORE_CELL ? Place.PLAIN_CELL : place;
    }
    kept.append(c);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
