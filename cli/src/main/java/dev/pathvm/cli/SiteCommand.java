package dev.pathvm.cli;

import static java.util.Objects.requireNonNull;

import dev.pathvm.cli.web.Web;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.text.Repertoire;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Writes a static site: an index, and a page with live sliders for each shape.",
    footer = {
      "%nExamples:",
      "  pathvm site -o gallery",
      "  pathvm site logo.svg office:star5 -o site"
    })
final class SiteCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "The shapes (default: the gallery).")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The site's folder.")
  Path folder = Path.of("");

  @Mixin CharacterOptions characters = new CharacterOptions();
  @Mixin LoadOptions loading = new LoadOptions();

  SiteCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Repertoire repertoire = characters.repertoire();
    Map<String, byte[]> site =
        new Web(terminal::warn).site(files.isEmpty() ? gallery() : load(files), repertoire);
    for (String name : site.keySet()) {
      for (Path file : files) {
        AtomicFile.spare(file, folder.resolve(name));
      }
    }
    for (Map.Entry<String, byte[]> file : site.entrySet()) {
      AtomicFile.write(folder.resolve(file.getKey()), file.getValue());
    }
    return 0;
  }

  /** The shapes are read as files of the jar, so that one can place another. */
  private Map<String, ShapeInstance> gallery() throws IOException {
    URI sample =
        URI.create(requireNonNull(Main.class.getResource("gallery/gear.shape")).toString());
    FileSystem jar =
        sample.getScheme().equals("jar") ? FileSystems.newFileSystem(sample, Map.of()) : null;
    try (jar;
        Stream<Path> all = Files.list(requireNonNull(Path.of(sample).getParent()))) {
      return load(all.filter(file -> Extensions.of(file).equals("shape")).sorted().toList());
    }
  }

  private Map<String, ShapeInstance> load(List<Path> sources) throws IOException {
    ShapeReader reader = loading.reader(terminal::warn);
    Map<String, ShapeInstance> shapes = new LinkedHashMap<>();
    for (Path file : sources) {
      String title = Extensions.stem(file);
      shapes.put(
          shapes.containsKey(title) ? file.toString() : title, reader.load(file).newInstance());
    }
    return shapes;
  }
}
