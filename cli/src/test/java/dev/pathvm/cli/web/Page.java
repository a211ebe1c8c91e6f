package dev.pathvm.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pathvm.cli.playground.Browser;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.text.Repertoire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** Pages on disk in Chromium, each with one element, which scripts know as {@code shape}. */
final class Page implements AutoCloseable {
  private static final String PRELUDE =
      """
      const shape = document.querySelector("pathvm-shape"), root = shape.shadowRoot;
      const frame = () => new Promise(requestAnimationFrame);
      const hash = ({ data }) => data.reduce((sum, octet) => (Math.imul(sum, 31) + octet) | 0, 1);
      """;

  final Browser browser;
  private final Path folder;
  private int pages;

  Page(Path folder) {
    assumeScript();
    this.folder = folder;
    browser = new Browser(folder);
  }

  static void assumeScript() {
    assumeTrue(Web.class.getResource("/dev/pathvm/web/pathvm.js") != null, "web was not built");
  }

  static byte[] export(String title, ParametricShape shape) {
    return new Web(warning -> {}).page(title, shape.newInstance(), Repertoire.DEFAULT);
  }

  static String address(byte[] content) {
    return "data:;base64," + Base64.getEncoder().encodeToString(content);
  }

  /** What the script's {@code hash} gives for the JVM's picture. */
  static long hash(ShapeInstance instance, double scale) {
    Canvas canvas = Canvas.of(instance).scaled(scale);
    Raster raster = canvas.newRaster();
    new Renderer().draw(instance, raster, canvas.placement());
    ByteBuffer rgba = ByteBuffer.allocate(4 * raster.pixels().length);
    raster.copyRgba(rgba, Raster.Alpha.STRAIGHT);
    int sum = 1;
    for (byte octet : rgba.array()) {
      sum = 31 * sum + (octet & 0xff);
    }
    return sum;
  }

  void visit(byte[] html) throws IOException {
    browser.driver.get(Files.write(folder.resolve(pages++ + ".html"), html).toUri().toString());
  }

  /** Opens a shape's exported page, and waits for its first picture. */
  void open(ParametricShape shape) throws IOException {
    visit(export("test", shape));
    run("await shape.ready; await frame(); await frame();");
  }

  /** Opens a user's own page, which has the script beside it. */
  void embed(String markup) throws IOException {
    Files.write(folder.resolve("pathvm.js"), new Web(warning -> {}).script());
    visit(("<!doctype html><script src=pathvm.js></script>" + markup).getBytes(UTF_8));
  }

  Object run(String body, Object... arguments) {
    return browser.driver.executeScript(PRELUDE + body, arguments);
  }

  double number(String expression) {
    return ((Number) run("return " + expression)).doubleValue();
  }

  WebElement find(String selector) {
    return browser.get("pathvm-shape").getShadowRoot().findElement(By.cssSelector(selector));
  }

  WebElement labelled(String label) {
    return find("[aria-label='" + label + "']");
  }

  void expectNotice(String text) {
    browser.eventually(() -> assertThat(find(".notice").getText()).contains(text));
  }

  @Override
  public void close() {
    browser.close();
  }
}
