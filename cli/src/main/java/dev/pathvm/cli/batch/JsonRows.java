package dev.pathvm.cli.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.pathvm.cli.Json;
import dev.pathvm.formats.table.Headings;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows that are JSON objects. The keys of the first ones make the header. */
final class JsonRows implements Rows {
  private static final int ROWS_SEARCHED = 1000;

  private static final Pattern LINE_BREAK = Pattern.compile("[\\r\\n]\\s*+");

  /** Python writes NaN and Infinity without quotes. */
  private static final JsonFactory LENIENT =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final JsonRecords records;
  private final Headings headings;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Deque<Row> ahead = new ArrayDeque<>();
  private boolean settled;

  JsonRows(TextInput text, Headings headings) throws IOException {
    this.headings = headings;
    records = new JsonRecords(text);
    long characters = 0;
    do {
      JsonRecords.Entry entry = records.next();
      if (entry == null) {
        break;
      }
      ahead.add(row(entry));
      characters += entry.text().length() + columns.size();
    } while (ahead.size() < ROWS_SEARCHED
        && characters < TextInput.LONGEST
        && !records.isWaiting());
    if (ahead.isEmpty()) {
      throw new PathVmException("the array is empty");
    }
    settled = true;
    ahead.stream()
        .filter(row -> row.fault() == null)
        .forEach(row -> row.literal().set(row.cells().size(), columns.size()));
    if (columns.keySet().stream().noneMatch(headings::matches)) {
      Row first = ahead.getFirst();
      throw first.fault() == null
          ? headings.noneMatch(header())
          : new PathVmException(first.place() + ": " + first.fault());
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
    if (!ahead.isEmpty()) {
      return ahead.remove();
    }
    JsonRecords.Entry entry = records.next();
    return entry == null ? null : row(entry);
  }

  private Row row(JsonRecords.Entry entry) throws IOException {
    try (JsonParser json = LENIENT.createParser(entry.text())) {
      try {
        return parse(json, entry);
      } catch (JsonProcessingException e) {
        JsonLocation at = Json.location(e, json);
        // The first line of an item need not start a line of the file.
        boolean placed = entry.item() == 0 || at.getLineNr() > 1;
        return Row.faulty(
            entry.line() + Math.max(0, at.getLineNr() - 1),
            entry.item(),
            (placed ? "column " + at.getColumnNr() + ": " : "") + Json.reason(e));
      }
    } catch (PathVmException e) {
      return Row.faulty(entry.line(), entry.item(), String.valueOf(e.getMessage()));
    }
  }

  private Row parse(JsonParser json, JsonRecords.Entry entry) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new PathVmException(
          entry.item() == 0 ? "JSON Lines has one object on each line" : "it is not an object");
    }
    String record = entry.text();
    List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    Row row = new Row(entry.line(), entry.item(), cells, new BitSet(), null);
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
          "the key "
              + Names.quote(key)
              + " is in none of the first rows, which set the columns; give it in the first row too");
    }
    if (columns.size() == MOST_COLUMNS && !columns.containsKey(key)) {
      throw Rows.tooWide();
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
      row.cells().set(column, nested(json, record));
    } else if (token != JsonToken.VALUE_NULL) {
      row.cells().set(column, json.getText());
    }
  }

  /**
   * An array or object as it was written, but on one line, and with NaN and Infinity as strings.
   */
  private static String nested(JsonParser json, String record) throws IOException {
    StringBuilder text = new StringBuilder();
    int copied = (int) json.currentTokenLocation().getCharOffset();
    for (int depth = 1; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (json.isNaN()) {
        int start = (int) json.currentTokenLocation().getCharOffset();
        text.append(record, copied, start).append('"').append(json.getText()).append('"');
        copied = start + json.getTextLength();
      }
    }
    text.append(record, copied, (int) json.currentLocation().getCharOffset());
    return LINE_BREAK.matcher(text).replaceAll("");
  }

  /** Lines may spell one parameter differently, and the first names its column. */
  private String firstSpelling(String key) {
    return headings.find(key).map(name -> spellings.computeIfAbsent(name, n -> key)).orElse(key);
  }
}
