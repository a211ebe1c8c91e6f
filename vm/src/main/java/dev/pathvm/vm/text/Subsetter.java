package dev.pathvm.vm.text;

import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.Typeface;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gathers what some texts need of one list of fonts, and stores just that. */
final class Subsetter {
  /** All that a formatted number can hold. */
  private static final String NUMBERS = "0123456789-.";

  /**
   * Finding pairs takes time with the square of the glyphs, so ideographs and Hangul, which are
   * neither kerned nor joined, are left out of it; and so is whatever comes after this many.
   */
  private static final int MOST_PAIRED = 1500;

  private static final int MOST_LIGATURES = 256;

  private final FontService service = FontService.require();
  private final List<Font> fonts;
  private final Repertoire repertoire;

  /** Characters that may be set, or shaped, when the shape is drawn. */
  private final BitSet characters = new BitSet();

  private final Map<String, ShapedText> shaped = new LinkedHashMap<>();
  private boolean shapesLater;

  Subsetter(List<Font> fonts, Repertoire repertoire) {
    this.fonts = fonts;
    this.repertoire = repertoire;
  }

  void add(Text text, Map<String, String> defaults) {
    Wordings wordings = new Wordings(defaults);
    List<Wordings.Wording> all = wordings.of(text.value());
    for (Wordings.Wording each : all) {
      String wording = each.text();
      boolean fixed = each.fixed();
      // The typesetter shapes a wording that is not plain, or has no number and no parameter.
      if (wording.length() <= Text.LONGEST
          && (fixed || !wording.codePoints().allMatch(Characters::isPlain))) {
        shaped.computeIfAbsent(
            text.ligatures() + wording,
            key ->
                service.shape(
                    fonts, wording, text.ligatures() ? Shaping.STANDARD : Shaping.SPACED));
      }
    }
    if (wordings.hasNumber || wordings.hasParameter || wordings.partial) {
      characters.or(wordings.characters);
    }
    if (wordings.hasNumber) {
      Repertoire.add(NUMBERS, characters);
    }
    if (wordings.hasParameter) {
      repertoire.addTo(characters);
      characters.set(' ');
    }
    shapesLater |= wordings.hasParameter || wordings.partial;
  }

  Typeface typeface() {
    List<TreeMap<Integer, Integer>> maps = new ArrayList<>();
    List<BitSet> glyphs = new ArrayList<>();
    for (int i = 0; i < fonts.size(); i++) {
      maps.add(new TreeMap<>());
      glyphs.add(new BitSet());
    }
    boolean[] withLayout = new boolean[fonts.size()];
    for (int c = characters.nextSetBit(0); c >= 0; c = characters.nextSetBit(c + 1)) {
      int shown = Characters.shown(fonts, c);
      int font = Characters.fontOf(fonts, shown);
      if (font >= 0) {
        maps.get(font).put(shown, fonts.get(font).glyph(shown));
        withLayout[font] |= shapesLater && !Characters.isPlain(c);
      }
    }
    for (ShapedText text : shaped.values()) {
      for (int i = 0; i < text.size(); i++) {
        if (text.glyphs()[i] != ShapedText.INVISIBLE) {
          glyphs.get(text.fonts()[i]).set(text.glyphs()[i]);
        }
      }
    }
    glyphs.get(0).set(Font.MISSING);
    List<StoredFont> stored = new ArrayList<>();
    for (int i = 0; i < fonts.size(); i++) {
      boolean used = !maps.get(i).isEmpty() || !glyphs.get(i).isEmpty();
      stored.add(
          used ? store(fonts.get(i), maps.get(i), glyphs.get(i), withLayout[i]) : StoredFont.EMPTY);
    }
    return new Typeface(stored, new ArrayList<>(shaped.values()), List.of());
  }

  private StoredFont store(
      Font font, SortedMap<Integer, Integer> map, BitSet glyphs, boolean withLayout) {
    Set<Integer> letters = new LinkedHashSet<>();
    map.forEach(
        (c, glyph) -> {
          glyphs.set(glyph);
          if (Characters.isPlain(c) && Characters.isPaired(c) && letters.size() < MOST_PAIRED) {
            letters.add(glyph);
          }
        });
    List<Integer> paired = new ArrayList<>(letters);
    TreeMap<Integer, Integer> ligatures = new TreeMap<>();
    for (int i = 0; i < paired.size(); i++) {
      for (int second : letters) {
        int ligature = font.ligature(paired.get(i), second);
        if (ligature != Font.MISSING && paired.size() < letters.size() + MOST_LIGATURES) {
          ligatures.put(StoredFont.pair(paired.get(i), second), ligature);
          glyphs.set(ligature);
          if (!paired.contains(ligature)) {
            paired.add(ligature);
          }
        }
      }
    }
    int[] layout = withLayout ? pack(service.layoutTables(font, glyphs)) : new int[0];
    int[] ids = glyphs.stream().toArray();
    float[] advances = new float[ids.length];
    List<GlyphOutline> outlines = new ArrayList<>();
    for (int i = 0; i < ids.length; i++) {
      advances[i] = font.advance(ids[i]);
      outlines.add(font.outline(ids[i]));
    }
    return new StoredFont(
        font.name(),
        font.metrics(),
        StoredFont.Table.of(map),
        ids,
        advances,
        outlines,
        kerns(font, paired),
        StoredFont.Table.of(ligatures),
        layout);
  }

  private static StoredFont.Table kerns(Font font, List<Integer> glyphs) {
    TreeMap<Integer, Integer> kerns = new TreeMap<>();
    for (int left : glyphs) {
      for (int right : glyphs) {
        int kern = Math.round(font.kerning(left, right) * StoredFont.KERN_UNITS);
        if (kern != 0) {
          kerns.put(StoredFont.pair(left, right), kern);
        }
      }
    }
    return StoredFont.Table.of(kerns);
  }

  private static int[] pack(byte[] bytes) {
    int[] words = new int[(bytes.length + 3) / 4];
    for (int i = 0; i < bytes.length; i++) {
      words[i / 4] |= (bytes[i] & 0xFF) << (24 - 8 * (i % 4));
    }
    return words;
  }
}
