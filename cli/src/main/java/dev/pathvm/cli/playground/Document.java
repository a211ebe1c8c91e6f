package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.cli.AtomicFile;
import dev.pathvm.cli.LoadOptions;
import dev.pathvm.cli.Main;
import dev.pathvm.formats.Format;
import dev.pathvm.language.Importer;
import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file that the playground was opened on, or a gallery shape inside the jar. */
final class Document {
  private static final List<String> GALLERY =
      List.of(
          "gear",
          "gauge",
          "face",
          "tree",
          "linkage",
          "clock",
          "spring",
          "chart",
          "arrow",
          "bubble",
          "star",
          "spinner",
          "cooldown",
          "health-bar",
          "ship",
          "invader");

  /** A larger program is not shown as text. */
  private static final int MOST_VALUES_SHOWN = 20_000;

  final String id;
  final Path file;
  final boolean builtIn;
  final LoadOptions loading;

  /** Those of the file as it is saved, and of the last edit. */
  private final Set<Path> imports = ConcurrentHashMap.newKeySet();

  private @Nullable List<Object> lastSeen;
  private String lastStamp = "";

  private Document(String id, Path file, boolean builtIn, LoadOptions loading) {
    this.id = id;
    this.file = file;
    this.builtIn = builtIn;
    this.loading = loading;
  }

  static List<Document> gallery(LoadOptions loading) {
    return GALLERY.stream()
        .map(
            name ->
                new Document(name, Path.of("examples", "shapes", name + ".shape"), true, loading))
        .toList();
  }

  /** Text with errors opens, so that it can be mended; any other file must be readable. */
  static Document open(Path file, LoadOptions loading) throws IOException {
    Document document = new Document("file", file, false, loading);
    byte[] bytes = document.bytes();
    if (!document.isText(bytes)) {
      document.load(bytes, warning -> {});
    }
    return document;
  }

  byte[] bytes() throws IOException {
    return builtIn ? Main.resource("gallery/" + id + ".shape") : Input.read(file, loading.limits());
  }

  boolean isText(byte[] bytes) {
    return Format.of(bytes) == Format.SHAPE;
  }

  /** The file's text, or its program written as text. */
  String text(byte[] bytes, @Nullable ParametricShape shape) {
    if (isText(bytes)) {
      return TextEncoding.decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
    }
    if (shape == null
        || shape.program().valueCount() + shape.program().drawing().triangleIndexes().size()
            > MOST_VALUES_SHOWN) {
      return "// This file is not shown as text.\n";
    }
    return "// Converted from "
        + Names.printable(String.valueOf(file.getFileName()))
        + "\n"
        + ShapeLanguage.decompile(shape.program(), shape.limits());
  }

  ParametricShape load(byte[] bytes, Consumer<String> warning) {
    return isText(bytes)
        ? compile(TextEncoding.decode(bytes), path -> true)
        : loading.reader(warning).read(bytes, file);
  }

  /** An edit may import what the saved file does, and what lies in or below its folder. */
  ParametricShape compileEdit(String text) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    return compile(
        text,
        path ->
            !builtIn && (imports.contains(path) || (folder != null && path.startsWith(folder))));
  }

  private ParametricShape compile(String text, Predicate<Path> allowed) {
    Limits limits = loading.limits();
    Importer noting =
        path -> {
          Path whole = path.toAbsolutePath().normalize();
          if (!allowed.test(whole)) {
            throw new IOException("it cannot be imported here");
          }
          // Noted before it is read, so that mending a broken or missing import is noticed too.
          imports.add(whole);
          return Importer.files(limits).read(path);
        };
    return ParametricShape.of(ShapeLanguage.compile(text, file, limits, noting), limits);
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
    return stamp(bytes);
  }
}
