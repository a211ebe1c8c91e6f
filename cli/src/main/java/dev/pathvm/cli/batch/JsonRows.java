package dev.pathvm.cli.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.pathvm.cli.Json;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows of JSON Lines. The keys of the first lines make the header. */
final class JsonRows implements Rows {
  private static final int LINES_SEARCHED = 1000;
  private static final int LONGEST_LINE = 1 << 22;

  /** Python writes NaN and Infinity without quotes. */
  private static final JsonFactory LENIENT =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final Reader text;
  private final Headings headings;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder pending = new StringBuilder();
  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean settled;
  private long line;

  JsonRows(TextInput text, Headings headings) throws IOException {
    this.text = text;
    this.headings = headings;
    for (Row row = read();
        row != null;
        row = ahead.size() < LINES_SEARCHED && text.bytesRead() < LONGEST_LINE ? read() : null) {
      ahead.add(row);
    }
    settled = true;
    ahead.stream()
        .filter(row -> row.fault() == null)
        .forEach(row -> row.literal().set(row.cells().size(), columns.size()));
    if (columns.keySet().stream().noneMatch(headings::matches)) {
      Row first = ahead.getFirst();
      throw first.fault() == null
          ? headings.noneMatch(header())
          : new PathVmException("line " + first.line() + ": " + first.fault());
    }
  }

  @Override
  public List<String> header() {
    return List.copyOf(columns.keySet());
  }

  @Override
  public Decimals decimals() {
    return Decimals.POINT;
  }

  @Override
  public @Nullable Row next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  private @Nullable Row read() throws IOException {
    while (readLine()) {
      line++;
      String record = Decimals.trim(pending.toString());
      if (!record.isEmpty()) {
        try (JsonParser json = LENIENT.createParser(record)) {
          return parse(json, record);
        } catch (JsonProcessingException e) {
          return Row.faulty(
              line, "column " + e.getLocation().getColumnNr() + ": " + Json.reason(e));
        } catch (PathVmException e) {
          return Row.faulty(line, String.valueOf(e.getMessage()));
        }
      }
    }
    return null;
  }

  private boolean readLine() throws IOException {
    pending.setLength(0);
    while (true) {
      if (position == limit) {
        position = 0;
        limit = Math.max(0, text.read(buffer));
        if (limit == 0) {
          return !pending.isEmpty();
        }
      }
      char c = buffer[position++];
      boolean secondHalf = c == '\n' && afterReturn;
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        pending.append(c);
      } else if (!secondHalf) {
        return true;
      }
      if (pending.length() > LONGEST_LINE) {
        throw new PathVmException(
            "line " + (line + 1) + " is longer than " + LONGEST_LINE + " characters");
      }
    }
  }

  private Row parse(JsonParser json, String record) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new PathVmException("JSON Lines has one object on each line");
    }
    Row row =
        new Row(line, new ArrayList<>(Collections.nCopies(columns.size(), "")), new BitSet(), null);
    row.literal().set(0, columns.size()); // A key that is missing reads as null.
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken().isStructStart() && headings.matches(key + ".y")) {
        point(json, key, row, record);
      } else if (json.currentToken() != JsonToken.VALUE_NULL
          || !headings.matches(key + ".y")
          || columns.containsKey(key)) {
        put(json, key, row, record);
      }
    }
    if (json.nextToken() != null) {
      throw new PathVmException("there is more after the object");
    }
    return row;
  }

  /** Reads {@code [1, 2]} or <code>{"x": 1, "y": 2}</code> as two cells. */
  private void point(JsonParser json, String key, Row row, String record) throws IOException {
    boolean array = json.currentToken() == JsonToken.START_ARRAY;
    int count = 0;
    for (; !json.nextToken().isStructEnd(); count++) {
      String lane = array ? (count == 0 ? "x" : "y") : json.currentName();
      if (!array) {
        json.nextToken();
      }
      if (count > 1 || !headings.matches(key + "." + lane)) {
        break;
      }
      put(json, key + "." + lane, row, record);
    }
    if (!json.currentToken().isStructEnd() || (array && count != 2)) {
      throw new PathVmException(Names.quote(key) + " is a point, so it has an x and a y");
    }
  }

  private void put(JsonParser json, String written, Row row, String record) throws IOException {
    String key = columns.containsKey(written) ? written : firstSpelling(written);
    if (settled && !columns.containsKey(key)) {
      throw new PathVmException(
          "the key " + Names.quote(key) + " is in none of the first lines, which set the columns");
    }
    int column = columns.computeIfAbsent(key, k -> columns.size());
    while (row.cells().size() <= column) {
      row.cells().add("");
    }
    if (!row.cells().get(column).isEmpty()) {
      throw new PathVmException("the key " + Names.quote(key) + " is given twice");
    }
    JsonToken token = json.currentToken();
    row.literal().set(column, token != JsonToken.VALUE_STRING && !json.isNaN());
    if (token.isStructStart()) {
      int start = (int) json.currentTokenLocation().getCharOffset();
      row.cells()
          .set(
              column,
              record.substring(start, (int) json.skipChildren().currentLocation().getCharOffset()));
    } else if (token != JsonToken.VALUE_NULL) {
      row.cells().set(column, json.getText());
    }
  }

  /** Lines may spell one parameter differently, and the first names its column. */
  private String firstSpelling(String key) {
    return headings.find(key).map(name -> spellings.computeIfAbsent(name, n -> key)).orElse(key);
  }
}
