package dev.pathvm.fonts.shape;

import dev.pathvm.fonts.layout.Glyph;

/** Where a glyph stands in an Indic syllable, in the order in which a font expects them. */
enum Place {
  REPH,
  LEFT_VOWEL,
  BEFORE_BASE,
  BASE,
  AFTER_BASE,
  BEFORE_BELOW,
  BELOW,
  AFTER_BELOW,
  BEFORE_POST,
  POST,
  AFTER_POST,
  MODIFIER;

  private static final Place[] ALL = values();

  static Place of(Glyph glyph) {
    return ALL[glyph.place];
  }

  @SuppressWarnings("EnumOrdinal") // The order is the meaning.
  void put(Glyph glyph) {
    glyph.place = ordinal();
  }

  boolean isAfter(Place other) {
    return compareTo(other) > 0;
  }
}
