package dev.pathvm.formats.lottie;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Breaks a text into lines, at its line ends and, in a box, between words. */
final class TextLines {
  /**
   * A letter in its line.
   *
   * @param index how many letters come before it in the text
   * @param solid how many of those are not spaces
   * @param word how many words
   */
  record Letter(String text, EmbeddedGlyphs.Glyph glyph, int index, int solid, int word) {
    boolean isSpace() {
      return text.isBlank();
    }
  }

  final List<List<Letter>> lines = new ArrayList<>();

  /** How many letters, letters that are not spaces, and words there are. */
  int letters;

  int solids;
  int words;

  private final double scale;
  private final double tracking;

  /**
   * Sets a text.
   *
   * @param scale the size over {@link EmbeddedGlyphs#EM}
   * @param tracking what is added to each advance
   * @param box the width at which lines break
   */
  TextLines(
      String text,
      Function<String, EmbeddedGlyphs.Glyph> glyphs,
      double scale,
      double tracking,
      double box) {
    this.scale = scale;
    this.tracking = tracking;
    for (String paragraph : text.split("\n", -1)) {
      List<Letter> all = new ArrayList<>();
      boolean inWord = false;
      for (int codePoint : paragraph.codePoints().toArray()) {
        String letter = Character.toString(codePoint);
        words += !inWord && !letter.isBlank() ? 1 : 0;
        inWord = !letter.isBlank();
        all.add(
            new Letter(letter, glyphs.apply(letter), letters++, solids, Math.max(0, words - 1)));
        solids += inWord ? 1 : 0;
      }
      wrap(all, box);
    }
  }

  /** How far a letter moves the pen, without tracking. */
  double advance(Letter letter) {
    return letter.glyph.advance() * scale;
  }

  private void wrap(List<Letter> paragraph, double box) {
    int start = 0;
    int space = -1;
    double width = 0;
    for (int i = 0; i < paragraph.size(); i++) {
      Letter letter = paragraph.get(i);
      if (letter.isSpace()) {
        space = i;
      } else if (i > start && width + advance(letter) > box) {
        lines.add(paragraph.subList(start, space >= start ? space : i));
        start = space >= start ? space + 1 : i;
        i = start - 1;
        width = 0;
        continue;
      }
      width += advance(letter) + tracking;
    }
    lines.add(paragraph.subList(start, paragraph.size()));
  }
}
