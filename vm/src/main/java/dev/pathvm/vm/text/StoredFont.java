package dev.pathvm.vm.text;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * The part of a font that a shape needs, as a {@code .pvm} holds it. Glyphs keep their numbers.
 *
 * @param characters from each character to its glyph
 * @param glyphs in rising order
 * @param advances of each of those glyphs
 * @param outlines of each of those glyphs
 * @param kerns from a {@link #pair} of glyphs to its kerning, in units of {@link #KERN_UNITS}
 * @param ligatures from a pair of glyphs to its ligature
 * @param layout {@link FontService#layoutTables}, four bytes to an int with the first highest;
 *     empty unless a text parameter may need shaping
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by identity, and read in every frame.
public record StoredFont(
    String name,
    FontMetrics metrics,
    Table characters,
    int[] glyphs,
    float[] advances,
    List<GlyphOutline> outlines,
    Table kerns,
    Table ligatures,
    int[] layout)
    implements Font {
  /** Kerning is a whole number of these parts of an em, in a file's font as in a stored one. */
  public static final int KERN_UNITS = 1 << 16;

  public static final StoredFont EMPTY =
      new StoredFont(
          "",
          FontMetrics.USUAL,
          Table.EMPTY,
          new int[0],
          new float[0],
          List.of(),
          Table.EMPTY,
          Table.EMPTY,
          new int[0]);

  /** A map of ints, with its keys in rising order. What it lacks is zero. */
  public record Table(int[] keys, int[] values) {
    static final Table EMPTY = new Table(new int[0], new int[0]);

    public Table {
      require(keys.length == values.length);
    }

    static Table of(SortedMap<Integer, Integer> map) {
      Table table = new Table(new int[map.size()], new int[map.size()]);
      int at = 0;
      for (Map.Entry<Integer, Integer> entry : map.entrySet()) {
        table.keys[at] = entry.getKey();
        table.values[at++] = entry.getValue();
      }
      return table;
    }

    int get(int key) {
      int at = Arrays.binarySearch(keys, key);
      return at < 0 ? 0 : values[at];
    }

    Table map(Fields f) {
      return new Table(f.integers(keys), f.integers(values));
    }
  }

  public StoredFont {
    outlines = List.copyOf(outlines);
    require(advances.length == glyphs.length && outlines.size() == glyphs.length);
    require(Float.isFinite(metrics.leading()));
    for (float advance : advances) {
      require(Float.isFinite(advance));
    }
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new PathVmException("a stored font is damaged");
    }
  }

  /** Two glyphs as one key. */
  public static int pair(int first, int second) {
    return first << 16 | second;
  }

  @Override
  public int glyph(int codePoint) {
    return characters.get(codePoint);
  }

  @Override
  public float advance(int glyph) {
    int at = Arrays.binarySearch(glyphs, glyph);
    return at < 0 ? 0 : advances[at];
  }

  @Override
  public GlyphOutline outline(int glyph) {
    int at = Arrays.binarySearch(glyphs, glyph);
    return at < 0 ? GlyphOutline.EMPTY : outlines.get(at);
  }

  @Override
  public float kerning(int left, int right) {
    return kerns.get(pair(left, right)) / (float) KERN_UNITS;
  }

  @Override
  public int ligature(int first, int second) {
    return ligatures.get(pair(first, second));
  }

  /** Passes each field through {@code f}. */
  public StoredFont map(Fields f) {
    return new StoredFont(
        f.text(name),
        metrics.map(f),
        characters.map(f),
        f.integers(glyphs),
        f.constants(advances),
        f.list(outlines, GlyphOutline.EMPTY, outline -> outline.map(f)),
        kerns.map(f),
        ligatures.map(f),
        f.integers(layout));
  }
}
