package dev.pathvm.vm.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What setting text must know about characters. Fixed here, so that every JVM agrees. */
public final class Characters {
  /**
   * Stands for a formatted number in a text that is shaped, so that one shaping serves all values.
   */
  public static final char NUMBER = '0';

  /**
   * First and last of each range that runs left to right, and has no marks and no joining forms.
   */
  private static final int[] PLAIN = {
    0x0000, 0x02FF, 0x0370, 0x0482, 0x048A, 0x058F, 0x10A0, 0x10FF, 0x1200, 0x135A, 0x1360, 0x167F,
    0x1C80, 0x1CBF, 0x1D00, 0x1DBF, 0x1E00, 0x200B, 0x2010, 0x2029, 0x202F, 0x2060, 0x2070, 0x20CF,
    0x2100, 0x2BFF, 0x2C60, 0x2C7F, 0x2E00, 0x3029, 0x3030, 0x3098, 0x309B, 0xA4CF, 0xA720, 0xA7FF,
    0xAC00, 0xD7A3, 0xE000, 0xFB17, 0xFE30, 0xFE6F, 0xFEFF, 0xFFFD, 0x1D400, 0x1D7FF, 0x1F000,
    0x1F1E5, 0x1F200, 0x1F3FA, 0x1F400, 0x3FFFF, 0xF0000, 0x10FFFF
  };

  private static final int[] SCRIPT_STARTS = {
    0, 0x300, 0x370, 0x590, 0x600, 0x700, 0x750, 0x780, 0x900, 0x980, 0xA00, 0xA80, 0xB00, 0xB80,
    0xC00, 0xC80, 0xD00, 0xD80, 0xE00, 0xE80, 0xF00, 0x1000, 0x10A0, 0x1780, 0x1800, 0x18B0
  };

  /** The script that reaches from each start to the next. */
  private static final String[] SCRIPTS = {
    "", "accented", "", "Hebrew", "Arabic", "Syriac", "Arabic", "", "Devanagari", "Bengali",
        "Gurmukhi", "Gujarati", "Oriya",
    "Tamil", "Telugu", "Kannada", "Malayalam", "Sinhala", "Thai", "Lao", "Tibetan", "Myanmar", "",
        "Khmer", "Mongolian", ""
  };

  private Characters() {}

  /** Whether a character can be set from a font's pairs, without shaping. */
  public static boolean isPlain(int c) {
    for (int i = 0; i < PLAIN.length; i += 2) {
      if (c <= PLAIN[i + 1]) {
        return c >= PLAIN[i];
      }
    }
    return false;
  }

  /**
   * Whether a plain character takes part in kerning and ligatures: ideographs and Hangul do not.
   */
  public static boolean isPaired(int c) {
    return c < 0x3400 || (c > 0xD7A3 && c < 0xF900) || (c > 0xFAFF && c < 0x20000);
  }

  /** Whether a character ends a line. A carriage return and a line feed together end one. */
  public static boolean isLineBreak(int c) {
    return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** Whether a character is a control, a joiner or the like, which is never drawn or missed. */
  public static boolean isInvisible(int c) {
    if (c < 0x34F) {
      return (c < ' ' && c != '\t') || (c >= 0x7F && c < 0xA0) || c == 0xAD;
    }
    return c == 0x34F
        || c == 0x61C
        || (c >= 0x180B && c <= 0x180F)
        || (c >= 0x200B && c <= 0x200F)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2060 && c <= 0x206F)
        || (c >= 0xFE00 && c <= 0xFE0F)
        || c == 0xFEFF
        || (c >= 0xE0000 && c <= 0xE0FFF);
  }

  /** A character that looks like this one, for fonts that lack it; or the character itself. */
  public static int standIn(int c) {
    if (c == '\t'
        || c == 0xA0
        || (c >= 0x2000 && c <= 0x200A)
        || c == 0x202F
        || c == 0x205F
        || c == 0x3000) {
      return ' ';
    }
    return c == 0x2010 || c == 0x2011 ? '-' : c;
  }

  /** The character that is drawn for this one: itself, or its stand-in if no font has it. */
  public static int shown(List<? extends Font> fonts, int c) {
    return standIn(c) != c && (c == '\t' || fontOf(fonts, c) < 0) ? standIn(c) : c;
  }

  /** Whether a character is of a script whose letters join, as Arabic's do. */
  public static boolean isCursive(int c) {
    return (c >= 0x600 && c <= 0x77F) || (c >= 0x7C0 && c <= 0x7FF) || (c >= 0x870 && c <= 0x8FF);
  }

  /** Whether a character's script has rules of its own that shaping does not know. */
  public static boolean hasNoShaper(int c) {
    return (c >= 0x700 && c <= 0x74F)
        || (c >= 0x840 && c <= 0x86F)
        || (c >= 0xD80 && c <= 0xDFF)
        || (c >= 0x1000 && c <= 0x109F)
        || (c >= 0x1780 && c <= 0x18AF)
        || (c >= 0x1900 && c <= 0x1C4F)
        || (c >= 0xA800 && c <= 0xAAFF)
        || (c >= 0x10A00 && c <= 0x11FFF)
        || (c >= 0x1E900 && c <= 0x1E95F);
  }

  /** The name of the script of a character that is not plain, for messages. */
  public static String script(int c) {
    int at = Arrays.binarySearch(SCRIPT_STARTS, c);
    String name = SCRIPTS[at < 0 ? -at - 2 : at];
    return name.isEmpty() ? "complex" : name;
  }

  /** A character and its code point, for messages. */
  public static String name(int c) {
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    String code = "U+" + "000".substring(Math.min(3, hex.length() - 1)) + hex;
    boolean half = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return half ? code : "'" + new String(Character.toChars(c)) + "' (" + code + ")";
  }

  /** The index of the first font that has a character, or −1. */
  public static int fontOf(List<? extends Font> fonts, int c) {
    for (int i = 0; i < fonts.size(); i++) {
      if (fonts.get(i).glyph(c) != Font.MISSING) {
        return i;
      }
    }
    return -1;
  }
}
