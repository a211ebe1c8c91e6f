package dev.pathvm.fonts.layout;

import dev.pathvm.fonts.sfnt.FontTable;

/**
 * Rules of one type, with any extension resolved.
 *
 * @param flags which glyphs it passes over
 * @param markSet the marks that it does not pass over, if the flags say that it has such a set
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lookup(FontTable table, int type, int flags, int markSet, int[] subtables) {
  static final int RIGHT_TO_LEFT = 1;
  static final int HAS_MARK_SET = 0x10;

  /** The bit {@code 1 << class} passes over that class of glyph. */
  static final int IGNORED_CLASSES = 0xE;
}
