package dev.pathvm.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.formats.pack.IconExport;
import dev.pathvm.formats.pack.Pack;
import dev.pathvm.formats.pack.PackCodec;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Collects pictures into an icon pack. For one thread.
 *
 * <p>Strokes become outlines, and overlaps are resolved for the format's even-odd rule. The 255
 * most used colours make palette 0. Coordinates take the shortest form that is within 1/128 of a
 * pixel, or for a variant above 127 pixels within 1/16,000 of its size.
 */
public final class IconPackBuilder {
  private static final int LARGEST_BYTE = 255;
  private static final int LONGEST_SIDE = 65_535;

  private final Consumer<String> warnings;
  private final Map<String, List<IconExport>> icons = new LinkedHashMap<>();
  private final List<Map<Integer, Integer>> themes = new ArrayList<>();

  /** Starts an empty pack. {@code warnings} hears of what the format cannot hold. */
  public IconPackBuilder(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * Adds an instance, as it is now, as the variant of an icon for so many pixels.
   *
   * @throws PathVmException if the format cannot hold the name or size, or the icon has that size
   *     already
   */
  public void add(String name, int width, int height, ShapeInstance instance) {
    if (name.isEmpty()
        || name.getBytes(UTF_8).length > LARGEST_BYTE
        || Math.min(width, height) < 1
        || Math.max(width, height) > LONGEST_SIDE) {
      throw new PathVmException(
          "an icon's name is 1 to 255 bytes, and its sides are 1 to 65535 pixels");
    }
    List<IconExport> variants = icons.getOrDefault(name, new ArrayList<>());
    if (variants.size() == LARGEST_BYTE
        || variants.stream().anyMatch(v -> v.width == width && v.height == height)) {
      throw new PathVmException(
          "the icon "
              + Names.quote(name)
              + (variants.size() == LARGEST_BYTE
                  ? " has the most variants that a pack allows, 255"
                  : " already has a variant of " + width + "x" + height));
    }
    variants.add(
        new IconExport(
            instance,
            width,
            height,
            loss -> warnings.accept("icon " + Names.quote(name) + ": " + loss)));
    icons.put(name, variants);
  }

  /**
   * Adds the next palette: palette 0 with some colours replaced, all as {@code 0xAARRGGBB}. An
   * opaque key also matches its translucent forms, which keep their share of alpha.
   */
  public void addTheme(Map<Integer, Integer> replacements) {
    if (themes.size() == LARGEST_BYTE) {
      throw new PathVmException("a pack has at most 256 palettes");
    }
    themes.add(new LinkedHashMap<>(replacements));
  }

  /** Returns the bytes of the pack so far. */
  public byte[] encode() {
    Map<Integer, Integer> uses = new LinkedHashMap<>();
    icons
        .values()
        .forEach(
            variants ->
                variants.forEach(
                    v -> v.colours().forEach(colour -> uses.merge(colour, 1, Integer::sum))));
    List<Integer> palette =
        uses.entrySet().stream()
            .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
            .limit(LARGEST_BYTE)
            .map(Map.Entry::getKey)
            .toList();
    if (uses.size() > palette.size() && !themes.isEmpty()) {
      warnings.accept(
          (uses.size() - palette.size())
              + " rare colours do not fit the palette, so themes leave them as they are");
    }
    List<Pack.Segment> segments = new ArrayList<>(List.of(new Pack.Palette(0, palette)));
    for (Map<Integer, Integer> theme : themes) {
      for (int key : theme.keySet()) {
        if (palette.stream().noneMatch(colour -> colour == key || (colour | 0xff000000) == key)) {
          warnings.accept(
              "theme "
                  + segments.size()
                  + " replaces "
                  + ColourText.of(key)
                  + ", which is not in the palette");
        }
      }
      segments.add(
          new Pack.Palette(
              segments.size(), palette.stream().map(colour -> replace(colour, theme)).toList()));
    }
    icons.forEach(
        (name, variants) ->
            segments.add(
                new Pack.Icon(
                    name,
                    variants.stream()
                        .sorted(Comparator.comparingLong(v -> -(long) v.width * v.height))
                        .map(v -> v.variant(palette))
                        .toList())));
    return PackCodec.write(new Pack(segments));
  }

  private static int replace(int colour, Map<Integer, Integer> theme) {
    Integer opaque = theme.get(colour | 0xff000000);
    int scaled =
        opaque == null
            ? colour
            : (Math.round((opaque >>> 24) * (colour >>> 24) / 255f) << 24) | (opaque & 0xffffff);
    return theme.getOrDefault(colour, scaled);
  }
}
