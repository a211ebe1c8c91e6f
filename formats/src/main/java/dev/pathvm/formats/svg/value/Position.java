package dev.pathvm.formats.svg.value;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in a box, as {@code transform-origin} gives it. */
public record Position(Length x, Length y) {
  public static final Position CORNER = new Position(Length.ZERO, Length.ZERO);
  public static final Position CENTRE = new Position(Length.percent(50), Length.percent(50));

  /** One of the two values; {@code axis} is x or y for a word that fits only there. */
  private record Part(Length length, char axis) {}

  public static @Nullable Position parse(String text) {
    return Scanner.whole(text, Position::read);
  }

  public static @Nullable Position read(Scanner in) {
    Part first = part(in);
    if (first == null) {
      return null;
    }
    Part second = Objects.requireNonNullElse(part(in), new Part(CENTRE.y, ' '));
    // A depth may follow, which changes nothing in the plane.
    Length.read(in);
    if (first.axis != ' ' && first.axis == second.axis) {
      return null;
    }
    return first.axis == 'y' || second.axis == 'x'
        ? new Position(second.length, first.length)
        : new Position(first.length, second.length);
  }

  private static @Nullable Part part(Scanner in) {
    Length length = Length.read(in);
    if (length != null) {
      return new Part(length, ' ');
    }
    if (in.take("center")) {
      return new Part(CENTRE.x, ' ');
    }
    List<String> sides = List.of("left", "right", "top", "bottom");
    for (int i = 0; i < sides.size(); i++) {
      if (in.take(sides.get(i))) {
        return new Part(Length.percent(100 * (i % 2)), i < 2 ? 'x' : 'y');
      }
    }
    return null;
  }
}
