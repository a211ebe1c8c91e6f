package dev.pathvm.fonts.sfnt;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.Arrays;

/**
 * A table's big-endian bytes. A read outside them is an error that names the font and the table.
 */
public final class FontTable {
  private final String font;
  private final String tag;
  private final byte[] bytes;
  private final int start;
  private final int length;

  FontTable(String font, String tag, byte[] bytes, int start, int length) {
    this.font = font;
    this.tag = tag;
    this.bytes = bytes;
    this.start = start;
    this.length = length;
  }

  public int length() {
    return length;
  }

  public int u8(int at) {
    return bytes[index(at, 1)] & 0xFF;
  }

  public int u16(int at) {
    int i = index(at, 2);
    return (bytes[i] & 0xFF) << 8 | (bytes[i + 1] & 0xFF);
  }

  public int s16(int at) {
    return (short) u16(at);
  }

  /** Four bytes. As an offset or a count, one that is negative fails when it is used. */
  public int s32(int at) {
    return u16(at) << 16 | u16(at + 2);
  }

  /** Where the 16-bit offset at {@code base + field} leads, counted from {@code base}. */
  public int follow(int base, int field) {
    return base + u16(base + field);
  }

  /** Four bytes as letters. */
  public String tag(int at) {
    return new String(bytes, index(at, 4), 4, java.nio.charset.StandardCharsets.ISO_8859_1);
  }

  byte[] copy(int at, int count) {
    int from = index(at, count);
    return Arrays.copyOfRange(bytes, from, from + count);
  }

  FontTable part(String name, int at, int count) {
    if (at < 0 || count < 0 || at > length - count) {
      throw new FontTable(font, name, bytes, 0, 0).damaged("lies beyond the end of the file");
    }
    return new FontTable(font, name, bytes, start + at, count);
  }

  /** An error that ends in {@code fault}, such as "has no outlines". */
  public PathVmException damaged(String fault) {
    String part = tag.isEmpty() ? "directory" : Names.quote(tag.trim()) + " table";
    return new PathVmException(font + ": the font is damaged: its " + part + " " + fault);
  }

  private int index(int at, int count) {
    if (at < 0 || count < 0 || at > length - count) {
      throw damaged("points outside itself");
    }
    return start + at;
  }
}
