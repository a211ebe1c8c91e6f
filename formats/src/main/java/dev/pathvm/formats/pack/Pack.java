package dev.pathvm.formats.pack;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An icon pack's segments, in the order of the file. Icons' programs stay undecoded. */
public record Pack(List<Segment> segments) {
  public sealed interface Segment permits Palette, Icon, Unknown {}

  /** A theme, with its colours as {@code 0xAARRGGBB}. */
  public record Palette(int number, List<Integer> colours) implements Segment {}

  public record Icon(String name, List<Variant> variants) implements Segment {
    /** The first variant that fits within so many pixels, or else the last; for 0, the first. */
    Variant variant(int width, int height) {
      return variants.stream()
          .filter(v -> width == 0 || (v.width() <= width && v.height() <= height))
          .findFirst()
          .orElse(variants.get(variants.size() - 1));
    }
  }

  /** A segment of a later version, which is kept as it is. */
  public record Unknown(int identifier, ByteBuffer data) implements Segment {}

  /**
   * An icon's picture for one size.
   *
   * @param offset where its data was in the file, for messages
   */
  public record Variant(int width, int height, ByteBuffer data, int offset) {}

  public <T extends Segment> List<T> all(Class<T> kind) {
    return segments.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The colours of a palette. Of several with one number the last counts, and 0 may be absent. */
  List<Integer> palette(int number) {
    List<Palette> palettes = all(Palette.class);
    Optional<Palette> found =
        palettes.stream().filter(p -> p.number() == number).reduce((earlier, later) -> later);
    if (found.isEmpty() && number != 0) {
      throw new PathVmException(
          "there is no palette "
              + number
              + "; the pack has "
              + palettes.stream().map(Palette::number).distinct().toList());
    }
    return found.map(Palette::colours).orElse(List.of());
  }

  /** This with one of its palettes as the only one, and so the default. */
  public Pack withPalette(int number) {
    return new Pack(
        Stream.<Segment>concat(
                Stream.of(new Palette(0, palette(number))),
                segments.stream().filter(s -> !(s instanceof Palette)))
            .toList());
  }

  /** This without the other icons, if one is named. */
  public Pack only(@Nullable String name) {
    if (name == null) {
      return this;
    }
    List<String> names = all(Icon.class).stream().map(Icon::name).toList();
    if (!names.contains(name)) {
      throw new PathVmException(Names.unknown("icon", name, names));
    }
    return new Pack(
        segments.stream()
            .filter(s -> !(s instanceof Icon icon) || icon.name().equals(name))
            .toList());
  }
}
