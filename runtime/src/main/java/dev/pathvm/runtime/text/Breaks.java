package dev.pathvm.runtime.text;

/** Where a line may be broken: the commonest rules of Unicode's Annex 14, without a dictionary. */
final class Breaks {
  /** Closing marks, small kana and the like, which may not start a line. */
  private static final String NEVER_FIRST =
      "!%),.:;?]}»’”…‥、。々〉》」』】〕〗〙〜ぁぃぅぇぉっゃゅょゎゝゞァィゥェォッャュョヮヵヶ・ーヽヾ！％），．：；？］｝～";

  private static final String NEVER_LAST = "([{$£¥«‘“〈《「『【〔〖〘（［｛￥";

  private Breaks() {}

  /** Whether a character is a space at which a line may end, and which then takes no room. */
  static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || (c >= 0x2000 && c <= 0x200B && c != 0x2007) || c == 0x3000;
  }

  /** Whether a line may end between two characters. */
  static boolean between(int before, int after) {
    if (isSpace(after) || isGlue(after) || isGlue(before)) {
      return false;
    }
    boolean dash = before == '-' || before == 0x2010 || before == 0x2013 || before == 0x2014;
    boolean may =
        isSpace(before)
            || (dash && !(after >= '0' && after <= '9') && after != before)
            || isWide(before)
            || isWide(after);
    return may && NEVER_FIRST.indexOf(after) < 0 && NEVER_LAST.indexOf(before) < 0;
  }

  private static boolean isGlue(int c) {
    return c == 0xA0 || c == 0x2007 || c == 0x2011 || c == 0x202F || c == 0x2060 || c == 0xFEFF;
  }

  /**
   * Ideographs, kana and emoji, which are written without spaces. Korean has spaces, and keeps its
   * words whole.
   */
  private static boolean isWide(int c) {
    return c >= 0x2E80
        && (c <= 0xA4CF
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFFEF)
            || (c >= 0x1F300 && c <= 0x3FFFF));
  }
}
