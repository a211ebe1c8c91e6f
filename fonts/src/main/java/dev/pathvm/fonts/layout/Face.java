package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.Cmap;
import dev.pathvm.fonts.sfnt.Description;
import dev.pathvm.fonts.sfnt.FontTable;
import dev.pathvm.fonts.sfnt.Sfnt;
import dev.pathvm.vm.text.Characters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A font's characters, advances and layout tables: all that shaping needs. Safe to share. */
public final class Face {
  /** The tables that it reads. */
  public static final List<String> TABLES =
      List.of("GDEF", "GPOS", "GSUB", "cmap", "head", "hhea", "hmtx", "kern", "maxp");

  public final int unitsPerEm;
  public final int glyphCount;
  public final LookupList substitutions;
  public final LookupList positions;

  private final Cmap cmap;
  private final FontTable hmtx;
  private final int advances;
  private final @Nullable FontTable gdef;
  private final @Nullable FontTable kern;

  public Face(Sfnt font) {
    unitsPerEm = Description.unitsPerEm(font);
    glyphCount = font.require("maxp").u16(4);
    cmap = new Cmap(font.require("cmap"), glyphCount);
    hmtx = font.require("hmtx");
    advances = font.require("hhea").u16(34);
    if (glyphCount == 0 || advances == 0 || hmtx.length() < 4 * advances) {
      throw hmtx.damaged("has too few glyphs");
    }
    gdef = font.find("GDEF");
    kern = font.find("kern");
    substitutions = new LookupList(font.find("GSUB"), 7);
    positions = new LookupList(font.find("GPOS"), 9);
  }

  /** A character's glyph, or 0. */
  public int glyph(int character) {
    return cmap.glyph(character);
  }

  public int advance(int glyph) {
    return hmtx.u16(4 * Math.min(glyph, advances - 1));
  }

  /** A character's glyph, ready for shaping. */
  public Glyph start(int id, int character, int cluster) {
    Glyph glyph = new Glyph(id, character, cluster);
    glyph.invisible = Characters.isInvisible(character);
    boolean mark = Character.getType(character) == Character.NON_SPACING_MARK && !glyph.invisible;
    glyph.kind = kind(glyph.id, mark ? Glyph.MARK : Glyph.BASE);
    return glyph;
  }

  /** A glyph's class, or the guess if the font gives none. */
  int kind(int glyph, int guess) {
    return gdef == null || gdef.u16(4) == 0 ? guess : GlyphRanges.classOf(gdef, gdef.u16(4), glyph);
  }

  int markClass(int glyph) {
    return gdef == null || gdef.u16(10) == 0 ? 0 : GlyphRanges.classOf(gdef, gdef.u16(10), glyph);
  }

  boolean inMarkSet(int set, int glyph) {
    int sets = gdef == null || gdef.u16(2) < 2 ? 0 : gdef.u16(12);
    return gdef != null
        && sets != 0
        && set < gdef.u16(sets + 2)
        && GlyphRanges.covered(gdef, sets + gdef.s32(sets + 4 + 4 * set), glyph) >= 0;
  }

  /** A pair's kerning by the first subtable of the old {@code kern} table, as Windows reads it. */
  public int legacyKerning(int left, int right) {
    boolean horizontalPairs =
        kern != null && kern.length() >= 18 && kern.u16(0) == 0 && (kern.u16(8) & 0xFF07) == 1;
    if (kern == null || !horizontalPairs) {
      return 0;
    }
    int low = 0;
    for (int high = Math.min(kern.u16(10), (kern.length() - 18) / 6); low < high; ) {
      int middle = (low + high) >>> 1;
      int order = Integer.compareUnsigned(kern.s32(18 + 6 * middle), left << 16 | right);
      if (order == 0) {
        return kern.s16(22 + 6 * middle);
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 0;
  }
}
