package dev.pathvm.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.pathvm.formats.table.CellText;
import dev.pathvm.vm.internal.FloatText;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Formats results straight into bytes: making a string of each number would cost more than the
 * rest.
 */
final class ResultText {
  enum Format {
    CSV,
    TSV,
    JSONL
  }

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:[0-9][0-9.,]*+|[.,][0-9]++)(?:[eE][-+]?[0-9]++)?%?|-Infinity");

  private final Format format;
  private final List<String> names;
  private final char delimiter;
  private final boolean verbatim;

  /** What comes before each cell. */
  private final byte[][] openings;

  private byte[] bytes = new byte[1 << 12];
  private int size;
  private int column;

  /**
   * @param verbatim whether text stays as it is where a spreadsheet would take it for a formula
   */
  ResultText(Format format, List<String> names, boolean verbatim) {
    this.verbatim = verbatim;
    this.format = format;
    this.names = names;
    delimiter = format == Format.TSV ? '\t' : ',';
    openings = new byte[names.size()][];
    Set<String> keys = new HashSet<>();
    for (int i = 0; i < openings.length; i++) {
      String key = names.get(i);
      for (int copy = 2; !keys.add(key); copy++) {
        key = names.get(i) + "#" + copy;
      }
      String opening =
          format == Format.JSONL
              ? (i == 0 ? "{" : ",") + json(key) + ":"
              : i == 0 ? "" : String.valueOf(delimiter);
      openings[i] = opening.getBytes(UTF_8);
    }
  }

  byte[] header() {
    if (format != Format.JSONL) {
      names.forEach(name -> words(name, false));
      endRow();
    }
    return take();
  }

  void number(float value) {
    if (format == Format.JSONL && !Float.isFinite(value)) {
      words(FloatText.of(value), false);
    } else {
      append(openings[column++]);
      size = FloatText.write(value, bytes, size);
    }
  }

  /**
   * @param literal whether the text came as JSON other than a string
   */
  void words(String text, boolean literal) {
    append(openings[column++]);
    append(
        (format != Format.JSONL
                ? cell(text)
                : !literal ? json(text) : text.isEmpty() ? "null" : text)
            .getBytes(UTF_8));
  }

  void endRow() {
    if (format == Format.JSONL) {
      bytes[size++] = '}';
    }
    bytes[size++] = '\n';
    column = 0;
  }

  int size() {
    return size;
  }

  /** Returns what has been written, and starts afresh. */
  byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, size);
    size = 0;
    return taken;
  }

  private static String json(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** An apostrophe makes a spreadsheet show what would otherwise be a formula. */
  private String cell(String text) {
    String start = CellText.trim(text);
    boolean formula =
        !verbatim
            && !start.isEmpty()
            && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0
            && !NUMBER.matcher(start).matches();
    String safe = formula ? "'" + text : text;
    for (int i = 0; i < safe.length(); i++) {
      char c = safe.charAt(i);
      // Some spreadsheets split at semicolons and tabs too, which would let a formula start a cell.
      if (c == delimiter || c == '"' || c == ';' || c < ' ') {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }

  /** Leaves room after it for a number and the end of a row. */
  private void append(byte[] more) {
    if (size + more.length + FloatText.ROOM + 2 > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more.length + FloatText.ROOM));
    }
    if (more.length == 1) {
      bytes[size] = more[0];
    } else {
      System.arraycopy(more, 0, bytes, size, more.length);
    }
    size += more.length;
  }
}
