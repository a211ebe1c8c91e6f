package dev.pathvm.cli;

import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give parameters their values. */
public final class BindOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets a parameter: NAME=V, NAME=X,Y, NAME.x=V or NAME=#rrggbb[aa]. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "Takes values from the .presets.json file beside the shape. --set wins over it.")
  @Nullable String preset;

  boolean isEmpty() {
    return settings.isEmpty() && preset == null;
  }

  /** The lanes that {@code --set} gives. Where one is given twice, the last wins. */
  public Map<Lane, Float> explicit(ParametricShape shape) {
    Map<Lane, Float> values = new LinkedHashMap<>();
    for (String text : settings) {
      Setting setting = Setting.parse("--set", text);
      try {
        Map<Lane, Float> lanes = setting.resolve(shape);
        values.putAll(lanes);
      } catch (PathVmException e) {
        throw e.at("--set");
      }
    }
    return values;
  }

  /** A new instance with the values bound, after a warning for each that is out of range. */
  public ShapeInstance bind(ParametricShape shape, Path file, Terminal terminal)
      throws IOException {
    ShapeInstance instance = shape.newInstance();
    Map<Lane, Float> values =
        preset == null
            ? new LinkedHashMap<>()
            : new Presets(file).resolve(preset, shape, terminal::warn);
    values.putAll(explicit(shape));
    values.forEach(
        (lane, value) -> {
          lane.set(instance, value);
          lane.outOfRange(value).ifPresent(terminal::warn);
          if (lane.y() && value != 0 && lane.pair().kind() == Parameter.Kind.NUMBER) {
            terminal.warn(
                Names.quote(lane.pair().name())
                    + " is a number, but is given a y too"
                    + (settings.isEmpty()
                        ? " by the preset"
                        : "; a decimal needs a point, not a comma"));
          }
        });
    return instance;
  }
}
