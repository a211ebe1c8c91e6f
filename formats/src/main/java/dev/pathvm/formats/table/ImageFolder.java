package dev.pathvm.formats.table;

import dev.pathvm.formats.image.BitmapDecoder;
import dev.pathvm.runtime.Raster;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Bitmap;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The one folder in which the images that cells and presets name are looked up, so that a table
 * from elsewhere cannot put the user's other files into a picture. Thread-safe.
 */
public final class ImageFolder {
  /** Rows often share a few images. These take 32 MB. */
  private static final long MOST_PIXELS_KEPT = 1 << 23;

  private final Path folder;
  private final Limits limits;

  /** Least recently used first. */
  private final Map<String, Raster> kept = new LinkedHashMap<>(16, 0.75f, true);

  private long pixelsKept;

  public ImageFolder(Path folder, Limits limits) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new FileSystemException(folder.toString(), null, "no such folder");
    }
    this.folder = folder.toRealPath();
    this.limits = limits;
  }

  /**
   * Returns the image of a file in the folder or below it. The caller must not change it.
   *
   * @throws PathVmException if there is none, or the name or a link leads out of the folder
   */
  public Raster read(String name) {
    synchronized (kept) {
      Raster known = kept.get(name);
      if (known != null) {
        return known;
      }
    }
    try {
      Raster image = decode(Input.read(find(name), limits), limits);
      keep(name, image);
      return image;
    } catch (IOException e) {
      throw new PathVmException(Names.quote(name) + ": " + Input.reason(e), e);
    } catch (InvalidPathException e) {
      throw new PathVmException(Names.quote(name) + " cannot be a file's name", e);
    } catch (PathVmException e) {
      throw e.at(Names.quote(name));
    }
  }

  private Path find(String name) throws IOException {
    // A table that was made on Windows has its separator.
    Path file = folder.resolve(name.replace('\\', '/')).normalize();
    if (!file.startsWith(folder) || !file.toRealPath().startsWith(folder)) {
      throw new PathVmException("it lies outside the folder of images");
    }
    if (!Files.isRegularFile(file)) {
      throw new PathVmException("it is not a file");
    }
    return file;
  }

  private void keep(String name, Raster image) {
    synchronized (kept) {
      if (kept.putIfAbsent(name, image) == null) {
        pixelsKept += image.pixels().length;
      }
      for (Iterator<Raster> oldest = kept.values().iterator();
          pixelsKept > MOST_PIXELS_KEPT && kept.size() > 1; ) {
        pixelsKept -= oldest.next().pixels().length;
        oldest.remove();
      }
    }
  }

  /**
   * Decodes a PNG, JPEG or GIF file.
   *
   * @throws PathVmException if it is none, or damaged, or too large
   */
  public static Raster decode(byte[] bytes, Limits limits) {
    if (!BitmapDecoder.recognises(bytes)) {
      throw new PathVmException("it is not a PNG, JPEG or GIF image");
    }
    Bitmap bitmap = new BitmapDecoder(limits).decode(bytes);
    return new Raster(bitmap.pixels, 0, bitmap.width, bitmap.width, bitmap.height);
  }
}
