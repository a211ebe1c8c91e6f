package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The page's own files, the controls that it shares with exported pages, and its editor's WebJars.
 */
final class Assets {
  private static final Pattern OWN = Pattern.compile("/(web/)?([a-z]+\\.(js|css))");
  private static final Pattern LIBRARY =
      Pattern.compile("/library/([a-z0-9_-]+)((?:/[a-z-]+)+\\.js)");

  private Assets() {}

  /**
   * @param nonce lets the page's import map and the editor's styles past the security policy
   */
  static Reply get(String path, String nonce) throws IOException {
    if (path.equals("/") || path.equals("/index.html")) {
      return text(
          "html", new String(read("index.html"), UTF_8).replace("{nonce}", nonce).getBytes(UTF_8));
    }
    Matcher own = OWN.matcher(path);
    if (own.matches()) {
      return text(
          own.group(3).equals("js") ? "javascript" : "css",
          read((own.group(1) == null ? "" : "/dev/pathvm/web/") + own.group(2)));
    }
    Matcher library = LIBRARY.matcher(path);
    if (!library.matches()) {
      throw missing();
    }
    Properties built = new Properties();
    try (InputStream in =
        open("/META-INF/maven/org.webjars.npm/" + library.group(1) + "/pom.properties")) {
      built.load(in);
    }
    return text(
        "javascript",
        read(
            "/META-INF/resources/webjars/"
                + library.group(1)
                + "/"
                + built.getProperty("version")
                + library.group(2)));
  }

  private static Reply text(String type, byte[] bytes) {
    return new Reply("text/" + type + "; charset=utf-8", bytes);
  }

  private static byte[] read(String resource) throws IOException {
    try (InputStream in = open(resource)) {
      return in.readAllBytes();
    }
  }

  private static InputStream open(String resource) {
    InputStream in = Assets.class.getResourceAsStream(resource);
    if (in == null) {
      throw missing();
    }
    return in;
  }

  private static Refusal missing() {
    return new Refusal(404, "there is no such page");
  }
}
