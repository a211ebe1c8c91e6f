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
import org.openqa.selenium.WebElement;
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
        .get(".cm-content")
        .sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "fill circle(size / 2, 9) with inc");
    assertText("#problems", "Line 7: nothing is named 'inc' did you mean 'ink'?");
    assertText(".cm-lintRange-error", "inc");
    assertPixel(0.1, RED);
    browser.get(".cm-content").sendKeys(Keys.BACK_SPACE, "k", Keys.chord(Keys.CONTROL, "s"));
    assertPixel(0.5, RED);
    browser.eventually(() -> assertThat(file).content().endsWith("with ink"));
    assertThat(browser.get("#problems").getText()).isEmpty();
  }

  @Test
  void aFileSavedByRenamingIsReloadedAndSlidersKeepTheirValues() throws IOException {
    dragReachToItsEnd();
    Files.move(
        Files.writeString(folder.resolve("new"), SOURCE.replace("#f00", "#00f")),
        file,
        StandardCopyOption.REPLACE_EXISTING);
    assertPixel(0.68, "0,0,255,255");
    browser.get(".cm-content").sendKeys(" ");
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
    for (String format : List.of("png", "svg", "rwy", "pvm", "shape")) {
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

  private void show(String source, String control) throws IOException {
    Files.writeString(file, source);
    assertText(".cm-content", control);
  }

  private static void assertValue(String label, String value) {
    browser.eventually(
        () ->
            assertThat(browser.labelled(label + " value").getDomProperty("value"))
                .isEqualTo(value));
  }

  /** The middle of an element, in the window's pixels. */
  private static double middle(WebElement element, String axis, String side) {
    String script =
        "const box = arguments[0].getBoundingClientRect(); return box[arguments[1]] + box[arguments[2]] / 2";
    return ((Number) browser.driver.executeScript(script, element, axis, side)).doubleValue();
  }

  @Test
  void aHandleFollowsThePointerToWithinAPixelAndIsUndoneAtOnce() throws IOException {
    show(
        """
        size 100, 100
        param turn = 30deg in 0..360deg
        param arm = 30 in 10..45
        stroke line(size / 2, size / 2 + polar(turn, arm)) width 2 with black
        handle pen = size / 2 + polar(turn, arm) moves turn, arm
        """,
        "handle pen");
    WebElement pen = browser.labelled("Move pen");
    browser.eventually(() -> assertThat(pen.isDisplayed()).isTrue());
    int x = (int) middle(pen, "x", "width") - 210;
    int y = (int) middle(pen, "y", "height") + 90;
    new Actions(browser.driver, Duration.ZERO)
        .clickAndHold(pen)
        .moveByOffset(-100, 60)
        .moveToLocation(x, y)
        .release()
        .perform();
    browser.eventually(
        () ->
            assertThat(Math.hypot(middle(pen, "x", "width") - x, middle(pen, "y", "height") - y))
                .isLessThan(1));
    assertThat(Double.parseDouble(browser.labelled("turn value").getDomProperty("value")))
        .isBetween(90.0, 180.0);
    browser.get("#undo").click();
    assertValue("turn", "30");
    assertValue("arm", "30");
  }

  @Test
  void valuesAndTheirUndoSurviveAReloadAndBecomeDefaults() {
    dragReachToItsEnd();
    browser.driver.navigate().refresh();
    assertPixel(0.68, RED);
    browser.get("#undo").click();
    assertValue("reach", "0.2");
    browser.get("#redo").click();
    browser.labelled("ink value").sendKeys(Keys.chord(Keys.CONTROL, "a"), "#00f");
    assertPixel(0.68, "0,0,255,255");
    browser.get("#write-defaults").click();
    assertText(".cm-content", "param reach = 0.7 in 0.1..0.7");
    browser.get("#save").click();
    browser.eventually(
        () ->
            assertThat(file)
                .hasContent(SOURCE.replace("= 0.2", "= 0.7").replace("#f00", "#0000ff")));
  }

  @Test
  void aClickFindsItsLineWhichLightsUp() {
    WebElement picture = browser.get("#picture");
    new Actions(browser.driver, Duration.ZERO)
        .moveToElement(picture, -picture.getSize().width * 2 / 5, 0)
        .click()
        .perform();
    assertText(".cm-activeLine", "fill rectangle");
    browser.eventually(() -> assertThat(browser.get("#highlight").isDisplayed()).isTrue());
    browser.get(".cm-line").click();
    browser.eventually(() -> assertThat(browser.get("#highlight").isDisplayed()).isFalse());
  }

  @Test
  void theEditorCompletesIndentsCommentsAndUndoesRuns() {
    WebElement editor = browser.get(".cm-content");
    editor.sendKeys(
        Keys.chord(Keys.CONTROL, Keys.END), "opacity 0.5 {", Keys.ENTER, "fill rounded_r");
    assertText(".cm-tooltip-autocomplete", "rounded_rectangle(");
    editor.sendKeys(Keys.ESCAPE, Keys.chord(Keys.CONTROL, "/"));
    assertThat(browser.get(".cm-activeLine").getDomProperty("textContent"))
        .isEqualTo("  // fill rounded_r");
    for (int runs = 0; runs < 8 && browser.get("#edited").isDisplayed(); runs++) {
      editor.sendKeys(Keys.chord(Keys.CONTROL, "z"));
    }
    assertThat(browser.get("#edited").isDisplayed()).isFalse();
  }

  @Test
  void aPresetIsReplacedOrDeletedOnlyAfterAQuestion() {
    Path presets = folder.resolve("bar.presets.json");
    browser.get("#preset-name").sendKeys("mine", Keys.ENTER);
    assertText("#presets", "mine");
    dragReachToItsEnd();
    browser.get("#preset-name").sendKeys("mine", Keys.ENTER);
    assertText("#preset-question", "exists");
    assertThat(presets).content().doesNotContain("reach");
    browser.get("#preset-yes").click();
    browser.eventually(() -> assertThat(browser.get("#delete-preset").isDisplayed()).isTrue());
    assertThat(presets).content().contains("reach");
    browser.get("#delete-preset").click();
    browser.get("#preset-yes").click();
    browser.eventually(() -> assertThat(presets).content().doesNotContain("mine"));
  }

  @Test
  void statesPlayUnderThePointer() throws IOException {
    show(
        """
        size 100, 100
        param ink = #f00
        part key { fill rectangle((0, 0), size) with ink }
        state idle
        state hot { ink = #00f }
        transition to hot on hover key over 0.1
        transition to idle on leave key over 0.1
        """,
        "transition");
    assertText("#states", "hot");
    new Actions(browser.driver, Duration.ZERO).moveToElement(browser.get("#picture")).perform();
    assertPixel(0.5, "0,0,255,255");
    new Actions(browser.driver, Duration.ZERO).moveToElement(browser.get("h1")).perform();
    assertPixel(0.5, RED);
  }
}
