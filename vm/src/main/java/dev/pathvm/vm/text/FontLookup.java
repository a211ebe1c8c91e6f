package dev.pathvm.vm.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds fonts by name, as CSS does. Safe to share between threads. */
public interface FontLookup {
  /**
   * The font of a family that is nearest to a style, or null if there is no such family. A generic
   * family, such as {@code serif}, is null only if no font of that kind is at hand.
   *
   * @param weight from 1 to 1000: 400 is regular and 700 bold
   * @param stretch the width as a percentage of the normal one
   */
  @Nullable Font find(String family, int weight, boolean italic, float stretch);

  /**
   * What to try after the fonts that were asked for: the folders' families, then the default fonts.
   */
  List<Font> fallbacks(int weight, boolean italic);

  /** Whether a font that this returned is of itself italic or oblique. */
  boolean isItalic(Font font);

  /** The weight that a font which this returned has of itself. */
  int weight(Font font);
}
