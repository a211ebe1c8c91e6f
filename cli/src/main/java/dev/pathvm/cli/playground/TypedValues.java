package dev.pathvm.cli.playground;

import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.internal.ColourText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Parameters and outputs as JSON has them: numbers, pairs, truths and strings. */
final class TypedValues {
  private TypedValues() {}

  /** All parameters but the images, by name. */
  static Map<String, Object> of(ShapeInstance instance) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter parameter : instance.shape().allParameters()) {
      if (parameter.type() != ValueType.IMAGE) {
        values.put(parameter.name(), of(instance, parameter));
      }
    }
    return values;
  }

  /** Those that are no longer as they were. */
  static Map<String, Object> changed(Map<String, Object> before, ShapeInstance instance) {
    Map<String, Object> values = of(instance);
    values.entrySet().removeIf(value -> value.getValue().equals(before.get(value.getKey())));
    return values;
  }

  private static Object of(ShapeInstance instance, Parameter parameter) {
    return switch (parameter.type()) {
      case POINT -> List.of(instance.x(parameter), instance.y(parameter));
      case COLOUR -> ColourText.of(instance.colour(parameter));
      case SWITCH -> instance.isOn(parameter);
      case TEXT, CHOICE -> instance.text(parameter);
      default -> instance.x(parameter);
    };
  }

  static Map<String, Object> describe(ShapeInstance instance, Output output) {
    Object value =
        switch (output.type()) {
          case POINT -> List.of(instance.x(output), instance.y(output));
          case COLOUR -> ColourText.of(instance.colour(output));
          case SWITCH -> instance.isOn(output);
          default -> instance.x(output);
        };
    return Map.of(
        "name",
        output.name(),
        "type",
        output.type().name().toLowerCase(Locale.ROOT),
        "value",
        value);
  }
}
