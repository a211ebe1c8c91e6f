package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pathvm.cli.Json;
import dev.pathvm.cli.JsonTree;
import dev.pathvm.cli.Main;
import dev.pathvm.cli.Presets;
import dev.pathvm.formats.Png;
import dev.pathvm.formats.table.ImageFolder;
import dev.pathvm.language.SourceException;
import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Node;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the page can ask for. Files are named by an id from a fixed list, never by a path. */
final class Routes {
  private static final int VERSIONS_KEPT = 12;
  private static final int THUMBNAIL = 96;

  /** An answer about a version whose instance holds the request's values. */
  private interface Bound {
    Reply answer(Version version) throws IOException;
  }

  final Images images;

  private final Map<String, Document> documents = new LinkedHashMap<>();
  private final Engine engine;

  /** Compiled versions, least recently drawn first. Each tab and each edit has its own. */
  private final Map<String, Version> versions = new LinkedHashMap<>(16, 0.75f, true);

  /** A page from an earlier run of the server must not find a version under its old name. */
  private final AtomicLong nextVersion = new AtomicLong(System.currentTimeMillis());

  private final Screen picture = new Screen();
  private final Screen highlight = new Screen();

  Routes(List<Document> documents, Engine engine) {
    this(documents, engine, null);
  }

  Routes(List<Document> documents, Engine engine, @Nullable ImageFolder imageFolder) {
    documents.forEach(document -> this.documents.put(document.id, document));
    this.engine = engine;
    images = new Images(documents.get(0).loading.limits(), imageFolder);
  }

  Reply answer(String path, Request request) throws IOException {
    return switch (path) {
      case "/files" ->
          Reply.object(
              Map.of(
                  "files",
                  List.copyOf(documents.keySet()),
                  "builtIn",
                  documents.values().iterator().next().builtIn));
      case "/reference" -> reference();
      case "/open" -> open(document(request.text("file")));
      case "/compile" -> {
        Document document = document(request.text("file"));
        String text = request.text("text");
        yield Reply.object(json -> compile(json, document, () -> document.compileEdit(text)));
      }
      case "/frame" -> bound(request, version -> version.frame(request, picture));
      case "/line" ->
          bound(
              request,
              version ->
                  Reply.object(
                      version.lines.at(
                          request.number("x"), request.number("y"), request.number("scale"))));
      case "/highlight" -> bound(request, version -> highlight(version, request));
      case "/values" ->
          bound(request, version -> Reply.object(version.normalise(request.values())));
      case "/defaults" ->
          bound(
              request, version -> Reply.object(Defaults.write(version, request.values().keySet())));
      case "/export" -> bound(request, version -> Export.of(version, request));
      case "/stamp" -> stamps(onDisk(request), onDisk(request).stamp());
      case "/save" ->
          stamps(
              onDisk(request),
              onDisk(request)
                  .save(request.text("text"), request.text("stamp"), request.flag("force")));
      case "/presets" -> presets(request);
      default -> throw new Refusal(404, "there is no such route");
    };
  }

  Reply thumbnail(String id) throws IOException {
    Document document = document(id);
    ShapeInstance instance = document.load(document.bytes()).shape().newInstance();
    Raster raster = new Raster(THUMBNAIL, THUMBNAIL);
    new Renderer()
        .draw(instance, raster, Canvas.of(instance).fitted(THUMBNAIL, THUMBNAIL).placement());
    return new Reply("image/png", Png.encode(raster));
  }

  private Document document(String id) {
    Document document = documents.get(id);
    if (document == null) {
      throw new Refusal(404, "the playground was not opened on that file");
    }
    return document;
  }

  private Document onDisk(Request request) {
    Document document = document(request.text("file"));
    if (!document.isOnDisk()) {
      throw new Refusal(
          403, (document.builtIn ? "the gallery" : "an Office preset") + " is not on disk");
    }
    return document;
  }

  private Reply bound(Request request, Bound route) throws IOException {
    Version version;
    synchronized (versions) {
      version = versions.get(request.text("version"));
    }
    if (version == null) {
      throw new Refusal(410, "that version is no longer kept");
    }
    synchronized (version) {
      version.bind(request.values(), unknown -> {});
      return route.answer(version);
    }
  }

  private Reply highlight(Version version, Request request) throws IOException {
    Node drawn = version.lines.drawnBy((int) request.number("first"), (int) request.number("last"));
    return highlight.draw(version.instance, drawn, request).reply(json -> {});
  }

  private static Reply reference() throws IOException {
    return Reply.object(
        Map.of(
            "entries",
            Models.reference().stream()
                .map(
                    entry ->
                        Map.of(
                            "kind",
                            entry.kind().name().toLowerCase(Locale.ROOT),
                            "name",
                            entry.name(),
                            "form",
                            entry.form(),
                            "help",
                            entry.help()))
                .toList()));
  }

  private Reply open(Document document) throws IOException {
    byte[] bytes = document.bytes();
    return Reply.object(
        json -> {
          Document.Loaded loaded = compile(json, document, () -> document.load(bytes));
          json.writeFieldName("file");
          JsonTree.write(json, document.describe(bytes, loaded));
        });
  }

  /** Writes the problems, and if there are none the new version and its parameters. */
  private Document.@Nullable Loaded compile(
      JsonGenerator json, Document document, Supplier<Document.Loaded> loader) throws IOException {
    Version version;
    Canvas canvas;
    try {
      version = new Version(loader.get(), engine, images);
      canvas = Canvas.of(version.instance);
    } catch (PathVmException e) {
      Reply.write(json, Map.of("problems", problems(e, document)));
      return null;
    }
    String name = Long.toString(nextVersion.incrementAndGet());
    Reply.write(json, Map.of("problems", List.of(), "version", name));
    version.describe(json, canvas);
    synchronized (versions) {
      versions.put(name, version);
      if (versions.size() > VERSIONS_KEPT) {
        versions.remove(versions.keySet().iterator().next());
      }
    }
    return version.loaded;
  }

  private static List<Map<String, Object>> problems(PathVmException e, Document document) {
    if (!(e instanceof SourceException source)) {
      return List.of(Map.of("message", Main.describe(e)));
    }
    return source.problems().stream()
        .map(
            p -> {
              String message = p.message() + (p.help().isEmpty() ? "" : "\n" + p.help());
              return p.file().equals(document.file.toString())
                  ? Map.<String, Object>of(
                      "line", p.line(), "column", p.column(), "message", message)
                  : Map.<String, Object>of("message", p.file() + ":" + p.line() + ": " + message);
            })
        .toList();
  }

  private static Reply stamps(Document document, String stamp) throws IOException {
    return Reply.object(Map.of("stamp", stamp, "imports", document.importsStamp()));
  }

  /** Lists them, after putting one by {@code name}, unless it must be {@code fresh} and is not. */
  private synchronized Reply presets(Request request) throws IOException {
    Presets presets = new Presets(onDisk(request).file);
    if (request.has("remove")) {
      presets.remove(request.text("remove"));
    } else if (request.has("name")) {
      String name = request.text("name");
      if (name.isBlank()) {
        throw new Refusal(400, "a preset needs a name");
      }
      if (request.flag("fresh") && presets.all().containsKey(name)) {
        throw new Refusal(409, "there is a preset " + Names.quote(name) + " already");
      }
      presets.put(name, request.values());
    }
    Map<String, Object> all = presets.all();
    return new Reply(
        "application/json", Json.pretty(json -> JsonTree.write(json, all)).getBytes(UTF_8));
  }
}
