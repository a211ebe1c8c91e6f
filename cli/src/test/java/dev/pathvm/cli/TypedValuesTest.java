package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Switches, choices, steps, texts and images, by every way in and out. */
class TypedValuesTest {
  @TempDir Path folder;
  private Path card;

  @BeforeEach
  void write() throws IOException {
    card =
        Files.writeString(
            folder.resolve("card.shape"),
            """
        size 60, 20
        param teeth = 8 in 8..12 step 2 label "Teeth"
        param foil = false
        param rarity = "common" in ["common", "rare", "épique"]
        param name = "Ada"
        param art = image()
        part back { fill rectangle((0, 0), (10, 20)) with stretch(art, (0, 0), size) }
        text name at (12, 15) size 12 with black
        output price = [1, 5, 20][rarity] + (if foil then 100 else 0)
        output shiny = foil
        output ink = if foil then #ff0000 else #0000ff
        """);
  }

  private Run batch(String rows, Object... options) {
    return Run.fed(
        rows.getBytes(UTF_8),
        Stream.concat(Stream.of("batch", card, "--typed"), Stream.of(options)).toArray());
  }

  private byte[] render(Object... options) throws IOException {
    Path png = folder.resolve("one.png");
    Run.of(Stream.concat(Stream.of("render", card, "-o", png), Stream.of(options)).toArray()).ok();
    return Files.readAllBytes(png);
  }

  private Path red(String name) throws IOException {
    Raster red = new Raster(2, 2);
    red.fill(0xffff0000);
    AtomicFile.write(folder.resolve(name), Png.encode(red));
    return folder.resolve(name);
  }

  @Test
  void cellsTakeTheWordsThatPeopleWrite() {
    assertThat(batch("Foil,RARITY\nTRUE,Rare\n no ,E\u0301PIQUE\n1,\nFALSCH,common\n").ok())
        .isEqualTo(
            """
            foil,rarity,price,shiny,ink
            true,rare,105,true,#ff0000
            false,épique,20,false,#0000ff
            true,common,101,true,#ff0000
            false,common,1,false,#0000ff
            """);
  }

  @Test
  void jsonKeepsTheTypes() {
    assertThat(
            batch(
                    "{\"foil\":true,\"name\":7}\n{\"name\":null}\n{\"name\":\"\"}\n",
                    "--format",
                    "jsonl",
                    "--outputs",
                    "shiny")
                .ok())
        .isEqualTo(
            """
            {"foil":true,"name":"7","shiny":true}
            {"foil":false,"name":"Ada","shiny":false}
            {"foil":false,"name":"","shiny":false}
            """);
  }

  @Test
  void aWrongWordIsToldTheRightOnes() {
    assertThat(batch("rarity\nmythic\n").failed(1))
        .contains("line 2, column 1", "'common'", "'rare'");
    assertThat(Run.of("eval", card, "--set", "foil=maybe").failed(1)).contains("true or false");
    assertThat(Run.of("batch", card, "--sweep", "name=3").failed(1)).contains("is a text");
  }

  @Test
  void aTextIsNoSignOfHowNumbersAreWritten() {
    assertThat(batch("name;teeth\n1,5;10.000\n2,5;9.5\n", "--outputs", "price").ok())
        .contains("\"1,5\",10,1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "teeth|8 10 12",
        "teeth=4|8 10 10 12",
        "teeth=8,9|8 9",
        "foil|false true",
        "rarity|common rare épique",
        "rarity=RARE,common|rare common"
      })
  void aSweepTakesStepsAndChoices(String sweep, String values) {
    assertThat(
            Run.of("batch", card, "--sweep", sweep)
                .ok()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[0]))
        .containsExactly(values.split(" "));
  }

  @Test
  void randomSamplesLieOnSteps() {
    assertThat(
            Run.of("batch", card, "--random", 60)
                .ok()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[0])
                .distinct())
        .containsExactlyInAnyOrder("8", "10", "12");
  }

  @Test
  void aTextIsTheSameFromAnOptionAPresetAndACell() throws IOException {
    String text = "{teeth}=a";
    Files.writeString(
        folder.resolve("card.presets.json"),
        "{\"p\": {\"name\": \"" + text + "\", \"foil\": true, \"rarity\": \"Rare\"}}");
    batch("name\nother\n" + text + "\n", "--images", folder.resolve("{row}.png"), "--threads", 1)
        .ok();
    assertThat(render("--set", "name=" + text))
        .isEqualTo(render("--preset", "p"))
        .isEqualTo(Files.readAllBytes(folder.resolve("2.png")))
        .isNotEqualTo(render("--set", "name=8=a"));
    assertThat(Run.of("eval", card, "--preset", "p", "--typed").ok())
        .isEqualTo("price = 105\nshiny = true\nink = #ff0000\n");
  }

  @Test
  void aMissingGlyphIsWarnedOfOnce() {
    Run run =
        batch(
            "name\na\uDBFF\uDFF0\nb\uDBFF\uDFF0\nc\uDBFF\uDFF0\n",
            "--images",
            folder.resolve("{row}.png"));
    run.ok();
    assertThat(run.err().lines()).singleElement().asString().contains("line 2", "U+10FFF0");
  }

  @Test
  void imagesComeOnlyFromTheGivenFolder() throws IOException {
    Path art = red("art/red.png").getParent();
    Path outside = red("outside.png");
    Path out = folder.resolve("{row}.png");
    batch("art,foil\nred.png,1\n,1\n", "--image-folder", art, "--images", out).ok();
    assertThat(ImageIO.read(folder.resolve("1.png").toFile()).getRGB(5, 5)).isEqualTo(0xffff0000);
    assertThat(folder.resolve("1.png")).hasBinaryContent(render("--set", "art=" + outside));
    assertThat(folder.resolve("2.png")).hasBinaryContent(render());
    assertThat(batch("art\nred.png\n", "--images", out).failed(1)).contains("--image-folder");
    for (Object name : List.of("../outside.png", "..\\outside.png", outside)) {
      assertThat(batch("art\n" + name + "\n", "--image-folder", art, "--images", out).failed(1))
          .contains("line 2", "outside the folder");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkDoesNotLeadOutOfTheFolder() throws IOException {
    Path art = Files.createDirectory(folder.resolve("art"));
    Files.createSymbolicLink(art.resolve("link.png"), red("outside.png"));
    assertThat(
            batch("art\nlink.png\n", "--image-folder", art, "--images", folder.resolve("{row}.png"))
                .failed(1))
        .contains("outside the folder");
  }

  @Test
  void infoShowsTypesAndParts() {
    assertThat(Run.of("info", card).ok().replaceAll(" +", " "))
        .contains(
            "teeth number 8 in 8..12 step 2 Teeth",
            "foil switch false",
            "in common, rare, épique",
            "name text 'Ada'",
            "ink colour",
            "back 0,0 to 10,20");
    assertThat(Run.of("info", card, "--json").ok().replaceAll("\\s", ""))
        .contains("\"choices\":[\"common\"", "{\"bounds\":[0,0,10,20],\"name\":\"back\"}");
  }
}
