package dev.pathvm.gdx;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.Limits;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Loads {@link ShapeAsset}s off the rendering thread.
 *
 * <pre>{@code
 * ShapeLoader.register(assets);
 * assets.load("button.shape", ShapeAsset.class);
 * }</pre>
 *
 * It reads {@code .shape}, {@code .pvm} and {@code .rwy}, and with {@code pathvm-formats} on the
 * class path every other format. What a source imports is found by the manager's resolver.
 */
public final class ShapeLoader extends AsynchronousAssetLoader<ShapeAsset, ShapeLoader.Options> {
  /** How one file is read. */
  public static final class Options extends AssetLoaderParameters<ShapeAsset> {
    /** For reading it, and for drawing it later. */
    public Limits limits = Limits.DEFAULT;

    /** What evaluates it. */
    public Engine engine = Engine.AUTO;

    /** Another way to read it, such as {@code new ShapeReader().withItem("home")::read}. */
    public @Nullable BiFunction<byte[], Path, ParametricShape> reader;

    /** Creates the standard options. */
    public Options() {}
  }

  private @Nullable ShapeAsset loaded;

  /** Creates a loader; {@link #register} does that for you. */
  public ShapeLoader(FileHandleResolver resolver) {
    super(resolver);
  }

  /** Lets a manager load {@link ShapeAsset}s, and returns it. */
  public static AssetManager register(AssetManager assets) {
    assets.setLoader(ShapeAsset.class, new ShapeLoader(assets.getFileHandleResolver()));
    return assets;
  }

  /** Calls {@link ShapeAsset#reloadIfChanged} on each of a manager's shapes. */
  public static void reloadChanged(AssetManager assets) {
    assets.getAll(ShapeAsset.class, new Array<>()).forEach(ShapeAsset::reloadIfChanged);
  }

  @Override
  public void loadAsync(
      AssetManager manager, String name, FileHandle file, @Nullable Options options) {
    loaded = new ShapeAsset(name, this::resolve, options == null ? new Options() : options);
  }

  @Override
  public ShapeAsset loadSync(
      AssetManager manager, String name, FileHandle file, @Nullable Options options) {
    ShapeAsset asset = requireNonNull(loaded);
    loaded = null;
    return asset;
  }

  @Override
  @SuppressWarnings("rawtypes") // So libGDX declares it.
  public Array<AssetDescriptor> getDependencies(
      String name, FileHandle file, @Nullable Options options) {
    return new Array<>();
  }
}
