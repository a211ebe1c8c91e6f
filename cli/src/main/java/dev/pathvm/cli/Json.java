package dev.pathvm.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Writing JSON, with floats in our own short form. */
public final class Json {
  public static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /** Something that writes a document. */
  public interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  /** Returns an indented document that ends with a line break. */
  public static String pretty(Content content) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text).useDefaultPrettyPrinter()) {
      content.write(json);
    }
    return text + "\n";
  }

  /** JSON has no NaN or infinity, so those are strings. */
  public static void number(JsonGenerator json, float value) throws IOException {
    if (Float.isFinite(value)) {
      json.writeNumber(FloatText.of(value));
    } else {
      json.writeString(FloatText.of(value));
    }
  }

  public static void pair(JsonGenerator json, String field, float x, float y) throws IOException {
    json.writeFieldName(field);
    pair(json, x, y);
  }

  static void pair(JsonGenerator json, float x, float y) throws IOException {
    json.writeStartArray();
    number(json, x);
    number(json, y);
    json.writeEndArray();
  }

  /** Writes a parameter's present value: a number, an array of two, a colour or a text. */
  public static void value(
      JsonGenerator json, String field, ShapeInstance instance, Parameter parameter)
      throws IOException {
    switch (parameter.type()) {
      case POINT -> pair(json, field, instance.x(parameter), instance.y(parameter));
      case COLOUR -> json.writeStringField(field, ColourText.of(instance.colour(parameter)));
      case TEXT -> json.writeStringField(field, instance.text(parameter));
      case IMAGE -> json.writeStringField(field, "");
      default -> {
        json.writeFieldName(field);
        number(json, instance.x(parameter));
      }
    }
  }

  /** Writes an object with each output's x and y. */
  public static void outputs(JsonGenerator json, ShapeInstance instance) throws IOException {
    json.writeStartObject();
    for (Output output : instance.shape().outputs()) {
      pair(json, output.name(), instance.x(output), instance.y(output));
    }
    json.writeEndObject();
  }

  /**
   * Writes the field {@code parameters}: each one's name, kind, type, default, ranges and notes. A
   * switch or a choice is of the kind number, with a number's default and range.
   */
  public static void parameters(JsonGenerator json, ParametricShape shape) throws IOException {
    ShapeInstance defaults = shape.newInstance();
    json.writeArrayFieldStart("parameters");
    for (Parameter parameter : shape.allParameters()) {
      json.writeStartObject();
      json.writeStringField("name", parameter.name());
      boolean content = Lane.isContent(parameter);
      json.writeStringField("kind", name(content ? parameter.type() : parameter.kind()));
      json.writeStringField("type", name(parameter.type()));
      value(json, "default", defaults, parameter);
      if (!content) {
        range(
            json,
            parameter.kind() == Parameter.Kind.NUMBER ? "range" : "rangeX",
            parameter.rangeX());
        range(json, "rangeY", parameter.rangeY());
      }
      notes(json, parameter);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void notes(JsonGenerator json, Parameter parameter) throws IOException {
    if (parameter.step() > 0) {
      json.writeFieldName("step");
      number(json, parameter.step());
    }
    if (!parameter.choices().isEmpty()) {
      json.writeFieldName("choices");
      JsonTree.write(json, parameter.choices());
    }
    json.writeStringField("label", parameter.label());
    if (!parameter.description().isEmpty()) {
      json.writeStringField("description", parameter.description());
    }
    if (!parameter.group().isEmpty()) {
      json.writeStringField("group", parameter.group());
    }
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static void range(JsonGenerator json, String field, Optional<Parameter.Range> range)
      throws IOException {
    if (range.isPresent()) {
      pair(json, field, range.get().min(), range.get().max());
    }
  }

  /** Where a fault is. One that passes a limit of the parser does not say. */
  public static JsonLocation location(JsonProcessingException e, JsonParser json) {
    return Objects.requireNonNullElse(e.getLocation(), json.currentTokenLocation());
  }

  /** A parser's message, without its advice to programmers. */
  public static String reason(JsonProcessingException e) {
    return e.getOriginalMessage()
        .replaceFirst("(?s)(: enable| \\(start marker| \\(for \\w+ starting).*", "")
        .replaceFirst(", from `StreamReadConstraints[^`]*`", "");
  }
}
