package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.cli.JsonTree;
import dev.pathvm.cli.LoadOptions;
import dev.pathvm.cli.Run;
import dev.pathvm.cli.release.Likeness;
import dev.pathvm.runtime.Engine;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes of release 1.0.0 answer as they did. A reply may gain members. */
class ReleasedRoutesTest {
  private static final String TEXT =
      """
      size 8, 2
      param reach = 3 in 1..8
      param ink = #ff8000
      fill rectangle((0, 0), (reach, 2)) with ink
      output tip = (reach, 2)
      """;
  private static final String PARAMETERS =
      """
      'problems': [], 'version': '*', 'extent': [8, 2], 'parameters': [
        {'name': 'size', 'kind': 'point', 'default': [8, 2]},
        {'name': 'reach', 'kind': 'number', 'default': 3, 'range': [1, 8]},
        {'name': 'ink', 'kind': 'colour', 'default': '#ff8000'}]
      """;

  @TempDir Path folder;
  private Path file;
  private Server server;

  @BeforeEach
  void start() throws IOException {
    file = Files.writeString(folder.resolve("bar.shape"), TEXT);
    server =
        new Server(new Routes(List.of(Document.open(file, new LoadOptions())), Engine.AUTO), 0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** Gets a route if the body is empty, and otherwise posts it with ' for ". */
  private byte[] call(String route, String body, int status, String type) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection)
            URI.create(server.address() + route).toURL().openConnection(Proxy.NO_PROXY);
    if (!body.isEmpty()) {
      http.setDoOutput(true);
      http.setRequestProperty("Content-Type", "application/json");
      http.getOutputStream().write(body.replace('\'', '"').getBytes(UTF_8));
    }
    assertThat(http.getResponseCode()).as(route).isEqualTo(status);
    assertThat(http.getContentType()).as(route).startsWith(type);
    try (InputStream in = status == 200 ? http.getInputStream() : http.getErrorStream()) {
      return in.readAllBytes();
    }
  }

  private static Map<String, Object> keeps(byte[] reply, String released) {
    Map<String, Object> today = JsonTree.read(new String(reply, UTF_8));
    Likeness.assertKeeps(today, JsonTree.read(released.replace('\'', '"')), "reply");
    return today;
  }

  private Map<String, Object> answers(String route, String body, String released)
      throws IOException {
    return keeps(call(route, body, 200, "application/json"), released);
  }

  private String version() throws IOException {
    return "'version': '" + answers("open", "{'file': 'file'}", "{}").get("version") + "'";
  }

  @Test
  void aFileIsListedOpenedAndCompiled() throws IOException {
    String text = TEXT.replace("\n", "\\n");
    answers("files", "{}", "{'files': ['file'], 'builtIn': false}");
    answers(
        "open",
        "{'file': 'file'}",
        """
        {%s, 'file': {'id': 'file', 'name': 'bar.shape', 'stem': 'bar', 'arguments': ['*'],
          'builtIn': false, 'savable': true, 'text': '%s', 'stamp': '*', 'imports': '',
          'warnings': []}}
        """
            .formatted(PARAMETERS, text));
    answers("compile", "{'file': 'file', 'text': '" + text + "'}", "{" + PARAMETERS + "}");
    answers(
        "compile",
        "{'file': 'file', 'text': 'size 8, 8\\noutput o = unheard_of'}",
        "{'problems': [{'line': 2, 'column': 12, 'message': '*'}]}");
  }

  @Test
  void aFrameIsAHeaderAndRunsOfPixels() throws IOException {
    String request =
        "{%s, 'values': {'reach': 6}, 'width': 8, 'height': 1, 'scale': 1, 'x': 1, 'y': 0}";
    ByteBuffer reply =
        ByteBuffer.wrap(
                call("frame", request.formatted(version()), 200, "application/octet-stream"))
            .order(ByteOrder.LITTLE_ENDIAN);
    byte[] header = new byte[reply.getInt()];
    reply.get(header);
    assertThat(header.length % 4).isZero();
    keeps(
        header,
        """
        {'engine': '*', 'evaluateMicros': '*', 'drawMicros': '*', 'outputs': {'tip': [6, 2]},
          'warnings': []}
        """);
    List<Integer> pixels = new ArrayList<>();
    while (reply.hasRemaining()) {
      int count = reply.getInt();
      for (int loose = count; loose < 0; loose++) {
        pixels.add(reply.getInt());
      }
      if (count > 0) {
        pixels.addAll(Collections.nCopies(count, reply.getInt()));
      }
    }
    int ink = 0xff0080ff;
    assertThat(pixels).containsExactly(0, ink, ink, ink, ink, ink, ink, 0);
  }

  @Test
  void everyExportHasTheValuesOfTheSliders() throws IOException {
    Path drawn = folder.resolve("drawn.png");
    Run.of("render", file, "--set", "reach=6", "-o", drawn).ok();
    for (String format : List.of("png", "svg", "rwy")) {
      String request = "{%s, 'values': {'reach': 6}, 'format': '%s'}".formatted(version(), format);
      Path exported = folder.resolve("out." + format);
      Files.write(exported, call("export", request, 200, "application/octet-stream"));
      if (!format.equals("png")) {
        Run.of("render", exported, "-o", folder.resolve("out.png")).ok();
      }
      Likeness.assertLooksLike(folder.resolve("out.png"), drawn);
    }
  }

  @Test
  void textAndPresetsAreSaved() throws IOException {
    Object stamp =
        answers("stamp", "{'file': 'file'}", "{'stamp': '*', 'imports': ''}").get("stamp");
    String save = "{'file': 'file', 'text': 'size 1, 1', 'stamp': '" + stamp + "', 'force': false}";
    answers("save", save, "{'stamp': '*', 'imports': ''}");
    assertThat(file).hasContent("size 1, 1");
    call("save", save, 409, "text/plain");
    String presets = "{'long': {'reach': 7}}";
    answers("presets", "{'file': 'file', 'name': 'long', 'values': {'reach': 7}}", presets);
    answers("presets", "{'file': 'file'}", presets);
    keeps(Files.readAllBytes(folder.resolve("bar.presets.json")), presets);
  }

  @Test
  void refusalsKeepTheirStatuses() throws IOException {
    call("", "", 200, "text/html");
    call("unheard-of", "{}", 404, "text/plain");
    call("open", "{'file': 'other'}", 404, "text/plain");
    call("frame", "{'version': '0'}", 410, "text/plain");
    call("export", "{" + version() + ", 'values': {}, 'format': 'doc'}", 400, "text/plain");
    call("presets", "{'file': 'file', 'name': ' ', 'values': {}}", 400, "text/plain");
  }

  @Test
  void aThumbnailIsTheShapeFittedIntoASquare() throws IOException {
    Path drawn = folder.resolve("drawn.png");
    Run.of("render", file, "--size", "96x96", "-o", drawn).ok();
    byte[] thumbnail = call("thumbnail/file", "", 200, "image/png");
    Likeness.assertLooksLike(Files.write(folder.resolve("out.png"), thumbnail), drawn);
  }

  @Test
  void theGalleryKeepsItsShapes() throws IOException {
    server.close();
    server = new Server(new Routes(Document.gallery(new LoadOptions()), Engine.AUTO), 0);
    String released =
        "gear gauge face tree linkage clock spring chart arrow bubble star spinner cooldown"
            + " health-bar ship invader";
    List<?> files = (List<?>) answers("files", "{}", "{'builtIn': true}").get("files");
    assertThat(files.stream().map(Object::toString)).contains(released.split(" "));
    call("stamp", "{'file': 'gear'}", 403, "text/plain");
  }
}
