package dev.pathvm.fonts.shape;

import dev.pathvm.fonts.layout.Glyph;
import dev.pathvm.vm.text.Characters;
import java.text.Normalizer;
import java.util.List;

/** A letter with its marks, which one font must show and no line break may part. */
final class Clusters {
  /** Normalising takes time with the square of the marks, and no language needs more than this. */
  private static final int LONGEST = 32;

  private static final char SARA_AM = 0xE33;
  private static final int THAI_TO_LAO = 0x80;
  private static final String MIRRORED = "()<>[]{}«»‹›⁅⁆≤≥⟨⟩〈〉《》「」『』【】（）";

  /**
   * Arabic's shadda and Hebrew's dots, which fonts expect before the vowels, against Unicode's
   * order.
   */
  private static final String INNERMOST = "\u0651\u05C1\u05C2\u05BC";

  private Clusters() {}

  /** Where the cluster that starts at an index ends. */
  static int end(String text, int start) {
    int first = text.codePointAt(start);
    int end = start + Character.charCount(first);
    while (end < text.length()
        && end - start < LONGEST
        && !Characters.isLineBreak(first)
        && continues(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private static boolean continues(int c) {
    boolean hangulVowelOrFinal = c >= 0x1160 && c <= 0x11FF;
    return isMark(c)
        || c == Glyph.ZWJ
        || c == Glyph.ZWNJ
        || hangulVowelOrFinal
        || (c & ~THAI_TO_LAO) == SARA_AM;
  }

  static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** The ways to write a cluster, the best first: composed, and then in its parts. */
  static List<String> spellings(String cluster, boolean rightToLeft) {
    int mirrored = rightToLeft ? MIRRORED.indexOf(cluster.charAt(0)) : -1;
    String shown = mirrored < 0 ? cluster : MIRRORED.charAt(mirrored ^ 1) + cluster.substring(1);
    if (shown.length() == 1 && (shown.charAt(0) < 0xC0 || !isMark(shown.charAt(0)))) {
      return shown.charAt(0) < 0xC0
          ? List.of(shown)
          : List.of(shown, Normalizer.normalize(shown, Normalizer.Form.NFD));
    }
    return List.of(
        arranged(Normalizer.normalize(shown, Normalizer.Form.NFC)),
        arranged(Normalizer.normalize(shown, Normalizer.Form.NFD)),
        shown);
  }

  /** Splits vowel signs of several parts, and puts marks in the order that fonts expect. */
  private static String arranged(String cluster) {
    StringBuilder out = new StringBuilder();
    int inner = Character.charCount(cluster.codePointAt(0));
    for (int c : cluster.codePoints().toArray()) {
      if (out.length() >= inner && INNERMOST.indexOf(c) >= 0) {
        out.insert(inner++, (char) c);
      } else if ((c & ~THAI_TO_LAO) == SARA_AM) {
        // It is a ring, which lies below any tone mark, and the vowel aa.
        int at = out.length();
        while (at > 0 && (out.charAt(at - 1) & ~THAI_TO_LAO & ~3) == 0xE48) {
          at--;
        }
        out.insert(at, (char) (c + 0x1A)).append((char) (c - 1));
      } else {
        out.append(
            isMark(c)
                ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD)
                : Character.toString(c));
      }
    }
    return out.toString();
  }
}
