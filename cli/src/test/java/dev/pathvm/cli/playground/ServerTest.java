package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.cli.LoadOptions;
import dev.pathvm.runtime.Engine;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server's guards, tried on a server of the test's own. */
class ServerTest {
  @TempDir Path folder;
  private Path file;
  private Server server;

  @BeforeEach
  void start() throws IOException {
    Files.createDirectory(folder.resolve("work"));
    file =
        Files.writeString(
            folder.resolve("work/a.shape"),
            "size 8, 8\r\nparam turns = 1 in 0..2\r\nfill arc((4, 4), 3, 0, turns) with black\r\n");
    server =
        new Server(new Routes(List.of(Document.open(file, new LoadOptions())), Engine.AUTO), 0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private String send(String start, String headers, String body) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), server.port())) {
      String head =
          start
              + " HTTP/1.1\r\nConnection: close\r\nContent-Length: "
              + body.length()
              + "\r\n"
              + headers.replace("PORT", "" + server.port());
      socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8)
          .substring("HTTP/1.1 ".length());
    }
  }

  private String post(String route, String body) throws IOException {
    return send(
        "POST /" + route,
        "Host: localhost:PORT\r\nContent-Type: application/json",
        body.replace('\'', '"'));
  }

  private String opened(String member) throws IOException {
    return Pattern.compile("\"" + member + "\":\"(\\w+)")
        .matcher(post("open", "{'file':'file'}"))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @Test
  void onlyItsOwnPageIsAnswered() throws IOException {
    assertThat(send("GET /", "Host: 127.0.0.1:PORT", ""))
        .startsWith("200")
        .contains("default-src 'self'");
    assertThat(send("GET /", "Host: other.example:PORT", "")).startsWith("403");
    assertThat(
            send(
                "POST /files",
                "Host: localhost:PORT\r\nOrigin: http://other.example\r\nContent-Type: application/json",
                "{}"))
        .startsWith("403");
    assertThat(send("POST /files", "Host: localhost:PORT\r\nContent-Type: text/plain", "{}"))
        .startsWith("415");
  }

  @Test
  void onlyItsOwnFilesAreRead() throws IOException {
    Files.writeString(folder.resolve("outside.shape"), "secret words");
    assertThat(send("GET /../version.txt", "Host: localhost:PORT", "")).startsWith("404");
    assertThat(post("open", "{'file':'../outside.shape'}")).startsWith("404");
    assertThat(post("compile", "{'file':'file','text':'import \\'../outside.shape\\''}"))
        .contains("cannot be imported here")
        .doesNotContain("secret");
  }

  @Test
  void whatIsTooLargeOrTooHeavyIsRefusedAndTheServerLivesOn() throws IOException {
    String frame =
        "{'version':'"
            + opened("version")
            + "','values':{'turns':%s},'width':%d,'height':8,'scale':1,'x':0,'y':0}";
    assertThat(post("compile", " ".repeat(Server.LARGEST_REQUEST + 1))).startsWith("413");
    assertThat(post("frame", frame.formatted("1", 100_000))).startsWith("422");
    assertThat(post("frame", frame.formatted("1e30", 8))).startsWith("422").contains("frame-work");
    assertThat(post("frame", "{")).startsWith("422");
    assertThat(post("frame", frame.formatted("1", 8))).startsWith("200");
  }

  @Test
  void savingKeepsLineEndingsAndNeverOverwritesANewerFileUnasked() throws IOException {
    String save =
        "{'file':'file','text':'size 1, 1\\n','stamp':'" + opened("stamp") + "','force':%s}";
    Files.writeString(file, "size 2, 2\r\n");
    assertThat(post("save", save.formatted(false))).startsWith("409");
    assertThat(Files.readString(file)).isEqualTo("size 2, 2\r\n");
    assertThat(post("save", save.formatted(true))).startsWith("200");
    assertThat(Files.readString(file)).isEqualTo("size 1, 1\r\n");
  }

  @Test
  void aBrokenPresetsFileIsReportedAndKept() throws IOException {
    Path presets =
        Files.writeString(file.resolveSibling("a.presets.json"), "{\"a\": {\n\"turns\": }}");
    assertThat(post("presets", "{'file':'file','name':'b','values':{}}"))
        .startsWith("422")
        .contains("a.presets.json: line 2");
    assertThat(Files.readString(presets)).startsWith("{\"a\"");
  }

  @Test
  void theGalleryListsEveryShapeInTheFolder() throws IOException {
    assertThat(Document.gallery(new LoadOptions()).stream().map(document -> document.id + ".shape"))
        .containsExactlyInAnyOrder(
            new File("../examples/shapes").list((parent, name) -> name.endsWith(".shape")));
  }
}
