package dev.pathvm.runtime;

import dev.pathvm.runtime.motion.PresetReader;
import dev.pathvm.runtime.motion.PresetValues;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A named set of values, as the playground keeps them in {@code NAME.presets.json}. Immutable, and
 * safe to share between threads. {@link ShapePlayer#blendTo} goes to one gradually.
 */
public final class Preset {
  private final String name;
  private final String file;
  private final Map<String, Object> values;

  /** For the shape that it was last used with. */
  private volatile @Nullable PresetValues fitted;

  private Preset(String name, String file, Map<String, Object> values) {
    this.name = name;
    this.file = file;
    this.values = values;
  }

  /**
   * Loads a file's presets, by name and in order.
   *
   * @throws PathVmException naming the file, the place and the cause
   */
  public static Map<String, Preset> load(Path file) throws IOException {
    return read(Input.read(file, Limits.DEFAULT), file.toString());
  }

  /**
   * Reads the content of such a file, which {@code file} names in messages.
   *
   * @throws PathVmException naming the file, the place and the cause
   */
  public static Map<String, Preset> read(byte[] json, String file) {
    Limits.DEFAULT.check(Limit.FILE_BYTES, json.length, file + ": the file");
    Map<String, Preset> presets = new LinkedHashMap<>();
    try {
      PresetReader.read(TextEncoding.decode(json))
          .forEach((name, values) -> presets.put(name, new Preset(name, file, values)));
    } catch (PathVmException e) {
      throw e.at(file);
    }
    return Collections.unmodifiableMap(presets);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the values by name, each a Double, a Boolean, a String, or a List of those. */
  public Map<String, Object> values() {
    return values;
  }

  /**
   * Sets the parameters that it names, and passes over those that the shape lacks. This allocates.
   *
   * @throws PathVmException if a value does not suit its parameter; nothing is then set
   */
  public void applyTo(ShapeInstance instance) {
    fit(instance.shape()).applyTo(instance);
  }

  /** Returns a message for each of its names that a shape lacks. */
  public List<String> unknown(ParametricShape shape) {
    return List.copyOf(fit(shape).unknown);
  }

  PresetValues fit(ParametricShape shape) {
    PresetValues last = fitted;
    if (last == null || !last.shape.equals(shape)) {
      try {
        last = new PresetValues(values, shape);
      } catch (PathVmException e) {
        throw e.at(file + ": preset " + Names.quote(name));
      }
      fitted = last;
    }
    return last;
  }

  @Override
  public String toString() {
    return name;
  }
}
