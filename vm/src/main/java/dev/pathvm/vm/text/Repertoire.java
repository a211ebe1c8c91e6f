package dev.pathvm.vm.text;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The characters that a stored shape can show in its text parameters. Immutable. */
public final class Repertoire {
  /** First and last of each range. */
  private static final Map<String, int[]> SETS = new LinkedHashMap<>();

  static {
    SETS.put("none", new int[] {});
    SETS.put("digits", new int[] {' ', ' ', '+', ':'});
    SETS.put("ascii", new int[] {' ', '~'});
    SETS.put(
        "latin", new int[] {' ', '~', 0xA0, 0x17F, 0x218, 0x21B, 0x2010, 0x2026, 0x20AC, 0x20AC});
    SETS.put("vietnamese", new int[] {0x1A0, 0x1A1, 0x1AF, 0x1B0, 0x1EA0, 0x1EF9});
    SETS.put("greek", new int[] {0x384, 0x3CE});
    SETS.put("cyrillic", new int[] {0x400, 0x45F, 0x490, 0x491});
    SETS.put("hebrew", new int[] {0x591, 0x5F4});
    SETS.put("arabic", new int[] {0x600, 0x6FF});
    SETS.put("devanagari", new int[] {0x900, 0x97F, 0x25CC, 0x25CC});
    SETS.put("thai", new int[] {0xE01, 0xE5B});
    SETS.put("kana", new int[] {0x3000, 0x3029, 0x3041, 0x3096, 0x309B, 0x30FF, 0xFF01, 0xFF5E});
    SETS.put("han", new int[] {0x3000, 0x3029, 0x4E00, 0x9FFF, 0xFF01, 0xFF5E});
    SETS.put("hangul", new int[] {0xAC00, 0xD7A3});
    SETS.put("all", new int[] {' ', 0x3FFFF});
  }

  /** The letters of European languages, with digits and punctuation. */
  public static final Repertoire DEFAULT = parse("latin,greek,cyrillic");

  private final BitSet characters;

  private Repertoire(BitSet characters) {
    this.characters = characters;
  }

  /**
   * Reads a list with commas of sets, such as {@code latin} or {@code kana}, and of code points or
   * their ranges, such as {@code U+20AC} or {@code U+0400-04FF}. After an {@code =}, the rest is
   * the characters themselves.
   *
   * @throws PathVmException listing the sets, if an item is none of these
   */
  public static Repertoire parse(String list) {
    BitSet characters = new BitSet();
    int literal = list.indexOf('=');
    if (literal >= 0) {
      add(list.substring(literal + 1), characters);
    }
    for (String item : (literal < 0 ? list : list.substring(0, literal)).split(",", -1)) {
      int[] ranges = ranges(item.trim().toLowerCase(Locale.ROOT));
      for (int i = 0; i < ranges.length; i += 2) {
        characters.set(ranges[i], ranges[i + 1] + 1);
      }
    }
    return new Repertoire(characters);
  }

  private static int[] ranges(String item) {
    int[] set = SETS.get(item.isEmpty() ? "none" : item);
    if (set != null) {
      return set;
    }
    if (item.matches("u\\+[0-9a-f]{1,6}(-(u\\+)?[0-9a-f]{1,6})?")) {
      String[] ends = item.replace("u+", "").split("-", -1);
      int first = Integer.parseInt(ends[0], 16);
      int last = Integer.parseInt(ends[ends.length - 1], 16);
      if (first <= last && last <= Character.MAX_CODE_POINT) {
        return new int[] {first, last};
      }
    }
    throw new PathVmException(
        Names.quote(item)
            + " is no set of characters: give "
            + String.join(", ", SETS.keySet())
            + ", a range such as U+0400-04FF, or = and then the characters themselves");
  }

  static void add(String text, BitSet to) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      to.set(text.codePointAt(i));
    }
  }

  void addTo(BitSet to) {
    to.or(characters);
  }
}
