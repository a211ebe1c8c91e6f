package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.cli.AtomicFile;
import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.LoadOptions;
import dev.pathvm.formats.Format;
import dev.pathvm.formats.internal.Importers;
import dev.pathvm.language.Compilation;
import dev.pathvm.language.Importer;
import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import dev.pathvm.vm.scene.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that the playground was opened on, an Office preset, or a gallery shape inside the jar.
 */
final class Document {
  /**
   * A shape as it was read or compiled.
   *
   * @param text the source, if it had one
   */
  record Loaded(
      Document document, ParametricShape shape, Optional<String> text, List<String> warnings) {}

  /** What a new file starts with. */
  private static final String STARTER =
      """
      // Each param gets a control. Ctrl+Space lists what else can be written.
      size 256, 256
      param radius = 80 in 10..120
      param ink = #3b82f6

      let centre = size / 2
      fill circle(centre, radius) with ink
      handle edge = centre + (radius, 0) moves radius
      """;

  /** A larger shape is not shown as text. */
  private static final int MOST_VALUES_SHOWN = 20_000;

  /** Nor is a text that the page could not send back. A character may take three bytes. */
  private static final int MOST_CHARACTERS_SHOWN = Server.LARGEST_REQUEST / 4;

  final String id;
  final Path file;
  final boolean builtIn;
  final LoadOptions loading;

  /** Those of the file as it is saved, and of the last edit. */
  private final Set<Path> imports = ConcurrentHashMap.newKeySet();

  /** Whether it is a new file, which its first saving creates. */
  private volatile boolean unsaved;

  private @Nullable List<Object> lastSeen;
  private String lastStamp = "";

  private Document(String id, Path file, boolean builtIn, LoadOptions loading) {
    this.id = id;
    this.file = file;
    this.builtIn = builtIn;
    this.loading = loading;
  }

  static List<Document> gallery(LoadOptions loading) throws IOException {
    return Gallery.names().stream()
        .map(name -> new Document(name, Gallery.path(name), true, loading))
        .toList();
  }

  /**
   * Text with errors opens, so that it can be mended, and so does a {@code .shape} file that could
   * be created. Any other file must be readable.
   */
  static Document open(Path file, LoadOptions loading) throws IOException {
    Document document = new Document("file", file, false, loading);
    document.unsaved =
        Extensions.of(file).equals("shape")
            && Files.notExists(file)
            && Files.isDirectory(document.folder());
    byte[] bytes = document.bytes();
    if (!document.isText(bytes)) {
      document.load(bytes);
    }
    return document;
  }

  boolean isOnDisk() {
    return !builtIn && !Importers.isPreset(file.toString());
  }

  boolean isNew() {
    return unsaved && Files.notExists(file);
  }

  /** The name for files that are made from it. */
  String stem() {
    return builtIn || isOnDisk() ? Extensions.stem(file) : Importers.presetName(file.toString());
  }

  private Path folder() {
    return file.toAbsolutePath().resolveSibling(".").normalize();
  }

  byte[] bytes() throws IOException {
    return builtIn ? Gallery.read(file) : isNew() ? STARTER.getBytes(UTF_8) : loading.read(file);
  }

  private boolean isText(byte[] bytes) {
    return (builtIn || isOnDisk()) && Format.of(bytes) == Format.SHAPE;
  }

  /** What the page is told of it. */
  Map<String, Object> describe(byte[] bytes, @Nullable Loaded loaded) {
    Optional<String> text =
        isText(bytes)
            ? Optional.of(TextEncoding.decode(bytes).replace("\r\n", "\n").replace('\r', '\n'))
            : Optional.ofNullable(loaded).flatMap(read -> print(read.shape()));
    return Map.ofEntries(
        Map.entry("id", id),
        Map.entry("name", String.valueOf(file.getFileName())),
        Map.entry("stem", stem()),
        Map.entry(
            "arguments",
            Stream.concat(Stream.of(file.toString()), loading.arguments().stream()).toList()),
        Map.entry("builtIn", builtIn),
        Map.entry("onDisk", isOnDisk()),
        Map.entry("new", isNew()),
        Map.entry("savable", isOnDisk() && isText(bytes)),
        Map.entry("shown", text.isPresent()),
        Map.entry("text", text.orElse("// This file is not shown as text.\n")),
        Map.entry("stamp", stamp(bytes)),
        Map.entry("imports", importsStamp()),
        Map.entry("warnings", loaded == null ? List.of() : loaded.warnings()));
  }

  private Optional<String> print(ParametricShape shape) {
    Model model = Shapes.model(shape);
    if (model.code().valueCount() > MOST_VALUES_SHOWN) {
      return Optional.empty();
    }
    try {
      String heading = "// Converted from " + Names.printable(String.valueOf(file.getFileName()));
      return Optional.of(heading + "\n" + Models.print(model, shape.limits()))
          .filter(text -> text.length() <= MOST_CHARACTERS_SHOWN);
    } catch (PathVmException e) {
      // The picture and its controls need no text.
      return Optional.empty();
    }
  }

  Loaded load(byte[] bytes) {
    if (isText(bytes)) {
      return compile(TextEncoding.decode(bytes), false);
    }
    List<String> warnings = new ArrayList<>();
    return new Loaded(
        this, loading.reader(warnings::add).read(bytes, file), Optional.empty(), warnings);
  }

  Loaded compileEdit(String text) {
    return compile(text, true);
  }

  /** An edit may import what the saved file does, and what lies in or below its folder. */
  private Loaded compile(String text, boolean edit) {
    Limits limits = loading.limits();
    Importer noting =
        path -> {
          Path whole = path.toAbsolutePath().normalize();
          if (edit && !imports.contains(whole) && !(isOnDisk() && whole.startsWith(folder()))) {
            throw new IOException("it cannot be imported here");
          }
          // Noted before it is read, so that mending a broken or missing import is noticed too.
          imports.add(whole);
          return Importer.files(limits).read(path);
        };
    Compilation source =
        ShapeLanguage.compile(text, file, limits, builtIn ? Gallery::read : noting);
    List<String> warnings = new ArrayList<>();
    Models.warnings(source).forEach(loading.losses(warnings::add));
    return new Loaded(this, ParametricShape.of(source, limits), Optional.of(text), warnings);
  }

  static String stamp(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /**
   * Identifies the content on disk. It is empty while there is no file, as in the middle of a
   * rename.
   */
  synchronized String stamp() throws IOException {
    try {
      long modified = Files.getLastModifiedTime(file).toMillis();
      long size = Files.size(file);
      List<Object> seen = List.of(modified, size);
      // A small file is read every time, since two saves can share a size and a timestamp.
      if (!seen.equals(lastSeen) || size < 1 << 20) {
        lastStamp = stamp(bytes());
        lastSeen = seen;
      }
      return lastStamp;
    } catch (NoSuchFileException e) {
      return "";
    }
  }

  String importsStamp() {
    return imports.stream()
        .sorted()
        .map(path -> path.toFile().lastModified() + "/" + path.toFile().length())
        .collect(Collectors.joining(" "));
  }

  /**
   * Saves as UTF-8 with the file's own line endings, unless it has changed since {@code expected}.
   */
  synchronized String save(String text, String expected, boolean force) throws IOException {
    byte[] old = builtIn || Files.exists(file) ? bytes() : new byte[0];
    if (builtIn || !isText(old)) {
      throw new Refusal(403, "only a .shape file that was opened can be saved");
    }
    if (!force && Files.exists(file) && !stamp(old).equals(expected)) {
      throw new Refusal(409, "the file has changed on disk");
    }
    byte[] bytes =
        (TextEncoding.decode(old).contains("\r\n") ? text.replace("\n", "\r\n") : text)
            .getBytes(UTF_8);
    AtomicFile.write(file, bytes);
    unsaved = false;
    return stamp(bytes);
  }
}
