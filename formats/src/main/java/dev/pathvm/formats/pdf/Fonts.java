package dev.pathvm.formats.pdf;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.pathvm.formats.pdf.PdfFile.Resource;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.GlyphOutline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Gathers the glyphs that are shown into Type 3 fonts, which say what characters each stands for. A
 * shape holds outlines and no font file, so there is none to embed.
 */
final class Fonts {
  /** Glyph units to the em. */
  private static final double EM = 1000;

  /** A code is one byte. */
  private static final int CODES = 256;

  /** A blank glyph has no outline: it lies over text that is painted some other way. */
  record Glyph(Font font, int index, String characters, boolean blank) {}

  /** Where a glyph is stored. */
  record Code(Resource font, int code) {}

  private record Subset(Resource font, List<Glyph> glyphs) {}

  private final PdfFile file;
  private final Map<Glyph, Code> codes = new HashMap<>();
  private final List<Subset> subsets = new ArrayList<>();

  Fonts(PdfFile file) {
    this.file = file;
  }

  Code code(Glyph glyph) {
    return codes.computeIfAbsent(glyph, this::add);
  }

  private Code add(Glyph glyph) {
    if (codes.size() % CODES == 0) {
      subsets.add(new Subset(file.reserve(), new ArrayList<>()));
    }
    Subset last = subsets.get(subsets.size() - 1);
    last.glyphs.add(glyph);
    return new Code(last.font, last.glyphs.size() - 1);
  }

  /** Fills in the fonts, once all their glyphs are known. */
  void finish() {
    for (Subset subset : subsets) {
      Map<String, Resource> procedures = new TreeMap<>();
      List<Object> names = new ArrayList<>(List.of(0));
      Box bounds = new Box().set(0, -EM / 4, EM, EM);
      for (Glyph glyph : subset.glyphs) {
        String name = "g" + procedures.size();
        names.add(name);
        procedures.put(name, procedure(glyph, bounds));
      }
      PdfFile.fill(
          subset.font.object(),
          Map.of(
              "Type",
              "Font",
              "Subtype",
              "Type3",
              "FontBBox",
              PdfFile.corners(bounds),
              "FontMatrix",
              List.of(1 / EM, 0, 0, 1 / EM, 0, 0),
              "CharProcs",
              procedures,
              "Encoding",
              Map.of("Differences", names),
              "FirstChar",
              0,
              "LastChar",
              procedures.size() - 1,
              "Widths",
              subset.glyphs.stream().map(Fonts::width).toList(),
              "ToUnicode",
              file.stream(Map.of(), characterMap(subset.glyphs))));
    }
  }

  private static double width(Glyph glyph) {
    return EM * glyph.font.advance(glyph.index);
  }

  /**
   * It sets no colour, and so takes the text's. Readers round glyphs begun by d1 to whole pixels.
   */
  private Resource procedure(Glyph glyph, Box bounds) {
    Content content = new Content(file).op("d0", width(glyph), 0);
    GlyphOutline outline = glyph.font.outline(glyph.index);
    if (!glyph.blank && outline.size() > 0) {
      outline.trace(0, 0, EM, new Upright(content, bounds));
      content.op("f");
    }
    return file.stream(Map.of(), content.operators());
  }

  private static String characterMap(List<Glyph> glyphs) {
    StringBuilder map =
        new StringBuilder(
            """
        /CIDInit /ProcSet findresource begin 12 dict begin begincmap
        /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
        /CMapName /Adobe-Identity-UCS def /CMapType 2 def
        1 begincodespacerange <00> <ff> endcodespacerange
        """);
    HexFormat hex = HexFormat.of();
    for (int code = 0; code < glyphs.size(); code++) {
      map.append("1 beginbfchar <").append(hex.toHexDigits((byte) code)).append("> <");
      map.append(hex.formatHex(glyphs.get(code).characters.getBytes(UTF_16BE)))
          .append("> endbfchar\n");
    }
    return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n").toString();
  }

  /** Writes an outline with y upwards, as glyphs have it. */
  static final class Upright implements GlyphOutline.Sink {
    private final Content content;
    private final Box bounds;
    private double penX;
    private double penY;

    Upright(Content content, Box bounds) {
      this.content = content;
      this.bounds = bounds;
    }

    @Override
    public void moveTo(double x, double y) {
      content.op("m", x, -y);
      reach(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      content.op("l", x, -y);
      reach(x, y);
    }

    @Override
    public void quadTo(double cx, double cy, double x, double y) {
      cubicTo((penX + 2 * cx) / 3, (penY + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y);
    }

    @Override
    public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
      content.op("c", x1, -y1, x2, -y2, x, -y);
      bounds.add(x1, -y1);
      bounds.add(x2, -y2);
      reach(x, y);
    }

    @Override
    public void close() {
      content.op("h");
    }

    private void reach(double x, double y) {
      bounds.add(x, -y);
      penX = x;
      penY = y;
    }
  }
}
