package dev.pathvm.language.syntax;

/** Lengths on paper. */
final class Units {
  private Units() {}

  /** The length of the unit with this name, or 0 if there is none. */
  static double millimetres(String name) {
    return switch (name) {
      case "mm" -> 1;
      case "cm" -> 10;
      case "in", "inch", "inches" -> 25.4;
      case "pt" -> 25.4 / 72;
      default -> 0;
    };
  }
}
