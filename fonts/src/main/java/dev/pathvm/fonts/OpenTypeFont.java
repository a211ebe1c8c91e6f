package dev.pathvm.fonts;

import dev.pathvm.fonts.layout.Face;
import dev.pathvm.fonts.layout.Pairs;
import dev.pathvm.fonts.sfnt.Description;
import dev.pathvm.fonts.sfnt.Outlines;
import dev.pathvm.fonts.sfnt.Sfnt;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontMetrics;
import dev.pathvm.vm.text.GlyphOutline;
import dev.pathvm.vm.text.StoredFont;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A font file, read as far as it is used. */
final class OpenTypeFont implements Font {
  /** A power of two, above the pairs that the text of a frame has. */
  private static final int REMEMBERED_PAIRS = 1 << 12;

  /** Characters below this, which takes in Latin, Greek and Cyrillic, are found in an array. */
  private static final int COMMON_CHARACTERS = 0x500;

  final Sfnt file;
  final Face face;
  final Description description;

  private final FontMetrics metrics;
  private final Outlines outlines;
  private final Pairs pairs;
  private final char[] commonGlyphs = new char[COMMON_CHARACTERS];
  private final AtomicReferenceArray<@Nullable GlyphOutline> decoded;

  /** Each is a pair in the high half, and its kerning in the low. */
  private final AtomicLongArray kerns = new AtomicLongArray(REMEMBERED_PAIRS);

  OpenTypeFont(Sfnt file) {
    this.file = file;
    face = new Face(file);
    description = Description.of(file);
    metrics = Description.metrics(file);
    outlines = Outlines.of(file, face.glyphCount);
    pairs = new Pairs(face);
    decoded = new AtomicReferenceArray<>(face.glyphCount);
    for (int c = 0; c < COMMON_CHARACTERS; c++) {
      commonGlyphs[c] = (char) face.glyph(c);
    }
  }

  /** The file behind a font of this module. */
  static OpenTypeFont of(Font font) {
    return font instanceof LazyFont lazy ? lazy.loaded() : (OpenTypeFont) font;
  }

  @Override
  public String name() {
    return description.fullName();
  }

  @Override
  public FontMetrics metrics() {
    return metrics;
  }

  @Override
  public int glyph(int codePoint) {
    return codePoint < COMMON_CHARACTERS ? commonGlyphs[codePoint] : face.glyph(codePoint);
  }

  @Override
  public float advance(int glyph) {
    return face.advance(glyph) / (float) face.unitsPerEm;
  }

  @Override
  public GlyphOutline outline(int glyph) {
    GlyphOutline outline = decoded.get(glyph);
    if (outline == null) {
      outline = outlines.read(glyph);
      decoded.set(glyph, outline);
    }
    return outline;
  }

  @Override
  public float kerning(int left, int right) {
    int pair = StoredFont.pair(left, right);
    int slot = (61 * left + right) & (REMEMBERED_PAIRS - 1);
    long entry = kerns.getOpaque(slot);
    if ((int) (entry >> 32) != pair) {
      int kern =
          (int) ((long) pairs.kerning(left, right) * StoredFont.KERN_UNITS / face.unitsPerEm);
      entry = (long) pair << 32 | Integer.toUnsignedLong(kern);
      kerns.setOpaque(slot, entry);
    }
    return (int) entry / (float) StoredFont.KERN_UNITS;
  }

  @Override
  public int ligature(int first, int second) {
    return pairs.ligature(first, second);
  }
}
