package dev.pathvm.gdx;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.pathvm.language.Compilation;
import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Preset;
import dev.pathvm.runtime.ShapePlayer;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.ModelReader;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import dev.pathvm.vm.pvm.PvmReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;

/** A shape's file, which can be loaded again while the game runs. */
public final class ShapeAsset {
  private final String name;
  private final FileHandleResolver resolver;
  private final ShapeLoader.Options options;

  /** Each file that was read, with its time and length then. */
  private final Map<FileHandle, Long> stamps = new LinkedHashMap<>();

  /** The parameters that the game has asked for. */
  private Map<String, Parameter> used = new HashMap<>();

  private ParametricShape shape;

  /**
   * Loads a file at once, without an asset manager.
   *
   * @throws PathVmException naming the file, the place and the cause
   */
  public ShapeAsset(FileHandle file) {
    this(file.path(), path -> beside(file, path), new ShapeLoader.Options());
  }

  ShapeAsset(String name, FileHandleResolver resolver, ShapeLoader.Options options) {
    this.name = name;
    this.resolver = resolver;
    this.options = options;
    shape = load();
  }

  private static FileHandle beside(FileHandle file, String path) {
    return Gdx.files == null ? new FileHandle(path) : Gdx.files.getFileHandle(path, file.type());
  }

  /** Returns the newest version that could be loaded. */
  public ParametricShape shape() {
    return shape;
  }

  /** Returns a parameter of the newest version. After the first call this allocates nothing. */
  public Parameter parameter(String parameter) {
    Parameter found = used.get(parameter);
    if (found == null) {
      found = shape.parameter(parameter);
      used.put(parameter, found);
    }
    return found;
  }

  /** Reads the presets in {@code NAME.presets.json} beside the file; none if there is none. */
  public Map<String, Preset> presets() {
    FileHandle file = resolver.resolve(name.replaceFirst("\\.[^./]*$", "") + ".presets.json");
    try {
      return file.exists() ? Preset.read(read(file), file.path()) : Map.of();
    } catch (IOException e) {
      throw new PathVmException(file.path() + ": " + Input.reason(e), e);
    }
  }

  /**
   * Loads the shape again if its file, or one that it imports, has changed, and returns whether it
   * did. A version with errors, or without a {@link #parameter} in use, is logged and passed over.
   */
  public boolean reloadIfChanged() {
    if (stamps.entrySet().stream().allMatch(file -> stamp(file.getKey()) == file.getValue())) {
      return false;
    }
    stamps.clear();
    try {
      ParametricShape newer = load();
      Map<String, Parameter> found = new HashMap<>();
      used.forEach((key, old) -> found.put(key, successor(old, newer)));
      // A sprite could not follow a shape whose states name a part that it lacks.
      new ShapePlayer(newer.newInstance()).stop();
      used = found;
      shape = newer;
      return true;
    } catch (PathVmException e) {
      log(String.valueOf(e.getMessage()));
      return false;
    }
  }

  private Parameter successor(Parameter old, ParametricShape newer) {
    return newer
        .findParameter(old.name())
        .filter(found -> found.type() == old.type())
        .orElseThrow(
            () ->
                new PathVmException(
                    name
                        + ": the game uses "
                        + Names.quote(old.name())
                        + ", which is gone or has another type"));
  }

  private static long stamp(FileHandle file) {
    return 31 * file.lastModified() + file.file().length();
  }

  private static void log(String message) {
    if (Gdx.app == null) {
      System.err.println(message);
    } else {
      Gdx.app.error("PathVM", message);
    }
  }

  private ParametricShape load() {
    Path path = Paths.get(name);
    try {
      byte[] bytes = watch(path);
      return (options.reader == null ? decode(bytes, path) : options.reader.apply(bytes, path))
          .withEngine(options.engine);
    } catch (IOException e) {
      throw new PathVmException(name + ": " + Input.reason(e), e);
    }
  }

  private ParametricShape decode(byte[] bytes, Path path) {
    Limits limits = options.limits;
    if (Fmt.recognises(bytes) || PvmReader.recognises(bytes)) {
      return ParametricShape.read(bytes, path, limits);
    }
    if (name.toLowerCase(Locale.ROOT).endsWith(".shape")) {
      Compilation source =
          ShapeLanguage.compile(TextEncoding.decode(bytes), path, limits, this::watch);
      Models.warnings(source).forEach(ShapeAsset::log);
      return ParametricShape.of(source, limits);
    }
    Iterator<ModelReader> readers =
        ServiceLoader.load(ModelReader.class, ShapeAsset.class.getClassLoader()).iterator();
    if (!readers.hasNext()) {
      throw new PathVmException(
          name + ": it needs dev.pathvm:pathvm-formats on the class path, or convert it to .pvm");
    }
    return Shapes.of(readers.next().read(bytes, name, limits, ShapeAsset::log), limits);
  }

  private byte[] watch(Path path) throws IOException {
    FileHandle file = resolver.resolve(path.toString().replace('\\', '/'));
    stamps.put(file, stamp(file));
    return read(file);
  }

  private byte[] read(FileHandle file) throws IOException {
    try (InputStream in = file.read()) {
      return Input.read(in, options.limits, file.path() + ": the file");
    } catch (GdxRuntimeException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
