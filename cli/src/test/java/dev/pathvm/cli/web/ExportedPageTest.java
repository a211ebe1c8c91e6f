package dev.pathvm.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.ShapeInstance;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** Pages opened from disk, and used as a person would. */
final class ExportedPageTest {
  private static final ParametricShape EVERY_TYPE =
      ParametricShape.parse(
          """
          size 120, 80
          param sides = 5 in 3..9 step 2 label "Sides" description "How many" group "Form"
          param turn = 30deg in 0..360deg
          param spot = (40, 40) in (0, 0)..(120, 80)
          param body = #0d9999
          param framed = false
          param kind = "thin" in ["thin", "thick"]
          param name = "Ada"
          param art = image()
          fill rectangle((0, 0), (120, 80)) with stretch(art, (0, 0), (120, 80))
          fill circle(spot + polar(turn, 9), 3 * sides) with body
          if framed { stroke rectangle((4, 4), (112, 72)) width [1, 5][kind] with black }
          text name at (8, 70) size 14 with black
          """);

  @TempDir static Path folder;
  private static Page page;

  @BeforeAll
  static void start() {
    page = new Page(folder);
  }

  @AfterAll
  static void stop() {
    if (page != null) {
      page.close();
    }
  }

  private static void type(String label, String text) {
    page.labelled(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  private static void expectPicture(ShapeInstance instance) {
    long expected = Page.hash(instance, 1);
    page.browser.eventually(
        () -> assertThat(page.run("return hash(shape.toImageData())")).isEqualTo(expected));
  }

  @Test
  void everyControlSetsItsParameterAndThePictureIsSaved() throws IOException {
    Raster art = new Raster(2, 2);
    art.fill(0xff3366cc);
    art.pixels()[1] = 0xffffcc00;
    page.open(EVERY_TYPE);
    assertThat(page.find("details").getText()).contains("Form", "Sides", "How many");
    assertThat(page.labelled("turn value").getDomProperty("value")).isEqualTo("30");

    page.labelled("Sides").sendKeys(Keys.ARROW_RIGHT);
    type("turn value", "90");
    type("spot y value", "25");
    type("body value", "#f008");
    page.labelled("framed").click();
    new Select(page.labelled("kind")).selectByVisibleText("thick");
    type("name", "Žofie");
    page.labelled("art")
        .sendKeys(Files.write(folder.resolve("art.png"), Png.encode(art)).toString());

    ShapeInstance expected = EVERY_TYPE.newInstance();
    expected.set(EVERY_TYPE.parameter("sides"), 7);
    expected.set(EVERY_TYPE.parameter("turn"), (float) (Math.PI / 2));
    expected.set(EVERY_TYPE.parameter("spot"), 40, 25);
    expected.setColour(EVERY_TYPE.parameter("body"), 0x88ff0000);
    expected.setSwitch(EVERY_TYPE.parameter("framed"), true);
    expected.setText(EVERY_TYPE.parameter("kind"), "thick");
    expected.setText(EVERY_TYPE.parameter("name"), "Žofie");
    expected.setImage(EVERY_TYPE.parameter("art"), art);
    expectPicture(expected);

    page.find(".save").click();
    page.browser.eventually(() -> assertThat(folder.resolve("test.png")).isNotEmptyFile());
    BufferedImage saved = ImageIO.read(folder.resolve("test.png").toFile());
    assertThat(List.of(saved.getWidth(), saved.getHeight())).containsExactly(240, 160);
    assertThat(saved.getRGB(8, 80)).isEqualTo(0xff000000);

    page.find(".reset").click();
    expectPicture(EVERY_TYPE.newInstance());
  }

  @Test
  void namesWhatItCannotShow() throws IOException {
    page.open(EVERY_TYPE);
    type("body value", "#12345");
    assertThat(page.labelled("body value").getDomAttribute("aria-invalid")).isEqualTo("true");
    type("name", "猫");
    page.expectNotice("U+732B");
    type("name", "سلام");
    page.expectNotice("U+0633");
    page.labelled("art").sendKeys(Files.writeString(folder.resolve("no.png"), "no").toString());
    page.expectNotice("no.png is not a readable image");
    type("size x value", "0");
    page.expectNotice("a canvas needs a positive width and height");
  }

  @Test
  void aDraggedHandleStaysWithinAPixelOfThePointer() throws IOException {
    page.open(ParametricShape.load(Path.of("../examples/shapes/linkage.shape")));
    String box = "root.querySelector('canvas').getBoundingClientRect()";
    double zoom = page.number(box + ".width") / 256;
    ShapeInstance goal =
        ParametricShape.load(Path.of("../examples/shapes/linkage.shape")).newInstance();
    goal.set(goal.shape().parameter("turn"), 1.6f);
    goal.set(goal.shape().parameter("crank"), 28);
    Output pen = goal.shape().output("pen");
    double left = page.number(box + ".left");
    double top = page.number(box + ".top");
    int x = (int) (left + zoom * goal.x(pen));
    int y = (int) (top + zoom * goal.y(pen));

    new Actions(page.browser.driver, Duration.ZERO)
        .clickAndHold(page.labelled("Drag pen"))
        .moveToLocation(x, y)
        .release()
        .perform();

    page.run("await frame();");
    assertThat(left + zoom * page.number("shape.output('pen')[0]")).isCloseTo(x, within(1.0));
    assertThat(top + zoom * page.number("shape.output('pen')[1]")).isCloseTo(y, within(1.0));
    String knob = "root.querySelector('[aria-label=\"Drag pen\"]').getBoundingClientRect()";
    assertThat(page.number(knob + ".x + " + knob + ".width / 2")).isCloseTo(x, within(1.0));
    assertThat(page.number(knob + ".y + " + knob + ".height / 2")).isCloseTo(y, within(1.0));
    assertThat(Double.parseDouble(page.labelled("crank").getDomProperty("value")))
        .isCloseTo(28, within(1.5));
  }

  @Test
  void timeRunsRoundItsRangeUntilItIsSet() throws IOException {
    page.open(ParametricShape.parse("size 9, 9\nparam time = 0.05 in 0..0.1\noutput t = time"));
    page.browser.eventually(
        () -> assertThat(page.number("shape.output('t')")).isBetween(0.0, 0.04));
    page.labelled("time").sendKeys(Keys.END);
    page.run("await frame(); await frame();");
    assertThat(page.number("shape.output('t')")).isEqualTo(0.1f);
    assertThat(page.find(".play").getText()).isEqualTo("Play");
  }

  @Test
  void statesFollowThePointer() throws IOException {
    page.open(ParametricShape.load(Path.of("../examples/shapes/button.shape")));
    page.run("shape.addEventListener('partclick', (event) => (window.clicked = event.detail))");
    Actions mouse = new Actions(page.browser.driver, Duration.ZERO);

    mouse.moveToElement(page.find("canvas")).perform();
    expectLift(1);
    assertThat(page.find("[aria-pressed=true]").getText()).isEqualTo("hover");
    mouse.clickAndHold().perform();
    expectLift(-1);
    mouse.release().moveToLocation(1, 1).perform();
    expectLift(0);
    assertThat(page.run("return window.clicked")).isEqualTo("button");
  }

  private static void expectLift(double lift) {
    page.browser.eventually(
        () -> assertThat(page.number("shape.get('lift')")).isCloseTo(lift, within(0.01)));
  }

  @Test
  void wordsFromAFileStayText() throws IOException {
    String words = "</title></script><b>&amp;'%s$1";
    String source = "size 9, 9\nparam a = W in [W] label W description W group W";
    page.visit(
        Page.export(words + '"', ParametricShape.parse(source.replace("W", '"' + words + '"'))));
    page.run("await shape.ready; await frame();");

    assertThat(page.browser.driver.getTitle()).isEqualTo(words + '"');
    assertThat(page.run("return shape.getAttribute('name')")).isEqualTo(words + '"');
    for (String place : List.of(".label", ".description", "summary", ".field option")) {
      assertThat(page.find(place).getText()).isEqualTo(words);
    }
    assertThat(page.run("return document.querySelector('b') ?? root.querySelector('b')")).isNull();
  }

  @Test
  void aBrowserWithoutWasmGcGetsAStillAndASentence() throws IOException {
    String html = new String(Page.export("test", EVERY_TYPE), UTF_8);
    page.visit(
        html.replace("<title>", "<script>WebAssembly.validate = () => false</script><title>")
            .getBytes(UTF_8));
    page.expectNotice("needs WebAssembly GC");
    assertThat(page.browser.get("img").isDisplayed()).isTrue();
    assertThat(page.number("document.querySelector('img').naturalWidth")).isEqualTo(480);
  }

  @Test
  void theElementSitsInAUsersPageAsAnImageDoes() throws IOException {
    page.embed(
        "<pathvm-shape values='{\"sides\": 9}' src='"
            + Page.address(EVERY_TYPE.toPvm())
            + "'></pathvm-shape>");
    page.run("await shape.ready;");
    assertThat(page.run("return [shape.offsetWidth, shape.offsetHeight, shape.get('sides')]"))
        .isEqualTo(List.of(120L, 80L, 9L));

    page.run("shape.style.width = '240px'; window.devicePixelRatio = 2;");
    page.browser.eventually(
        () -> assertThat(page.number("root.querySelector('canvas').height")).isEqualTo(320));
    assertThat(page.run("try { shape.set('sidez', 1) } catch (e) { return e.message }"))
        .asString()
        .contains("sides");

    page.run("shape.src = 'data:,not a shape'");
    page.expectNotice("not a .pvm file");
  }
}
