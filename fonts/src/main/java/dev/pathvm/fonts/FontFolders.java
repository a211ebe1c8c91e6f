package dev.pathvm.fonts;

import dev.pathvm.fonts.layout.Face;
import dev.pathvm.fonts.sfnt.Description;
import dev.pathvm.fonts.sfnt.Outlines;
import dev.pathvm.fonts.sfnt.Sfnt;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontLookup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fonts in some folders, and the default ones, matched by the rules of CSS Fonts. */
final class FontFolders implements FontLookup {
  private static final int DEEPEST = 6;
  private static final int MOST_FILES = 50_000;
  private static final int MOST_FALLBACKS = 64;

  /** The families that stand for a generic one, the best first. */
  private static final Map<String, List<String>> GENERIC =
      Map.of(
          "serif", List.of("Noto Serif", "Times New Roman", "Liberation Serif", "DejaVu Serif"),
          "sans-serif",
              List.of(
                  "Noto Sans",
                  "Arial",
                  "Helvetica",
                  "Liberation Sans",
                  "DejaVu Sans",
                  "Kurinto Sans"),
          "monospace", List.of("Noto Mono", "Noto Sans Mono", "Courier New", "Liberation Mono"),
          "cursive", List.of("Comic Sans MS", "Comic Neue"),
          "fantasy", List.of("Impact", "Papyrus"));

  private final List<String> folders;

  /** By each name in lower case, in the order in which they were found. */
  private @Nullable Map<String, List<LazyFont>> families;

  FontFolders(List<String> folders) {
    this.folders = List.copyOf(folders);
  }

  @Override
  public @Nullable Font find(String family, int weight, boolean italic, float stretch) {
    String name = key(family).replaceFirst("^ui-", "").replace("system-ui", "sans-serif");
    Stream<List<LazyFont>> candidates =
        Stream.concat(
            GENERIC.getOrDefault(name, List.of(family)).stream()
                .map(each -> families().getOrDefault(key(each), List.of())),
            families().values().stream()
                .filter(members -> isOfKind(members.get(0).description, name)));
    return candidates
        .filter(members -> !members.isEmpty())
        .findFirst()
        .map(members -> nearest(members, weight, italic, stretch))
        .orElse(null);
  }

  private static boolean isOfKind(Description font, String generic) {
    String name = key(font.fullName());
    return generic.equals("monospace")
        ? font.monospaced()
        : generic.equals("serif") && name.contains("serif") && !name.contains("sans");
  }

  @Override
  public List<Font> fallbacks(int weight, boolean italic) {
    Set<Font> fonts = new LinkedHashSet<>();
    for (List<LazyFont> members : families().values()) {
      LazyFont nearest = nearest(members, weight, italic, 100);
      if (fonts.size() < MOST_FALLBACKS
          && !DefaultFonts.REGULAR.contains(nearest)
          && !DefaultFonts.BOLD.contains(nearest)) {
        fonts.add(nearest);
      }
    }
    fonts.addAll(weight > 500 ? DefaultFonts.BOLD : DefaultFonts.REGULAR);
    return List.copyOf(fonts);
  }

  @Override
  public boolean isItalic(Font font) {
    return description(font).italic();
  }

  @Override
  public int weight(Font font) {
    return description(font).weight();
  }

  private static Description description(Font font) {
    return font instanceof LazyFont lazy ? lazy.description : OpenTypeFont.of(font).description;
  }

  /** Width counts first, then slant, and then weight. */
  private static LazyFont nearest(
      List<LazyFont> members, int weight, boolean italic, float stretch) {
    return Collections.min(
        members,
        Comparator.<LazyFont>comparingDouble(
                font -> distance(stretch, font.description.stretch(), stretch > 100))
            .thenComparing(font -> font.description.italic() != italic)
            .thenComparingDouble(font -> weightDistance(weight, font.description.weight())));
  }

  /** From 400 to 500, the heavier ones up to 500 come first, and then the lighter. */
  private static double weightDistance(int wanted, int weight) {
    boolean regular = wanted >= 400 && wanted <= 500;
    return regular && weight >= wanted && weight <= 500
        ? (weight - wanted) / 1000.0
        : distance(wanted, weight, wanted > 500);
  }

  /** Whatever lies on the preferred side is nearer than all on the other. */
  private static double distance(double wanted, double found, boolean prefersMore) {
    return Math.abs(found - wanted)
        + (found == wanted || (found > wanted) == prefersMore ? 0 : 1e5);
  }

  private static String key(String family) {
    return family.trim().toLowerCase(Locale.ROOT);
  }

  private synchronized Map<String, List<LazyFont>> families() {
    if (families == null) {
      List<LazyFont> fonts = new ArrayList<>();
      folders.forEach(folder -> files(folder).forEach(file -> describe(file, fonts)));
      fonts.addAll(DefaultFonts.REGULAR);
      fonts.addAll(DefaultFonts.BOLD);
      Map<String, List<LazyFont>> found = new LinkedHashMap<>();
      for (LazyFont font : fonts) {
        font.description
            .families()
            .forEach(name -> found.computeIfAbsent(key(name), k -> new ArrayList<>()).add(font));
      }
      families = found;
    }
    return families;
  }

  /** Sorted, so that the choice does not depend on the file system. */
  private static List<Path> files(String folder) {
    try (Stream<Path> all = Files.walk(Path.of(folder), DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files = all.limit(MOST_FILES + 1).toList();
      if (files.size() > MOST_FILES) {
        throw new PathVmException(
            "the font folder " + folder + " has more than " + MOST_FILES + " files");
      }
      return files.stream()
          .filter(
              file ->
                  file.toString().matches("(?is).*\\.(ttf|otf|ttc|otc|woff)")
                      && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      throw new PathVmException("the font folder " + folder + " cannot be read", e);
    }
  }

  private static void describe(Path file, List<LazyFont> fonts) {
    try {
      byte[] bytes = read(file);
      for (int i = 0; i < Sfnt.count(bytes, file.toString()); i++) {
        int index = i;
        Sfnt font = new Sfnt(bytes, index, file.toString());
        Outlines.of(font, new Face(font).glyphCount);
        fonts.add(
            new LazyFont(
                Description.of(font),
                c -> true,
                () -> new Sfnt(read(file), index, file.toString())));
      }
    } catch (PathVmException unusable) {
      // One odd file must not spoil a folder. Whoever asks for its family is told that it is
      // absent.
    }
  }

  private static byte[] read(Path file) {
    try {
      if (Files.size(file) > Sfnt.MOST_BYTES) {
        throw new PathVmException(file + ": the font has more than " + Sfnt.MOST_BYTES + " bytes");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new PathVmException(file + ": the font cannot be read", e);
    }
  }
}
