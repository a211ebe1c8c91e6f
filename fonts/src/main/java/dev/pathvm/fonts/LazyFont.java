package dev.pathvm.fonts;

import dev.pathvm.fonts.sfnt.Description;
import dev.pathvm.fonts.sfnt.Sfnt;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontMetrics;
import dev.pathvm.vm.text.GlyphOutline;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A font whose file is read when it is first needed, as most fallbacks never are. */
final class LazyFont implements Font {
  final Description description;

  private final IntPredicate offers;
  private final Supplier<Sfnt> file;
  private volatile @Nullable OpenTypeFont font;

  /**
   * Describes a font without reading it.
   *
   * @param offers the characters that it is used for, so that others do not cause it to be read
   */
  LazyFont(Description description, IntPredicate offers, Supplier<Sfnt> file) {
    this.description = description;
    this.offers = offers;
    this.file = file;
  }

  OpenTypeFont loaded() {
    OpenTypeFont known = font;
    return known != null ? known : load();
  }

  private synchronized OpenTypeFont load() {
    OpenTypeFont known = font;
    if (known == null) {
      known = new OpenTypeFont(file.get());
      font = known;
    }
    return known;
  }

  @Override
  public String name() {
    return description.fullName();
  }

  @Override
  public FontMetrics metrics() {
    return loaded().metrics();
  }

  @Override
  public int glyph(int codePoint) {
    return offers.test(codePoint) ? loaded().glyph(codePoint) : MISSING;
  }

  @Override
  public float advance(int glyph) {
    return loaded().advance(glyph);
  }

  @Override
  public GlyphOutline outline(int glyph) {
    return loaded().outline(glyph);
  }

  @Override
  public float kerning(int left, int right) {
    return loaded().kerning(left, right);
  }

  @Override
  public int ligature(int first, int second) {
    return loaded().ligature(first, second);
  }
}
