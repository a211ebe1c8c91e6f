package dev.pathvm.fonts;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontLookup;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.GlyphOutline;
import dev.pathvm.vm.text.Shaping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontFileTest {
  private static final FontService SERVICE = FontService.require();

  private static byte[] bytes(int... values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Arrays.stream(values).forEach(out::write);
    return out.toByteArray();
  }

  private static byte[] shorts(int... values) {
    return bytes(Arrays.stream(values).flatMap(v -> IntStream.of(v >> 8, v)).toArray());
  }

  /**
   * A CFF font of 100 units, in which A is glyph 1 and kerns with itself; {@code start} is where it
   * will lie.
   */
  private static byte[] tinyFont(String family, int weight, int start, int... charstring) {
    Map<String, byte[]> tables = new TreeMap<>();
    byte[] cff =
        bytes(
            1,
            0,
            4,
            1,
            0,
            1,
            1,
            1,
            2,
            'A',
            0,
            1,
            1,
            1,
            3,
            139 + 21,
            17,
            0,
            0,
            0,
            0,
            0,
            2,
            1,
            1,
            2,
            2 + charstring.length,
            14);
    tables.put(
        "CFF ",
        ByteBuffer.allocate(cff.length + charstring.length)
            .put(cff)
            .put(bytes(charstring))
            .array());
    tables.put("OS/2", Arrays.copyOf(shorts(0, 0, weight, 5), 78));
    tables.put("cmap", shorts(0, 1, 0, 3, 0, 12, 6, 12, 0, 'A', 1, 1));
    tables.put("head", ByteBuffer.allocate(54).putShort(18, (short) 100).array());
    tables.put(
        "hhea", ByteBuffer.allocate(36).putShort(4, (short) 80).putShort(34, (short) 1).array());
    tables.put("hmtx", shorts(60, 0));
    tables.put("kern", shorts(0, 1, 0, 20, 1, 1, 0, 0, 0, 1, 1, -25));
    tables.put("maxp", shorts(0, 0x5000, 2));
    tables.put(
        "name",
        shorts(
            IntStream.concat(
                    IntStream.of(0, 1, 18, 3, 1, 0x409, 1, 2 * family.length(), 0), family.chars())
                .toArray()));
    ByteBuffer file =
        ByteBuffer.allocate(600)
            .put("OTTO".getBytes(StandardCharsets.US_ASCII))
            .put(shorts(tables.size(), 0, 0, 0));
    int at = 12 + 16 * tables.size();
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      file.put(table.getKey().getBytes(StandardCharsets.US_ASCII))
          .putInt(0)
          .putInt(start + at)
          .putInt(table.getValue().length)
          .put(at, table.getValue());
      at += table.getValue().length;
    }
    return Arrays.copyOf(file.array(), at);
  }

  /** A width, a move to (10, 0), a line to (50, 0), and a curve to (10, 40). */
  private static byte[] wedge(String family, int weight, int start) {
    return tinyFont(family, weight, start, 199, 149, 22, 179, 6, 159, 119, 159, 119, 30, 14);
  }

  private static String path(Font font, int glyph) {
    StringBuilder path = new StringBuilder();
    font.outline(glyph)
        .trace(
            0,
            0,
            100,
            new GlyphOutline.Sink() {
              @Override
              public void moveTo(double x, double y) {
                path.append("M" + x + "," + y);
              }

              @Override
              public void lineTo(double x, double y) {
                path.append("L" + x + "," + y);
              }

              @Override
              public void quadTo(double x1, double y1, double x, double y) {
                path.append("Q");
              }

              @Override
              public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
                path.append("C" + x1 + "," + y1 + " " + x2 + "," + y2 + " " + x + "," + y);
              }

              @Override
              public void close() {
                path.append("Z");
              }
            });
    return path.toString();
  }

  @Test
  void readsCffAndTheOldKernTable() {
    Font font = SERVICE.read(wedge("Tiny", 400, 0), 0, "tiny.otf");
    assertThat(path(font, font.glyph('A')))
        .isEqualTo("M10.0,0.0L50.0,0.0C50.0,-20.0 30.0,-40.0 10.0,-40.0Z");
    assertThat(font.kerning(1, 1)).isEqualTo(-0.25f);
    assertThat(SERVICE.shape(List.of(font), "AA", Shaping.STANDARD).advances())
        .containsExactly(0.35f, 0.6f);
  }

  @Test
  void readsCollections() {
    byte[] first = wedge("One", 400, 20);
    byte[] second = wedge("Two", 400, 20 + first.length);
    byte[] file =
        ByteBuffer.allocate(20 + first.length + second.length)
            .put("ttcf".getBytes(StandardCharsets.US_ASCII))
            .putInt(0x10000)
            .putInt(2)
            .putInt(20)
            .putInt(20 + first.length)
            .put(first)
            .put(second)
            .array();
    assertThat(OpenTypeFont.of(SERVICE.read(file, 1, "a.ttc")).description.families())
        .containsExactly("Two");
    assertThatThrownBy(() -> SERVICE.read(file, 2, "a.ttc"))
        .hasMessage("a.ttc: there is no font 2: the file has 2, counted from 0");
  }

  @Test
  void findsTheNearestWeightInFolders(@TempDir Path folder) throws IOException {
    for (int weight : new int[] {300, 500, 800}) {
      Files.write(folder.resolve(weight + ".otf"), wedge("Tiny", weight, 0));
    }
    Files.writeString(folder.resolve("broken.ttf"), "no font");
    FontLookup lookup = SERVICE.lookup(List.of(folder.toString()));
    assertThat(
            IntStream.of(100, 390, 400, 600, 900)
                .map(w -> lookup.weight(requireNonNull(lookup.find("TINY", w, false, 100))))
                .toArray())
        .containsExactly(300, 300, 500, 800, 800);
    assertThat(lookup.find("Absent", 400, false, 100)).isNull();
    assertThat(lookup.find("sans-serif", 400, false, 100)).isNotNull();
  }

  @Test
  void namesWhatIsWrong() {
    assertThatThrownBy(() -> SERVICE.read(new byte[0], 0, "a.ttf"))
        .hasMessage("a.ttf: this is not a TrueType or OpenType font");
    assertThatThrownBy(() -> SERVICE.read(Arrays.copyOf(wedge("Tiny", 400, 0), 200), 0, "a.otf"))
        .hasMessageStartingWith("a.otf: the font is damaged: its 'OS/2' table lies beyond");
  }

  @Test
  void damageEndsInAnOrdinaryError() throws IOException {
    byte[] large;
    try (InputStream in =
        FontFileTest.class.getResourceAsStream("/fonts/ttf/Kurinto/KurintoSans-Rg.ttf")) {
      large = in.readAllBytes();
    }
    assertThat(refusals(wedge("Tiny", 400, 0), 3000, 3)).isBetween(100, 2900);
    assertThat(refusals(large, 40, 2000)).isPositive();
  }

  private static int refusals(byte[] sound, int tries, int changes) {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < tries; i++) {
      byte[] file = sound.clone();
      random
          .ints(changes, 0, file.length)
          .forEach(at -> file[at] = (byte) (at * 31 + file[at / 2] + random.nextInt(256)));
      try {
        Font font = SERVICE.read(file, 0, "damaged");
        Arrays.stream(
                SERVICE.shape(List.of(font), "AA office بِسْمِ र्कि", Shaping.STANDARD).glyphs())
            .forEach(font::outline);
        font.kerning(font.glyph('A'), font.glyph('V'));
      } catch (PathVmException e) {
        assertThat(e).hasMessageStartingWith("damaged: ");
        refused++;
      }
    }
    return refused;
  }
}
