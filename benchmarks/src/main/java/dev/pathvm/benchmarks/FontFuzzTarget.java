package dev.pathvm.benchmarks;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.Shaping;
import java.util.BitSet;
import java.util.List;

/**
 * Any bytes, read as a font, shape and draw or give an ordinary error. Seed it with small fonts.
 */
public final class FontFuzzTarget {
  private static final String SAMPLE = "AVA office ẹ́ 17 بِسْمِ لا र्कि क्षि 勇";

  private FontFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    FontService service = FontService.require();
    try {
      Font font = service.read(bytes, 0, "fuzzed");
      BitSet glyphs = new BitSet();
      for (int glyph : service.shape(List.of(font), SAMPLE, Shaping.STANDARD).glyphs()) {
        if (glyph != ShapedText.INVISIBLE) {
          glyphs.set(glyph);
          font.kerning(font.ligature(glyph, glyph), glyph);
        }
      }
      service.layoutTables(font, glyphs);
      glyphs.stream().limit(256).forEach(font::outline);
    } catch (PathVmException refused) {
      // This is how damage is meant to end.
    }
  }
}
