package dev.pathvm.fonts.layout;

/**
 * An OpenType feature, and how its lookups match.
 *
 * @param mask it acts on glyphs that have one of these bits
 * @param seesJoiners whether a zero-width joiner stops a match, as it is otherwise passed over
 * @param bySyllable whether a match must stay within a syllable
 */
public record Feature(String tag, int mask, boolean seesJoiners, boolean bySyllable) {
  /** One that acts on all glyphs, in the usual way. */
  public static Feature global(String tag) {
    return new Feature(tag, Glyph.GLOBAL, false, false);
  }

  /** How a lookup matches that belongs to both. */
  Feature and(Feature other) {
    return new Feature(
        tag, mask | other.mask, seesJoiners || other.seesJoiners, bySyllable && other.bySyllable);
  }
}
