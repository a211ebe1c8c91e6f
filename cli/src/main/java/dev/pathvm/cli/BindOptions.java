package dev.pathvm.cli;

import dev.pathvm.formats.table.ImageFolder;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give parameters their values. */
public final class BindOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Sets a parameter to a number, X,Y, #rrggbb[aa], true or false, a choice, a text or an image's file; NAME.x=V sets half a point. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "Takes values from the .presets.json file beside the shape. --set wins over it.")
  @Nullable String preset;

  @Option(
      names = "--image-folder",
      paramLabel = "DIR",
      description = "The only folder from which the images that cells and presets name are read.")
  @Nullable Path imageFolder;

  private Map<Parameter, Raster> boundImages = Map.of();

  /** The images that {@link #bind} set, which an instance does not give back. */
  public Map<Parameter, Raster> boundImages() {
    return boundImages;
  }

  boolean isEmpty() {
    return settings.isEmpty() && preset == null;
  }

  /** What {@code --set} gives. */
  public Values explicit(ParametricShape shape) {
    Values values = new Values(shape);
    for (String text : settings) {
      try {
        values.put(Setting.parse("--set", text, shape));
      } catch (PathVmException e) {
        throw e.at("--set");
      }
    }
    return values;
  }

  /** Reads the images that a file names. Safe to call from several threads. */
  public Function<String, Raster> images(Limits limits) throws IOException {
    if (imageFolder != null) {
      return new ImageFolder(imageFolder, limits)::read;
    }
    return name -> {
      throw new PathVmException(
          "to read the image " + Names.quote(name) + ", give its folder with --image-folder");
    };
  }

  /** A new instance with the values bound, after a warning for each that is out of range. */
  public ShapeInstance bind(ParametricShape shape, Path file, Terminal terminal)
      throws IOException {
    Values values =
        preset == null
            ? new Values(shape)
            : new Presets(file).resolve(preset, shape, terminal::warn);
    Values explicit = explicit(shape);
    values.putAll(explicit);
    Function<String, Raster> images = images(shape.limits());
    Set<String> typed = new HashSet<>();
    explicit
        .contents()
        .forEach(
            (parameter, name) -> {
              if (parameter.type() == ValueType.IMAGE && imageFolder == null) {
                typed.add(name.strip());
              }
            });
    ShapeInstance instance = shape.newInstance();
    boundImages =
        values.applyTo(
            instance,
            name ->
                typed.contains(name) ? image(Path.of(name), shape.limits()) : images.apply(name));
    values.lanes().forEach((lane, value) -> warn(lane, value, terminal));
    return instance;
  }

  /** A file that the user typed needs no folder to vouch for it. */
  private static Raster image(Path file, Limits limits) {
    try {
      return ImageFolder.decode(Input.read(file, limits), limits);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (PathVmException e) {
      throw e.at(file.toString());
    }
  }

  private void warn(Lane lane, float value, Terminal terminal) {
    lane.outOfRange(value).ifPresent(terminal::warn);
    if (lane.y() && value != 0 && lane.pair().kind() == Parameter.Kind.NUMBER) {
      terminal.warn(
          Names.quote(lane.pair().name())
              + " is a number, but is given a y too"
              + (settings.isEmpty() ? " by the preset" : "; a decimal needs a point, not a comma"));
    }
  }
}
