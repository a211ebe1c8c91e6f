package dev.pathvm.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.Shaping;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;

/**
 * Any bytes, read as a font, shape and draw or give an ordinary error. A fuzzer seldom makes a
 * whole font, so each input is also read as a list of bytes to change in a real one.
 */
public final class FontFuzzTarget {
  private static final String SAMPLE = "AVA office ẹ́ 17 بِسْمِ لا र्कि क्षि 勇";

  private static final byte[] SOUND = resource("/fonts/ttf/Kurinto/KurintoSans-Rg.ttf");

  /** The bytes of a change: a table, the new value, and an offset in the table. */
  private static final int CHANGE = 6;

  private FontFuzzTarget() {}

  /** Anything thrown from here is a finding. */
  public static void fuzzerTestOneInput(byte[] input) {
    use(input);
    use(damaged(ByteBuffer.wrap(input)));
  }

  private static byte[] damaged(ByteBuffer changes) {
    ByteBuffer directory = ByteBuffer.wrap(SOUND);
    byte[] font = SOUND.clone();
    while (changes.remaining() >= CHANGE) {
      int entry = 12 + 16 * Math.floorMod(changes.get(), directory.getShort(4));
      byte value = changes.get();
      int bits = changes.getInt();
      // The low bits shift the rest, so that a table's header is hit as often as its bulk.
      int offset = (bits >>> 8 >>> (bits & 15)) % directory.getInt(entry + 12);
      font[directory.getInt(entry + 8) + offset] = value;
    }
    return font;
  }

  private static byte[] resource(String name) {
    try (InputStream in = requireNonNull(FontFuzzTarget.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void use(byte[] bytes) {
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
