package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.svg.value.Segments;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontMetrics;
import dev.pathvm.vm.text.GlyphOutline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Glyphs that are placed as one: a letter with its marks, or a ligature. */
final class Cluster {
  /** A glyph, and where it lies from the cluster's origin, in ems. */
  record Glyph(Font font, int id, double x, double y, double scale, boolean slanted) {}

  /** What CSS leans an upright font by, where a family has no italic: the tangent of 14°. */
  static final SvgMatrix SLANT = new SvgMatrix(1, 0, -0.25, 1, 0, 0);

  /** Its first letter, and that letter's index in the whole text. */
  final Letters.Letter letter;

  final int index;

  /** Its bidirectional level. */
  final int level;

  final List<Glyph> glyphs = new ArrayList<>(1);

  /** In pixels: what its glyphs take, and the spacing after them. */
  double width;

  double gap;

  /** Where its line lies, measured across the text. */
  double across;

  /** How far along the line it and those written before it in its chunk are moved. */
  double moved;

  /**
   * Whether a {@code textLength} has settled the gap after it, which an outer one must then keep.
   */
  boolean fitted;

  /** Whether its run has forms that only its language brings. */
  boolean localised;

  /** Turns its glyphs within their place on the line. */
  SvgMatrix posture = SvgMatrix.IDENTITY;

  /** What {@code textLength} stretches its glyphs by. */
  double stretch = 1;

  /**
   * From its origin on the alphabetic baseline to the text's coordinates; null if it lies off the
   * end of a path.
   */
  @Nullable SvgMatrix frame;

  Cluster(Letters.Letter letter, int index, int level) {
    this.letter = letter;
    this.index = index;
    this.level = level;
  }

  double advance() {
    return width * stretch + gap;
  }

  /** Stands it upright in a vertical line, in the middle of its place. */
  void standUpright() {
    int c = letter.codePoint;
    int type = Character.getType(c);
    // Wide brackets, dashes and the long vowel mark turn with the line, unless the font has turned
    // them.
    boolean turns =
        c == 0x30fc
            || type == Character.START_PUNCTUATION
            || type == Character.END_PUNCTUATION
            || type == Character.DASH_PUNCTUATION;
    if (letter.isWide()
        && turns
        && glyphs.stream().allMatch(glyph -> glyph.id == glyph.font.glyph(c))) {
      return;
    }
    FontMetrics m = letter.span.metrics();
    double size = letter.span.size;
    double height = letter.isWide() ? width : size * (m.ascent() + m.descent());
    posture =
        SvgMatrix.rotation(-90)
            .about(height / 2, size * (m.descent() - m.ascent()) / 2)
            .times(SvgMatrix.translation((height - width) / 2, 0));
    width = height;
  }

  /** Adds its outlines to a path. */
  void trace(Segments path, SvgMatrix placed) {
    double size = letter.span.size;
    for (Glyph glyph : glyphs) {
      SvgMatrix m =
          placed
              .times(new SvgMatrix(size * stretch, 0, 0, size, 0, 0))
              .times(SvgMatrix.translation(glyph.x, glyph.y))
              .times(SvgMatrix.scaling(glyph.scale, glyph.scale))
              .times(glyph.slanted ? SLANT : SvgMatrix.IDENTITY);
      glyph.font.outline(glyph.id).trace(0, 0, 1, new Mapped(path, m));
    }
  }

  /** Passes contours on through a map. */
  record Mapped(Segments path, SvgMatrix m) implements GlyphOutline.Sink {
    @Override
    public void moveTo(double x, double y) {
      path.moveTo(m.x(x, y), m.y(x, y));
    }

    @Override
    public void lineTo(double x, double y) {
      path.lineTo(m.x(x, y), m.y(x, y));
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
      path.quadTo(m.x(x1, y1), m.y(x1, y1), m.x(x, y), m.y(x, y));
    }

    @Override
    public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
      path.cubicTo(m.x(x1, y1), m.y(x1, y1), m.x(x2, y2), m.y(x2, y2), m.x(x, y), m.y(x, y));
    }

    @Override
    public void close() {
      path.close();
    }
  }
}
