package dev.pathvm.formats.internal;

import dev.pathvm.vm.Limits;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a reader was asked for.
 *
 * @param width with {@code height}, the pixels that an icon is for; 0 for its largest variant
 * @param allColours whether every colour of an SVG becomes a parameter
 */
public record Choice(
    Limits limits,
    @Nullable String item,
    int palette,
    int width,
    int height,
    boolean allColours,
    Consumer<String> warnings) {
  public void warn(String loss) {
    warnings.accept(loss);
  }

  /** Says that the first of several items was taken without being asked for. */
  public void warnOfOthers(int items) {
    if (item == null && items > 1) {
      warn("it has " + items + " items, and this is only the first; choose one with --item");
    }
  }
}
