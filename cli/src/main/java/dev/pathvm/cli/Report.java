package dev.pathvm.cli;

import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Named values, as lines of {@code NAME = VALUE} or as one JSON object. */
final class Report {
  private record Entry(String name, String text, Json.Content json) {}

  private final List<Entry> entries = new ArrayList<>();

  void add(String name, float value) {
    entries.add(new Entry(name, FloatText.of(value), json -> Json.number(json, value)));
  }

  void add(String name, float x, float y) {
    entries.add(
        new Entry(name, FloatText.of(x) + ", " + FloatText.of(y), json -> Json.pair(json, x, y)));
  }

  void add(String name, boolean on) {
    entries.add(new Entry(name, Boolean.toString(on), json -> json.writeBoolean(on)));
  }

  void add(String name, String text) {
    entries.add(new Entry(name, Names.printable(text), json -> json.writeString(text)));
  }

  /** Adds an output as what it is, or else as the pair that holds it. */
  void add(ShapeInstance instance, Output output, boolean typed) {
    switch (typed ? output.type() : ValueType.POINT) {
      case POINT -> add(output.name(), instance.x(output), instance.y(output));
      case COLOUR -> add(output.name(), ColourText.of(instance.colour(output)));
      case SWITCH -> add(output.name(), instance.isOn(output));
      default -> add(output.name(), instance.x(output));
    }
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  String text() {
    return entries.stream()
        .map(entry -> Names.printable(entry.name) + " = " + entry.text + "\n")
        .collect(Collectors.joining());
  }

  String json() throws IOException {
    return Json.pretty(
        json -> {
          json.writeStartObject();
          for (Entry entry : entries) {
            json.writeFieldName(entry.name);
            entry.json.write(json);
          }
          json.writeEndObject();
        });
  }
}
