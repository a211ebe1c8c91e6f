package dev.pathvm.vm;

import dev.pathvm.vm.fmt.codec.Codec;

/** Reads and writes FMT ({@code .rwy}) files in both layouts. Safe to call from any thread. */
public final class Fmt {
  private Fmt() {}

  /** Returns whether {@code bytes} begin as an FMT file does. */
  public static boolean recognises(byte[] bytes) {
    return Codec.recognises(bytes);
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
    return Codec.read(bytes, limits);
  }

  /** Returns the bytes of {@code program} in its own layout. Layout 1 names get no terminator. */
  public static byte[] write(Program program) {
    return Codec.write(program);
  }
}
