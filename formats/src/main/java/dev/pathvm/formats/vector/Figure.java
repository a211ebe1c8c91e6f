package dev.pathvm.formats.vector;

import dev.pathvm.runtime.geometry.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Contours to be filled, or with a line style stroked.
 *
 * @param bounds holds all that is painted, and perhaps more
 */
public record Figure(
    List<Subpath> contours, boolean evenOdd, @Nullable LineStyle line, Box bounds) {
  /** A rectangle. */
  public static Figure of(Box box) {
    return new Figure(List.of(Subpath.of(box)), false, null, box);
  }
}
