package dev.pathvm.cli;

import dev.pathvm.formats.Format;
import dev.pathvm.formats.IconPackBuilder;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Packs a folder of pictures into an icon pack. Subfolders such as 16 or 48x48 hold size variants.",
    footer = {"%nExample:", "  pathvm pack icons -o icons.iconpk --theme dark.json"})
final class PackCommand implements Callable<Integer> {
  private static final List<String> PICTURES =
      List.of("svg", "svgz", "shape", "pvm", "rwy", "rvg", "lottie", "tgs");
  private static final Pattern SIZE =
      Pattern.compile("([1-9][0-9]{0,4})(?:x([1-9][0-9]{0,4}))?(?:px)?");

  private final Terminal terminal;

  @CommandLine.Parameters(
      paramLabel = "DIR",
      description = "The folder. Each file's name is its icon's.")
  Path folder = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .iconpk file.")
  Path output = Path.of("");

  @Option(
      names = "--theme",
      paramLabel = "MAP",
      description = "Adds a palette, from JSON such as {\"#000000\": \"#ffffff\"}. Repeatable.")
  List<Path> themes = new ArrayList<>();

  @Mixin LoadOptions loading = new LoadOptions();

  PackCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Extensions.require(output, "iconpk");
    IconPackBuilder pack = new IconPackBuilder(loading.losses(terminal::warn));
    for (Path theme : themes) {
      pack.addTheme(theme(theme));
    }
    int added = 0;
    int failed = 0;
    for (Path file : files()) {
      try {
        add(pack, file);
        added++;
      } catch (IOException | PathVmException e) {
        terminal.error(Main.describe(e));
        failed++;
      }
    }
    if (failed > 0 || added == 0) {
      throw new PathVmException(
          folder
              + (failed > 0
                  ? ": nothing was written, since " + failed + " of its files failed"
                  : ": it has no pictures"));
    }
    AtomicFile.write(output, pack.encode());
    return 0;
  }

  private List<Path> files() throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new FileSystemException(folder.toString(), null, "no such folder");
    }
    List<Path> pictures = new ArrayList<>();
    List<String> others = new ArrayList<>();
    try (Stream<Path> all = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.skip(1).sorted().toList()) {
        Path relative = folder.relativize(file);
        boolean hidden = relative.toString().matches("(.*[/\\\\])?\\..*");
        if (!hidden && Files.isRegularFile(file) && isPicture(file)) {
          pictures.add(file);
        } else if (!hidden
            && !(Files.isDirectory(file) && relative.getNameCount() == 1)
            && !themes.contains(file)
            && !file.equals(output)) {
          others.add(relative.toString());
        }
      }
    }
    if (!others.isEmpty()) {
      loading
          .losses(terminal::warn)
          .accept(
              "not SVG, Lottie, .shape, .pvm, .rwy or .rvg files, or too deep in folders, so left out: "
                  + Names.list(others));
    }
    return pictures;
  }

  /** A .json file may also be a theme or presets. */
  private boolean isPicture(Path file) throws IOException {
    return PICTURES.contains(Extensions.of(file))
        || (Extensions.of(file).equals("json") && Format.of(loading.read(file)) == Format.LOTTIE);
  }

  private void add(IconPackBuilder pack, Path file) throws IOException {
    ShapeInstance instance = loading.reader(terminal::warn).load(file).newInstance();
    Matcher size = SIZE.matcher(folder.relativize(file).getName(0).toString());
    try {
      Canvas canvas = Canvas.of(instance);
      boolean given = size.matches();
      pack.add(
          Extensions.stem(file),
          given ? Integer.parseInt(size.group(1)) : canvas.width(),
          given ? Integer.parseInt(size.group(size.group(2) == null ? 1 : 2)) : canvas.height(),
          instance);
    } catch (PathVmException e) {
      throw e.at(file.toString());
    }
  }

  private Map<Integer, Integer> theme(Path file) throws IOException {
    String text = TextEncoding.decode(Input.read(file, loading.limits()));
    Map<Integer, Integer> replacements = new LinkedHashMap<>();
    try {
      JsonTree.read(text)
          .forEach(
              (from, to) ->
                  replacements.put(
                      ColourText.require(from.strip()), ColourText.require(to.toString().strip())));
    } catch (PathVmException e) {
      throw e.at(file.toString());
    }
    return replacements;
  }
}
