package dev.pathvm.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;

/** The markup of pages. A shape's own words reach a page only inside its {@code .pvm}. */
final class Html {
  private static final String DOCUMENT =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="generator" content="PathVM">
      <title>%1$s</title>
      <link rel="icon" href="data:,">
      <style>
      %2$s</style>
      <header><h1 dir="auto">%1$s</h1>%3$s</header>
      %4$s
      </html>
      """;

  /** The sentence is for a browser that runs no script, or cannot read this one. */
  private static final String SHAPE =
      """
      <pathvm-shape controls autoplay name="%1$s" src="%2$s">
      <img alt="%1$s" src="%3$s">
      </pathvm-shape>
      <p id="still">This is a still: the live picture needs JavaScript and WebAssembly GC.</p>
      <style>pathvm-shape:defined + #still { display: none }</style>
      %4$s""";

  private Html() {}

  static String alone(Exhibit exhibit, String script) {
    String inline =
        "<script>\n" + script.replaceAll("(?i)<(?=/script|!--)", "\\\\x3C") + "</script>";
    return shape(exhibit, "", address("image/png", exhibit.png), inline);
  }

  /** It too holds its shape, as a page on disk may not fetch the file beside it. */
  static String inSite(Exhibit exhibit, String stem, String script) {
    String links =
        "<a href=\"%1$s.pvm\" download>%1$s.pvm</a><a href=\"index.html\">All shapes</a>"
            .formatted(stem);
    return shape(exhibit, links, stem + ".png", "<script src=\"" + script + "\"></script>");
  }

  /** Takes each shape's title, by the stem of its files. */
  static String index(Map<String, String> titles) {
    StringBuilder list = new StringBuilder("<ul>\n");
    titles.forEach(
        (stem, title) ->
            list.append(
                    "<li><a href=\"%1$s.html\"><img alt=\"\" loading=\"lazy\" src=\"%1$s.png\">"
                        .formatted(stem))
                .append("<span dir=\"auto\">" + escape(title) + "</span></a></li>\n"));
    return DOCUMENT.formatted("PathVM gallery", style(), "", list + "</ul>");
  }

  private static String shape(Exhibit exhibit, String links, String still, String script) {
    String title = escape(exhibit.title);
    String source = address("application/octet-stream", exhibit.pvm);
    return DOCUMENT.formatted(title, style(), links, SHAPE.formatted(title, source, still, script));
  }

  private static String address(String type, byte[] content) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String style() {
    try (InputStream in = requireNonNull(Html.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
