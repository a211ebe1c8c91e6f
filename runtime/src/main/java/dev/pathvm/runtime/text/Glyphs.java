package dev.pathvm.runtime.text;

import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.Characters;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.ShapedText;
import java.util.Arrays;
import java.util.List;

/** A text's glyphs in the order of its characters, with lengths in ems. Reused. */
final class Glyphs {
  /** The cost of finding a glyph and its kerning. */
  private static final int GLYPH_WORK = 16;

  int size;

  /** The index of each glyph's font in the typeface. */
  int[] fonts = new int[0];

  int[] ids = new int[0];

  /** The first character of the glyph's cluster. */
  int[] characters = new int[0];

  /** Where the glyph's cluster starts in {@link Wording#spelt}. */
  int[] clusters = new int[0];

  int[] levels = new int[0];
  float[] advances = new float[0];
  float[] xOffsets = new float[0];
  float[] yOffsets = new float[0];

  /** Whether they were shaped, and not set from pairs. */
  boolean shaped;

  private final Work work;
  private final ShapingCache cache = new ShapingCache();
  private List<? extends Font> choices = List.of();

  /** The characters of {@link Wording#spelt} that have been set. */
  private int spelt;

  /** Whether the last glyph may be kerned or joined with the next. */
  private boolean pairs;

  /** Whether the last glyph was kerned with the one before it. */
  private boolean kernedLast;

  Glyphs(Work work) {
    this.work = work;
  }

  /** Needs a typeface with a font. */
  void set(Typeface typeface, Wording wording, boolean ligatures) {
    choices = typeface.fonts();
    size = 0;
    spelt = 0;
    pairs = false;
    ShapedText text = cache.find(typeface, wording, ligatures);
    shaped = text != null;
    if (text != null) {
      setShaped(text, wording);
    } else {
      setPlain(wording, ligatures);
    }
    choices = List.of();
    work.spend((long) GLYPH_WORK * size);
  }

  boolean startsCluster(int index) {
    return index == 0 || clusters[index] != clusters[index - 1];
  }

  private void setPlain(Wording wording, boolean ligatures) {
    for (int i = 0; i < wording.length; ) {
      int c = wording.codePointAt(i);
      if (wording.isNumber(i)) {
        addNumber(wording, i, 0);
      } else {
        addPlain(c, 0, ligatures);
      }
      i += Character.charCount(c);
    }
  }

  private void setShaped(ShapedText text, Wording wording) {
    int passed = 0;
    int cluster = 0;
    for (int i = 0; i < text.size(); i++) {
      int index = text.clusters()[i];
      if (i == 0 || index != text.clusters()[i - 1]) {
        for (; passed < index; passed++) {
          cluster += Math.max(1, wording.digitsEnd(passed) - wording.digitsStart(passed));
        }
        if (wording.isNumber(index)) {
          spelt = cluster;
          pairs = false;
          addNumber(wording, index, text.levels()[i] + (text.levels()[i] & 1));
          continue;
        }
      }
      add(
          text.fonts()[i],
          text.glyphs()[i],
          wording.codePointAt(index),
          cluster,
          text.levels()[i],
          text.advances()[i]);
      xOffsets[size - 1] = text.xOffsets()[i];
      yOffsets[size - 1] = text.yOffsets()[i];
    }
  }

  private void addNumber(Wording wording, int index, int level) {
    for (int i = wording.digitsStart(index); i < wording.digitsEnd(index); i++) {
      addPlain(wording.digits[i], level, false);
    }
  }

  private void addPlain(int c, int level, boolean ligatures) {
    int cluster = spelt;
    spelt += Character.charCount(c);
    if (Characters.isInvisible(c)) {
      add(0, ShapedText.INVISIBLE, c, cluster, level, 0);
      pairs = false;
      return;
    }
    int index = 0;
    int id = c == '\t' ? Font.MISSING : choices.get(0).glyph(c);
    if (id == Font.MISSING) {
      int shown = Characters.shown(choices, c);
      index = Math.max(0, Characters.fontOf(choices, shown));
      id = choices.get(index).glyph(shown);
      work.spend(choices.size());
    }
    Font font = choices.get(index);
    boolean pairable = id != Font.MISSING && Characters.isPaired(c);
    int last = size - 1;
    if (pairs && pairable && fonts[last] == index) {
      int ligature = ligatures ? font.ligature(ids[last], id) : Font.MISSING;
      if (ligature != Font.MISSING) {
        ids[last] = ligature;
        advances[last] = font.advance(ligature);
        if (kernedLast) {
          advances[last - 1] = font.advance(ids[last - 1]) + font.kerning(ids[last - 1], ligature);
        }
        return;
      }
      advances[last] += font.kerning(ids[last], id);
    }
    kernedLast = pairs && pairable && fonts[last] == index;
    pairs = pairable;
    add(index, id, c, cluster, level, font.advance(id));
  }

  private void add(int font, int id, int character, int cluster, int level, float advance) {
    if (size == ids.length) {
      int room = 2 * size + Numerals.LONGEST;
      fonts = Arrays.copyOf(fonts, room);
      ids = Arrays.copyOf(ids, room);
      characters = Arrays.copyOf(characters, room);
      clusters = Arrays.copyOf(clusters, room);
      levels = Arrays.copyOf(levels, room);
      advances = Arrays.copyOf(advances, room);
      xOffsets = Arrays.copyOf(xOffsets, room);
      yOffsets = Arrays.copyOf(yOffsets, room);
    }
    fonts[size] = font;
    ids[size] = id;
    characters[size] = character;
    clusters[size] = cluster;
    levels[size] = level;
    advances[size] = advance;
    xOffsets[size] = 0;
    yOffsets[size++] = 0;
  }
}
