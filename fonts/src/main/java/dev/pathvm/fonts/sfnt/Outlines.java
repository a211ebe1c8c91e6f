package dev.pathvm.fonts.sfnt;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.text.GlyphOutline;

/** A font's outlines. Safe to share between threads. */
public interface Outlines {
  /** Decodes one glyph, within a bounded amount of work. */
  GlyphOutline read(int glyph);

  /** The outlines of whichever kind the font has. */
  static Outlines of(Sfnt font, int glyphCount) {
    FontTable cff = font.find("CFF ");
    if (cff != null) {
      return new Cff(cff, glyphCount, Description.unitsPerEm(font));
    } else if (font.find("CFF2") != null) {
      throw new PathVmException(
          font.name() + ": variable CFF2 fonts are not read: use one of the font's static files");
    } else if (font.find("glyf") == null && font.find("CBDT") != null) {
      throw new PathVmException(font.name() + ": the font has bitmaps and no outlines");
    }
    return new Glyf(font, glyphCount);
  }
}
