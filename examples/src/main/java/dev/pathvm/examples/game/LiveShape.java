package dev.pathvm.examples.game;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A shape file that is loaded again when it is saved. A version with errors is reported and
 * skipped.
 */
final class LiveShape {
  private final Path file;
  private final String[] names;
  private final String[] outputs;
  private long modified;
  private ParametricShape shape;
  private Parameter[] parameters = new Parameter[0];

  /**
   * @param names the parameters that {@link #set} takes, in order
   * @param outputs those that the game reads
   */
  LiveShape(Path file, List<String> names, String... outputs) throws IOException {
    this.file = file;
    this.names = names.toArray(new String[0]);
    this.outputs = outputs;
    modified = file.toFile().lastModified();
    shape = load();
  }

  private ParametricShape load() throws IOException {
    ParametricShape loaded = ParametricShape.load(file);
    Stream.of(outputs).forEach(loaded::output);
    parameters = Stream.of(names).map(loaded::parameter).toArray(Parameter[]::new);
    return loaded;
  }

  void poll() {
    long now = file.toFile().lastModified();
    if (now != modified) {
      modified = now;
      try {
        shape = load();
      } catch (IOException | PathVmException e) {
        System.err.println(e.getMessage());
      }
    }
  }

  ParametricShape shape() {
    return shape;
  }

  /** Returns the instance, or a new one if the file has been loaded since it was made. */
  ShapeInstance current(@Nullable ShapeInstance instance) {
    return instance != null && instance.shape() == shape ? instance : shape.newInstance();
  }

  void set(ShapeInstance instance, int index, float value) {
    instance.set(parameters[index], value);
  }

  void setColour(ShapeInstance instance, int index, int argb) {
    instance.setColour(parameters[index], argb);
  }
}
