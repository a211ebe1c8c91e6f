package dev.pathvm.cli.playground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.cli.LoadOptions;
import dev.pathvm.cli.Run;
import dev.pathvm.runtime.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page, in a real browser. */
class PageTest {
  private static final String SOURCE =
      """
      size 100, 100
      param reach = 0.2 in 0.1..0.7
      param spot = (80, 80) in (0, 0)..(100, 100)
      param ink = #f00
      fill rectangle((0, 0), (100 * reach, 100)) with ink
      output `<b>edge</b>` = (100 * reach, time)
      """;
  private static final String RED = "255,0,0,255";

  @TempDir static Path downloads;
  private static Browser browser;

  @TempDir Path folder;
  private Path file;
  private Server server;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser(downloads);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void open() throws IOException {
    file = Files.writeString(folder.resolve("bar.shape"), SOURCE);
    server =
        new Server(new Routes(List.of(Document.open(file, new LoadOptions())), Engine.AUTO), 0);
    browser.driver.get(server.address());
    assertPixel(0.1, RED);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private static void assertPixel(double x, String rgba) {
    browser.eventually(() -> assertThat(browser.pixel(x, 0.5)).isEqualTo(rgba));
  }

  private static void assertText(String selector, String text) {
    browser.eventually(
        () -> assertThat(browser.get(selector).getText().replace('\n', ' ')).contains(text));
  }

  private static void dragReachToItsEnd() {
    Actions drag =
        new Actions(browser.driver, Duration.ZERO).clickAndHold(browser.labelled("reach"));
    IntStream.range(0, 12).forEach(step -> drag.moveByOffset(10, 0));
    drag.release().perform();
    assertPixel(0.68, RED);
  }

  @Test
  void aDraggedSliderReachesItsEndAndThePictureAndOutputsFollow() {
    dragReachToItsEnd();
    assertThat(browser.labelled("reach value").getDomProperty("value")).isEqualTo("0.7");
    assertText("#outputs", "<b>edge</b> 70, 0");
    assertPixel(0.72, "0,0,0,0");
    browser.labelled("reach value").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.9");
    assertPixel(0.88, RED);
    browser.get("#reset").click();
    assertPixel(0.5, "0,0,0,0");
  }

  @Test
  void pointsMoveOnTheCanvasAndTimePlays() {
    new Actions(browser.driver).dragAndDropBy(browser.labelled("Move spot"), 300, 0).perform();
    browser.labelled("Move spot").sendKeys(Keys.ARROW_LEFT);
    assertThat(browser.labelled("spot x value").getDomProperty("value")).isEqualTo("99");
    browser.get("#play").click();
    browser.eventually(() -> assertThat(browser.get("#outputs").getText()).doesNotEndWith(", 0"));
    assertText("#play", "Pause");
  }

  @Test
  void aBrokenSourceKeepsTheLastPictureUntilItIsMendedAndSaved() {
    browser
        .get("#source")
        .sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "fill circle(size / 2, 9) with inc");
    assertText("#problems", "Line 7: nothing is named 'inc' did you mean 'ink'?");
    assertPixel(0.1, RED);
    browser.get("#source").sendKeys(Keys.BACK_SPACE, "k", Keys.chord(Keys.CONTROL, "s"));
    assertPixel(0.5, RED);
    browser.eventually(() -> assertThat(file).content().endsWith("with ink"));
    assertThat(browser.get("#problems").getText()).isEmpty();
    assertThat(browser.get("#colours").getDomProperty("textContent"))
        .as("the coloured copy")
        .isEqualTo(browser.get("#source").getDomProperty("value").replace("\n", ""));
  }

  @Test
  void aFileSavedByRenamingIsReloadedAndSlidersKeepTheirValues() throws IOException {
    dragReachToItsEnd();
    Files.move(
        Files.writeString(folder.resolve("new"), SOURCE.replace("#f00", "#00f")),
        file,
        StandardCopyOption.REPLACE_EXISTING);
    assertPixel(0.68, "0,0,255,255");
    browser.get("#source").sendKeys(" ");
    Files.writeString(file, SOURCE);
    assertText("#conflict", "has changed on disk");
    browser.get("#take-theirs").click();
    assertPixel(0.68, RED);
  }

  @Test
  void presetsAndExportsReproduceTheStateOnTheCommandLine() throws IOException {
    dragReachToItsEnd();
    browser.get("#preset-name").sendKeys("wide", Keys.ENTER);
    assertText("#presets", "wide");
    assertThat(Run.of("eval", file, "--preset", "wide").ok()).contains("= 70, 0");
    assertThat(Run.of("eval", file, "--preset", "wide", "--set", "reach=0.5").ok())
        .contains("= 50, 0");
    assertThat(browser.get("#command").getDomProperty("value"))
        .isEqualTo("pathvm render " + file + " -o bar.png --set reach=0.7");
    for (String format : List.of("png", "svg", "rwy")) {
      Path expected = folder.resolve("expected." + format);
      Run.of("convert", file, "-o", expected, "--set", "reach=0.7").ok();
      browser.get("[data-format=" + format + "]").click();
      browser.eventually(
          () ->
              assertThat(downloads.resolve("bar." + format))
                  .exists()
                  .hasSameBinaryContentAs(expected));
    }
  }

  @Test
  void aFailureOutlastsRedrawingUntilTheNextAction() throws IOException {
    browser.get("#preset-name").sendKeys(" ", Keys.ENTER);
    assertText("#failure", "a preset needs a name");
    Files.writeString(file, SOURCE.replace("#f00", "#00f"));
    assertPixel(0.1, "0,0,255,255");
    assertText("#failure", "a preset needs a name");
    browser.get("#reset").click();
    assertThat(browser.get("#failure").getText()).isEmpty();
  }

  @Test
  void aPresetNamesWhatItCannotSetAndCanBeChosenAgain() throws IOException {
    Files.writeString(
        folder.resolve("bar.presets.json"), "{\"wide\": {\"reach\": 0.7, \"gone\": 1}}");
    browser.driver.navigate().refresh();
    assertText("#presets", "wide");
    for (int i = 0; i < 2; i++) {
      browser.get("#presets [value=wide]").click();
      assertPixel(0.68, RED);
      assertText("#failure", "gone");
      browser.get("#reset").click();
      assertPixel(0.68, "0,0,0,0");
    }
  }

  @Test
  void theGalleryOpensFromTheJar() throws IOException {
    try (Server gallery =
        new Server(new Routes(Document.gallery(new LoadOptions()), Engine.AUTO), 0)) {
      browser.driver.get(gallery.address());
      assertText("#controls", "teeth");
      browser.get("#gallery [title=face]").click();
      assertText("#controls", "mood");
    }
  }
}
