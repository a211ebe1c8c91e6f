package dev.pathvm.runtime.text;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.PathSink;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontMetrics;
import dev.pathvm.vm.text.GlyphOutline;
import dev.pathvm.vm.text.ShapedText;
import java.util.BitSet;
import java.util.List;

/**
 * Places the glyphs of texts. One thread may use it at a time. It allocates nothing once it has met
 * a text of each length, and each wording that needs shaping.
 */
public final class Typesetter {
  /** Takes glyphs from left to right, line by line. */
  public interface GlyphSink {
    /**
     * Takes a glyph whose origin is at (x, y), and whose em is {@code size}.
     *
     * @param characters those of its cluster, or none if an earlier glyph had them
     */
    void glyph(Font font, int glyph, double x, double y, double size, String characters);
  }

  private final Work work;
  final Wording wording;
  final Glyphs glyphs;
  private final Lines lines;
  private final Relay relay = new Relay();

  /** The glyphs that show, from left to right and line by line, and their origins. */
  private int[] order = new int[0];

  private double[] origins = new double[0];
  private int count;
  private double size;

  public Typesetter(Work work) {
    this.work = work;
    wording = new Wording(work);
    glyphs = new Glyphs(work);
    lines = new Lines(glyphs, work);
  }

  /**
   * Names what the texts that are switched on cannot show at present: characters that no font has,
   * scripts that were not shaped, and ends that were cut off. Allocates.
   */
  public static List<String> warnings(Node scene, Bindings bindings) {
    return new TextWarnings(bindings).of(scene);
  }

  /** Whether a scene has any text, switched on or not. One that has none has no warnings. */
  public static boolean hasText(Node scene) {
    return !new TextFinder(element -> true).in(scene).isEmpty();
  }

  /** Sends closed contours, to be filled by the non-zero rule; none if a value is not finite. */
  public void outline(Text text, Bindings bindings, PathSink out) {
    relay.out = out;
    for (int i = 0, n = place(text, bindings); i < n; i++) {
      GlyphOutline outline = font(text, i).outline(glyph(i));
      work.spend(outline.size());
      outline.trace(x(i), y(i), size, relay);
    }
  }

  /** Sends each glyph with its characters, for a target whose text can be searched. Allocates. */
  public void glyphs(Text text, Bindings bindings, GlyphSink out) {
    int n = place(text, bindings);
    String spelt = wording.spelt();
    BitSet starts = new BitSet();
    for (int i = 0; n > 0 && i < glyphs.size; i++) {
      starts.set(glyphs.clusters[i]);
    }
    starts.set(spelt.length());
    for (int i = 0; i < n; i++) {
      int from = glyphs.clusters[order[i]];
      boolean first = i == 0 || from != glyphs.clusters[order[i - 1]];
      out.glyph(
          font(text, i),
          glyph(i),
          x(i),
          y(i),
          size,
          first ? spelt.substring(from, starts.nextSetBit(from + 1)) : "");
    }
  }

  /** What a text says at present. */
  public String characters(Text text, Bindings bindings) {
    wording.read(text.value(), bindings);
    return wording.spelt();
  }

  /**
   * Lays a text out, and returns how many glyphs it shows. Until the next call, {@link #font},
   * {@link #glyph}, {@link #x}, {@link #y} and {@link #size} describe them.
   */
  public int place(Text text, Bindings bindings) {
    count = 0;
    double x = bindings.x(text.at());
    double y = bindings.y(text.at());
    double em = bindings.number(text.size());
    if (!set(text, bindings) || !(em > 0)) {
      return 0;
    }
    FontMetrics metrics = text.typeface().fonts().get(0).metrics();
    double spacing = bindings.number(text.spacing(), 0) / em;
    double leading = bindings.number(text.leading(), metrics.leading() * em) / em;
    double given = bindings.number(text.width(), 0) + bindings.number(text.height(), 0);
    if (!Double.isFinite(x + y + em + spacing + leading + given)) {
      return 0;
    }
    double width = Math.max(0, bindings.number(text.width(), Double.POSITIVE_INFINITY) / em);
    double height = Math.max(0, bindings.number(text.height(), Double.POSITIVE_INFINITY) / em);
    size =
        em * lines.fit(text, spacing, width, height, metrics.ascent() + metrics.descent(), leading);
    if (order.length < glyphs.size) {
      order = new int[glyphs.ids.length];
      origins = new double[2 * order.length];
    }
    double before =
        text.align() == Text.Align.LEFT ? 0 : text.align() == Text.Align.RIGHT ? 1 : 0.5;
    for (int line = 0; line < lines.count && size > 0; line++) {
      placeLine(
          lines.starts[line],
          lines.ends[line],
          x - before * lines.widths[line] * size,
          y + line * leading * size);
    }
    return count;
  }

  /** Finds a text's glyphs, and returns whether it has any. */
  boolean set(Text text, Bindings bindings) {
    wording.read(text.value(), bindings);
    if (!wording.finite || wording.length == 0 || text.typeface().fonts().isEmpty()) {
      return false;
    }
    glyphs.set(text.typeface(), wording, text.ligatures());
    return true;
  }

  private void placeLine(int start, int end, double x, double y) {
    ShapedText.reorder(glyphs.levels, start, end, order);
    double pen = 0;
    for (int i = start; i < end; i++) {
      int glyph = order[i];
      if (glyphs.ids[glyph] != ShapedText.INVISIBLE) {
        origins[2 * count] = x + (pen + glyphs.xOffsets[glyph]) * size;
        origins[2 * count + 1] = y + glyphs.yOffsets[glyph] * size;
        order[count++] = glyph;
      }
      pen += glyphs.advances[glyph];
      if (i + 1 < end && glyphs.clusters[order[i + 1]] != glyphs.clusters[glyph]) {
        pen += lines.spacingAfter(glyphs.characters[glyph]);
      }
    }
  }

  /** The font of a placed glyph. */
  public Font font(Text text, int index) {
    return text.typeface().fonts().get(glyphs.fonts[order[index]]);
  }

  /** A placed glyph's number in its font. */
  public int glyph(int index) {
    return glyphs.ids[order[index]];
  }

  public double x(int index) {
    return origins[2 * index];
  }

  public double y(int index) {
    return origins[2 * index + 1];
  }

  /** The em of the placed glyphs, after any shrinking. */
  public double size() {
    return size;
  }
}
