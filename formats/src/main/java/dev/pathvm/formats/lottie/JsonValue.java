package dev.pathvm.formats.lottie;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its place. One that is missing or null is {@link #ABSENT}, which gives
 * defaults; one of the wrong kind is a fault. Exporters differ on whether a number stands alone, in
 * a list or in quotes, and on whether a flag is a number, so all those are read alike.
 */
final class JsonValue {
  static final JsonValue ABSENT = new JsonValue(Map.of(), 0, 0, 0);

  private static final double[] NO_NUMBERS = {};

  /** A group takes two levels, and a keyframe's path a few more. */
  private static final int LEVELS_PER_GROUP = 3;

  /** About what an animation of a given number of instructions has, at most. */
  private static final int VALUES_PER_INSTRUCTION = 2;

  /** Names and numbers are read over and over, so they must be short. */
  private static final int LONGEST_NAME = 1 << 14;

  private static final int LONGEST_NUMBER = 100;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** A map or an array of others, a text, or a {@code double[]} for a number or a list of them. */
  private final Object value;

  private final int line;
  private final int column;

  /** About how many values it holds, at any depth. */
  final long size;

  private JsonValue(Object value, int line, int column, long size) {
    this.size = size;
    this.value = value;
    this.line = line;
    this.column = column;
  }

  /**
   * Parses a text in any Unicode encoding.
   *
   * @throws PathVmException with the line and column
   */
  static JsonValue parse(byte[] bytes, Limits limits) {
    try (JsonParser parser = FACTORY.createParser(TextEncoding.decode(bytes))) {
      JsonValue root = new Reader(parser, limits).value(parser.nextToken(), 0);
      if (parser.nextToken() != null) {
        throw at(parser.currentTokenLocation(), "").fault("more follows the end of the JSON");
      }
      return root;
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage()
              .replaceAll("( \\((for \\w+ starting|start marker) at |: enable `).*", "");
      throw (e.getLocation() == null ? ABSENT : at(e.getLocation(), ""))
          .fault("this is not JSON: " + Names.printable(cause));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonValue at(JsonLocation place, Object value) {
    return new JsonValue(value, place.getLineNr(), place.getColumnNr(), 1);
  }

  PathVmException fault(String cause) {
    return new PathVmException(
        line > 0 ? "line " + line + ", column " + column + ": " + cause : cause);
  }

  boolean isPresent() {
    return this != ABSENT;
  }

  boolean isObject() {
    return isPresent() && value instanceof Map;
  }

  boolean isText() {
    return value instanceof String;
  }

  /** Whether it is a list of objects, as keyframes are. */
  boolean isObjects() {
    return value instanceof JsonValue[] items && items[0].isObject();
  }

  JsonValue or(JsonValue other) {
    return isPresent() ? this : other;
  }

  boolean has(String key) {
    return get(key).isPresent();
  }

  JsonValue get(String key) {
    if (value instanceof Map<?, ?> members) {
      return members.get(key) instanceof JsonValue member ? member : ABSENT;
    }
    if (value instanceof double[] numbers && numbers.length == 0) {
      return ABSENT;
    }
    throw fault("an object with " + Names.quote(key) + " was expected here");
  }

  List<JsonValue> list() {
    if (value instanceof JsonValue[] items) {
      return Arrays.asList(items);
    }
    if (!isPresent() || (value instanceof double[] numbers && numbers.length == 0)) {
      return List.of();
    }
    throw fault("a list of objects or points was expected here");
  }

  /** The numbers here, which must not be changed. */
  double[] numbers() {
    if (value instanceof double[] numbers) {
      return numbers;
    }
    if (value instanceof JsonValue[] items
        && size <= LONGEST_NUMBER
        && !Arrays.asList(items).contains(ABSENT)) {
      return Arrays.stream(items).mapToDouble(item -> item.number(0)).toArray();
    }
    if (value instanceof String text && text.length() <= LONGEST_NUMBER) {
      try {
        return new double[] {finite(Double.parseDouble(text))};
      } catch (NumberFormatException e) {
        throw fault(Names.quote(text) + " is not a number");
      }
    }
    if (isPresent()) {
      throw fault("a number was expected here");
    }
    return NO_NUMBERS;
  }

  double number(double otherwise) {
    double[] numbers = numbers();
    return numbers.length == 0 ? otherwise : numbers[0];
  }

  double number(String key, double otherwise) {
    return get(key).number(otherwise);
  }

  int integer(String key, int otherwise) {
    return (int) number(key, otherwise);
  }

  boolean flag(String key) {
    return number(key, 0) != 0;
  }

  /** A name or the like. */
  String text(String key) {
    String text = longText(key);
    if (text.length() > LONGEST_NAME) {
      throw get(key).fault("this text has more than " + LONGEST_NAME + " characters");
    }
    return text;
  }

  /** A text, or a whole number written out, or else nothing. */
  String longText(String key) {
    JsonValue member = get(key);
    if (member.value instanceof String text) {
      return text;
    }
    return member.value instanceof double[] numbers && numbers.length == 1
        ? Long.toString((long) numbers[0])
        : "";
  }

  private double finite(double number) {
    if (!Float.isFinite((float) number)) {
      throw fault("a number here is too large");
    }
    return number;
  }

  private static final class Reader {
    private final JsonParser parser;
    private final Limits limits;
    private double[] run = new double[16];
    private long count;

    Reader(JsonParser parser, Limits limits) {
      this.parser = parser;
      this.limits = limits;
    }

    JsonValue value(@Nullable JsonToken token, int depth) throws IOException {
      if (token == null || token == JsonToken.VALUE_NULL) {
        count(1);
        return ABSENT;
      }
      JsonLocation place = parser.currentTokenLocation();
      long before = count;
      count(1);
      if (token.isStructStart()) {
        limits.check(Limit.NESTING, depth / LEVELS_PER_GROUP, "the JSON");
      }
      Object value =
          switch (token) {
            case START_OBJECT -> members(depth + 1);
            case START_ARRAY -> items(place, depth + 1);
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE -> new double[] {1};
            case VALUE_FALSE -> new double[] {0};
            default -> new double[] {number()};
          };
      return new JsonValue(value, place.getLineNr(), place.getColumnNr(), count - before);
    }

    private void count(int values) {
      count += values;
      limits.check(Limit.INSTRUCTIONS, count / VALUES_PER_INSTRUCTION, "the JSON");
    }

    private double number() throws IOException {
      double number = parser.getDoubleValue();
      return Float.isFinite((float) number)
          ? number
          : at(parser.currentTokenLocation(), "").finite(number);
    }

    private Map<String, JsonValue> members(int depth) throws IOException {
      Map<String, JsonValue> members = new HashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        members.put(key, value(parser.nextToken(), depth));
      }
      return members;
    }

    private Object items(JsonLocation place, int depth) throws IOException {
      int length = 0;
      JsonToken token = parser.nextToken();
      for (; token != null && token.isNumeric(); token = parser.nextToken()) {
        run = length == run.length ? Arrays.copyOf(run, 2 * length) : run;
        run[length++] = number();
        count(length % 4 == 0 ? 1 : 0);
      }
      if (token == JsonToken.END_ARRAY) {
        return Arrays.copyOf(run, length);
      }
      count(length);
      List<JsonValue> items = new ArrayList<>();
      for (int i = 0; i < length; i++) {
        items.add(at(place, new double[] {run[i]}));
      }
      for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
        items.add(value(token, depth));
      }
      return items.toArray(new JsonValue[0]);
    }
  }
}
