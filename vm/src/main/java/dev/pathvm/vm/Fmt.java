package dev.pathvm.vm;

import java.nio.ByteBuffer;

/** Reads and writes FMT ({@code .rwy}) files in both layouts. Safe to call from any thread. */
public final class Fmt {
  /** The ASCII bytes {@code RWY0}. */
  static final int MAGIC = 0x52575930;

  /** A layout 2 name field that names nothing. */
  static final int NO_NAME = -1;

  private Fmt() {}

  /** Returns whether {@code bytes} begin as an FMT file does. */
  public static boolean recognises(byte[] bytes) {
    return bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == MAGIC;
  }

  /**
   * Reads and verifies a file within the standard limits.
   *
   * @throws PathVmException with the byte offset, table entry and cause
   */
  public static Program read(byte[] bytes) {
    return read(bytes, Limits.DEFAULT);
  }

  /**
   * Reads and verifies a file, in time and memory linear in its size.
   *
   * @throws PathVmException with the byte offset, table entry and cause
   */
  public static Program read(byte[] bytes, Limits limits) {
    limits.check(Limit.FILE_BYTES, bytes.length, "the file");
    if (!recognises(bytes)) {
      throw new PathVmException(
          bytes.length == 0
              ? "byte 0: the file is empty"
              : "byte 0: not an FMT file: it does not begin with RWY0");
    }
    FmtScan first = new FmtScan(bytes, Layout.ONE);
    FmtScan second = new FmtScan(bytes, Layout.TWO);
    FmtScan further = second.progress() > first.progress() ? second : first;
    return new FmtReader(bytes, further.layout(), further.require(), limits).read();
  }

  /** Returns the bytes of {@code program} in its own layout. Layout 1 names get no terminator. */
  public static byte[] write(Program program) {
    int padding = 0;
    byte[] bytes = new FmtWriter(program).write(padding);
    // Readers try layout 1 first, and a few layout 2 files happen to parse as that too.
    while (program.layout() == Layout.TWO && new FmtScan(bytes, Layout.ONE).complete()) {
      bytes = new FmtWriter(program).write(++padding);
    }
    return bytes;
  }
}
