package dev.pathvm.cli.playground;

import dev.pathvm.formats.table.ImageFolder;
import dev.pathvm.runtime.Raster;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The images that values name: those that the page has sent, and those in the user's folder. */
final class Images {
  /** These take 256 MB. The newest image stays, however large it is. */
  private static final long MOST_PIXELS_KEPT = 1 << 26;

  private final Limits limits;
  private final @Nullable ImageFolder folder;

  /** Least recently used first. */
  private final Map<String, Raster> sent = new LinkedHashMap<>(16, 0.75f, true);

  Images(Limits limits, @Nullable ImageFolder folder) {
    this.limits = limits;
    this.folder = folder;
  }

  void put(String name, byte[] file) {
    Raster image;
    try {
      image = ImageFolder.decode(file, limits);
    } catch (PathVmException e) {
      throw e.at(Names.quote(name));
    }
    synchronized (sent) {
      sent.put(name, image);
      while (sent.size() > 1
          && sent.values().stream().mapToLong(kept -> kept.pixels().length).sum()
              > MOST_PIXELS_KEPT) {
        sent.remove(sent.keySet().iterator().next());
      }
    }
  }

  /**
   * @throws PathVmException if there is none of that name
   */
  Raster get(String name) {
    synchronized (sent) {
      Raster image = sent.get(name);
      if (image != null) {
        return image;
      }
    }
    if (folder == null) {
      throw new PathVmException(
          "choose the image "
              + Names.quote(name)
              + " again, or give its folder with --image-folder");
    }
    return folder.read(name);
  }
}
