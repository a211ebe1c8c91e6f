package dev.pathvm.language;

import java.util.List;
import java.util.Locale;

/** What an expression stands for. Its ints are nodes of the {@link Graph}. */
sealed interface Val {
  /** The names that a function's parameter can give as its type. */
  List<String> TYPES = List.of("number", "point", "colour", "truth", "path", "gradient", "list");

  /** The type's name, as messages and annotations give it. */
  default String type() {
    return typeName(getClass());
  }

  static String typeName(Class<? extends Val> type) {
    String name = type.getSimpleName().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "num" -> "number";
      case "figure" -> "path";
      case "items" -> "list";
      case "stop" -> "colour stop";
      default -> name;
    };
  }

  /** Returns this as the wanted type, or blames the token. */
  default <T extends Val> T as(Class<T> wanted, Token at) {
    if (!wanted.isInstance(this)) {
      throw at.mistake(
          "expected a " + typeName(wanted) + ", but this is a " + type(), help(typeName(wanted)));
    }
    return wanted.cast(this);
  }

  default String help(String wanted) {
    return switch (type() + " for " + wanted) {
      case "number for point" -> "a point is written (x, y)";
      case "point for number" -> "take its .x, its .y or its length(...)";
      case "number for truth" -> "compare it, as in: n > 0";
      case "truth for number" -> "write: if ... then 1 else 0";
      case "gradient for colour" -> "only a fill can have a gradient";
      default -> "";
    };
  }

  record Num(int node) implements Val {}

  record Point(int node) implements Val {}

  record Colour(int redGreen, int blueAlpha) implements Val {}

  record Truth(int node) implements Val {}

  /**
   * A path.
   *
   * @param contours in the order written, as they are stroked
   * @param parts the same contours, as they are filled
   */
  record Figure(List<Contour> contours, List<Part> parts) implements Val {}

  /** The contours that one path block drew itself, which keep their directions among themselves. */
  record Part(List<Contour> contours, boolean hole) {}

  record Items(List<Val> items) implements Val {}

  /** A colour at a number along a gradient, or at a point. */
  record Stop(Colour colour, Val place) implements Val {}

  /**
   * A paint of more than one colour.
   *
   * @param from the start of a linear gradient, or the centre of a radial one
   * @param to the end of a linear gradient, or the radius of a radial one
   */
  record Gradient(Form form, int from, int to, List<Stop> stops) implements Val {
    enum Form {
      LINEAR,
      RADIAL,
      TRIANGLES
    }
  }
}
