package dev.pathvm.fonts.shape;

import dev.pathvm.fonts.layout.Glyph;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Reorders the glyphs of one Indic syllable, in place. */
final class Syllable {
  // The masks of the features that act on a part of a syllable.
  static final int REPH = 2;
  static final int PRE_BASE = 4;
  static final int BELOW = 8;
  static final int HALF = 16;
  static final int POST = 32;
  static final int WORD_START = 64;

  private final IndicShaper font;
  private final IndicScript script;
  private final boolean old;
  private final List<Glyph> glyphs;
  private final int size;

  Syllable(IndicShaper font, IndicScript script, boolean old, List<Glyph> glyphs) {
    this.font = font;
    this.script = script;
    this.old = old;
    this.glyphs = glyphs;
    size = glyphs.size();
  }

  /**
   * Puts the characters in the order of their {@link Place}s, and says which forms each may take.
   */
  void prepare() {
    boolean reph = startsWithReph();
    int first = !reph ? 0 : is(2, IndicScript.JOINER) ? 3 : 2;
    int base = findBase(first);
    for (int i = 0; i < size; i++) {
      (i < first
              ? Place.REPH
              : i < base ? Place.BEFORE_BASE : i == base ? Place.BASE : placeAfterBase(i))
          .put(glyphs.get(i));
    }
    if (old) {
      moveHalantLast(base);
    }
    attachSigns(base);
    Glyph baseGlyph = glyphs.get(base);
    glyphs.sort(Comparator.comparingInt(glyph -> glyph.place));
    setMasks(glyphs.indexOf(baseGlyph));
  }

  private boolean startsWithReph() {
    if (size < 3
        || !is(0, IndicScript.RA)
        || !is(1, IndicScript.HALANT)
        || script == IndicScript.MALAYALAM) {
      return false;
    }
    boolean asked = script == IndicScript.TELUGU ? is(2, IndicScript.JOINER) : !isJoiner(2);
    return asked
        && IntStream.range(2, size).anyMatch(this::isLetter)
        && font.hasForm("rphf", glyphs.get(0));
  }

  /** The last consonant that has no form of its own below or after another, or else the first. */
  private int findBase(int first) {
    int base = first;
    boolean seenBelow = false;
    for (int i = size - 1; i >= first; i--) {
      if (isLetter(i)) {
        base = i;
        Place place = consonantPlace(i);
        if (place == Place.BASE || (place == Place.POST && seenBelow)) {
          break;
        }
        seenBelow |= place == Place.BELOW;
      } else if (is(i, IndicScript.JOINER) && is(i - 1, IndicScript.HALANT)) {
        // The joiner asks for a half form of what lies before it.
        return base == first ? i : base;
      }
    }
    return base;
  }

  private Place consonantPlace(int i) {
    Glyph glyph = glyphs.get(i);
    if (is(i, IndicScript.VOWEL)) {
      return Place.BASE;
    } else if (font.hasForm("blwf", glyph) || font.hasForm("vatu", glyph)) {
      return Place.BELOW;
    }
    return font.hasForm("pstf", glyph) || font.hasForm("pref", glyph) ? Place.POST : Place.BASE;
  }

  /** A nukta, halant or joiner goes with the glyph before it, unless that is a left vowel sign. */
  private Place placeAfterBase(int i) {
    if (isLetter(i)) {
      return consonantPlace(i);
    } else if (is(i, IndicScript.VOWEL_SIGN)) {
      return script.place(glyphs.get(i).character);
    } else if (is(i, IndicScript.MODIFIER)) {
      return Place.MODIFIER;
    }
    return place(i - 1) == Place.LEFT_VOWEL && is(i, IndicScript.HALANT)
        ? Place.BASE
        : place(i - 1);
  }

  /** Old fonts expect a consonant after the base to have its halant after it. */
  private void moveHalantLast(int base) {
    int halant = base + 1;
    while (halant < size && !is(halant, IndicScript.HALANT)) {
      halant++;
    }
    int last = size - 1;
    while (last > halant && !isLetter(last)) {
      last--;
    }
    if (last > halant) {
      glyphs.get(halant).place = glyphs.get(last).place;
      move(halant, last);
    }
  }

  /** A consonant after the base takes with it the halant that leads to it. */
  private void attachSigns(int base) {
    for (int i = base + 1; i < size && !old; i++) {
      for (int k = i - 1;
          isLetter(i) && k > base && (is(k, IndicScript.HALANT) || isJoiner(k));
          k--) {
        glyphs.get(k).place = glyphs.get(i).place;
      }
    }
  }

  private void setMasks(int base) {
    boolean belowBeforeBase = !old && script != IndicScript.TELUGU && script != IndicScript.KANNADA;
    boolean preBase = false;
    for (int i = 0; i < size; i++) {
      Glyph glyph = glyphs.get(i);
      if (i < base) {
        glyph.mask |= HALF | (belowBeforeBase ? BELOW : 0) | (place(i) == Place.REPH ? REPH : 0);
      } else if (i > base) {
        glyph.mask |= BELOW | POST;
      }
      boolean ra = is(i, IndicScript.RA);
      if (ra && !preBase && i > base + 1 && font.hasForm("pref", glyph)) {
        preBase = true;
        glyph.mask |= PRE_BASE;
        glyphs.get(old && i + 1 < size ? i + 1 : i - 1).mask |= PRE_BASE;
      } else if (ra && old && i > 0 && i + 1 < base && !is(i + 2, IndicScript.JOINER)) {
        glyph.mask |= BELOW;
        glyphs.get(i + 1).mask |= BELOW;
      }
      for (int k = i - 1;
          is(i, IndicScript.NON_JOINER) && k >= 0 && (k == i - 1 || !isLetter(k + 1));
          k--) {
        glyphs.get(k).mask &= ~HALF;
      }
    }
  }

  /**
   * Moves a left vowel sign, the reph and a ra that shows first, now that the basic forms are made.
   */
  void arrange() {
    int base = 0;
    while (base < size && Place.BASE.isAfter(place(base))) {
      base++;
    }
    if (base > 0 && (base == size || place(base) != Place.BASE)) {
      base--; // It has become part of a conjunct.
    }
    Glyph baseGlyph = glyphs.get(base);
    boolean hasHalfForms = script != IndicScript.TAMIL && script != IndicScript.MALAYALAM;
    int afterHalant = base;
    while (hasHalfForms
        && afterHalant > 0
        && !(is(afterHalant - 1, IndicScript.HALANT) && !is(afterHalant, IndicScript.JOINER))) {
      afterHalant--;
    }
    for (int i = afterHalant - 2; i >= 0; i--) {
      if (place(i) == Place.LEFT_VOWEL) {
        move(i, --afterHalant);
      }
    }
    if (place(0) == Place.REPH && glyphs.get(0).ligated && place(1) != Place.REPH) {
      move(0, rephPlace(base));
    }
    base = glyphs.indexOf(baseGlyph);
    for (int i = base + 1; i < size; i++) {
      if ((glyphs.get(i).mask & PRE_BASE) != 0 && glyphs.get(i).ligated) {
        move(i, base);
        break;
      }
    }
  }

  /** The index of the glyph that the reph is to follow. */
  private int rephPlace(int base) {
    for (int i = 1; i < base; i++) {
      if (is(i, IndicScript.HALANT)) {
        return i + 1 < base && isJoiner(i + 1) ? i + 1 : i;
      }
    }
    boolean early = script.reph == Place.AFTER_BASE || script.reph == Place.AFTER_BELOW;
    Place last = early ? script.reph : Place.AFTER_POST;
    int at = base;
    while (at + 1 < size && !place(at + 1).isAfter(last)) {
      at++;
    }
    return at;
  }

  private void move(int from, int to) {
    Collections.rotate(
        glyphs.subList(Math.min(from, to), Math.max(from, to) + 1), from < to ? -1 : 1);
  }

  private Place place(int i) {
    return Place.of(glyphs.get(i));
  }

  /** Whether there is a glyph at an index that is still just a character of this kind. */
  private boolean is(int i, char kind) {
    return i >= 0
        && i < size
        && !glyphs.get(i).ligated
        && IndicScript.kind(glyphs.get(i).character) == kind;
  }

  private boolean isLetter(int i) {
    return IndicScript.isLetter(glyphs.get(i).character);
  }

  private boolean isJoiner(int i) {
    return is(i, IndicScript.JOINER) || is(i, IndicScript.NON_JOINER);
  }
}
