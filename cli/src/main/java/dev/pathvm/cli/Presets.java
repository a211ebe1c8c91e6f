package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Preset;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Named sets of values, kept beside a shape in {@code NAME.presets.json}. */
public final class Presets {
  private final Path file;

  public Presets(Path shape) {
    file = shape.resolveSibling(Extensions.stem(shape) + ".presets.json");
  }

  /** Each preset's values by parameter; none if there is no file. */
  public Map<String, Object> all() throws IOException {
    if (!Files.exists(file)) {
      return new LinkedHashMap<>();
    }
    String text = TextEncoding.decode(Input.read(file, Limits.DEFAULT));
    try {
      Map<String, Object> presets = JsonTree.read(text);
      presets.forEach((name, values) -> JsonTree.object(values, "the preset " + Names.quote(name)));
      return presets;
    } catch (PathVmException e) {
      throw e.at(file.toString());
    }
  }

  /** The same, for a player. */
  public Map<String, Preset> load() throws IOException {
    return Files.exists(file) ? Preset.load(file) : Map.of();
  }

  /** Adds or replaces one. A file that cannot be read is never written over. */
  public void put(String name, Map<String, Object> values) throws IOException {
    Map<String, Object> presets = all();
    presets.put(name, values);
    write(presets);
  }

  /** Removes one, if it is there. */
  public void remove(String name) throws IOException {
    Map<String, Object> presets = all();
    if (presets.remove(name) != null) {
      write(presets);
    }
  }

  private void write(Map<String, Object> presets) throws IOException {
    AtomicFile.write(file, Json.pretty(json -> JsonTree.write(json, presets)).getBytes(UTF_8));
  }

  /** What a preset sets. A parameter that the shape no longer has gets a warning. */
  public Values resolve(String name, ParametricShape shape, Consumer<String> warning)
      throws IOException {
    Map<String, Object> presets = all();
    if (!presets.containsKey(name)) {
      throw new PathVmException(file + ": " + Names.unknown("preset", name, presets.keySet()));
    }
    String place = file + ": preset " + Names.quote(name);
    try {
      return Values.of(
          JsonTree.object(presets.get(name), name),
          shape,
          unknown -> warning.accept(place + ": " + unknown));
    } catch (PathVmException e) {
      throw e.at(place);
    }
  }
}
