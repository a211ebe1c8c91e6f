package dev.pathvm.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.Shaping;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ShapingTest {
  private static final FontService SERVICE = FontService.require();
  private static final List<Font> FONTS = SERVICE.standard(false);

  @ParameterizedTest
  @CsvFileSource(resources = "/harfbuzz.tsv", delimiter = '\t', numLinesToSkip = 1)
  void placesGlyphsAsHarfBuzzDoes(String text, String expected) {
    Font font = FONTS.get(0);
    int em = OpenTypeFont.of(font).face.unitsPerEm;
    ShapedText shaped = SERVICE.shape(FONTS, text, Shaping.STANDARD);
    StringBuilder found = new StringBuilder();
    double pen = 0;
    for (int i : shaped.visualOrder()) {
      int glyph = shaped.glyphs()[i];
      if (glyph != ShapedText.INVISIBLE && font.outline(glyph).size() > 0) {
        found.append(
            glyph
                + "@"
                + Math.round((pen + shaped.xOffsets()[i]) * em)
                + ","
                + Math.round(-shaped.yOffsets()[i] * em)
                + " ");
      }
      pen += shaped.advances()[i];
    }
    assertThat(found + "=" + Math.round(pen * em)).isEqualTo(expected);
  }

  @Test
  void ordersMixedDirectionsAndFallsBack() {
    ShapedText shaped = SERVICE.shape(FONTS, "aאב12ג勇", Shaping.STANDARD);
    assertThat(shaped.visualOrder()).containsExactly(0, 5, 3, 4, 2, 1, 6);
    assertThat(shaped.fonts()).containsExactly(0, 0, 0, 0, 0, 0, 1);
  }

  @Test
  void shapesAnyCharacters() {
    Random random = new Random(1);
    int[] blocks = {
      0, 0x300, 0x580, 0x600, 0x900, 0x980, 0xB80, 0xC00, 0xD00, 0xE00, 0x2000, 0xD800
    };
    for (int i = 0; i < 1500; i++) {
      int block = blocks[i % blocks.length];
      int[] points =
          IntStream.range(0, 12)
              .map(
                  k ->
                      switch (random.nextInt(8)) {
                        case 0 -> 0x200C + random.nextInt(2);
                        case 1 -> block + 0x4D;
                        case 2 -> block + 0x30;
                        default -> block + random.nextInt(128);
                      })
              .toArray();
      String text = new String(points, 0, points.length);
      assertThat(SERVICE.shape(FONTS, text, Shaping.STANDARD).clusters())
          .as(text)
          .isSorted()
          .startsWith(0);
    }
  }
}
