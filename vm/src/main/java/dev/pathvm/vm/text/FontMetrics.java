package dev.pathvm.vm.text;

import dev.pathvm.vm.scene.Fields;

/**
 * A font's vertical measures, in ems.
 *
 * @param ascent above the baseline, positive
 * @param descent below the baseline, positive
 * @param underline from the baseline down to the top of an underline
 * @param strikeout from the baseline up to the top of a line through
 * @param thickness of either line
 * @param subscript how far a subscript is lowered
 * @param superscript how far a superscript is raised
 */
public record FontMetrics(
    float ascent,
    float descent,
    float lineGap,
    float xHeight,
    float capHeight,
    float underline,
    float strikeout,
    float thickness,
    float subscript,
    float superscript) {
  /** For a typeface without a font. */
  public static final FontMetrics USUAL =
      new FontMetrics(0.9f, 0.3f, 0, 0.5f, 0.7f, 0.1f, 0.3f, 0.05f, 0.2f, 0.4f);

  /** The distance between baselines that the font's designer chose. */
  public float leading() {
    return ascent + descent + lineGap;
  }

  FontMetrics map(Fields f) {
    return new FontMetrics(
        f.constant(ascent),
        f.constant(descent),
        f.constant(lineGap),
        f.constant(xHeight),
        f.constant(capHeight),
        f.constant(underline),
        f.constant(strikeout),
        f.constant(thickness),
        f.constant(subscript),
        f.constant(superscript));
  }
}
