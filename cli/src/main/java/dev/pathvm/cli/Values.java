package dev.pathvm.cli;

import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.internal.Names;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Values for some of a shape's parameters, from options or a preset. The last one given wins. */
public final class Values {
  private final ParametricShape shape;
  private final Map<Lane, Float> lanes = new LinkedHashMap<>();

  /** Texts, and the names of images. */
  private final Map<Parameter, String> contents = new LinkedHashMap<>();

  public Values(ParametricShape shape) {
    this.shape = shape;
  }

  /**
   * Reads the members of a JSON object: numbers, arrays of two, truths and strings.
   *
   * @param unknown hears of each name that is no parameter
   */
  public static Values of(
      Map<String, Object> members, ParametricShape shape, Consumer<String> unknown) {
    Values values = new Values(shape);
    members.forEach(
        (name, value) -> {
          if (shape.findParameter(name).isEmpty() && Lane.named(shape, name).isEmpty()) {
            unknown.accept(
                Names.unknown(
                    "parameter",
                    name,
                    shape.allParameters().stream().map(Parameter::name).toList()));
          } else {
            values.put(
                new Setting(
                    name,
                    value instanceof List<?> items
                        ? items.stream().map(Object::toString).collect(Collectors.joining(","))
                        : value.toString()));
          }
        });
    return values;
  }

  void put(Setting setting) {
    Optional<Parameter> content = shape.findParameter(setting.name()).filter(Lane::isContent);
    if (content.isPresent()) {
      contents.put(content.get(), setting.value());
    } else {
      lanes.putAll(setting.resolve(shape));
    }
  }

  void putAll(Values others) {
    lanes.putAll(others.lanes);
    contents.putAll(others.contents);
  }

  public Map<Lane, Float> lanes() {
    return Collections.unmodifiableMap(lanes);
  }

  /** The texts, and the names of the images. */
  public Map<Parameter, String> contents() {
    return Collections.unmodifiableMap(contents);
  }

  /**
   * Sets them all.
   *
   * @param images reads the image with a name, which is never empty
   * @return the images that were set
   */
  public Map<Parameter, Raster> applyTo(ShapeInstance instance, Function<String, Raster> images) {
    Map<Parameter, Raster> read = new HashMap<>();
    lanes.forEach((lane, value) -> lane.set(instance, value));
    contents.forEach(
        (parameter, text) -> {
          if (parameter.type() == ValueType.TEXT) {
            instance.setText(parameter, text);
          } else {
            instance.setImage(
                parameter,
                text.isBlank()
                    ? null
                    : read.computeIfAbsent(parameter, p -> images.apply(text.strip())));
          }
        });
    return read;
  }
}
