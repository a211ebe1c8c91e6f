package dev.pathvm.cli;

import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** One {@code NAME=VALUE}, as {@code --set} takes it. */
public record Setting(String name, String value) {
  /** Splits at the last equals sign, since a name may hold one and a value cannot. */
  public static Setting parse(String option, String text) {
    int equals = text.lastIndexOf('=');
    if (equals < 1) {
      throw new UsageException(option + " takes NAME=VALUE, not " + Names.quote(text));
    }
    return new Setting(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }

  /** The same, but a text keeps its spaces, and it or a choice may hold equals signs. */
  public static Setting parse(String option, String text, ParametricShape shape) {
    int equals = text.indexOf('=');
    return shape
        .findParameter(text.substring(0, Math.max(0, equals)).strip())
        .filter(parameter -> Lane.isContent(parameter) || parameter.type() == ValueType.CHOICE)
        .map(parameter -> new Setting(parameter.name(), text.substring(equals + 1)))
        .orElseGet(() -> parse(option, text));
  }

  /** The lanes that this sets, with their values. */
  public Map<Lane, Float> resolve(ParametricShape shape) {
    List<Lane> lanes = Lane.require(shape, name);
    Map<Lane, Float> values = new LinkedHashMap<>();
    if (lanes.get(0).type() != ValueType.NUMBER) {
      return Map.of(lanes.get(0), lanes.get(0).read(value.strip(), Literals::constant));
    }
    OptionalInt colour = ColourText.read(value);
    if (lanes.size() == 4 && colour.isPresent()) {
      lanes.forEach(lane -> values.put(lane, Lane.channel(colour.getAsInt(), values.size())));
      return values;
    }
    String[] numbers = value.replaceFirst("^\\((.*,.*)\\)$", "$1").split(",", -1);
    if (numbers.length == 2 && lanes.size() == 1 && shape.findParameter(name).isPresent()) {
      lanes = Lane.both(lanes.get(0).pair());
    }
    if (numbers.length != lanes.size() && !(Lane.isNumberLike(lanes) && numbers.length == 1)) {
      throw wrong(lanes);
    }
    try {
      for (int i = 0; i < numbers.length; i++) {
        values.put(lanes.get(i), Literals.constant(numbers[i].strip()));
      }
    } catch (NumberFormatException e) {
      throw wrong(Lane.require(shape, name));
    }
    return values;
  }

  private PathVmException wrong(List<Lane> lanes) {
    String form =
        lanes.size() == 4
            ? "a colour, #rrggbb or #rrggbbaa"
            : lanes.size() == 2 ? "a point, X,Y" : "a number";
    return new PathVmException(
        Names.quote(name) + " takes " + form + ", not " + Names.quote(value));
  }
}
