package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.Json;
import dev.pathvm.cli.JsonTree;
import dev.pathvm.cli.Main;
import dev.pathvm.cli.Presets;
import dev.pathvm.formats.Png;
import dev.pathvm.language.SourceException;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the page can ask for. Files are named by an id from a fixed list, never by a path. */
final class Routes {
  private static final int VERSIONS_KEPT = 12;
  private static final int THUMBNAIL = 96;

  private final Map<String, Document> documents = new LinkedHashMap<>();
  private final Engine engine;

  /** Compiled versions, least recently drawn first. Each tab and each edit has its own. */
  private final Map<String, Frames> versions = new LinkedHashMap<>(16, 0.75f, true);

  /** A page from an earlier run of the server must not find a version under its old name. */
  private final AtomicLong nextVersion = new AtomicLong(System.currentTimeMillis());

  private final AtomicReference<int[]> sparePixels = new AtomicReference<>(new int[0]);

  Routes(List<Document> documents, Engine engine) {
    documents.forEach(document -> this.documents.put(document.id, document));
    this.engine = engine;
  }

  Reply answer(String path, Request request) throws IOException {
    return switch (path) {
      case "/files" -> Reply.object(this::files);
      case "/open" -> open(document(request.text("file")));
      case "/compile" -> {
        Document document = document(request.text("file"));
        String text = request.text("text");
        yield Reply.object(json -> version(json, document, () -> document.compileEdit(text)));
      }
      case "/frame" -> frames(request).frame(request, sparePixels);
      case "/export" -> export(request);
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
    ShapeInstance instance = document.load(document.bytes(), warning -> {}).newInstance();
    Raster raster = new Raster(THUMBNAIL, THUMBNAIL);
    new Renderer()
        .draw(instance, raster, Canvas.of(instance).fitted(THUMBNAIL, THUMBNAIL).placement());
    return new Reply("image/png", ByteBuffer.wrap(Png.encode(raster)));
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
    if (document.builtIn) {
      throw new Refusal(403, "the gallery is not on disk");
    }
    return document;
  }

  private Frames frames(Request request) {
    synchronized (versions) {
      Frames frames = versions.get(request.text("version"));
      if (frames == null) {
        throw new Refusal(410, "that version is no longer kept");
      }
      return frames;
    }
  }

  private void files(JsonGenerator json) throws IOException {
    json.writeFieldName("files");
    JsonTree.write(json, List.copyOf(documents.keySet()));
    json.writeBooleanField("builtIn", documents.values().iterator().next().builtIn);
  }

  private Reply open(Document document) throws IOException {
    byte[] bytes = document.bytes();
    List<String> warnings = new ArrayList<>();
    return Reply.object(
        json -> {
          ParametricShape shape =
              version(json, document, () -> document.load(bytes, warnings::add));
          json.writeFieldName("file");
          JsonTree.write(
              json,
              Map.of(
                  "id", document.id,
                  "name", String.valueOf(document.file.getFileName()),
                  "stem", Extensions.stem(document.file),
                  "arguments",
                      Stream.concat(
                              Stream.of(document.file.toString()),
                              document.loading.arguments().stream())
                          .toList(),
                  "builtIn", document.builtIn,
                  "savable", !document.builtIn && document.isText(bytes),
                  "text", document.text(bytes, shape),
                  "stamp", Document.stamp(bytes),
                  "imports", document.importsStamp(),
                  "warnings", warnings));
        });
  }

  /** Writes the problems, and if there are none the new version and its parameters. */
  private @Nullable ParametricShape version(
      JsonGenerator json, Document document, Supplier<ParametricShape> loader) throws IOException {
    ParametricShape shape;
    Canvas canvas;
    try {
      shape = loader.get().withEngine(engine);
      canvas = Canvas.of(shape.newInstance());
    } catch (PathVmException e) {
      json.writeFieldName("problems");
      JsonTree.write(json, problems(e, document));
      return null;
    }
    String version = Long.toString(nextVersion.incrementAndGet());
    synchronized (versions) {
      versions.put(version, new Frames(shape));
      if (versions.size() > VERSIONS_KEPT) {
        versions.remove(versions.keySet().iterator().next());
      }
    }
    json.writeFieldName("problems");
    JsonTree.write(json, List.of());
    json.writeStringField("version", version);
    Json.pair(json, "extent", canvas.width(), canvas.height());
    Json.parameters(json, shape);
    return shape;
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

  private Reply export(Request request) {
    String format = request.text("format");
    if (!List.of("png", "svg", "rwy").contains(format)) {
      throw new Refusal(400, "the formats are png, svg and rwy");
    }
    return new Reply(
        "application/octet-stream",
        ByteBuffer.wrap(frames(request).export(request.values(), format)));
  }

  private static Reply stamps(Document document, String stamp) throws IOException {
    return Reply.object(
        json -> {
          json.writeStringField("stamp", stamp);
          json.writeStringField("imports", document.importsStamp());
        });
  }

  private synchronized Reply presets(Request request) throws IOException {
    Presets presets = new Presets(onDisk(request).file);
    if (request.has("name")) {
      if (request.text("name").isBlank()) {
        throw new Refusal(400, "a preset needs a name");
      }
      presets.put(request.text("name"), request.values());
    }
    Map<String, Object> all = presets.all();
    return new Reply(
        "application/json",
        ByteBuffer.wrap(Json.pretty(json -> JsonTree.write(json, all)).getBytes(UTF_8)));
  }
}
