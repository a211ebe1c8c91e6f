package dev.pathvm.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes small JSON documents as maps, lists, strings, numbers and booleans. */
public final class JsonTree {
  private static final int DEEPEST = 8;

  private JsonTree() {}

  /**
   * Reads a document that is one object. Members that are null are left out.
   *
   * @throws PathVmException with the line and column of a fault
   */
  public static Map<String, Object> read(String text) {
    try (JsonParser json = Json.FACTORY.createParser(text)) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      return document(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> document(JsonParser json) throws IOException {
    try {
      json.nextToken();
      Map<String, Object> object = object(value(json, 0), "the document");
      if (json.nextToken() != null) {
        throw new PathVmException(
            "line " + json.currentLocation().getLineNr() + ": there is more after the object");
      }
      return object;
    } catch (JsonProcessingException e) {
      throw new PathVmException(place(Json.location(e, json)) + Json.reason(e), e);
    } catch (NumberFormatException e) {
      throw new PathVmException(
          place(json.currentTokenLocation()) + "the number's exponent is too large", e);
    }
  }

  private static String place(JsonLocation at) {
    return "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
  }

  /** Returns a value that must be an object, and that a message calls {@code what}. */
  public static Map<String, Object> object(@Nullable Object value, String what) {
    if (!(value instanceof Map<?, ?> map)) {
      throw new PathVmException(what + " must be a JSON object");
    }
    Map<String, Object> typed = new LinkedHashMap<>();
    map.forEach((key, member) -> typed.put(key.toString(), member));
    return typed;
  }

  private static @Nullable Object value(JsonParser json, int depth) throws IOException {
    JsonToken token = json.currentToken();
    if (depth > DEEPEST) {
      throw new PathVmException(
          "line " + json.currentLocation().getLineNr() + ": it is nested too deeply");
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        Object member = value(json, depth + 1);
        if (member != null) {
          members.put(key, member);
        }
      }
      return members;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(Objects.requireNonNullElse(value(json, depth + 1), "null"));
      }
      return items;
    }
    if (token == null || token == JsonToken.VALUE_NULL) {
      return null;
    }
    return token.isNumeric()
        ? json.getDecimalValue()
        : token.isBoolean() ? json.getBooleanValue() : json.getText();
  }

  public static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Float number) {
      Json.number(json, number);
    } else {
      json.writeObject(value);
    }
  }
}
