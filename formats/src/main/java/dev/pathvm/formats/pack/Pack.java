package dev.pathvm.formats.pack;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An icon pack's segments, in the order of the file. Icons' programs stay undecoded. */
public record Pack(List<Segment> segments) {
  public sealed interface Segment permits Palette, Icon, Unknown {}

  /** A theme, with its colours as {@code 0xAARRGGBB}. */
  public record Palette(int number, List<Integer> colours) implements Segment {}

  public record Icon(String name, List<Variant> variants) implements Segment {}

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
