package dev.pathvm.vm.text;

import dev.pathvm.vm.PathVmException;

/**
 * One font's glyphs. Safe to share between threads. A question that was asked before is answered
 * without allocating.
 *
 * <p>Any method may throw {@link PathVmException}, if the part of the file that it reads is
 * damaged.
 */
public interface Font {
  /** The glyph of a character that the font lacks. */
  int MISSING = 0;

  /** The full name, for messages. */
  String name();

  FontMetrics metrics();

  /** A character's own glyph, or {@link #MISSING}. */
  int glyph(int codePoint);

  float advance(int glyph);

  GlyphOutline outline(int glyph);

  /** What is added to the advance of {@code left} when {@code right} follows it. */
  float kerning(int left, int right);

  /**
   * The standard ligature of two glyphs, of which the first may be one itself, or {@link #MISSING}.
   */
  int ligature(int first, int second);
}
