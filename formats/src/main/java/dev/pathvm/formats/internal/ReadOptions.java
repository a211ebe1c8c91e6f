package dev.pathvm.formats.internal;

import dev.pathvm.vm.Limits;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a reader was asked for. Readers leave the file's name out of their errors and warnings,
 * since {@code ShapeReader} adds it.
 *
 * @param file the file, for finding what lies beside it; null if the bytes came from none
 * @param colourParameters whether each distinct colour becomes a parameter: {@code colour0}, {@code
 *     colour1} and so on, in the order of first use
 * @param warnings hears of what is lost
 * @param remarks hears of faults of the file that lose nothing, as other programs pass over them
 *     too
 */
public record ReadOptions(
    Limits limits,
    @Nullable Path file,
    Selection selection,
    boolean colourParameters,
    FontSources fonts,
    Consumer<String> warnings,
    Consumer<String> remarks) {
  /** Options whose remarks are warnings. */
  public ReadOptions(
      Limits limits,
      @Nullable Path file,
      Selection selection,
      boolean colourParameters,
      FontSources fonts,
      Consumer<String> warnings) {
    this(limits, file, selection, colourParameters, fonts, warnings, warnings);
  }

  /**
   * Which picture of an album or a pack is wanted.
   *
   * @param width with {@code height}, the pixels that an icon is for; 0 for its largest variant
   */
  public record Selection(@Nullable String item, int palette, int width, int height) {
    public static final Selection FIRST = new Selection(null, 0, 0, 0);
  }

  /** The options of a reader that was asked for nothing else. */
  public ReadOptions(Limits limits, Consumer<String> warnings) {
    this(limits, null, Selection.FIRST, false, FontSources.NONE, warnings);
  }

  /** Names something that is lost. A repeat is told only once. */
  public void warn(String loss) {
    warnings.accept(loss);
  }

  /** Says that the first of several items was taken without being asked for. */
  public void warnOfOthers(int items) {
    if (selection.item() == null && items > 1) {
      warn("it has " + items + " items, and this is only the first; choose one with withItem");
    }
  }
}
