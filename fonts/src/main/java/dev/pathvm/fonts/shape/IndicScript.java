package dev.pathvm.fonts.shape;

import dev.pathvm.fonts.layout.Glyph;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What differs between the nine scripts that Unicode lays out alike, each in a block of 128. A
 * character is known here by its offset in its block.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
enum IndicScript {
  DEVANAGARI("dev2", "deva", Place.BEFORE_POST, "\u093F\u094E"),
  BENGALI("bng2", "beng", Place.AFTER_BELOW, "\u09BF\u09C7\u09C8"),
  GURMUKHI("gur2", "guru", Place.BEFORE_BELOW, "\u0A3F"),
  GUJARATI("gjr2", "gujr", Place.BEFORE_POST, "\u0ABF"),
  ORIYA("ory2", "orya", Place.AFTER_BASE, "\u0B47"),
  TAMIL("tml2", "taml", Place.AFTER_POST, "\u0BC6\u0BC7\u0BC8"),
  TELUGU("tel2", "telu", Place.AFTER_POST, ""),
  KANNADA("knd2", "knda", Place.AFTER_POST, ""),
  MALAYALAM("mlm2", "mlym", Place.AFTER_BASE, "\u0D46\u0D47\u0D48");

  static final int DOTTED_CIRCLE = 0x25CC;

  // The letters by which a syllable's pattern knows the kinds of character.
  static final char CONSONANT = 'C';
  static final char RA = 'R';
  static final char VOWEL = 'V';
  static final char VOWEL_SIGN = 'M';
  static final char NUKTA = 'N';
  static final char HALANT = 'H';
  static final char MODIFIER = 'S';
  static final char JOINER = 'J';
  static final char NON_JOINER = 'Z';
  static final char OTHER = 'x';

  /** The tag of the present shaping rules, and that of those before 2005. */
  final List<String> tags;

  /** Where the form of an initial ra goes. */
  final Place reph;

  private final String leftVowels;

  IndicScript(String tag, String oldTag, Place reph, String leftVowels) {
    this.tags = List.of(tag, oldTag);
    this.reph = reph;
    this.leftVowels = leftVowels;
  }

  static @Nullable IndicScript of(UnicodeScript script) {
    return Stream.of(values())
        .filter(each -> each.name().equals(script.name()))
        .findFirst()
        .orElse(null);
  }

  /** The halant of the script that a character is of. */
  static int halantFor(int c) {
    return (c & ~0x7F) | 0x4D;
  }

  static char kind(int c) {
    if (c < 0x900 || c > 0xD7F) {
      return switch (c) {
        case Glyph.ZWJ -> JOINER;
        case Glyph.ZWNJ -> NON_JOINER;
        case DOTTED_CIRCLE, 0xA0 -> VOWEL;
        default -> Clusters.isMark(c) ? MODIFIER : OTHER;
      };
    }
    int offset = c & 0x7F;
    if (Clusters.isMark(c)) {
      boolean modifier =
          offset <= 4 || (offset >= 0x51 && offset <= 0x54) || c == 0xA70 || c == 0xA71;
      return modifier ? MODIFIER : offset == 0x3C ? NUKTA : offset == 0x4D ? HALANT : VOWEL_SIGN;
    } else if (offset == 0x30 || c == 0x9F0) {
      return RA;
    } else if (!Character.isLetter(c) || offset == 0x3D || offset == 0x50) {
      return OTHER;
    }
    return offset <= 0x14 || offset == 0x60 || offset == 0x61 || (c >= 0x972 && c <= 0x977)
        ? VOWEL
        : CONSONANT;
  }

  static boolean isLetter(int c) {
    return kind(c) == CONSONANT || kind(c) == RA || kind(c) == VOWEL;
  }

  /** Where a vowel sign stands. */
  Place place(int sign) {
    if (leftVowels.indexOf(sign) >= 0) {
      return Place.LEFT_VOWEL;
    }
    int offset = sign & 0x7F;
    boolean spacing = Character.getType(sign) == Character.COMBINING_SPACING_MARK;
    boolean below = offset >= 0x41 && offset <= 0x44;
    return switch (this) {
      case DEVANAGARI -> Place.AFTER_BELOW;
      case GURMUKHI, MALAYALAM -> Place.AFTER_POST;
      case BENGALI, TAMIL -> spacing ? Place.AFTER_POST : Place.AFTER_BELOW;
      case GUJARATI -> spacing || below ? Place.AFTER_POST : Place.AFTER_BELOW;
      case ORIYA -> spacing ? Place.AFTER_POST : below ? Place.AFTER_BELOW : Place.AFTER_BASE;
      case TELUGU, KANNADA -> spacing && offset > 0x42 ? Place.AFTER_BELOW : Place.BEFORE_BELOW;
    };
  }
}
