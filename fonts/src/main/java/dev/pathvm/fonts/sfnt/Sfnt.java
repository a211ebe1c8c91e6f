package dev.pathvm.fonts.sfnt;

import dev.pathvm.vm.PathVmException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** The tables of one font. Immutable. */
public final class Sfnt {
  /** The most that a file may hold, or unpack to. The largest collections have about 120 MB. */
  public static final int MOST_BYTES = 256 << 20;

  private static final int MOST_FONTS = 1024;
  private static final Set<String> VERSIONS = Set.of("\0\1\0\0", "true", "OTTO");

  /** Deflate cannot pack bytes tighter than this. */
  private static final int BEST_RATIO = 1040;

  private final String name;
  private final Map<String, FontTable> tables = new HashMap<>();

  /**
   * Reads the directory.
   *
   * @param name what errors call the file
   */
  public Sfnt(byte[] bytes, int index, String name) {
    this.name = name;
    int count = count(bytes, name);
    if (index < 0 || index >= count) {
      throw new PathVmException(
          name + ": there is no font " + index + ": the file has " + count + ", counted from 0");
    }
    FontTable file = new FontTable(name, "", bytes, 0, bytes.length);
    if (file.tag(0).equals("wOFF")) {
      unpack(file);
      return;
    }
    int directory = file.tag(0).equals("ttcf") ? file.s32(12 + 4 * index) : 0;
    for (int i = 0; i < file.u16(directory + 4); i++) {
      int entry = directory + 12 + 16 * i;
      tables.put(
          file.tag(entry), file.part(file.tag(entry), file.s32(entry + 8), file.s32(entry + 12)));
    }
  }

  /** How many fonts a file holds. */
  public static int count(byte[] bytes, String name) {
    FontTable file = new FontTable(name, "", bytes, 0, bytes.length);
    String magic = bytes.length < 4 ? "" : file.tag(0);
    if (magic.equals("ttcf")) {
      if (file.s32(8) < 1 || file.s32(8) > MOST_FONTS) {
        throw file.damaged("lists an impossible number of fonts");
      }
      return file.s32(8);
    } else if (magic.equals("wOF2")) {
      throw new PathVmException(
          name + ": WOFF2 fonts are not read: use the font's .ttf, .otf or .woff file");
    } else if (!magic.equals("wOFF") && !VERSIONS.contains(magic)) {
      throw new PathVmException(name + ": this is not a TrueType or OpenType font");
    }
    return 1;
  }

  private void unpack(FontTable file) {
    long room = Math.min(MOST_BYTES, (long) file.length() * BEST_RATIO);
    for (int i = 0; i < file.u16(12); i++) {
      int entry = 44 + 20 * i;
      String tag = file.tag(entry);
      FontTable packed = file.part(tag, file.s32(entry + 4), file.s32(entry + 8));
      int length = file.s32(entry + 12);
      room -= length;
      if (length < packed.length() || room < 0) {
        throw packed.damaged("has an impossible length");
      }
      tables.put(
          tag,
          length == packed.length()
              ? packed
              : new FontTable(name, tag, inflate(packed, length), 0, length));
    }
  }

  private static byte[] inflate(FontTable packed, int length) {
    Inflater inflater = new Inflater();
    try {
      byte[] bytes = new byte[length];
      inflater.setInput(packed.copy(0, packed.length()));
      if (inflater.inflate(bytes) < length) {
        throw packed.damaged("ends early");
      }
      return bytes;
    } catch (DataFormatException e) {
      throw packed.damaged("cannot be unpacked");
    } finally {
      inflater.end();
    }
  }

  /** What errors call the file. */
  public String name() {
    return name;
  }

  public @Nullable FontTable find(String tag) {
    return tables.get(tag);
  }

  public FontTable require(String tag) {
    FontTable table = tables.get(tag);
    if (table == null) {
      throw new FontTable(name, tag, new byte[0], 0, 0).damaged("is missing");
    }
    return table;
  }

  /** A font file of those of these tables that there are, without checksums. */
  public byte[] extract(List<String> tags) {
    List<String> kept = tags.stream().filter(tables::containsKey).toList();
    int at = 12 + 16 * kept.size();
    long length = at + kept.stream().mapToLong(tag -> require(tag).length()).sum();
    if (length > MOST_BYTES) {
      throw require("cmap").damaged("and the layout tables are too large to store");
    }
    ByteBuffer file = ByteBuffer.allocate((int) length);
    file.putInt(0x10000).putShort((short) kept.size()).position(12);
    for (String tag : kept) {
      FontTable table = require(tag);
      file.put(tag.getBytes(StandardCharsets.ISO_8859_1))
          .putInt(0)
          .putInt(at)
          .putInt(table.length());
      file.put(at, table.copy(0, table.length()));
      at += table.length();
    }
    return file.array();
  }
}
