package dev.pathvm.runtime.text;

import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.text.Characters;
import java.util.Arrays;

/** A text's lines, with lengths in ems. Reused. */
final class Lines {
  /** Halvings in the search for the size that fits, which leave it within 1/4096 of the best. */
  private static final int HALVINGS = 12;

  /** A line that is just as long as its width fits, whatever its sum was rounded to. */
  private static final double SLACK = 1 + 1e-6;

  int count;

  /** The first glyph of each line, and the one after its last. */
  int[] starts = new int[4];

  int[] ends = new int[4];
  double[] widths = new double[4];

  private final Glyphs glyphs;
  private final Work work;
  private double spacing;
  private double widest;

  Lines(Glyphs glyphs, Work work) {
    this.glyphs = glyphs;
    this.work = work;
  }

  /**
   * Breaks the glyphs into lines, and returns what the size must be multiplied by.
   *
   * @param width infinite if it is not given, as is the height
   * @param first the height of one line alone
   */
  double fit(
      Text text, double letterSpacing, double width, double height, double first, double leading) {
    spacing = letterSpacing;
    boolean wraps = text.wrap() && width < Double.POSITIVE_INFINITY;
    split(wraps ? width : Double.POSITIVE_INFINITY, !text.shrink());
    double scale = text.shrink() ? scale(width, height, first, leading) : 1;
    if (!wraps || scale == 1) {
      return scale;
    }
    // Smaller letters take fewer lines, so a size between this one and the whole may fit too.
    double tooLarge = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(scale * tooLarge);
      split(width / middle, false);
      if (scale(width, height, first, leading) * SLACK >= middle) {
        scale = middle;
      } else {
        tooLarge = middle;
      }
    }
    split(width / scale, false);
    return scale(width, height, first, leading);
  }

  /** The largest share of the size, up to all of it, at which these lines fit. */
  private double scale(double width, double height, double first, double leading) {
    double tall = first + (count - 1) * Math.abs(leading);
    return Math.min(widest > width ? width / widest : 1, tall > height ? height / tall : 1);
  }

  /** The room after a cluster that starts with this character. Letters that join stay joined. */
  double spacingAfter(int c) {
    return spacing == 0 || Characters.isInvisible(c) || Characters.isCursive(c) ? 0 : spacing;
  }

  private void split(double width, boolean breaksWords) {
    count = 0;
    widest = 0;
    int start = 0;
    do {
      start = line(start, width * SLACK, breaksWords);
    } while (start >= 0);
  }

  /** Adds the line that starts at a glyph, and returns where the next one starts, or −1. */
  private int line(int start, double width, boolean breaksWords) {
    int[] characters = glyphs.characters;
    boolean wraps = width < Double.POSITIVE_INFINITY;
    double pen = 0;
    // Where the last cluster that takes room ends.
    int inkEnd = start;
    double ink = 0;
    // The last place at which the line could have ended.
    int next = -1;
    int nextInkEnd = start;
    double nextInk = 0;
    for (int i = start; i < glyphs.size; ) {
      int c = characters[i];
      if (Characters.isLineBreak(c)) {
        add(start, inkEnd, ink);
        return c == '\r' && i + 1 < glyphs.size && characters[i + 1] == '\n' ? i + 2 : i + 1;
      }
      if (wraps && inkEnd > start && Breaks.between(characters[i - 1], c)) {
        next = i;
        nextInkEnd = inkEnd;
        nextInk = ink;
      }
      int cluster = i;
      do {
        pen += glyphs.advances[i++];
      } while (i < glyphs.size && !glyphs.startsCluster(i));
      if (!(wraps && Breaks.isSpace(c))) {
        if (pen > width && next >= 0) {
          add(start, nextInkEnd, nextInk);
          return next;
        } else if (pen > width && breaksWords && inkEnd > start) {
          add(start, inkEnd, ink);
          return cluster;
        }
        inkEnd = i;
        ink = pen;
      }
      pen += spacingAfter(c);
    }
    add(start, inkEnd, ink);
    return -1;
  }

  private void add(int start, int end, double width) {
    work.spend(Work.POINT * (1L + end - start));
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      widths = Arrays.copyOf(widths, 2 * count);
    }
    starts[count] = start;
    ends[count] = end;
    widths[count++] = width;
    widest = Math.max(widest, width);
  }
}
