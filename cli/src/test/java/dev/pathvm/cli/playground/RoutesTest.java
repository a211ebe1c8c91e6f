package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.cli.JsonTree;
import dev.pathvm.cli.LoadOptions;
import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the routes answer, without a browser. JSON is written with ' for ". */
class RoutesTest {
  private static final int SIDE = 64;
  private static final String AREA = "'width': 64, 'height': 64, 'scale': 1, 'x': 0, 'y': 0";
  private static final String DOTS =
      """
      size 64, 64
      param left = 8 in 0..64
      fill rectangle((0, 40), (64, 24)) with #00f
      translate (left, 0) {
        opacity 0.5 { fill circle((0, 8), 5) with #f00 }
      }
      """;

  @TempDir Path folder;
  private Routes routes;
  private Map<String, Object> opened;

  private void open(Path file) throws IOException {
    routes = new Routes(List.of(Document.open(file, new LoadOptions())), Engine.INTERPRETER);
    opened = Map.of("version", "");
    opened = ask("open", "'file': 'file'");
  }

  private void open(String source) throws IOException {
    open(Files.writeString(folder.resolve("a.shape"), source));
  }

  private Reply call(String route, String members) throws IOException {
    String body = "{'version': '" + opened.get("version") + "', " + members + "}";
    return routes.answer("/" + route, new Request(JsonTree.read(body.replace('\'', '"'))));
  }

  private Map<String, Object> ask(String route, String members) throws IOException {
    return JsonTree.read(new String(call(route, members).body().array(), UTF_8));
  }

  /** Paints a frame's patches, and returns its header with the number of pixels that were sent. */
  private Map<String, Object> paint(String route, String members, int[] pixels) throws IOException {
    ByteBuffer body = call(route, AREA + ", " + members).body().order(ByteOrder.LITTLE_ENDIAN);
    byte[] json = new byte[body.getInt()];
    body.get(json);
    Map<String, Object> header = JsonTree.read(new String(json, UTF_8));
    List<Integer> sent = new ArrayList<>();
    while (body.hasRemaining()) {
      int count = body.getInt();
      for (int runs = count > 0 ? 1 : -count; runs > 0; runs--) {
        sent.addAll(Collections.nCopies(Math.max(1, count), body.getInt()));
      }
    }
    int next = 0;
    for (Object patch : (List<?>) header.get("patches")) {
      int[] box = ((List<?>) patch).stream().mapToInt(side -> ((Number) side).intValue()).toArray();
      for (int i = 0; i < box[2] * box[3]; i++) {
        pixels[(box[1] + i / box[2]) * SIDE + box[0] + i % box[2]] = sent.get(next++);
      }
    }
    header.put("sent", sent.size());
    return header;
  }

  @Test
  void onlyTheDamageIsSentToAPageThatHoldsTheLastFrame() throws IOException {
    open(DOTS);
    int[] patched = new int[SIDE * SIDE];
    int[] whole = new int[SIDE * SIDE];
    Object first = paint("frame", "'values': {}", patched).get("frame");
    String moved = "'values': {'left': 20}, 'since': " + first;
    assertThat((int) paint("frame", moved, patched).get("sent")).isBetween(1, SIDE * SIDE / 2);
    assertThat(paint("frame", moved, whole)).containsEntry("sent", SIDE * SIDE);
    assertThat(patched).isEqualTo(whole);
  }

  @Test
  void pointsAndLinesFindEachOther() throws IOException {
    open(DOTS);
    assertThat(opened.get("drawingLines")).hasToString("[3, 5]");
    String at = "'values': {'left': 30}, 'scale': 2, 'y': 8, 'x': ";
    assertThat(ask("line", at + 30).get("line")).hasToString("5");
    assertThat(ask("line", at + 8).get("line")).hasToString("0");
    int[] pixels = new int[SIDE * SIDE];
    paint("highlight", "'values': {'left': 30}, 'first': 4, 'last': 6", pixels);
    assertThat(pixels[8 * SIDE + 30]).isEqualTo(0xff0000ff);
    assertThat(pixels[50 * SIDE + 30]).isZero();
  }

  @Test
  void valuesOfEveryTypeBecomeDefaultsAndAllElseStays() throws IOException {
    String source =
        """
        size %s, 88 mm // paper
        param turn   = %s in 0..360deg
        param spot   = %s // where
        param lit    = %s; param name = %s label "Name"
        param rarity = %s in ["common", "rare"]
        param far    = 1 in 0..2
        param ink    = %s""";
    open(
        source.formatted(
            "63",
            "tau / 4",
            "(1,\n 2)",
            "true",
            "\"Ada\"",
            "\"common\"",
            "mix(black, white, 0.5)"));
    Map<String, Object> reply =
        ask(
            "defaults",
            "'values': {'size': [70, 88], 'turn': 0.7853982, 'spot': [3, -4.5], 'lit': false, 'name': '{a}\\n', 'rarity': 'RARE', 'far': 3, 'ink': '#f00'}");
    assertThat(reply)
        .containsEntry(
            "text",
            source.formatted(
                "70", "45deg", "(3, -4.5)", "false", "\"{{a}}\\n\"", "\"rare\"", "#ff0000"));
    assertThat(reply)
        .containsEntry("left", List.of("'far' was not written: it is outside its range"));
  }

  @Test
  void aPresetsValuesAreGivenAsTheControlsHoldThem() throws IOException {
    open("size 8, 8\nparam lit = false\nparam rarity = \"common\" in [\"common\", \"rare\"]");
    assertThat(ask("values", "'values': {'lit': 'yes', 'rarity': 'RARE'}"))
        .containsEntry("values", Map.of("lit", true, "rarity", "rare"));
    assertThatThrownBy(() -> ask("values", "'values': {'rarity': 'odd'}"))
        .hasMessageContaining("common");
  }

  @Test
  void aSentImageIsDrawnAndAMissingOneIsNamed() throws IOException {
    Raster red = new Raster(1, 1);
    red.fill(0xffff0000);
    Files.write(folder.resolve("blank.png"), Png.encode(new Raster(1, 1)));
    open(
        "size 64, 64\nparam art = image(\"blank.png\")\nfill rectangle((0, 0), size) with stretch(art, (0, 0), size)");
    assertThat(opened).containsEntry("problems", List.of());
    int[] pixels = new int[SIDE * SIDE];
    assertThat(paint("frame", "'values': {'art': 'red.png'}", pixels).get("warnings"))
        .asString()
        .contains("red.png");
    routes.images.put("red.png", Png.encode(red));
    paint("frame", "'values': {'art': 'red.png'}", pixels);
    assertThat(pixels[32 * SIDE + 32]).isEqualTo(0xff0000ff);
  }

  @Test
  void exportsAreScaledAndNameWhatTheyLose() throws IOException {
    open("size 8, 4\nblur 1 { fill circle((4, 2), 2) with black }");
    assertThat(call("export", "'values': {}, 'format': 'png', 'scale': 3").body().getInt(16))
        .isEqualTo(24);
    assertThat(new String(call("export", "'values': {}, 'format': 'pdf'").body().array(), UTF_8))
        .startsWith("%PDF");
    assertThat(call("export", "'values': {}, 'format': 'rwy'").headers().get("PathVM-Warnings"))
        .isNotEmpty();
  }

  @Test
  void aNewFileIsCreatedByItsFirstSaving() throws IOException {
    Path file = folder.resolve("new.shape");
    open(file);
    assertThat(opened).containsEntry("problems", List.of());
    assertThat(file).doesNotExist();
    ask("save", "'file': 'file', 'text': 'size 1, 1', 'stamp': ''");
    assertThat(file).hasContent("size 1, 1");
    assertThatThrownBy(() -> open(folder.resolve("new.svg"))).isInstanceOf(IOException.class);
  }

  @Test
  void anOfficePresetOpensAndItsHandlesMoveItsValues() throws IOException {
    open(Path.of("office:rightArrow"));
    String drag = "'values': {}, 'drag': {'handle': 1, 'x': 80, 'y': 0, 'slack': 0.1}";
    assertThat(
            JsonTree.object(paint("frame", drag, new int[SIDE * SIDE]).get("dragged"), "dragged"))
        .containsOnlyKeys("adj2");
  }

  @Test
  void everyShapeOfTheGalleryOpensWithWhatItPlaces() throws IOException {
    for (Document document : Document.gallery(new LoadOptions())) {
      assertThat(document.load(document.bytes()).warnings()).as(document.id).isEmpty();
    }
  }
}
