package dev.pathvm.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.text.Repertoire;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Makes a page, the script or a site. Each method throws {@link UncheckedIOException} if the script
 * cannot be read.
 */
public final class Web {
  private static final String SCRIPT = "pathvm.js";
  private static final int LONGEST_STEM = 100;

  private final Consumer<String> messages;

  /** Takes what receives warnings, and word of a slow first build. */
  public Web(Consumer<String> messages) {
    this.messages = messages;
  }

  /**
   * One file that needs no other. The instance's present values are its defaults.
   *
   * @param characters those that its text parameters can show
   */
  public byte[] page(String title, ShapeInstance instance, Repertoire characters) {
    Exhibit exhibit = Exhibit.of(title, instance, characters, messages);
    return Html.alone(exhibit, new String(script(), UTF_8)).getBytes(UTF_8);
  }

  /** The script that defines {@code <pathvm-shape>}. */
  public byte[] script() {
    try {
      return Script.read(messages);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files of one folder, by name: an index, the script, and three for each shape. */
  public Map<String, byte[]> site(Map<String, ShapeInstance> shapes, Repertoire characters) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    Map<String, String> titles = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>(Set.of("index"));
    shapes.forEach(
        (title, instance) -> {
          Exhibit exhibit;
          try {
            exhibit =
                Exhibit.of(title, instance, characters, w -> messages.accept(title + ": " + w));
          } catch (PathVmException e) {
            throw e.at(title);
          }
          String stem = stem(title, taken);
          titles.put(stem, title);
          files.put(stem + ".html", Html.inSite(exhibit, stem, SCRIPT).getBytes(UTF_8));
          files.put(stem + ".png", exhibit.png);
          files.put(stem + ".pvm", exhibit.pvm);
        });
    files.put(SCRIPT, script());
    files.put("index.html", Html.index(titles).getBytes(UTF_8));
    return files;
  }

  /** A name that means the same in an address and on every file system, and is not yet taken. */
  private static String stem(String title, Set<String> taken) {
    String plain = title.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    String base =
        plain.isEmpty() || plain.matches("(?i)con|prn|aux|nul|(com|lpt)\\d")
            ? "shape" + plain
            : plain.substring(0, Math.min(plain.length(), LONGEST_STEM));
    String stem = base;
    for (int n = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); n++) {
      stem = base + "-" + n;
    }
    return stem;
  }
}
