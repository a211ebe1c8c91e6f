package dev.pathvm.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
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
    json.writeArrayFieldStart(field);
    number(json, x);
    number(json, y);
    json.writeEndArray();
  }

  /** Writes a parameter's present value: a number, an array of two, or a colour's text. */
  public static void value(
      JsonGenerator json, String field, ShapeInstance instance, Parameter parameter)
      throws IOException {
    switch (parameter.kind()) {
      case NUMBER -> {
        json.writeFieldName(field);
        number(json, instance.x(parameter));
      }
      case POINT -> pair(json, field, instance.x(parameter), instance.y(parameter));
      case COLOUR -> json.writeStringField(field, ColourText.of(instance.colour(parameter)));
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

  /** Writes the field {@code parameters}: each one's name, kind, default and ranges. */
  public static void parameters(JsonGenerator json, ParametricShape shape) throws IOException {
    ShapeInstance defaults = shape.newInstance();
    json.writeArrayFieldStart("parameters");
    for (Parameter parameter : shape.parameters()) {
      json.writeStartObject();
      json.writeStringField("name", parameter.name());
      json.writeStringField("kind", parameter.kind().name().toLowerCase(Locale.ROOT));
      value(json, "default", defaults, parameter);
      range(
          json, parameter.kind() == Parameter.Kind.NUMBER ? "range" : "rangeX", parameter.rangeX());
      range(json, "rangeY", parameter.rangeY());
      json.writeEndObject();
    }
    json.writeEndArray();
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
