package dev.pathvm.vm.scene;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.StoredFont;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A font and those to fall back on. They are either linked, and then can show any character that
 * they have, or stored by {@link dev.pathvm.vm.text.Embedding}. Only stored fonts are fields, so a
 * model must be embedded before it is written.
 *
 * @param shaped texts that were shaped with the stored fonts
 */
public record Typeface(List<StoredFont> stored, List<ShapedText> shaped, List<Font> linked)
    implements Element {
  public static final Typeface EMPTY = new Typeface(List.of(), List.of(), List.of());

  /** The most fonts in one typeface, as each may be asked for each character. */
  public static final int MOST_FONTS = 256;

  public Typeface {
    if (stored.size() + linked.size() > MOST_FONTS) {
      throw new PathVmException("a text has more than " + MOST_FONTS + " fonts");
    }
    for (ShapedText text : shaped) {
      for (int font : text.fonts()) {
        if (font < 0 || font >= stored.size()) {
          throw new PathVmException("a shaped text uses a font that is not stored");
        }
      }
    }
    List<ShapedText> sorted = new ArrayList<>(shaped);
    sorted.sort(Comparator.comparing(ShapedText::text));
    stored = List.copyOf(stored);
    shaped = List.copyOf(sorted);
    linked = List.copyOf(linked);
  }

  /** Just these fonts, in this order. */
  public static Typeface of(List<Font> fonts) {
    return new Typeface(List.of(), List.of(), fonts);
  }

  /**
   * These fonts, of which there may be none, and then the default ones.
   *
   * @throws PathVmException if the {@code fonts} module is absent
   */
  public static Typeface withDefaults(List<Font> fonts, boolean bold) {
    List<Font> all = new ArrayList<>(fonts);
    all.addAll(FontService.require().standard(bold));
    return of(all);
  }

  /** The fonts, linked or stored, in the order in which they are tried. */
  public List<? extends Font> fonts() {
    return linked.isEmpty() ? stored : linked;
  }

  @Override
  public Typeface map(Fields f) {
    return new Typeface(
        f.list(stored, StoredFont.EMPTY, font -> font.map(f)),
        f.list(shaped, ShapedText.EMPTY, text -> text.map(f)),
        linked);
  }
}
