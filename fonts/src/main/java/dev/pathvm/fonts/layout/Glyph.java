package dev.pathvm.fonts.layout;

/** A glyph while it is being shaped. */
public final class Glyph {
  // GDEF's classes.
  static final int BASE = 1;
  static final int LIGATURE = 2;
  static final int MARK = 3;

  /** In every glyph's mask: the bit of the features that apply everywhere. */
  public static final int GLOBAL = 1;

  public static final int ZWNJ = 0x200C;
  public static final int ZWJ = 0x200D;

  public int id;

  /** The character that it came from: the first, for a ligature. */
  public final int character;

  /** The index of its cluster's first character. */
  public int cluster;

  /** The bits of the features that may act on it. */
  public int mask = GLOBAL;

  /** Whether it is a joiner or the like that no lookup has replaced. */
  public boolean invisible;

  public boolean substituted;
  public boolean ligated;

  // For the shapers of syllabic scripts.
  public int syllable;
  public int place;

  public int advance;
  public int xOffset;
  public int yOffset;

  int kind;

  /** For a mark within a ligature: which component it follows, from 1. Otherwise 0. */
  int component;

  int components = 1;

  /** From its own index to that of the glyph on which it hangs, or 0. */
  int parent;

  boolean cursive;

  /** Whether it is a further glyph of several that one became. */
  boolean multiplied;

  Glyph(int id, int character, int cluster) {
    this.id = id;
    this.character = character;
    this.cluster = cluster;
  }

  public boolean isMark() {
    return kind == MARK;
  }

  Glyph copy() {
    Glyph copy = new Glyph(id, character, cluster);
    copy.mask = mask;
    copy.syllable = syllable;
    copy.place = place;
    copy.kind = kind;
    copy.component = component;
    return copy;
  }
}
