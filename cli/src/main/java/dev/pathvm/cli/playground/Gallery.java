package dev.pathvm.cli.playground;

import static java.util.Objects.requireNonNull;

import dev.pathvm.cli.Main;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;

/** The example shapes inside the jar. */
final class Gallery {
  /** Where they are in a checkout and in the archive. */
  static final Path FOLDER = Path.of("examples", "shapes");

  private static final String RESOURCES = "gallery/";
  private static final String ENDING = ".shape";

  /** These lead; the others follow by name. */
  private static final List<String> FIRST =
      List.of(
          "gear",
          "linkage",
          "speedometer",
          "card",
          "button",
          "creature",
          "potion",
          "dashboard",
          "face",
          "tree");

  private Gallery() {}

  static List<String> names() throws IOException {
    return files().stream()
        .filter(file -> file.endsWith(ENDING))
        .map(file -> file.substring(0, file.length() - ENDING.length()))
        .sorted(
            Comparator.comparing(
                    (String name) -> FIRST.contains(name) ? FIRST.indexOf(name) : FIRST.size())
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  static Path path(String name) {
    return FOLDER.resolve(name + ENDING);
  }

  /** Reads a shape, or a file that one places. */
  static byte[] read(Path file) throws IOException {
    String resource = RESOURCES + file.getFileName();
    if (!FOLDER.equals(file.normalize().getParent()) || Main.class.getResource(resource) == null) {
      throw new NoSuchFileException(file.toString(), null, "it is not in the gallery");
    }
    return Main.resource(resource);
  }

  private static List<String> files() throws IOException {
    String known = FIRST.get(0) + ENDING;
    URL url = requireNonNull(Main.class.getResource(RESOURCES + known));
    if (url.openConnection() instanceof JarURLConnection jar) {
      String folder = jar.getEntryName().replace(known, "");
      return jar.getJarFile().stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith(folder))
          .map(name -> name.substring(folder.length()))
          .toList();
    }
    try {
      return List.of(requireNonNull(new File(url.toURI()).getParentFile().list()));
    } catch (URISyntaxException e) {
      throw new IOException("the gallery cannot be listed", e);
    }
  }
}
