package dev.pathvm.vm.scene;

/**
 * The outlines of a text.
 *
 * @param at a point on the first baseline
 * @param size a number: the em
 * @param spacing an optional number that is added after each letter
 * @param leading an optional number: the distance between baselines
 * @param width an optional number: the longest that a line may be
 * @param height an optional number: the most that the lines may take together
 * @param wrap whether lines break to keep within the width
 * @param shrink whether the size is reduced until the text keeps within its width and height
 */
public record Text(
    TextValue value,
    Typeface typeface,
    int at,
    int size,
    Align align,
    int spacing,
    int leading,
    int width,
    int height,
    boolean wrap,
    boolean shrink)
    implements Path {
  /** The most characters that one text shows. */
  public static final int LONGEST = 1 << 16;

  /** Which part of each line lies at the text's point. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** Whether optional ligatures are formed, which letter spacing would leave too tight. */
  public boolean ligatures() {
    return spacing == NONE;
  }

  @Override
  public Text map(Fields f) {
    return new Text(
        f.element(TextValue.class, value),
        f.element(Typeface.class, typeface),
        f.pair(at),
        f.number(size),
        f.choice(align),
        f.optional(spacing),
        f.optional(leading),
        f.optional(width),
        f.optional(height),
        f.flag(wrap),
        f.flag(shrink));
  }
}
