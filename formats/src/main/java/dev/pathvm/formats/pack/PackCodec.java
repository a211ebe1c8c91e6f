package dev.pathvm.formats.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.formats.internal.ByteSink;
import dev.pathvm.formats.internal.Bytes;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads and writes the segments of an icon pack. */
public final class PackCodec {
  private static final int MAGIC = 0x6b706369;
  private static final int PALETTE = 0x544c4150;
  private static final int ICON = 0x4e4f4349;

  private PackCodec() {}

  public static boolean recognises(byte[] bytes) {
    return bytes.length >= 4 && new Bytes(ByteBuffer.wrap(bytes), 0).i32() == MAGIC;
  }

  /** Checks every header, and decodes no picture. */
  public static Pack read(byte[] bytes) {
    Bytes in = new Bytes(ByteBuffer.wrap(bytes), 0);
    if (in.i32() != MAGIC) {
      throw in.fault(4, "it does not begin with icpk");
    }
    long promised = Integer.toUnsignedLong(in.i32());
    List<Pack.Segment> segments = new ArrayList<>();
    while (in.remaining() > 0) {
      in.within = "segment " + segments.size();
      Limits.DEFAULT.check(Limit.PATH_STEPS, segments.size(), "the table of segments");
      int identifier = in.i32();
      long size = Integer.toUnsignedLong(in.i32());
      int start = in.position();
      ByteBuffer data = in.slice(size);
      Bytes inner = new Bytes(data, start);
      inner.within = in.within;
      segments.add(
          identifier == PALETTE
              ? palette(inner)
              : identifier == ICON ? icon(inner) : new Pack.Unknown(identifier, data));
    }
    Pack pack = new Pack(segments);
    int icons = pack.all(Pack.Icon.class).size();
    if (icons != promised) {
      throw new PathVmException(
          "byte 4: the header promises " + promised + " icons, but there are " + icons);
    }
    return pack;
  }

  private static Pack.Palette palette(Bytes in) {
    int number = in.u8();
    int count = in.u8();
    if (in.remaining() != 4 * count) {
      throw in.fault(
          1,
          "a palette of "
              + count
              + " colours has "
              + (in.remaining() + 2)
              + " bytes, not "
              + (4 * count + 2));
    }
    return new Pack.Palette(number, Stream.generate(in::rgba).limit(count).toList());
  }

  private static Pack.Icon icon(Bytes in) {
    int length = in.u8();
    String name;
    try {
      name = UTF_8.newDecoder().decode(in.slice(length)).toString();
    } catch (CharacterCodingException e) {
      throw in.fault(length, "an icon's name is not UTF-8");
    }
    int count = in.u8();
    if (name.isEmpty() || count == 0) {
      throw in.fault(
          1,
          name.isEmpty()
              ? "an icon has no name"
              : "the icon " + Names.quote(name) + " has no variants");
    }
    int start = in.position();
    Bytes headers = new Bytes(in.slice(8L * count), start);
    List<Pack.Variant> variants = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int offset = in.position();
      variants.add(
          new Pack.Variant(
              headers.u16(),
              headers.u16(),
              in.slice(Integer.toUnsignedLong(headers.i32())),
              offset));
    }
    if (in.remaining() > 0) {
      throw in.fault(0, "the icon " + Names.quote(name) + " goes on after its last variant");
    }
    return new Pack.Icon(name, variants);
  }

  public static byte[] write(Pack pack) {
    ByteSink out = new ByteSink().i32(MAGIC).i32(pack.all(Pack.Icon.class).size());
    for (Pack.Segment segment : pack.segments()) {
      ByteSink body = new ByteSink();
      if (segment instanceof Pack.Palette palette) {
        out.i32(PALETTE);
        body.u8(palette.number()).u8(palette.colours().size());
        palette.colours().forEach(body::rgba);
      } else if (segment instanceof Pack.Icon icon) {
        out.i32(ICON);
        byte[] name = icon.name().getBytes(UTF_8);
        body.u8(name.length).bytes(ByteBuffer.wrap(name)).u8(icon.variants().size());
        icon.variants().forEach(v -> body.u16(v.width()).u16(v.height()).i32(v.data().remaining()));
        icon.variants().forEach(v -> body.bytes(v.data()));
      } else if (segment instanceof Pack.Unknown unknown) {
        out.i32(unknown.identifier());
        body.bytes(unknown.data());
      }
      out.i32(body.size()).writeBytes(body.toByteArray());
    }
    return out.toByteArray();
  }

  /**
   * Reads a pack and decodes every picture, to show that each can be drawn with every palette that
   * has colours.
   */
  public static Pack verified(byte[] bytes, Limits limits) {
    Pack pack = read(bytes);
    int colours =
        pack.all(Pack.Palette.class).stream()
            .mapToInt(p -> p.colours().size())
            .filter(size -> size > 0)
            .min()
            .orElse(0);
    for (Pack.Icon icon : pack.all(Pack.Icon.class)) {
      icon.variants().forEach(variant -> IconProgram.decode(icon.name(), variant, colours, limits));
    }
    return pack;
  }
}
