package dev.pathvm.fonts.sfnt;

import dev.pathvm.vm.text.FontMetrics;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a font says of itself.
 *
 * @param families its typographic family if it has one, and then its legacy family
 * @param stretch its width as a percentage of the normal one
 */
public record Description(
    String fullName,
    List<String> families,
    int weight,
    boolean italic,
    float stretch,
    boolean monospaced) {
  private static final int FAMILY = 1;
  private static final int FULL_NAME = 4;
  private static final int TYPOGRAPHIC_FAMILY = 16;
  private static final int LONGEST_NAME = 256;
  private static final int US_ENGLISH = 0x409;
  private static final float[] WIDTH_CLASSES = {
    100, 50, 62.5f, 75, 87.5f, 100, 112.5f, 125, 150, 200
  };

  /** Reads the tables {@code name}, {@code OS/2} and {@code post}, of which any may be absent. */
  public static Description of(Sfnt font) {
    FontTable os2 = font.find("OS/2");
    FontTable post = font.find("post");
    int style = font.require("head").u16(44);
    String fullName = name(font, FULL_NAME);
    return new Description(
        fullName.isEmpty() ? font.name() : fullName,
        Stream.of(name(font, TYPOGRAPHIC_FAMILY), name(font, FAMILY))
            .filter(n -> !n.isEmpty())
            .toList(),
        os2 != null ? os2.u16(4) : (style & 1) != 0 ? 700 : 400,
        (style & 2) != 0 || (os2 != null && (os2.u16(62) & 0x201) != 0),
        os2 == null || os2.u16(6) >= WIDTH_CLASSES.length ? 100 : WIDTH_CLASSES[os2.u16(6)],
        post != null && post.s32(12) != 0);
  }

  /** The font's units in an em. */
  public static int unitsPerEm(Sfnt font) {
    FontTable head = font.require("head");
    if (head.u16(18) < 16 || head.u16(18) > 16_384) {
      throw head.damaged("gives an impossible size of em");
    }
    return head.u16(18);
  }

  /** The font's measures, with the usual ones for any that it lacks. */
  public static FontMetrics metrics(Sfnt font) {
    float em = unitsPerEm(font);
    FontTable hhea = font.require("hhea");
    FontTable os2 = font.find("OS/2");
    FontTable post = font.find("post");
    FontMetrics usual = FontMetrics.USUAL;
    boolean typographic =
        os2 != null && os2.length() >= 74 && ((os2.u16(62) & 0x80) != 0 || hhea.s16(4) == 0);
    FontTable lines = os2 != null && typographic ? os2 : hhea;
    int at = typographic ? 68 : 4;
    return new FontMetrics(
        lines.s16(at) / em,
        Math.abs(lines.s16(at + 2)) / em,
        Math.max(0, lines.s16(at + 4)) / em,
        measure(os2, 86, em, usual.xHeight()),
        measure(os2, 88, em, usual.capHeight()),
        measure(post, 8, -em, usual.underline()),
        measure(os2, 28, em, usual.strikeout()),
        measure(post, 10, em, usual.thickness()),
        measure(os2, 16, em, usual.subscript()),
        measure(os2, 24, em, usual.superscript()));
  }

  private static float measure(@Nullable FontTable table, int at, float em, float usual) {
    return table == null || table.length() < at + 2 || table.s16(at) == 0
        ? usual
        : table.s16(at) / em;
  }

  /** A name, in English if there is a choice; or the empty string. */
  private static String name(Sfnt font, int id) {
    FontTable names = font.find("name");
    String found = "";
    for (int i = 0; names != null && i < names.u16(2); i++) {
      int record = 6 + 12 * i;
      int at = names.u16(4) + names.u16(record + 10);
      int length = Math.min(names.u16(record + 8), LONGEST_NAME);
      if (names.u16(record + 6) == id
          && at + length <= names.length()
          && (found.isEmpty() || names.u16(record + 4) == US_ENGLISH)) {
        boolean macintosh = names.u16(record) == 1;
        found =
            new String(
                names.copy(at, length),
                macintosh ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE);
      }
    }
    return found.replaceAll("\\p{Cntrl}", "").trim();
  }
}
