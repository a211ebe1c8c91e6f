package dev.pathvm.vm.text;

import java.util.List;

/**
 * How characters are to be shaped.
 *
 * @param direction that of each paragraph
 * @param features OpenType tags to turn on, such as {@code smcp}, or off, such as {@code -kern}
 * @param language an OpenType language tag, such as {@code TRK}, or empty for the font's default
 */
public record Shaping(Direction direction, List<String> features, String language) {
  /** With kerning and standard ligatures. */
  public static final Shaping STANDARD = new Shaping(Direction.AUTO, List.of(), "");

  /** Without the ligatures that letter spacing would leave too tight. */
  public static final Shaping SPACED = new Shaping(Direction.AUTO, List.of("-liga", "-clig"), "");

  /** Which way a paragraph runs. */
  public enum Direction {
    /** As its first letter does. */
    AUTO,
    LEFT_TO_RIGHT,
    RIGHT_TO_LEFT
  }

  public Shaping {
    features = List.copyOf(features);
  }
}
